import { Check, Minus } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { type ReactNode, useId } from "react";
import { formatDateTime, formatTime } from "../lib/time.ts";
import type { ActionRecord } from "../state/action-record.ts";
import { useApp } from "../state/app.tsx";
import { useNow } from "../state/queries.ts";
import { Button, Spinner } from "../ui/button.tsx";
import { Copyable } from "../ui/copyable.tsx";
import { Disclosure } from "../ui/layout.tsx";
import { Badge } from "../ui/notice.tsx";
import { Exposure } from "./exposure.tsx";
import { type Step, stepsOf } from "./steps.ts";
import { statusOf } from "./wording.ts";

const MARKS: Record<Step["state"], { readonly icon?: ReactNode; readonly words: string }> = {
  done: { icon: <Check strokeWidth={3} />, words: "done" },
  current: { icon: <Spinner />, words: "under way" },
  ahead: { words: "not yet" },
  skipped: { icon: <Minus />, words: "not seen" },
};

export function ActionCard({
  record,
  latest,
}: {
  readonly record: ActionRecord;
  readonly latest: boolean;
}): ReactNode {
  const { activity } = useApp();
  const titleId = useId();
  const status = statusOf(record, useNow());
  const here = usePathname();
  const page = record.createdPage ?? record.page;
  const title = <bdi>{record.title}</bdi>;
  return (
    <article className="card action stack" aria-labelledby={titleId} data-action={record.id}>
      <div className="stack tight">
        <div className="row apart">
          <h3 id={titleId}>{page === here ? title : <Link href={page}>{title}</Link>}</h3>
          <span className="small muted">{formatDateTime(record.startedAt)}</span>
        </div>
        <p role="status" className="action-status">
          <Badge tone={status.tone}>{status.label}</Badge> {status.text}
        </p>
      </div>
      {record.interruption && (
        <div className="row">
          <Button look="compact" onClick={() => activity.resume(record.id)}>
            {record.steps.sent ? "Check again" : "Try again"}
          </Button>
          <Button look="compact quiet" onClick={() => activity.remove(record.id)}>
            Stop following it
          </Button>
        </div>
      )}
      <ol className="steps" aria-label="Progress">
        {stepsOf(record).map((step) => (
          <StepItem key={step.label} step={step} />
        ))}
      </ol>
      {/* A stored secret is not put back on screen unasked. */}
      <Disclosure summary="What the world sees" open={latest && record.action !== "store_secret"}>
        <Exposure record={record} />
      </Disclosure>
    </article>
  );
}

function StepItem({ step: { label, state, at, txHash } }: { readonly step: Step }): ReactNode {
  return (
    <li className="step" data-state={state}>
      <span className="step-mark">{MARKS[state].icon}</span>
      <span className="step-body">
        <strong>
          {label}
          <span className="visually-hidden">: {MARKS[state].words}</span>
        </strong>
        {at !== undefined && (
          <time className="muted" dateTime={new Date(at).toISOString()}>
            {formatTime(at)}
          </time>
        )}
        {txHash && <Copyable value={txHash} name="the transaction hash" keep={4} />}
      </span>
    </li>
  );
}
