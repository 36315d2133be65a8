import { LIMITS } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { DAY, HOUR, MINUTE, SECOND } from "../lib/time.ts";
import { Field, TextArea, TextField } from "../ui/fields.tsx";
import { FieldError, type FormReader } from "./form-reader.ts";

const UNITS = { minutes: MINUTE, hours: HOUR, days: DAY };
const LONGEST_DAYS = 366;

/** What a proposal and an auction both have. */
export function ListingFields({ example }: { readonly example: string }): ReactNode {
  return (
    <>
      <TextField label="Title" name="name" placeholder={example} required />
      <TextArea
        label="Description"
        name="description"
        hint="Optional. The title and description are public."
      />
      <Field label="Open for" name="duration">
        {(control) => (
          <div className="input-row short">
            <input {...control} inputMode="numeric" autoComplete="off" defaultValue="1" required />
            <select className="input unit" name="duration-unit" aria-label="Unit of time" defaultValue={DAY}>
              {Object.entries(UNITS).map(([unit, size]) => (
                <option key={unit} value={size}>
                  {unit}
                </option>
              ))}
            </select>
          </div>
        )}
      </Field>
    </>
  );
}

export function readListing(values: FormReader): {
  name: string;
  description: string;
  durationSeconds: number;
} {
  const name = values.text("name", LIMITS.nameBytes);
  const description = values.optional("description", LIMITS.descriptionBytes) ?? "";
  const duration = (values.wholeNumber("duration") ?? 0) * Number(values.text("duration-unit"));
  if (duration < MINUTE || duration > LONGEST_DAYS * DAY) {
    throw new FieldError("duration", `Choose from 1 minute to ${LONGEST_DAYS} days.`);
  }
  return { name, description, durationSeconds: duration / SECOND };
}
