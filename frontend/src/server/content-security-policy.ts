import type { Network } from "@sealgate/sdk";

/** Scripts run only with this response's nonce, and may talk only to the deployment's endpoints. */
export function contentSecurityPolicy(network: Network | undefined, nonce: string): string {
  return [
    "default-src 'none'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'`,
    `style-src 'self' 'nonce-${nonce}'`,
    // Wallets announce their icons as data URLs.
    "img-src 'self' data:",
    "font-src 'self'",
    "worker-src 'self'",
    `connect-src ${["'self'", ...(network ? endpointOrigins(network) : [])].join(" ")}`,
    "base-uri 'none'",
    // Forms are handled in the page. A native submission would put a ballot in the URL.
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}

function endpointOrigins({ source, secret, relayer, clerk, faucet, witnesses = [] }: Network): Set<string> {
  const rpcs = [source.rpc, secret.rpc];
  const urls = [
    ...rpcs.map((rpc) => rpc.replace(/^ws/, "http")),
    ...rpcs.map((rpc) => rpc.replace(/^http/, "ws")),
    source.rest,
    secret.rest,
    ...witnesses,
    relayer?.url,
    clerk?.url,
    faucet?.url,
  ];
  return new Set(urls.flatMap((url) => (url && URL.canParse(url) ? [new URL(url).origin] : [])));
}
