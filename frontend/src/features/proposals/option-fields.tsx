import { LIMITS, type NewProposal } from "@sealgate/sdk";
import { type ReactNode, useState } from "react";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import { Segments, TextArea } from "../../ui/fields.tsx";

const KINDS = ["Yes or no", "My own options"] as const;

export function OptionFields(): ReactNode {
  const [kind, setKind] = useState<(typeof KINDS)[number]>("Yes or no");
  return (
    <>
      <Segments label="Options" values={KINDS} value={kind} onChange={setKind} showLabel />
      {kind === "Yes or no" ? (
        <p className="small muted close-up">Voters choose among Yes, No, Abstain and No with veto.</p>
      ) : (
        <>
          <input type="hidden" name="own-options" value="yes" />
          <TextArea
            label="Option names"
            name="options"
            hint={`One a line, from 2 to ${LIMITS.options}.`}
            required
          />
          <label className="tick close-up">
            <input type="checkbox" name="approval" />
            Let voters approve of several options
          </label>
        </>
      )}
    </>
  );
}

export function readOptions(values: FormReader): Pick<NewProposal, "options" | "approval"> {
  if (!values.exact("own-options")) return {};
  const options = values.labels("options", "Option", LIMITS.optionBytes);
  if (options.length < 2 || options.length > LIMITS.options) {
    throw new FieldError(
      "options",
      `Give from 2 to ${LIMITS.options} options, one a line. There are ${options.length}.`,
    );
  }
  const folded = options.map((option) => option.replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
  const repeated = options.find((_, at) => folded.indexOf(folded[at] ?? "") !== at);
  if (repeated) throw new FieldError("options", `“${repeated}” is listed twice.`);
  return { options, approval: Boolean(values.exact("approval")) };
}
