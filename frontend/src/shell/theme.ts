/** A cookie, so that the server sends the page in the chosen theme and no script has to run first. */
export const THEME_COOKIE = "sealgate-theme";

export function parseTheme(text: string | undefined): "light" | "dark" | undefined {
  return text === "light" || text === "dark" ? text : undefined;
}
