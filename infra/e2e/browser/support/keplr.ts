import { randomBytes } from "node:crypto";
import { Secp256k1Wallet, type StdSignDoc } from "@cosmjs/amino";
import type { Page } from "playwright-core";

export interface CosmosWalletControls {
  /** What each prompt displayed. */
  readonly prompts: string[];
  readonly suggestedChains: { chainId: string }[];
  declines: "nothing" | "messages" | "transactions";
  switchAccount(): Promise<void>;
}

/**
 * Keplr or Leap with a Ledger account: it knows no chain until one is suggested, signs transactions
 * as amino only, and puts in its own fee unless told not to.
 */
export async function injectCosmosWallet(page: Page, name: "keplr" | "leap"): Promise<CosmosWalletControls> {
  const newKey = () => Secp256k1Wallet.fromKey(randomBytes(32), "osmo");
  let key = await newKey();
  const controls: CosmosWalletControls = {
    prompts: [],
    suggestedChains: [],
    declines: "nothing",
    async switchAccount() {
      key = await newKey();
      await page.evaluate((event) => window.dispatchEvent(new Event(event)), `${name}_keystorechange`);
    },
  };

  function requireChain(chainId: string) {
    if (!controls.suggestedChains.some((chain) => chain.chainId === chainId)) {
      throw new Error(`There is no chain info for ${chainId}`);
    }
  }
  function prompt(kind: CosmosWalletControls["declines"], shown: string) {
    controls.prompts.push(shown);
    if (controls.declines === kind) throw new Error("Request rejected");
  }

  const methods = {
    suggest(chain: { chainId: string }) {
      const required = [
        "chainName",
        "rpc",
        "rest",
        "bip44",
        "bech32Config",
        "currencies",
        "feeCurrencies",
        "stakeCurrency",
      ];
      const missing = required.find((field) => !(field in chain));
      if (missing) throw new Error(`"${missing}" is required`);
      controls.suggestedChains.push(chain);
    },
    async account(chainId: string) {
      requireChain(chainId);
      const [account] = await key.getAccounts();
      return { address: account?.address, pubkey: [...(account?.pubkey ?? [])] };
    },
    async signArbitrary(chainId: string, signer: string, data: string | number[]) {
      requireChain(chainId);
      const encoded = Buffer.from(data).toString("base64");
      prompt("messages", typeof data === "string" ? data : encoded);
      const msgs = [{ type: "sign/MsgSignData", value: { signer, data: encoded } }];
      const document = {
        chain_id: "",
        account_number: "0",
        sequence: "0",
        fee: { gas: "0", amount: [] },
        memo: "",
        msgs,
      };
      return (await key.signAmino(signer, document)).signature;
    },
    signAmino(chainId: string, signer: string, document: StdSignDoc, keepsFee: boolean) {
      if (document.chain_id !== chainId) throw new Error("Unmatched chain id with the offline signer");
      prompt("transactions", JSON.stringify(document));
      const fee = keepsFee
        ? document.fee
        : { ...document.fee, amount: [{ denom: "uosmo", amount: "90000" }] };
      return key.signAmino(signer, { ...document, fee });
    },
  };
  await page.exposeFunction(`${name}Background`, (method: keyof typeof methods, ...values: unknown[]) =>
    Reflect.apply(methods[method], undefined, values),
  );
  await page.addInitScript(defineProvider, name);
  return controls;
}

function defineProvider(name: string) {
  const call = (...values: unknown[]) => Reflect.get(window, `${name}Background`)(...values);
  const account = async (chainId: string) => {
    const { address, pubkey } = await call("account", chainId);
    return { address, algo: "secp256k1", pubkey: Uint8Array.from(pubkey) };
  };
  Reflect.set(window, name, {
    experimentalSuggestChain: (chain: object) => call("suggest", chain),
    enable: async (chainId: string) => void (await account(chainId)),
    async getKey(chainId: string) {
      const { address, algo, pubkey } = await account(chainId);
      return { name: "Ledger", algo, bech32Address: address, pubKey: pubkey, isNanoLedger: true };
    },
    signArbitrary: (chainId: string, signer: string, data: string | Uint8Array) =>
      call("signArbitrary", chainId, signer, typeof data === "string" ? data : [...data]),
    getOfflineSignerAuto: async (chainId: string, options?: { preferNoSetFee?: boolean }) => ({
      getAccounts: async () => [await account(chainId)],
      signAmino: (signer: string, document: object) =>
        call("signAmino", chainId, signer, document, options?.preferNoSetFee),
    }),
  });
}
