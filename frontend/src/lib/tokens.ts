import { type Coin, formatAmount, type Network, type Token } from "@sealgate/sdk";

/** How people write a token. One that the network does not list is counted in its base units. */
export function tokenOf(denom: string, network: Network): Token {
  const [least = "", symbol = denom] = formatAmount({ denom, amount: 1n }, network).split(" ");
  return { symbol, denom, decimals: least.split(".")[1]?.length ?? 0 };
}

/** The network's tokens, the source chain's own first, then any others held. */
export function denomsOf(network: Network, held: readonly { readonly denom: string }[] = []): string[] {
  const listed = [network.source, ...(network.tokens ?? []), ...held];
  const bySymbol = new Map(listed.map(({ denom }) => [tokenOf(denom, network).symbol, denom]));
  return [...bySymbol.values()];
}

// What the SDK asks for a transfer whose memo is about 3 kB. A long secret or proof takes more.
const USUAL_TRANSFER_GAS = 300_000;

/** At the network file's gas price. The SDK works out the real fee when it sends. */
export function usualFee({ source: { gasPrice } }: Network): Coin {
  const amount = BigInt(Math.round(Number.parseFloat(gasPrice) * USUAL_TRANSFER_GAS));
  return { denom: gasPrice.replace(/^[\d.]+/, ""), amount };
}
