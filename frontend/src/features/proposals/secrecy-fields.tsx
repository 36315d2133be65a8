import { describeSecrecy, LIMITS, type Reveal, sameAccount } from "@sealgate/sdk";
import { type ReactNode, useId, useState } from "react";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import { useApp } from "../../state/app.tsx";
import { useStateVersion } from "../../state/queries.ts";
import { Choice, TextArea, TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/notice.tsx";
import type { Assessable } from "../electorate/jobs.ts";
import { ExposedBallots, ExposureNotes, useExposure } from "./exposure-report.tsx";
import { REVEAL_LABELS } from "./wording.ts";

export interface SecrecyRules {
  readonly reveal: Reveal;
  readonly noisePoints?: number;
  readonly tellers: readonly string[];
}

interface SecrecyFieldsProps {
  /** Voters come from a list, though none may be chosen yet. */
  readonly listed: boolean;
  readonly list: Assessable | undefined;
  readonly thresholdBps?: number;
  readonly initial?: SecrecyRules;
}

const DEFAULT_NOISE_POINTS = 5;
const PUBLISHES: Readonly<Record<Reveal, string>> = {
  totals: "The exact figure for each option.",
  shares: "Each option's share in whole percent, with noise.",
  outcome: "Whether it passed, or which option won.",
};

export function SecrecyFields({ listed, list, thresholdBps, initial }: SecrecyFieldsProps): ReactNode {
  const { network } = useApp();
  // On a real network, whom to trust is the organiser's choice.
  const clerk = network.simulator ? network.clerk?.address : undefined;
  const version = useStateVersion();
  const group = useId();
  const [chosen, setChosen] = useState(initial?.reveal);
  const [noise, setNoise] = useState(String(initial?.noisePoints ?? DEFAULT_NOISE_POINTS));
  const [tellers, setTellers] = useState(initial?.tellers.join("\n") ?? clerk ?? "");
  const weighted = listed && (!list || list.summary.totalWeight !== BigInt(list.summary.size));
  const reveal = chosen ?? (weighted ? "shares" : "totals");
  const noisePoints = /^\s*\d+\s*$/.test(noise) && isNoise(Number(noise)) ? Number(noise) : undefined;
  const assessment = useExposure(list, { noisePoints, thresholdBps });
  const exposure = assessment.data;
  const named = tellers.split(/[\s,;]+/).filter(Boolean);

  if (version === 1) {
    return (
      <Notice tone="caution">
        <p>This gateway runs release 0.1.0, which always publishes exact totals and has no tellers.</p>
        {exposure && <ExposedBallots exposure={exposure} reveal="totals" />}
      </Notice>
    );
  }
  const { trusted } = describeSecrecy({ reveal, tellers: named }, version);
  return (
    <>
      <fieldset className="stack snug">
        <legend className="label">What the result shows</legend>
        <input type="hidden" name="reveal" value={reveal} />
        {(["totals", "shares", "outcome"] as const).map((each) => (
          // Owned by no form, so that resetting the fields leaves this choice alone.
          <Choice
            key={each}
            title={REVEAL_LABELS[each]}
            form={group}
            name={group}
            checked={each === reveal}
            onChange={() => setChosen(each)}
          >
            {PUBLISHES[each]}
            {exposure && <ExposedBallots exposure={exposure} reveal={each} />}
          </Choice>
        ))}
        <div role="status" className="stack snug">
          {list && <ExposureNotes assessment={assessment} />}
        </div>
      </fieldset>
      {reveal === "shares" && (
        <TextField
          label="Noise (points)"
          name="noise"
          inputMode="numeric"
          value={noise}
          onChange={({ target }) => setNoise(target.value)}
          hint={`How far a published share may be from the truth, from 1 to ${LIMITS.noisePoints}. The outcome is always exact.`}
        />
      )}
      <TextArea
        label="Tellers"
        name="tellers"
        rows={Math.min(named.length + 1, LIMITS.tellers)}
        value={tellers}
        onChange={({ target }) => setTellers(target.value)}
        hint={`Up to ${LIMITS.tellers} addresses, one a line.${clerk && named.includes(clerk) ? " The one that was filled in is the clerk's, which signs unattended." : ""} ${trusted}`}
      />
    </>
  );
}

export function readSecrecy(values: FormReader): SecrecyRules {
  const reveal = (values.exact("reveal") || "totals") as Reveal;
  const noisePoints = values.wholeNumber("noise");
  if (reveal === "shares" && !isNoise(noisePoints ?? 0))
    throw new FieldError("noise", `Choose from 1 to ${LIMITS.noisePoints}.`);
  const tellers = values.addresses("tellers");
  if (tellers.length > LIMITS.tellers)
    throw new FieldError("tellers", `Name at most ${LIMITS.tellers}. There are ${tellers.length}.`);
  const repeated = tellers.find((teller, at) =>
    tellers.slice(0, at).some((other) => sameAccount(other, teller)),
  );
  if (repeated) throw new FieldError("tellers", `The account ${repeated} is listed twice.`);
  return { reveal, noisePoints, tellers };
}

function isNoise(points: number): boolean {
  return points >= 1 && points <= LIMITS.noisePoints;
}
