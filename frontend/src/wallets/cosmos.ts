import { ibcTransport, type KeplrLike, keplrSigner, type Network } from "@sealgate/sdk";
import { tokenOf } from "../lib/tokens.ts";
import type { OpenOptions, Wallet, WalletChoice } from "./types.ts";

/** The part of Keplr's interface, shared by Leap, that the app uses beyond signing. */
export interface CosmosProvider extends KeplrLike {
  enable(chainId: string): Promise<void>;
  experimentalSuggestChain(chain: object): Promise<void>;
  /** Amino-only for a Ledger account, which cannot sign protobuf. */
  getOfflineSignerAuto(chainId: string, options?: object): Promise<Parameters<typeof ibcTransport>[0]>;
}

export async function openCosmos(
  provider: CosmosProvider,
  choice: WalletChoice,
  network: Network,
  { silent }: OpenOptions,
): Promise<Wallet> {
  const { chainId } = network.source;
  // A wallet that knows the chain already does not prompt.
  if (!silent) await provider.experimentalSuggestChain(chainSuggestion(network));
  await provider.enable(chainId);
  const signer = await keplrSigner(provider, chainId);
  // The SDK reads the chain's current base fee, which the wallet's fixed steps may fall below.
  const payer = await provider.getOfflineSignerAuto(chainId, { preferNoSetFee: true });
  const event = `${choice.name.toLowerCase()}_keystorechange`;
  return {
    choice,
    account: signer.address,
    signer,
    ibc: ibcTransport(payer, { address: signer.address }),
    watch(onChange) {
      window.addEventListener(event, onChange);
      return () => window.removeEventListener(event, onChange);
    },
  };
}

function chainSuggestion(network: Network): object {
  const { chainId, rpc, rest, prefix, denom, gasPrice } = network.source;
  const { symbol, decimals } = tokenOf(denom, network);
  const currency = { coinDenom: symbol, coinMinimalDenom: denom, coinDecimals: decimals };
  const price = Number.parseFloat(gasPrice);
  return {
    chainId,
    chainName: network.simulator ? "Sealgate simulator" : chainId,
    rpc,
    rest,
    bip44: { coinType: 118 },
    bech32Config: {
      bech32PrefixAccAddr: prefix,
      bech32PrefixAccPub: `${prefix}pub`,
      bech32PrefixValAddr: `${prefix}valoper`,
      bech32PrefixValPub: `${prefix}valoperpub`,
      bech32PrefixConsAddr: `${prefix}valcons`,
      bech32PrefixConsPub: `${prefix}valconspub`,
    },
    currencies: [currency],
    feeCurrencies: [{ ...currency, gasPriceStep: { low: price, average: price, high: price * 2 } }],
    stakeCurrency: currency,
  };
}
