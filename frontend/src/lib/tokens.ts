import { formatAmount, type Network, parseAmount, type Token } from "@sealgate/sdk";

/** How people write a token. One that the network does not list is counted in its base units. */
export function tokenOf(denom: string, network: Network): Token {
  const symbol = formatAmount({ denom, amount: 1n }, network).split(" ").at(-1) ?? denom;
  const decimals = parseAmount(`1 ${symbol}`, network).amount.toString().length - 1;
  return { symbol, denom, decimals };
}

/** The network's tokens, the source chain's own first, then any others held. */
export function denomsOf(network: Network, held: readonly { readonly denom: string }[] = []): string[] {
  const listed = [network.source, ...(network.tokens ?? []), ...held];
  return [...new Set(listed.map(({ denom }) => denom))];
}
