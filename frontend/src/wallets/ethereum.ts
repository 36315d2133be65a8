import { type Eip1193Provider, ethereumSigner } from "@sealgate/sdk";
import type { OpenOptions, Wallet, WalletChoice } from "./types.ts";

export interface EthereumProvider extends Eip1193Provider {
  on(event: "accountsChanged", listener: () => void): void;
  removeListener(event: "accountsChanged", listener: () => void): void;
}

export async function openEthereum(
  provider: EthereumProvider,
  choice: WalletChoice,
  { silent }: OpenOptions,
): Promise<Wallet> {
  if (silent) {
    const shared = await provider.request({ method: "eth_accounts" });
    if (!Array.isArray(shared) || shared.length === 0) throw new Error(`${choice.name} is locked`);
  }
  const signer = await ethereumSigner(provider);
  return {
    choice,
    account: signer.address,
    signer,
    watch(onChange) {
      provider.on("accountsChanged", onChange);
      return () => provider.removeListener("accountsChanged", onChange);
    },
  };
}
