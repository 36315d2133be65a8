"use client";

import {
  Activity,
  Contrast,
  Gavel,
  KeyRound,
  Landmark,
  LockKeyhole,
  LockKeyholeOpen,
  Vote,
  Wallet,
} from "lucide-react";
import dynamic from "next/dynamic";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { capitalise } from "../lib/text.ts";
import { isUnderWay } from "../state/action-record.ts";
import { useAccount, useApp, useMyActions } from "../state/app.tsx";
import { Button } from "../ui/button.tsx";
import { parseTheme, THEME_COOKIE } from "./theme.ts";

const OpenDialog = dynamic(async () => (await import("../account/dialogs.tsx")).OpenDialog, { ssr: false });

const SECTIONS = [
  { href: "/", label: "Spaces", icon: Landmark, paths: /^\/($|spaces)/ },
  { href: "/proposals", label: "Proposals", icon: Vote, paths: /^\/proposals/ },
  { href: "/balance", label: "Balance", icon: Wallet, paths: /^\/balance/ },
  { href: "/auctions", label: "Auctions", icon: Gavel, paths: /^\/auctions/ },
  { href: "/secrets", label: "Secrets", icon: KeyRound, paths: /^\/secrets/ },
  { href: "/activity", label: "Activity", icon: Activity, paths: /^\/activity/ },
];

export function Masthead(): ReactNode {
  const dialog = useStore(useApp().view, (state) => state.dialog);
  return (
    <>
      <header className="masthead">
        <div className="container">
          <Link href="/" className="brand">
            <svg viewBox="0 0 32 32" width="28" height="28" aria-hidden="true">
              <circle cx="16" cy="16" r="16" fill="currentColor" />
              <path className="brand-gate" d="M10 23v-8a6 6 0 0 1 12 0v8M16 16.2v1.6" />
            </svg>
            <span>Sealgate</span>
          </Link>
          <Navigation />
          <div className="masthead-tools">
            <Button look="quiet icon" aria-label="Switch between light and dark" onClick={switchTheme}>
              <Contrast />
            </Button>
            <AccountButtons />
          </div>
        </div>
      </header>
      {dialog && <OpenDialog name={dialog} />}
    </>
  );
}

function Navigation(): ReactNode {
  const here = usePathname();
  const underWay = useMyActions().filter(isUnderWay).length;
  return (
    <nav className="nav" aria-label="Sections">
      {SECTIONS.map(({ href, label, icon: Icon, paths }) => (
        <Link
          key={href}
          href={href}
          className="nav-link"
          aria-current={paths.test(here) ? "page" : undefined}
        >
          <Icon />
          {label}
          {href === "/activity" && underWay > 0 && (
            <span className="nav-count">
              {underWay}
              <span className="visually-hidden"> under way</span>
            </span>
          )}
        </Link>
      ))}
    </nav>
  );
}

function AccountButtons(): ReactNode {
  const { account, show } = useApp();
  const { wallet, session, restoring } = useAccount();
  if (!wallet) {
    return (
      <Button look="primary" busy={restoring} onClick={() => show("connect")}>
        Connect
      </Button>
    );
  }
  const name = capitalise(wallet.choice.name);
  return (
    <>
      {!wallet.linked && (
        <Button look="quiet lock" onClick={() => (session ? account.lock() : show("unlock"))}>
          {session ? <LockKeyholeOpen /> : <LockKeyhole />}
          <span className="wide-only">{session ? "Lock" : "Unlock"}</span>
        </Button>
      )}
      <Button aria-label={`Account: ${name}`} onClick={() => show("account")}>
        <span className="account-name">{name}</span>
      </Button>
    </>
  );
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const current =
    parseTheme(dataset.theme) ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  dataset.theme = current === "dark" ? "light" : "dark";
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is not in every browser
  document.cookie = `${THEME_COOKIE}=${dataset.theme}; path=/; max-age=31536000; samesite=lax`;
}
