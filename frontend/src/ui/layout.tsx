import { ArrowLeft, ChevronRight, type LucideIcon } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useId } from "react";

interface PageHeaderProps {
  readonly title: string;
  readonly back?: { readonly href: string; readonly label: string };
  readonly action?: ReactNode;
  readonly children?: ReactNode;
}

export function PageHeader({ title, back, action, children }: PageHeaderProps): ReactNode {
  return (
    <header className="page-header">
      <div className="stack">
        {back && (
          <Link href={back.href} className="back-link with-icon">
            <ArrowLeft /> {back.label}
          </Link>
        )}
        <h1>
          <bdi>{title}</bdi>
        </h1>
        {typeof children === "string" ? <p className="lede">{children}</p> : children}
      </div>
      {action}
    </header>
  );
}

interface CardProps {
  readonly title: string;
  readonly aside?: ReactNode;
  readonly children: ReactNode;
}

export function Card({ title, aside, children }: CardProps): ReactNode {
  const id = useId();
  return (
    <section className="card stack" aria-labelledby={id}>
      <div className="row apart">
        <h2 id={id}>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

interface EmptyProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly text: string;
  readonly children?: ReactNode;
}

export function Empty({ icon: Icon, title, text, children }: EmptyProps): ReactNode {
  return (
    <div className="empty">
      <Icon />
      <strong>{title}</strong>
      <p className="muted">{text}</p>
      {children}
    </div>
  );
}

/** Label and value pairs. A pair without a value is left out. */
export function Facts({ items }: { readonly items: Readonly<Record<string, ReactNode>> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(items)
        .filter(([, value]) => value !== undefined && value !== null && value !== false)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

interface DisclosureProps {
  readonly summary: ReactNode;
  readonly open?: boolean;
  readonly children: ReactNode;
}

export function Disclosure({ summary, open, children }: DisclosureProps): ReactNode {
  return (
    <details className="disclosure" open={open}>
      <summary>
        <ChevronRight />
        <span>{summary}</span>
      </summary>
      {children}
    </details>
  );
}
