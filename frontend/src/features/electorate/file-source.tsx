import type { FilePreview, ReadOptions } from "@sealgate/sdk/electorate";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { formatCount, messageOf, plural } from "../../lib/text.ts";
import { TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/notice.tsx";
import { ColumnPicker, REMEDY_LABELS } from "./column-picker.tsx";
import { Working } from "./draft-summary.tsx";
import { inWorker } from "./in-worker.ts";
import type { Draft, Refusal } from "./jobs.ts";

const PROBLEMS_SHOWN = 20;
/** A large file is not read again for every digit that is typed. */
const SETTLE_MS = 200;

interface FileSourceProps {
  readonly hint: string;
  /** `undefined` from the moment that the file or a choice changes, until it has been read without problems. */
  onDraft(draft: Draft | undefined): void;
  /** What to say of a list that has no problems. */
  children(draft: Draft): ReactNode;
}

/** A file, which never leaves the browser as it is, and the choices for reading it. */
export function FileSource({ hint, onDraft, children }: FileSourceProps): ReactNode {
  const [file, setFile] = useState<File>();
  const [options, setOptions] = useState<ReadOptions>({});
  const [preview, setPreview] = useState<FilePreview>();
  const [result, setResult] = useState<Draft | Refusal | string>();
  const latest = useRef<object>(undefined);
  useEffect(() => {
    return () => {
      latest.current = undefined;
    };
  }, []);

  async function read(chosen: File | undefined, choices: ReadOptions): Promise<void> {
    const turn = {};
    latest.current = turn;
    if (chosen !== file) setPreview(undefined);
    setFile(chosen);
    setOptions(choices);
    setResult(undefined);
    onDraft(undefined);
    if (chosen === file) await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    if (!chosen || latest.current !== turn) return;
    const answer = await inWorker("read", { file: chosen, options: choices }).catch(messageOf);
    if (latest.current !== turn) return;
    setResult(answer);
    if (typeof answer === "string") return;
    setPreview(answer.preview);
    if ("summary" in answer) onDraft(answer);
  }

  const remedies = typeof result === "object" && "remedies" in result ? result.remedies : [];
  return (
    <div className="stack snug">
      <TextField
        label="List of voters"
        name="list"
        type="file"
        hint={hint}
        // Emptied first, so that choosing the same file again after mending it counts as a change.
        onClick={(event) => {
          event.currentTarget.value = "";
        }}
        onChange={(event) => read(event.target.files?.[0], {})}
      />
      {preview && (
        <ColumnPicker
          preview={preview}
          options={options}
          remedies={remedies}
          onChange={(choices) => read(file, choices)}
        />
      )}
      <div role="status">
        {file && result === undefined && <Working>Reading the list</Working>}
        {typeof result === "string" && <Notice tone="bad">{result}</Notice>}
        {typeof result === "object" &&
          ("summary" in result ? children(result) : <Problems refusal={result} />)}
      </div>
    </div>
  );
}

function Problems({
  refusal: { problems, problemCount, remedies },
}: {
  readonly refusal: Refusal;
}): ReactNode {
  return (
    <Notice tone="bad">
      <strong>This file has {plural(problemCount, "problem")}</strong>
      {remedies.length > 0 && (
        <p>
          A choice above may settle this: {remedies.map((remedy) => `“${REMEDY_LABELS[remedy]}”`).join(", ")}.
        </p>
      )}
      <ul className="stack tight">
        {problems.slice(0, PROBLEMS_SHOWN).map(({ line, message }) => (
          <li key={`${line}/${message}`}>
            <strong>Line {line}:</strong> {message}
          </li>
        ))}
      </ul>
      {problemCount > PROBLEMS_SHOWN && <p>and {formatCount(problemCount - PROBLEMS_SHOWN)} more</p>}
    </Notice>
  );
}
