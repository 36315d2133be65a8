// Which token a name stands for. A token is the same by its symbol, its trace and its `ibc/…` hash.
import { sha256Hex } from "./bytes.ts";
import { InvalidInputError } from "./errors.ts";
import { DENOM, type Network, type Token } from "./network.ts";

export type TokenList = Pick<Network, "tokens"> & Partial<Pick<Network, "source">>;

export const WHOLE_DENOM = new RegExp(`^${DENOM.source}$`);

const SCRT: Token = { symbol: "SCRT", denom: "uscrt", decimals: 6 };
const WELL_KNOWN: readonly Token[] = [{ symbol: "OSMO", denom: "uosmo", decimals: 6 }, SCRT];

/** What the bank module calls the token with this trace. */
export function bankDenom(trace: string): string {
  return /^[^/]+\/channel-\d+\//.test(trace) ? `ibc/${sha256Hex(trace).toUpperCase()}` : trace;
}

/** The network's own first, so that they win. */
export function tokensOf(network: TokenList): readonly Token[] {
  const scrt = identityOf(SCRT.denom, network);
  return [...(network.tokens ?? []), ...WELL_KNOWN].map((token) =>
    identityOf(token.denom, network) === scrt ? { ...token, denom: SCRT.denom } : token,
  );
}

export function tokenByDenom(denom: string, network: TokenList): Token | undefined {
  const identity = identityOf(denom, network);
  return tokensOf(network).find((token) => identityOf(token.denom, network) === identity);
}

export function tokenBySymbol(symbol: string, network: TokenList): Token | undefined {
  return tokensOf(network).find((token) => token.symbol.toLowerCase() === symbol.toLowerCase());
}

/** The denom that a symbol or denom stands for, and how many decimals a number written with it has. */
export function unitOf(unit: string, network: TokenList): Pick<Token, "denom" | "decimals"> {
  const byDenom = tokenByDenom(unit, network) ?? tokenByDenom(unit.toLowerCase(), network);
  if (byDenom) return { denom: byDenom.denom, decimals: 0 };
  const bySymbol = tokenBySymbol(unit, network);
  if (bySymbol) return bySymbol;
  // A chain's own denoms are in lower case, and all others have a slash.
  if (isBareName(unit) && /[A-Z]/.test(unit)) throw unknownToken(unit, network);
  return { denom: checkDenom(unit), decimals: 0 };
}

/** Such as `uion`, or `usdc`: it may be a denom or a symbol, and only the chain can tell. */
export function isBareName(unit: string): boolean {
  return /^[\w.-]{1,128}$/.test(unit);
}

export function unknownToken(unit: string, network: TokenList): InvalidInputError {
  return new InvalidInputError(`${unit} is not a token that this network knows.`, {
    advice: `${knownSymbols(network)} Give any other in base units of its denom, or add it to \`tokens\` in the network file.`,
  });
}

export function knownSymbols(network: TokenList): string {
  return `The known symbols are ${[...new Set(tokensOf(network).map(({ symbol }) => symbol))].join(", ")}.`;
}

export function checkDenom(denom: string): string {
  if (WHOLE_DENOM.test(denom)) return denom;
  throw new InvalidInputError(`${JSON.stringify(denom.slice(0, 60))} is neither a known symbol nor a denom.`);
}

/** The source chain's bank denom. SCRT is known there by the channel that it came over. */
function identityOf(denom: string, { source }: TokenList): string {
  if (/^ibc\//i.test(denom)) return `ibc/${denom.slice("ibc/".length).toUpperCase()}`;
  return bankDenom(source && denom === SCRT.denom ? `transfer/${source.channel}/${denom}` : denom);
}
