import { type ReactNode, useState } from "react";
import { useChainTime } from "../state/queries.ts";
import { Segments, TextField } from "../ui/fields.tsx";
import { FieldError, type FormReader } from "./form-reader.ts";

const OPENINGS = ["At once", "Later"] as const;

export function OpeningField(): ReactNode {
  const [opening, setOpening] = useState<(typeof OPENINGS)[number]>("At once");
  return (
    <>
      <Segments label="Voting opens" values={OPENINGS} value={opening} onChange={setOpening} showLabel />
      {opening === "Later" && <OpeningTime />}
    </>
  );
}

function OpeningTime(): ReactNode {
  return (
    <>
      <input type="hidden" name="now" value={useChainTime() ?? Date.now()} />
      <TextField
        label="Opening time"
        name="opens"
        type="datetime-local"
        hint="In your time zone. Until then everyone can read the proposal, and you can cancel it."
      />
    </>
  );
}

export function readOpening(values: FormReader): Date | undefined {
  const now = values.optional("now");
  if (now === undefined) return undefined;
  const opensAt = new Date(values.text("opens"));
  if (opensAt.getTime() > Number(now)) return opensAt;
  throw new FieldError("opens", "Choose a time that has yet to come.");
}
