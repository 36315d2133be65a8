import { LoaderCircle } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface ButtonProps extends Omit<ComponentProps<"button">, "className"> {
  /** Any of: primary, quiet, compact, icon, wallet-option. */
  readonly look?: string;
  readonly busy?: boolean;
}

/** A busy button ignores clicks but is not `disabled`, which would drop the keyboard's focus. */
export function Button({ look = "", busy = false, onClick, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={`button ${look}`}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy && <Spinner />}
      {children}
    </button>
  );
}

export function Spinner(): ReactNode {
  return <LoaderCircle className="spin" />;
}
