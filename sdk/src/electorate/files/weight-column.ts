import { type ElectorateError, listed, problemAt, quoted } from "../error.ts";
import { lookLikeDates, looksLikeAmount, looksLikeNumber } from "./cells.ts";
import { bestWeightNames, isAmountName, isIdOrDateName, isPercentName, isRowNumberName } from "./names.ts";
import { type Column, namesOf, sampleOf, type Table } from "./table.ts";

type Warn = (warning: string) => void;

/** The column of the weights, or nothing when the list has none. Never guesses between two. */
export function findWeightColumn(table: Table, address: Column, warn: Warn): Column | undefined {
  const others = withoutShares(
    table.columns.filter((column) => column !== address),
    table,
  );
  const numeric = others.filter((column) => holdsNumbers(sampleOf(table, column)));
  const amounts = numeric.filter(({ label }) => !isRowNumberName(label) && !isIdOrDateName(label));

  const ownNamed = bestWeightNames(others.filter(({ nested }) => !nested));
  const named = ownNamed.length > 0 ? ownNamed : bestWeightNames(amounts);
  const [column, rival] = named;
  if (rival) throw unclear(table, `The weight could be ${listed(namesOf(named), "or")}.`);
  if (!column) return unnamedWeights(table, address, numeric, amounts, warn);

  const unused = amounts.filter((other) => other !== column && !isPercentName(other.label));
  if (unused.length > 0 && (column.nested || column.label.toLowerCase() !== "weight")) {
    warn(
      `The weights were taken from ${quoted(column.name)}, but there are numbers in ${listed(namesOf(unused))} too.`,
    );
  }
  return column;
}

/** No column says that it is the weight. */
function unnamedWeights(
  table: Table,
  address: Column,
  numeric: readonly Column[],
  amounts: readonly Column[],
  warn: Warn,
): Column | undefined {
  // A number deep in a record is a weight only if its name says so.
  const inSight = (column: Column): boolean => !column.nested || address.nested || pathNamesAmount(column);
  const suspects = numeric.filter((column) => inSight(column) && !isRowNumberName(column.label));
  if (suspects.length === 0) {
    if (numeric.length > 0)
      warn(`Everyone has a weight of 1: the numbers in ${listed(namesOf(numeric))} were not used.`);
    return undefined;
  }
  const possible = amounts.filter(inSight);
  const plain = possible.filter(({ label }) => !isPercentName(label));
  const [column, rival] = plain.length > 0 ? plain : possible;
  const notClear = "It is not clear which column holds the weight";
  if (!column)
    throw unclear(table, `${notClear}: the numbers in ${listed(namesOf(suspects))} seem to be ids or dates.`);
  if (rival) throw unclear(table, `${notClear}: it could be ${listed(namesOf(possible), "or")}.`);
  if (lookLikeDates(sampleOf(table, column))) {
    throw unclear(table, `${notClear}: the numbers in ${quoted(column.name)} seem to be dates.`);
  }
  if (pathNamesAmount(column)) return column;

  // An unknown name is believed only in the plain layout: an address, then a number.
  const believed = column.label
    ? address.index === 0 && table.columns.length === 2
    : !countsUp(table, column, address);
  if (!believed) throw unclear(table, `${notClear}: it may be ${quoted(column.name)}.`);
  warn(`The weights were taken from ${quoted(column.name)}, only because it holds the only numbers.`);
  return column;
}

/** A delegation's shares keep their number when the validator is slashed. Its balance is what it is worth. */
function withoutShares(columns: Column[], table: Table): Column[] {
  const isDelegation = table.columns.some(({ name }) => /delegat|validator/i.test(name));
  const hasBalance = columns.some(({ name }) => /^balance([._ ]amount)?$/i.test(name));
  return isDelegation && hasBalance ? columns.filter(({ label }) => !/(^|\.)shares$/i.test(label)) : columns;
}

function holdsNumbers(sample: readonly string[]): boolean {
  return sample.some(looksLikeNumber) || 2 * sample.filter(looksLikeAmount).length > sample.length;
}

/** Such as `balances.uosmo`. */
function pathNamesAmount({ name, label, nested }: Column): boolean {
  return isAmountName(label) || (nested && !isIdOrDateName(label) && name.split(".").some(isAmountName));
}

/** 1, 2, 3… ahead of the addresses may be row numbers. */
function countsUp({ rows }: Table, { index }: Column, address: Column): boolean {
  const start = rows[0]?.cells[index] === "0" ? 0 : 1;
  return index < address.index && rows.every(({ cells }, at) => cells[index] === String(start + at));
}

function unclear({ line }: Table, cause: string): ElectorateError {
  return problemAt(line, cause, "weightColumn", "equal");
}
