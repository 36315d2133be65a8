import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { renderMarkdown } from "./markdown-elements.tsx";

const html = (text: string) =>
  renderToStaticMarkup(renderMarkdown(text)).replace(
    / (dir|class|target|rel|tabindex)="[^"]*"|<\/?bdi[^>]*>/g,
    "",
  );

test.each([
  [
    "# Plan\n**a** *b* ~~c~~ `<d>`",
    "<h2>Plan</h2><p><strong>a</strong> <em>b</em> <del>c</del> <code>&lt;d&gt;</code></p>",
  ],
  ["one\ntwo &amp; \\*three\\*", "<p>one<br/>two &amp; *three*</p>"],
  ["3. a\n4. b\n\n- [x] c", '<ol start="3"><li>a</li><li>b</li></ol><ul><li>☑ c</li></ul>'],
  [
    "|a|\n|-:|\n|1|",
    '<div><table><thead><tr><th data-align="right">a</th></tr></thead><tbody><tr><td data-align="right">1</td></tr></tbody></table></div>',
  ],
  ["https://a.example/b", '<p><a href="https://a.example/b">https://a.example/b</a></p>'],
])("%j is laid out", (text, expected) => {
  expect(html(text)).toBe(expected);
});

test.each([
  "<script>alert(1)</script>",
  "a <img src=x onerror=alert(1)> b",
  "<!-- a clause that voters would not see -->",
  "[a](javascript:alert(1))",
  "[a](&#106;avascript:alert(1))",
  "[a](data:text/html,x)",
  "[a](/balance)",
  "![a](data:image/svg+xml,x)",
])("%s stays as it was typed", (text) => {
  expect(html(text)).toBe(`<p>${renderToStaticMarkup(text)}</p>`);
});

test("an image is a link, and a link names the host that it really leads to", () => {
  expect(html("![chart](https://a.example/c.png)")).toBe(
    '<p><a href="https://a.example/c.png">Image: chart</a> (a.example)</p>',
  );
  expect(html("[https://good.example](https://evil.example)")).toContain("</a> (evil.example)");
  expect(html("<https://good.example@evil.example/>")).toContain("</a> (evil.example)");
});

test("deep nesting is cut short, and loses no word", () => {
  const deep = html(`${"> ".repeat(200)}word`);
  expect(deep.match(/<blockquote>/g)).toHaveLength(13);
  expect(deep).toContain("word");
  expect(() => html(`${">".repeat(7996)}word`)).not.toThrow();
});
