import { ibcTransport, mnemonicWallet, type Network, passkeySigner, withGrant } from "@sealgate/sdk";
import { type CosmosProvider, openCosmos } from "./cosmos.ts";
import { waitForWallet } from "./discovery.ts";
import { type EthereumProvider, openEthereum } from "./ethereum.ts";
import { openSolana, type SolanaProvider } from "./solana.ts";
import type { OpenOptions, Wallet, WalletChoice } from "./types.ts";

export async function openWallet(
  choice: WalletChoice,
  network: Network,
  options: OpenOptions,
): Promise<Wallet> {
  if (choice.kind === "passkey") return openPasskey(choice);
  if (choice.kind === "demo") return openDemo(choice, network);
  const { provider } = await waitForWallet(choice.kind, choice.name);
  switch (choice.kind) {
    case "cosmos":
      return openCosmos(provider as CosmosProvider, choice, network, options);
    case "ethereum":
      return openEthereum(provider as EthereumProvider, choice, options);
    case "solana":
      return openSolana(provider as SolanaProvider, choice, options);
  }
}

async function openDemo(choice: WalletChoice, network: Network): Promise<Wallet> {
  const demo = network.accounts?.find(({ name }) => name === choice.name);
  if (!demo) throw new Error(`This network has no demo account named ${choice.name}`);
  const keys = await mnemonicWallet(demo.mnemonic, { prefix: network.source.prefix });
  return { choice, account: keys.address, signer: keys.signer, ibc: ibcTransport(keys) };
}

function openPasskey(choice: WalletChoice & { kind: "passkey" }): Wallet {
  const signer = passkeySigner(choice.passkey);
  const { link } = choice;
  if (!link) return { choice, account: signer.address, signer };
  if (link.expires <= Date.now())
    throw new Error("This passkey's link has expired. Link it again from your wallet");
  return { choice, account: link.account, signer: withGrant(signer, link.grant), linked: true };
}
