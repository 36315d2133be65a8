import { describeSource, type SnapshotRequest } from "@sealgate/sdk/electorate";
import { type ChangeEvent, type ReactNode, useState } from "react";
import { useApp } from "../../state/app.tsx";
import { Button } from "../../ui/button.tsx";
import { Field, TextField } from "../../ui/fields.tsx";
import { Problem } from "../../ui/notice.tsx";
import { DraftSummary, Working } from "./draft-summary.tsx";
import { inWorker } from "./in-worker.ts";
import type { Draft } from "./jobs.ts";
import { Tick } from "./tick.tsx";
import { useSnapshotJob } from "./use-snapshot-job.ts";

interface Choices {
  readonly token: string;
  readonly height: string;
  readonly least: string;
  readonly bondedOnly: boolean;
}

interface SnapshotSourceProps {
  readonly of: "stakers" | "holders";
  readonly draft: Draft | undefined;
  onDraft(draft: Draft | undefined): void;
}

export function SnapshotSource({ of, draft, onDraft }: SnapshotSourceProps): ReactNode {
  const { network } = useApp();
  const job = useSnapshotJob();
  const [choices, setChoices] = useState<Choices>({
    token: network.source.denom,
    height: "",
    least: "",
    bondedOnly: false,
  });
  // A list that no longer answers to the choices on screen must not be the one that is sent.
  const change = (changed: Partial<Choices>): void => {
    job.stop();
    onDraft(undefined);
    setChoices({ ...choices, ...changed });
  };
  const text = (name: "token" | "height" | "least") => ({
    name,
    form: "none",
    value: choices[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>): void => change({ [name]: target.value }),
  });
  const take = (): Promise<void> =>
    job.run(async (watch) => {
      onDraft(undefined);
      const taken = await inWorker("snapshot", { network, request: requestOf(of, choices) }, watch);
      if (!watch.signal.aborted) onDraft(taken);
    });

  return (
    <div className="stack snug">
      {of === "holders" && (
        <TextField
          label="Token"
          hint="Its symbol, or its denom such as uosmo or ibc/27…."
          {...text("token")}
        />
      )}
      <div className="pair">
        <TextField
          label="Block height"
          inputMode="numeric"
          hint="Optional. Default: the latest."
          {...text("height")}
        />
        <TextField
          label="Least weight"
          inputMode="numeric"
          hint="Optional. In the token's smallest unit."
          {...text("least")}
        />
      </div>
      {of === "stakers" && (
        <Tick checked={choices.bondedOnly} onChange={(bondedOnly) => change({ bondedOnly })}>
          Leave out stake with jailed and inactive validators
        </Tick>
      )}
      <Field
        label="Snapshot"
        name="list"
        hint={`Read from ${network.source.chainId} by this browser. Accounts that cannot sign are left out.`}
      >
        {({ className: _, ...control }) => (
          <div>
            <Button
              {...control}
              aria-label={job.progress ? "Stop" : "Take snapshot"}
              onClick={job.progress ? job.stop : take}
            >
              {job.progress ? "Stop" : "Take snapshot"}
            </Button>
          </div>
        )}
      </Field>
      {job.progress && <Working>{job.progress}</Working>}
      <Problem text={job.problem} />
      <div role="status" className="stack snug">
        {draft && <p>{describeSource(draft.summary.source ?? "")}.</p>}
        {draft && <DraftSummary draft={draft} />}
      </div>
    </div>
  );
}

function requestOf(
  of: SnapshotSourceProps["of"],
  { token, height, least, bondedOnly }: Choices,
): SnapshotRequest {
  const whole = (text: string, what: string): bigint | undefined => {
    if (text.trim() === "") return undefined;
    if (!/^\d{1,39}$/.test(text.trim())) throw new Error(`Write ${what} in digits only.`);
    return BigInt(text);
  };
  const block = whole(height, "the block height");
  return {
    ...(of === "stakers" ? { staked: true, bondedOnly } : { holders: token.trim() }),
    height: block === undefined ? undefined : Number(block),
    minWeight: whole(least, "the least weight"),
  };
}
