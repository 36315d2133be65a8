import type { ReactNode } from "react";

/** A space has no picture, since one would have to come from somebody's host. */
export function Monogram({ name }: { readonly name: string }): ReactNode {
  const initials = name.split(/[ ._-]/, 2).map((word) => word.charAt(0).toUpperCase());
  return (
    <span className="monogram" aria-hidden="true">
      {initials.join("")}
    </span>
  );
}
