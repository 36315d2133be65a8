import { getWallets } from "@wallet-standard/app";
import { createStore as watchEip6963 } from "mipd";
import { createStore } from "zustand";

export interface InstalledWallet {
  readonly kind: "cosmos" | "ethereum" | "solana";
  readonly name: string;
  readonly icon?: string;
  /** The wallet's own object, which the module of its kind knows how to use. */
  readonly provider: unknown;
}

/** The browser's wallets. They announce themselves at any time, so the list can grow. */
export const installedWallets = createStore<readonly InstalledWallet[]>(() => []);

const ethereum = watchEip6963();
const standard = getWallets();

function cosmosWallets(): InstalledWallet[] {
  return ["Keplr", "Leap"].flatMap((name) => {
    const provider: unknown = Reflect.get(window, name.toLowerCase());
    return provider ? [{ kind: "cosmos" as const, name, provider }] : [];
  });
}

export function refreshWallets(): void {
  const found: InstalledWallet[] = [
    ...cosmosWallets(),
    ...ethereum.getProviders().map(({ info, provider }) => ({
      kind: "ethereum" as const,
      name: info.name,
      icon: info.icon,
      provider,
    })),
    ...standard
      .get()
      .filter((wallet) => "solana:signMessage" in wallet.features)
      .map((wallet) => ({ kind: "solana" as const, name: wallet.name, icon: wallet.icon, provider: wallet })),
  ];
  installedWallets.setState(found, true);
}

ethereum.subscribe(refreshWallets);
standard.on("register", refreshWallets);
window.addEventListener("load", refreshWallets);
refreshWallets();

const ANNOUNCEMENT_WAIT_MS = 3000;

/** A wallet used before may announce itself a moment after the page starts. */
export function waitForWallet(kind: InstalledWallet["kind"], name: string): Promise<InstalledWallet> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      unsubscribe();
      reject(new Error(`${name} is not available in this browser`));
    }, ANNOUNCEMENT_WAIT_MS);
    const unsubscribe = installedWallets.subscribe((wallets) => {
      const wallet = wallets.find((candidate) => candidate.kind === kind && candidate.name === name);
      if (!wallet) return;
      clearTimeout(timer);
      unsubscribe();
      resolve(wallet);
    });
    refreshWallets();
  });
}
