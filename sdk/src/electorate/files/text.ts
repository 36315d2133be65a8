import { problemAt } from "../error.ts";

/** The file's text, without a byte-order mark and with `\n` line ends. */
export function decodeText(file: Uint8Array | string): string {
  const text = typeof file === "string" ? file : new TextDecoder(encodingOf(file)).decode(file);
  if (/^(PK\p{Cc}|\uFFFD+\p{Cc})/u.test(text) || text.slice(0, 200).includes("\0")) {
    throw problemAt(1, "This is not UTF-8 or UTF-16 text. Save a spreadsheet as CSV or xlsx first.");
  }
  return (
    text
      .replace(/^\uFEFF+/, "")
      .replace(/\r+\n?/g, (end) => (end.endsWith("\n") ? "\n" : "\n".repeat(end.length)))
      // A list that was copied out of a chat.
      .replace(/^```\w*$/gm, "")
  );
}

// Addresses and weights are ASCII, so reading a legacy code page as UTF-8 garbles only what we ignore.
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** A cell without what copying and spreadsheets wrap around it: spaces, invisible marks, quotes, `="…"`. */
export function cleanCell(cell: string): string {
  const trimmed = cell.replace(/[\u200B-\u200F\u2060\uFEFF]/g, "").trim();
  return trimmed.replace(/^=?(["'])(.*)\1$|^'(.*)$/, "$2$3").trim();
}

/** A number of JSON or of a workbook, whose point always starts decimals, spelled so that 1.000 is not ambiguous. */
export function machineNumber(source: string): string {
  return source.replace(/\.0+$/, "").replace(/\.\d{3}$/, "$&0");
}

/** Turns offsets into line numbers. Offsets must not decrease from call to call. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    for (; lineEnd !== -1 && lineEnd < offset; lineEnd = text.indexOf("\n", lineEnd + 1)) line += 1;
    return line;
  };
}
