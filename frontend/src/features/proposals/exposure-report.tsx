import type { Reveal } from "@sealgate/sdk";
import type { Exposure } from "@sealgate/sdk/electorate";
import type { ReactNode } from "react";
import useSWRImmutable from "swr/immutable";
import { formatCount, plural, shorten } from "../../lib/text.ts";
import { useApp } from "../../state/app.tsx";
import { Spinner } from "../../ui/button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { inWorker } from "../electorate/in-worker.ts";
import type { Assessable } from "../electorate/jobs.ts";

export interface Assessment {
  readonly data?: Exposure;
  readonly error?: unknown;
}

export function useExposure(
  list: Assessable | undefined,
  rules: { readonly noisePoints: number | undefined; readonly thresholdBps: number | undefined },
): Assessment {
  const { network } = useApp();
  const options = { prefix: network.source.prefix, ...rules };
  // A text key: pages read again all that has an array for a key, after every action.
  const key = list && ["exposure", list.summary.root, rules.noisePoints, rules.thresholdBps].join();
  return useSWRImmutable(
    key,
    () =>
      list &&
      inWorker("exposure", { network, list: { summary: list.summary, compact: list.compact }, options }),
  );
}

export function ExposedBallots({
  exposure,
  reveal,
}: {
  readonly exposure: Exposure;
  readonly reveal: Reveal;
}): ReactNode {
  const { typical, most } = exposure.ballots[reveal];
  return (
    <strong className="exposed" data-tone={typical > 0 ? "bad" : most > 0 ? "caution" : "good"}>
      Typically gives away {formatCount(typical)} of {plural(exposure.voters, "ballot")}
      {most > typical && `, at worst ${formatCount(most)}`}.
    </strong>
  );
}

export function ExposureNotes({
  assessment: { data, error },
}: {
  readonly assessment: Assessment;
}): ReactNode {
  if (error) return <Notice tone="caution">How exposed these voters are could not be worked out.</Notice>;
  if (!data) {
    return (
      <p className="with-icon small muted">
        <Spinner /> Working out how exposed these voters are
      </p>
    );
  }
  const { largeHolders, exact } = data;
  const often = (chance: number): string => `${Math.round(chance * 100)}%`;
  return (
    <>
      <p className="small muted">
        {exact ? "Found" : "Estimated"} in trial votes where everyone on this list votes yes or no. A lower
        turnout or more options give away more.
      </p>
      {largeHolders.length > 0 && (
        <Notice tone="caution">
          <strong>{plural(largeHolders.length, "holder")} too large to hide</strong>
          <ul className="stack tight">
            {largeHolders.map(({ address, percent, chance }) => (
              <li key={address}>
                <code title={address}>{shorten(address)}</code> has {percent}% of the weight. Shares showed
                this ballot in {often(chance.shares)} of the trials, and the outcome alone in{" "}
                {often(chance.outcome)}.
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
