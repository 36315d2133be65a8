import { secp256k1 } from "@noble/curves/secp256k1.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { hex } from "@scure/base";
import type { Page } from "playwright-core";

export interface EthereumWalletControls {
  readonly prompts: string[];
  declines: boolean;
  switchAccount(): Promise<void>;
}

/** An EIP-6963 wallet that announces itself late and, like a Ledger account, gives v as 0 or 1. */
export async function injectEthereumWallet(page: Page): Promise<EthereumWalletControls> {
  let key = secp256k1.utils.randomSecretKey();
  let permitted = false;
  const address = () => `0x${hex.encode(keccak_256(secp256k1.getPublicKey(key, false).slice(1)).slice(-20))}`;
  const controls: EthereumWalletControls = {
    prompts: [],
    declines: false,
    async switchAccount() {
      key = secp256k1.utils.randomSecretKey();
      await page.evaluate(
        (detail) => window.dispatchEvent(new CustomEvent("wallet:accountsChanged", { detail })),
        [address()],
      );
    },
  };

  await page.exposeFunction(
    "ethereumBackground",
    (method: string, [data = "", signer = ""]: string[] = []) => {
      if (method === "eth_requestAccounts") permitted = true;
      if (method === "eth_requestAccounts" || method === "eth_accounts")
        return { result: permitted ? [address()] : [] };
      if (method !== "personal_sign") return { error: { code: 4200, message: "Unsupported method" } };
      if (signer.toLowerCase() !== address()) return { error: { code: 4100, message: "Unauthorized" } };
      const message = /^(0x)?[0-9a-f]+$/i.test(data)
        ? Buffer.from(data.replace(/^0x/, ""), "hex")
        : Buffer.from(data);
      controls.prompts.push(message.toString());
      if (controls.declines) return { error: { code: 4001, message: "User rejected the request." } };
      const digest = keccak_256(
        Buffer.concat([Buffer.from(`\x19Ethereum Signed Message:\n${message.length}`), message]),
      );
      const signature = hex.encode(secp256k1.sign(digest, key, { prehash: false, format: "recovered" }));
      return { result: `0x${signature.slice(2)}${signature.slice(0, 2)}` };
    },
  );
  await page.addInitScript(defineProvider);
  return controls;
}

function defineProvider() {
  const listeners = new Set<(accounts: string[]) => void>();
  window.addEventListener("wallet:accountsChanged", (event) => {
    for (const listener of [...listeners]) listener((event as CustomEvent).detail);
  });
  const provider = {
    async request({ method, params }: { method: string; params?: unknown[] }) {
      const { result, error } = await Reflect.get(window, "ethereumBackground")(method, params);
      if (error) throw error;
      return result;
    },
    on: (_event: string, listener: () => void) => listeners.add(listener),
    removeListener: (_event: string, listener: () => void) => listeners.delete(listener),
  };
  const icon = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="orange"/></svg>')}`;
  const detail = { info: { uuid: "1", name: "Ether Wallet", icon, rdns: "test.ether" }, provider };
  const announce = () =>
    setTimeout(() => window.dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail })), 200);
  window.addEventListener("eip6963:requestProvider", announce);
}
