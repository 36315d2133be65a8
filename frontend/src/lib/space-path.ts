/** The gateway finds a space by its letters and digits alone, so the path may be a tidy spelling of its name. */
export function spacePath(name: string): string {
  const slug = name.toLowerCase().replaceAll(" ", "-");
  // `/spaces/new` is the form.
  return `/spaces/${slug === "new" ? "n-ew" : slug}`;
}
