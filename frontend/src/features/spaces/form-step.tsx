import { type ReactNode, useId } from "react";

/** A numbered part of a long form. */
export function FormStep({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section className="form-step stack" aria-labelledby={id}>
      <h2 id={id} className="stage">
        {title}
      </h2>
      {children}
    </section>
  );
}
