import { listed, problemAt, quoted } from "../error.ts";
import { looksLikeAddress } from "./cells.ts";
import { bestAddressNames, isOtherPartyName, isTokenAddressName } from "./names.ts";
import { type Column, namesOf, sampleOf, type Table } from "./table.ts";

/** Bech32, 0x or Solana, unlike an IPFS hash or an API key. */
const ADDRESS_SHAPE = /^([a-z]+1[a-z\d]{38,58}|0x[\da-f]{40}|[1-9a-z]{32,44})$/i;

/** The column of the voters. Never guesses between two that fit equally. */
export function findAddressColumn(table: Table, warn: (warning: string) => void): Column {
  const first = table.rows.find(({ cells }) => cells.some(looksLikeAddress))?.cells ?? [];
  const samples = new Map(table.columns.map((column) => [column, sampleOf(table, column)]));
  const mostly = (column: Column, test: (cell: string) => boolean): boolean => {
    const sample = samples.get(column) ?? [];
    return 2 * sample.filter(test).length >= Math.max(1, sample.length);
  };
  // The first voter's address may be the broken one.
  const holding = table.columns.filter((column) => {
    const cell = first[column.index] ?? "";
    return looksLikeAddress(cell) || (cell !== "" && mostly(column, looksLikeAddress));
  });
  const people = holding.filter(({ label }) => !isTokenAddressName(label));
  if (people.length === 0) {
    const cause =
      holding.length > 0
        ? `The addresses in ${listed(namesOf(holding))} seem to be a token's, not voters'.`
        : "No column holds addresses.";
    throw problemAt(table.line, cause, "addressColumn");
  }

  const own = people.filter(({ label }) => !isOtherPartyName(label));
  const candidates = narrowed(
    own.length > 0 ? own : people,
    (column) => !mostly(column, (cell) => /^[a-z]+valoper1/.test(cell)),
    ({ nested }) => !nested,
  );
  const named = bestAddressNames(candidates);
  const best = narrowed(
    named.length > 0 ? named : candidates,
    ({ label }) => label.toLowerCase() === "address",
    (column) => mostly(column, (cell) => ADDRESS_SHAPE.test(cell)),
  );
  const [column, rival] = best;
  if (!column || rival) {
    const cause = `Several columns hold addresses: the voters could be ${listed(namesOf(best), "or")}.`;
    throw problemAt(table.line, cause, "addressColumn");
  }
  const others = candidates.filter(
    (other) => other !== column && mostly(other, (cell) => ADDRESS_SHAPE.test(cell)),
  );
  // One address all the way down, beside others that vary, is the token's or the contract's.
  const isConstant = (each: Column): boolean =>
    table.rows.length > 1 && new Set(samples.get(each)).size === 1;
  if (isConstant(column) && !others.every(isConstant)) {
    const cause = `${quoted(column.name)} has one address in every row. The voters may be ${listed(namesOf(others), "or")}.`;
    throw problemAt(table.line, cause, "addressColumn");
  }
  if (others.length > 0) {
    warn(
      `The voters were taken from ${quoted(column.name)}, but there are addresses in ${listed(namesOf(others))} too.`,
    );
  } else if (own.length === 0)
    warn(`The voters were taken from ${quoted(column.name)}, the only addresses there are.`);
  return column;
}

/** Applies each preference in turn, unless it would leave nothing. */
function narrowed(
  columns: readonly Column[],
  ...preferences: ((column: Column) => boolean)[]
): readonly Column[] {
  return preferences.reduce((left, prefers) => (left.some(prefers) ? left.filter(prefers) : left), columns);
}
