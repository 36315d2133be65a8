import { type ReactNode, useEffect, useMemo, useState } from "react";

type Render = (text: string) => ReactNode;

/** Text with none of this reads the same without a parser. */
const MARKUP = /[*_`~#>[|\\&]|^\s*([-+=]|\d+[.)])|https?:|www\./m;

/** Other people's Markdown. It shows as typed until the parser has loaded, and for good if that fails. */
export function Markdown({ text }: { readonly text: string }): ReactNode {
  const [parser, setParser] = useState<{ readonly renderMarkdown: Render }>();
  const hasMarkup = MARKUP.test(text);
  useEffect(() => {
    if (hasMarkup) import("./markdown-elements.tsx").then(setParser, () => undefined);
  }, [hasMarkup]);
  const elements = useMemo(
    () => (hasMarkup ? parser?.renderMarkdown(text) : undefined),
    [hasMarkup, parser, text],
  );
  return <div className="prose">{elements ?? <p className="user-text">{text}</p>}</div>;
}
