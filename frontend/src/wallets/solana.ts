import { type SolanaWallet, solanaSigner } from "@sealgate/sdk";
import type { OpenOptions, Wallet, WalletChoice } from "./types.ts";

export type SolanaProvider = SolanaWallet & {
  readonly features: {
    readonly "standard:connect": { connect(options: { silent: boolean }): Promise<unknown> };
    readonly "standard:events"?: { on(event: "change", listener: (change: object) => void): () => void };
  };
};

export async function openSolana(
  provider: SolanaProvider,
  choice: WalletChoice,
  { silent }: OpenOptions,
): Promise<Wallet> {
  if (silent && provider.accounts.length === 0) {
    await provider.features["standard:connect"].connect({ silent });
    if (provider.accounts.length === 0) throw new Error(`${choice.name} is locked`);
  }
  const signer = await solanaSigner(provider);
  const events = provider.features["standard:events"];
  return {
    choice,
    account: signer.address,
    signer,
    watch: events && ((onChange) => events.on("change", (change) => "accounts" in change && onChange())),
  };
}
