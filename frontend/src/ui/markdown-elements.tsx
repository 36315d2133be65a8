// Marked only parses. Its tokens become React elements here, so no text is ever read as HTML.
import { lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { createElement, Fragment, type ReactNode } from "react";

/** Deeper quotes and lists show as typed: each level takes a slice of the screen, and a frame of the stack. */
const DEEPEST = 12;
const LINKABLE = ["https:", "http:", "mailto:"];
const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: "\u00a0",
};

/** Undefined for a text that nests too deeply to be parsed. */
export function renderMarkdown(text: string): ReactNode {
  try {
    return elementsOf(lexer(text, { gfm: true, breaks: true }), 0);
  } catch {
    return undefined;
  }
}

function elementsOf(tokens: readonly Token[], depth: number): ReactNode {
  // With no extension loaded, Marked makes only its own kinds of token.
  return sequence(
    tokens.map((token) => (depth > DEEPEST ? token.raw : elementOf(token as MarkedToken, depth))),
  );
}

function elementOf(token: MarkedToken, depth: number): ReactNode {
  const inner = "tokens" in token && token.tokens ? elementsOf(token.tokens, depth + 1) : undefined;
  switch (token.type) {
    case "space":
    case "def":
      return null;
    case "text":
      return inner ?? decoded(token.text);
    case "escape":
      return token.text;
    case "html":
      return token.block ? <p className="user-text">{token.raw.trimEnd()}</p> : token.raw;
    case "paragraph":
      return <p dir="auto">{inner}</p>;
    case "heading":
      // The page has the only first-level heading.
      return createElement(`h${Math.min(Math.max(token.depth, 2), 4)}`, { dir: "auto" }, inner);
    case "blockquote":
    case "strong":
    case "em":
    case "del":
      return createElement(token.type, null, inner);
    case "br":
    case "hr":
      return createElement(token.type);
    case "codespan":
      return <code>{token.text}</code>;
    case "code":
      return <pre>{token.text}</pre>;
    case "checkbox":
      return token.checked ? "☑ " : "☐ ";
    case "list":
      return token.ordered ? (
        <ol start={Number(token.start)}>{elementsOf(token.items, depth)}</ol>
      ) : (
        <ul>{elementsOf(token.items, depth)}</ul>
      );
    case "list_item":
      return <li dir="auto">{inner}</li>;
    case "table":
      return tableOf(token, depth);
    case "link":
      return linkOf(token, inner);
    case "image":
      // Loading it would tell its host who reads the proposal, and let the host change what voters see.
      return linkOf(token, token.text ? `Image: ${decoded(token.text)}` : "Image");
  }
}

/** A label may name any site, so the real one stands beside it. */
function linkOf(token: Tokens.Link | Tokens.Image, label: ReactNode): ReactNode {
  const href = decoded(token.href);
  const url = URL.canParse(href) ? new URL(href) : undefined;
  if (!url || !LINKABLE.includes(url.protocol)) return token.raw;
  const target = url.host || url.pathname;
  const saysItself = [url.href, `${url.origin}${url.pathname}`.replace(/\/$/, ""), target].includes(
    token.text,
  );
  return (
    <>
      <a href={url.href} target="_blank" rel="noopener noreferrer nofollow ugc">
        <bdi>{token.text.trim() || token.type === "image" ? label : "Link"}</bdi>
      </a>
      {(!saysItself || url.username) && <bdi className="small muted"> ({target})</bdi>}
    </>
  );
}

function tableOf({ header, rows }: Tokens.Table, depth: number): ReactNode {
  const rowOf = (cells: readonly Tokens.TableCell[]): ReactNode => (
    <tr>
      {sequence(
        cells.map((cell) =>
          createElement(
            cell.header ? "th" : "td",
            { "data-align": cell.align },
            elementsOf(cell.tokens, depth + 1),
          ),
        ),
      )}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div className="prose-table" tabIndex={0}>
      <table>
        <thead>{rowOf(header)}</thead>
        <tbody>{sequence(rows.map(rowOf))}</tbody>
      </table>
    </div>
  );
}

function sequence(children: readonly ReactNode[]): ReactNode {
  return createElement(Fragment, null, ...children);
}

/** Marked leaves named references to the browser. The common ones are read here, and the rest stay as typed. */
function decoded(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos|nbsp);/g, (whole, name: string) => ENTITIES[name] ?? whole);
}
