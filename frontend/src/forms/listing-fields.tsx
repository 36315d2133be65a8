import { LIMITS } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { DAY, formatExactDuration, SECOND } from "../lib/time.ts";
import { TextField } from "../ui/fields.tsx";
import { DescriptionField } from "./description-field.tsx";
import { DurationField, readDuration } from "./duration-field.tsx";
import type { FormReader } from "./form-reader.ts";

interface ListingFieldsProps {
  readonly example: string;
  /** A space's least duration. */
  readonly leastSeconds?: number;
}

/** What a proposal and an auction both have. */
export function ListingFields({ example, leastSeconds }: ListingFieldsProps): ReactNode {
  return (
    <>
      <TextField label="Title" name="name" placeholder={example} required />
      <DescriptionField hint="Optional, in Markdown. The title and description are public." />
      <DurationField
        label="Open for"
        name="duration"
        initialSeconds={Math.max(leastSeconds ?? 0, DAY / SECOND)}
        hint={
          leastSeconds ? `At least ${formatExactDuration(leastSeconds * SECOND)} in this space.` : undefined
        }
      />
    </>
  );
}

export function readListing(
  values: FormReader,
  descriptionBytes: number = LIMITS.descriptionBytes,
  leastSeconds = 0,
): { name: string; description: string; durationSeconds: number } {
  return {
    name: values.label("name", LIMITS.nameBytes),
    description: values.optional("description", descriptionBytes) ?? "",
    durationSeconds: readDuration(values, "duration", Math.max(leastSeconds, 60)),
  };
}
