import type { ReactNode } from "react";

interface ColumnsProps {
  readonly children: ReactNode;
  readonly aside: ReactNode;
  /** Under the main column on a wide screen, and after the aside on a narrow one. */
  readonly below: ReactNode;
}

export function Columns({ children, aside, below }: ColumnsProps): ReactNode {
  return (
    <div className="columns">
      <div className="stack">{children}</div>
      <div className="stack column-aside">{aside}</div>
      <div className="stack">{below}</div>
    </div>
  );
}
