import { LIMITS } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { DAY, formatExactDuration, HOUR, MINUTE, SECOND } from "../lib/time.ts";
import { Field } from "../ui/fields.tsx";
import { FieldError, type FormReader } from "./form-reader.ts";

const UNITS = Object.entries({ seconds: SECOND, minutes: MINUTE, hours: HOUR, days: DAY });

interface DurationFieldProps {
  readonly label: string;
  readonly name: string;
  readonly initialSeconds?: number;
  readonly hint?: string;
}

export function DurationField({ initialSeconds = DAY / SECOND, ...labelled }: DurationFieldProps): ReactNode {
  const initial = initialSeconds * SECOND;
  const unit = UNITS.findLast(([, size]) => initial % size === 0)?.[1] ?? SECOND;
  return (
    <Field {...labelled}>
      {(control) => (
        <div className="input-row short">
          <input {...control} inputMode="numeric" autoComplete="off" defaultValue={initial / unit} required />
          <select
            className="input unit"
            name={`${labelled.name}-unit`}
            aria-label="Unit of time"
            defaultValue={unit}
          >
            {UNITS.filter(([, size]) => size > SECOND || size === unit).map(([word, size]) => (
              <option key={word} value={size}>
                {word}
              </option>
            ))}
          </select>
        </div>
      )}
    </Field>
  );
}

/** In seconds. */
export function readDuration(values: FormReader, name: string, leastSeconds: number): number {
  const seconds = ((values.wholeNumber(name) ?? 0) * Number(values.text(`${name}-unit`))) / SECOND;
  if (seconds >= leastSeconds && seconds <= LIMITS.openSeconds) return seconds;
  const [least, most] = [leastSeconds, LIMITS.openSeconds].map((limit) =>
    formatExactDuration(limit * SECOND),
  );
  throw new FieldError(name, `Choose from ${least} to ${most}.`);
}
