import { ed25519 } from "@noble/curves/ed25519.js";
import { base58 } from "@scure/base";
import type { Page } from "playwright-core";

/** A Wallet Standard wallet, which shows its account only once connected. Returns the address. */
export async function injectSolanaWallet(page: Page): Promise<string> {
  const { secretKey, publicKey } = ed25519.keygen();
  const address = base58.encode(publicKey);
  await page.exposeFunction("solanaBackground", (message: number[]) => [
    ...ed25519.sign(Uint8Array.from(message), secretKey),
  ]);
  await page.addInitScript(defineWallet, { address, key: [...publicKey] });
  return address;
}

function defineWallet({ address, key }: { address: string; key: number[] }) {
  const wallet = {
    version: "1.0.0",
    name: "Sol Wallet",
    chains: ["solana:mainnet"],
    accounts: [] as object[],
    features: {
      "standard:connect": {
        async connect() {
          wallet.accounts = [{ address, publicKey: Uint8Array.from(key) }];
          return { accounts: wallet.accounts };
        },
      },
      "solana:signMessage": {
        async signMessage({ message }: { message: Uint8Array }) {
          const signature = await Reflect.get(window, "solanaBackground")([...message]);
          return [{ signedMessage: message, signature: Uint8Array.from(signature) }];
        },
      },
    },
  };
  window.addEventListener("wallet-standard:app-ready", (event) =>
    (event as CustomEvent).detail.register(wallet),
  );
}
