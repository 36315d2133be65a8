import type { ReactNode } from "react";
import { messageOf } from "../lib/text.ts";
import { Button } from "./button.tsx";
import { Notice } from "./notice.tsx";

interface Query<Data> {
  readonly data: Data | undefined;
  readonly error: unknown;
  mutate(): unknown;
}

interface LoadedProps<Data> {
  readonly query: Query<Data>;
  /** Completes "Loading …" and "Could not load …". */
  readonly what: string;
  readonly tall?: boolean;
  readonly children: (data: Data) => ReactNode;
}

/** The loading and error states of a query. After a failed refresh the last answer stays, marked as old. */
export function Loaded<Data>({ query, what, tall, children }: LoadedProps<Data>): ReactNode {
  const { data, error } = query;
  if (data === undefined && !error) return <Skeleton what={what} tall={tall} />;
  return (
    <>
      {Boolean(error) && (
        <div role="alert">
          <Notice tone={data === undefined ? "bad" : "caution"}>
            <strong>
              Could not {data === undefined ? "load" : "refresh"} {what}.
            </strong>
            <p>{messageOf(error)}</p>
            <div>
              <Button look="compact" onClick={() => query.mutate()}>
                Try again
              </Button>
            </div>
          </Notice>
        </div>
      )}
      {data !== undefined && children(data)}
    </>
  );
}

export function Skeleton({ what, tall }: { readonly what: string; readonly tall?: boolean }): ReactNode {
  return (
    <div role="status" className={tall ? "skeleton tall" : "skeleton"}>
      <span className="visually-hidden">Loading {what}</span>
    </div>
  );
}
