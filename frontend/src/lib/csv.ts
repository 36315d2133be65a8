/** A string is text, whatever it looks like. */
export type Cell = string | number | bigint | undefined;

/** A spreadsheet keeps 15 digits of a number. */
const EXACT_BELOW = 10n ** 15n;
/** Where the list separator is a semicolon, a cell can also start in the middle of ours. */
const FORMULA = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;
const MONTH =
  "jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|(octo|novem|decem)ber|oct|nov|dec";
const NUMBER_OR_DATE = new RegExp(
  `^(true|false|(?=.*\\d)([\\d\\s.,:/%()+\\-e\\p{Sc}]|[ap]m|${MONTH})+)$`,
  "iu",
);

/** A file for spreadsheets. An apostrophe goes before text that one would run as a formula or turn into a number. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  // Without the byte-order mark, Excel does not take the file for UTF-8.
  return `\ufeff${rows.map((row) => `${row.map(written).join(",")}\r\n`).join("")}`;
}

function written(cell: Cell): string {
  if (cell === undefined) return "";
  if (typeof cell !== "string" && cell < EXACT_BELOW) return String(cell);
  const text = String(cell).replace(FORMULA, "$1'");
  return `"${NUMBER_OR_DATE.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}
