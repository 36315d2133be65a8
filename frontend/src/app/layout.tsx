import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { loadNetwork } from "../server/network.ts";
import { requestOrigin } from "../server/origin.ts";
import { pageMetadata } from "../server/previews.ts";
import { GatewayWarning } from "../shell/gateway-warning.tsx";
import { Masthead } from "../shell/masthead.tsx";
import { parseTheme, THEME_COOKIE } from "../shell/theme.ts";
import { AppProvider } from "../state/app.tsx";
import "../styles/index.css";

export async function generateMetadata(): Promise<Metadata> {
  return {
    ...pageMetadata("Sealgate"),
    metadataBase: await requestOrigin(),
    title: { default: "Sealgate", template: "%s · Sealgate" },
  };
}

export default async function RootLayout({ children }: { readonly children: ReactNode }): Promise<ReactNode> {
  // Reading a cookie also makes every page render per request, as the nonce and the network file need.
  const theme = parseTheme((await cookies()).get(THEME_COOKIE)?.value);
  const network = loadNetwork();
  return (
    <html lang="en" data-theme={theme}>
      <body>
        {network ? (
          <AppProvider network={network}>
            <a href="#content" className="button skip-link">
              Skip to the content
            </a>
            {network.simulator && (
              <aside className="simulator-notice" aria-label="Simulator">
                <strong>This is a simulator with no enclave.</strong> Its tokens are worthless and its host
                can read everything.
              </aside>
            )}
            <GatewayWarning />
            <Masthead />
            <main id="content" className="container" tabIndex={-1}>
              {children}
            </main>
            <footer className="footer">
              <div className="container row apart">
                <span>
                  {network.source.chainId} to {network.secret.chainId}, over {network.source.channel}
                </span>
                <span>
                  Gateway <code>{network.gateway.address}</code>
                </span>
              </div>
            </footer>
          </AppProvider>
        ) : (
          <main className="container stack">
            <h1>No network is set up</h1>
            <p className="lede">
              The server could not load its network file; its log says why. Set <code>SEALGATE_NETWORK</code>{" "}
              to the path of a deployment's <code>network.json</code>, or run <code>npm start</code> for the
              simulator.
            </p>
          </main>
        )}
      </body>
    </html>
  );
}
