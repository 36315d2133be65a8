import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

export type Tone = "neutral" | "good" | "caution" | "bad";

const ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  good: CircleCheck,
  caution: TriangleAlert,
  bad: CircleAlert,
};

interface ToneProps {
  readonly tone?: Tone;
  readonly children: ReactNode;
}

export function Notice({ tone = "neutral", children }: ToneProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className="notice" data-tone={tone}>
      <Icon />
      <div className="stack tight">{children}</div>
    </div>
  );
}

/** What went wrong with the user's last step, announced to screen readers. */
export function Problem({ text }: { readonly text: string | undefined }): ReactNode {
  if (!text) return null;
  return (
    <div role="alert">
      <Notice tone="bad">{text}</Notice>
    </div>
  );
}

export function Badge({ tone = "neutral", children }: ToneProps): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  );
}
