// What a cell was meant as, valid or not.

/** Stands for a JSON list of amounts that are not coins. */
export const SEVERAL_AMOUNTS = "[several amounts]";
/** An empty JSON list, which among coins means none. */
export const NO_COINS = "[]";

const DATE_OR_TIME =
  /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?[-/]\d\d?[-/]\d\d|\d\d?:\d\d|\d\d?[ -](jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ -]\d+)(?!\d|\.\d)/i;

export function looksLikeAddress(cell: string): boolean {
  return (
    /^(?=.*\d)(?=.*[a-z])[a-z\d]{26,}$/i.test(cell) &&
    !/^\d+e\d+$|^\d{12,}[a-z]{3,}$/i.test(cell) &&
    !isHexNumber(cell) &&
    !isHash(cell)
  );
}

/** A name service's name, an email address, or an address that is cut short or has something after it. */
export function looksLikeBadAddress(cell: string): boolean {
  const name = /^@\S+$|^[^\s.@]\S*[.@]\p{L}{2,}$/u.test(cell) && !/\.(csv|tsv|txt|xlsx?|json)$/i.test(cell);
  const piece =
    /^(0x[\da-f]{3}|(osmo|cosmos|secret)1[a-z\d]{2}|[a-z]{2,}1[a-z\d]{12}|[a-z\d]{4,}(…|\.\.\.)[a-z\d])/i;
  return name || piece.test(cell) || looksLikeAddress(cell.split(/[\s(:;,]/)[0] ?? "");
}

export function isHash(cell: string): boolean {
  return /^(0x)?[\da-f]{64}$/i.test(cell) && !isHexNumber(cell);
}

export function isHexNumber(cell: string): boolean {
  return cell.length !== 42 && /^0x0{0,63}[\da-f]{1,32}$/i.test(cell);
}

export function looksLikeNumber(cell: string): boolean {
  return /^[+-]?\d[\d.,\s'’_]*(e[+-]?\d+)?$/i.test(cell) && !DATE_OR_TIME.test(cell);
}

/** A number, perhaps in hex or with a sign or a unit. */
export function looksLikeAmount(cell: string): boolean {
  if (cell === SEVERAL_AMOUNTS) return true;
  return /^\W?\d/.test(cell) && !DATE_OR_TIME.test(cell) && !looksLikeAddress(cell) && !isHash(cell);
}

/** Whether whole numbers are all days such as 20250131, or all Unix times, and not round sums. */
export function lookLikeDates(cells: readonly string[]): boolean {
  const forms = [/^20[0-3]\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/, /^1[5-9]\d{8}$/, /^1[5-9]\d{11}$/];
  return (
    new Set(cells).size > 1 &&
    forms.some((form) => cells.every((cell) => form.test(cell))) &&
    !cells.some((cell) => cell.endsWith("000000"))
  );
}
