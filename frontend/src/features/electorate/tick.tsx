import type { ReactNode } from "react";

interface TickProps {
  readonly checked: boolean;
  onChange(checked: boolean): void;
  readonly children: ReactNode;
}

/** Owned by no form, like the other choices about a list, so that resetting the fields leaves it alone. */
export function Tick({ checked, onChange, children }: TickProps): ReactNode {
  return (
    <label className="tick">
      <input
        type="checkbox"
        form="none"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}
