import { LIMITS } from "@sealgate/sdk";
import { type ReactNode, useState } from "react";
import { TextArea } from "../ui/fields.tsx";
import { Disclosure } from "../ui/layout.tsx";
import { Markdown } from "../ui/markdown.tsx";

interface DescriptionFieldProps {
  readonly label?: string;
  readonly name?: string;
  readonly hint: string;
  readonly initial?: string;
}

/** Markdown with a preview, since a text that is on the chain cannot be mended. */
export function DescriptionField({
  label = "Description",
  name = "description",
  hint,
  initial = "",
}: DescriptionFieldProps): ReactNode {
  const [text, setText] = useState(initial);
  return (
    <div className="stack tight">
      <TextArea
        label={label}
        name={name}
        hint={hint}
        defaultValue={initial}
        onChange={(event) => setText(event.target.value)}
      />
      {text.trim() && (
        <Disclosure summary="Preview">
          <Markdown text={text.slice(0, LIMITS.proposalTextBytes)} />
        </Disclosure>
      )}
    </div>
  );
}
