import { describeSource, type NamedBy } from "@sealgate/sdk/electorate";
import { type ReactNode, useState } from "react";
import useSWRImmutable from "swr/immutable";
import { messageOf } from "../../lib/text.ts";
import { useTask } from "../../lib/use-task.ts";
import { useApp } from "../../state/app.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/layout.tsx";
import { Notice, Problem } from "../../ui/notice.tsx";
import { Working } from "./draft-summary.tsx";
import { inWorker } from "./in-worker.ts";
import type { Stated } from "./jobs.ts";
import { publishList } from "./publishing.ts";
import { unpublishedMark } from "./storage.ts";
import { useSnapshotJob } from "./use-snapshot-job.ts";
import { useStanding } from "./use-standing.ts";

interface ListStatusProps {
  readonly electorate: Stated;
  readonly namedBy: NamedBy;
}

/** Goes above a ballot or a result, and shows nothing unless the chain's figures are false. */
export function MisstatedWarning({ electorate }: Pick<ListStatusProps, "electorate">): ReactNode {
  const { standing } = useStanding(electorate);
  return <Problem text={standing?.status === "misstated" ? standing.reason : undefined} />;
}

/** What was checked of an electorate, with the ways to check more and to repeat an upload. */
export function ListStatus(props: ListStatusProps): ReactNode {
  return (
    <Card title="The electorate">
      <ListChecks {...props} />
    </Card>
  );
}

export function ListChecks({ electorate, namedBy }: ListStatusProps): ReactNode {
  const { standing, reload } = useStanding(electorate);
  return (
    <>
      {!standing && <Working>Checking the list</Working>}
      {standing?.status === "verified" && (
        <p className="small muted">Its root, size and total weight agree with the list.</p>
      )}
      {standing?.status === "misstated" && <p className="field-error">Its size or total weight is false.</p>}
      {standing?.status === "missing" && (
        <p className="small muted">Without the list, its size and total weight could not be checked.</p>
      )}
      {electorate.source && <SourceCheck electorate={electorate} onRebuilt={reload} />}
      {standing && standing.status !== "missing" && <Upload root={electorate.root} namedBy={namedBy} />}
    </>
  );
}

function SourceCheck({
  electorate,
  onRebuilt,
}: {
  readonly electorate: Stated;
  onRebuilt(): void;
}): ReactNode {
  const { network } = useApp();
  const job = useSnapshotJob();
  const [mismatch, setMismatch] = useState<string | null>();
  const verify = (): Promise<void> =>
    job.run(async (watch) => {
      setMismatch(await inWorker("verify", { network, stated: electorate }, watch));
      onRebuilt();
    });
  return (
    <div className="stack snug">
      <p className="small list-source">{describeSource(electorate.source ?? "")}, says its creator.</p>
      {mismatch === undefined && (
        <div>
          <Button look="compact" onClick={job.progress ? job.stop : verify}>
            {job.progress ? "Stop" : "Check against the chain"}
          </Button>
        </div>
      )}
      {job.progress && <Working>{job.progress}</Working>}
      <Problem text={mismatch ?? job.problem} />
      <div role="status">
        {mismatch === null && <Notice tone="good">The chain gives this very electorate.</Notice>}
      </div>
    </div>
  );
}

function Upload({ root, namedBy }: { readonly root: string; readonly namedBy: NamedBy }): ReactNode {
  const { network } = useApp();
  const task = useTask();
  const { data: lack, mutate } = useSWRImmutable(
    network.clerk?.url ? `upload,${root},${JSON.stringify(namedBy)}` : null,
    async (): Promise<{ readonly failure?: string } | null> => {
      const mark = await unpublishedMark(root);
      if (mark !== "due") return mark ? {} : null;
      return publishList(network, root, namedBy).then(
        () => null,
        (error: unknown) => ({ failure: messageOf(error) }),
      );
    },
  );
  if (!lack) return null;
  const publish = (): Promise<void> =>
    task.run(async () => {
      await publishList(network, root, namedBy);
      await mutate(null, { revalidate: false });
    });
  return (
    <div className="stack snug">
      <p className="small muted">
        The list is not published, so voters need the file. Publishing lets anyone read its addresses and
        weights.
      </p>
      <Problem text={task.busy ? undefined : (task.problem ?? lack.failure)} />
      <div>
        <Button look="compact" busy={task.busy} onClick={publish}>
          Publish the list
        </Button>
      </div>
    </div>
  );
}
