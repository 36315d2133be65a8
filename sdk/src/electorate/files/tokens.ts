// Which token each amount is in, so that different ones are never added up.
import { DENOM } from "../../network.ts";
import { listed, problemAt, quoted } from "../error.ts";
import { isHexNumber, looksLikeNumber, NO_COINS } from "./cells.ts";
import { DENOM_NAMES, isAmountName, isVotesName, wordsOf } from "./names.ts";
import { type Column, type Row, sampleOf, type Table } from "./table.ts";

const COIN = new RegExp(`^(\\d+(?:\\.\\d+)?)(?![eE][+-]?\\d+$)(${DENOM.source})$`);
/** `1,200.5 OSMO`, which is believed only in a column that is named as an amount. */
const WITH_SYMBOL = /^(\d[\d.,'’ ]{0,60}?) ([a-zA-Z][a-zA-Z0-9/._-]{1,127})$/;
const NO_TOKEN = "(none)";

interface Amount {
  readonly number: string;
  readonly token: string;
}

/** The amounts of a table's weight column. */
export class Amounts {
  /** Commonest first. */
  readonly tokens: string[];
  readonly #tokenColumn: Column | undefined;
  readonly #hasSymbols: boolean;
  /** Where the second token first shows. */
  readonly #secondAt: number | undefined;

  constructor(
    private readonly table: Table,
    private readonly column: Column,
    address: Column,
  ) {
    this.#hasSymbols = isAmountName(column.label);
    this.#tokenColumn = tokenColumnOf(table, [column, address]);
    const counts = new Map<string, { token: string; rows: number }>();
    for (const row of table.rows) {
      for (const { number, token } of this.#amountsIn(row)) {
        // Nothing is nothing in any token, and a cell that is no number has a problem of its own.
        if (
          !/^\+?\d/.test(number) ||
          /^0[0.,]*$/.test(number) ||
          !(isHexNumber(number) || looksLikeNumber(number))
        )
          continue;
        const count = counts.get(token.toLowerCase()) ?? { token, rows: 0 };
        count.rows += 1;
        counts.set(token.toLowerCase(), count);
        if (counts.size === 2) this.#secondAt ??= row.line;
      }
    }
    this.tokens = [...counts.values()]
      .sort((first, second) => second.rows - first.rows)
      .map(({ token }) => token);
  }

  /** Each row's number, or nothing for a row that is in another token than `denom`. */
  numbers(denom: string | undefined, warn: (warning: string) => void): (string | undefined)[] {
    const { tokens, table, column } = this;
    if (denom === undefined && tokens.length > 1) {
      const cause = `The amounts are in ${tokens.length} tokens, ${listed(tokens)}`;
      const inVotes =
        this.#tokenColumn &&
        isVotesName(column.label) &&
        table.rows.every((row) => this.#coinsIn(row) === undefined);
      if (!inVotes)
        throw problemAt(
          this.#secondAt ?? table.line,
          `${cause}, which cannot be added up.`,
          "denom",
          "equal",
        );
      warn(`${cause}. They were added up, since ${quoted(column.name)} is in votes.`);
    }
    const wanted = denom?.toLowerCase();
    if (denom !== undefined && !tokens.some((token) => token.toLowerCase() === wanted)) {
      throw problemAt(
        table.line,
        `No amount is in ${quoted(denom)}. The file has ${listed(tokens)}.`,
        "denom",
      );
    }
    return table.rows.map((row) => {
      const amounts = this.#amountsIn(row).filter(
        ({ token }) => wanted === undefined || token.toLowerCase() === wanted,
      );
      const held = amounts.filter(({ number }) => number !== "0");
      // One token twice in a cell is shown as it stands, and so refused.
      return held.length > 1 ? row.cells[column.index] : (held[0] ?? amounts[0])?.number;
    });
  }

  #amountsIn(row: Row): Amount[] {
    const cell = row.cells[this.column.index] ?? "";
    const token = (this.#tokenColumn && row.cells[this.#tokenColumn.index]) || NO_TOKEN;
    return this.#coinsIn(row) ?? [{ number: cell === NO_COINS ? "0" : cell, token }];
  }

  #coinsIn({ cells }: Row): Amount[] | undefined {
    const cell = cells[this.column.index] ?? "";
    if (!/^\d.*[a-z]/i.test(cell) || /^0x/i.test(cell)) return undefined;
    const withSymbol = this.#hasSymbols ? WITH_SYMBOL.exec(cell) : null;
    const coins = withSymbol ? [withSymbol] : cell.split(/, ?/).map((coin) => COIN.exec(coin));
    if (coins.includes(null)) return undefined;
    return coins.map((coin) => ({ number: coin?.[1] ?? "", token: coin?.[2] ?? "" }));
  }
}

/** The most telling column that names tokens; one whose values differ comes first. */
function tokenColumnOf(table: Table, taken: readonly Column[]): Column | undefined {
  const candidates = DENOM_NAMES.flatMap((pattern) =>
    table.columns.filter(
      (column) =>
        !taken.includes(column) &&
        pattern.test(wordsOf(column.label)) &&
        !sampleOf(table, column).every(looksLikeNumber),
    ),
  );
  const varies = ({ index }: Column): boolean => {
    const first = table.rows[0]?.cells[index]?.toLowerCase();
    return table.rows.some(({ cells }) => cells[index]?.toLowerCase() !== first);
  };
  return candidates.find(varies) ?? candidates[0];
}
