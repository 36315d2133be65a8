import useSWRImmutable from "swr/immutable";
import { messageOf } from "../../lib/text.ts";
import { useAccount, useApp } from "../../state/app.tsx";
import { inWorker } from "./in-worker.ts";
import type { Standing, Stated } from "./jobs.ts";

/** A voter may open the link while the creator's upload is still on its way. */
const LOOK_AGAIN_MS = 10_000;

/** The list from this browser or the clerk, checked against the chain, with the connected account's proof. */
export function useStanding(stated: Stated): { readonly standing: Standing | undefined; reload(): void } {
  const { network } = useApp();
  const voter = useAccount().wallet?.account;
  const { data, mutate } = useSWRImmutable<Standing>(
    ["standing", stated.root, stated.size, String(stated.totalWeight), voter].join(),
    () =>
      inWorker("standing", { network, stated, voter }).catch((error: unknown) => ({
        status: "missing",
        reason: messageOf(error),
      })),
    { refreshInterval: lookAgain, keepPreviousData: false },
  );
  return { standing: data, reload: () => void mutate() };
}

function lookAgain(standing: Standing | undefined): number {
  return standing?.status === "missing" ? LOOK_AGAIN_MS : 0;
}
