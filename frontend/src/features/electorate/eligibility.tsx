import type { Membership } from "@sealgate/sdk/electorate";
import type { ReactNode } from "react";
import { NeedsWallet } from "../../account/gates.tsx";
import { formatCount, percentOf } from "../../lib/text.ts";
import { Notice } from "../../ui/notice.tsx";
import { Working } from "./draft-summary.tsx";
import { FileSource } from "./file-source.tsx";
import { inWorker } from "./in-worker.ts";
import type { Draft, Stated } from "./jobs.ts";
import { markUnpublished, unpublishedMark } from "./storage.ts";
import { useStanding } from "./use-standing.ts";

interface EligibilityProps {
  readonly electorate: Stated;
  children(membership: Membership): ReactNode;
}

/** Shows its children once the list agrees with the chain, and the connected account is proven to be on it. */
export function Eligibility(props: EligibilityProps): ReactNode {
  return (
    <NeedsWallet purpose="see whether you may vote">
      <Proof {...props} />
    </NeedsWallet>
  );
}

function Proof({ electorate, children }: EligibilityProps): ReactNode {
  const { standing, reload } = useStanding(electorate);
  if (!standing) return <Working>Getting the list of voters</Working>;
  if (standing.status === "misstated") {
    return <Notice tone="bad">No ballot is sent from here, because the electorate is misstated.</Notice>;
  }
  if (standing.status === "missing")
    return <FromFile root={electorate.root} reason={standing.reason} onFound={reload} />;

  const { membership } = standing;
  if (!membership)
    return <Notice tone="caution">You are not listed. This account is not on the list of voters.</Notice>;
  const weight = BigInt(membership.weight);
  const share = percentOf(weight, electorate.totalWeight);
  return (
    <>
      <Notice tone="good">
        <p>
          You are on the list, with a weight of {formatCount(weight)}. Your weight is{" "}
          {share === 0 ? "under 0.1" : share}% of the total.
        </p>
      </Notice>
      {children(membership)}
    </>
  );
}

function FromFile({
  root,
  reason,
  onFound,
}: {
  readonly root: string;
  readonly reason: string | undefined;
  onFound(): void;
}): ReactNode {
  async function keep(draft: Draft | undefined): Promise<void> {
    if (draft?.summary.root !== root) return;
    await inWorker("keep", { compact: draft.compact });
    await markUnpublished(root, (await unpublishedMark(root)) ?? "withheld");
    onFound();
  }
  return (
    <>
      <p className="muted">
        {reason ? `The list could not be fetched. ${reason}` : "The list of voters has not been published."}
      </p>
      <FileSource
        hint="Ask its creator for the file. It proves your weight, stays in this browser and is remembered."
        onDraft={keep}
      >
        {({ summary }) =>
          summary.root === root ? (
            <Working>Checking the list</Working>
          ) : (
            <Notice tone="bad">This is not the proposal's list: its voters or weights differ.</Notice>
          )
        }
      </FileSource>
    </>
  );
}
