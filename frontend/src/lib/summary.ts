const LONGEST = 200;

/** The opening of a Markdown text as one plain line, for tiles and link previews. It needs no parser. */
export function summaryOf(markdown: string): string {
  const plain = markdown
    .slice(0, 4 * LONGEST)
    .replace(/^[ \t]*(\|.*|```.*|[-=*_ ]{3,})$/gm, "")
    .replace(/^[ \t]*#{1,6} +(.*[^\s.:!?])[ \t]*$/gm, "$1:")
    .replace(/^[ \t]*(#{1,6}|>|[-*+]) +/gm, "")
    .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, "$1")
    .replace(/(?<!\w)(\*{1,3}|_{1,3}|~~|`)(?=\S)(.+?)\1(?!\w)/g, "$2")
    .replace(/\s+/g, " ")
    .trim();
  const characters = Array.from(plain);
  return characters.length > LONGEST
    ? `${characters
        .slice(0, LONGEST - 1)
        .join("")
        .trimEnd()}…`
    : plain;
}
