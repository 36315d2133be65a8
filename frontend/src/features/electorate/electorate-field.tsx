import type { Proposal } from "@sealgate/sdk";
import { type ReactNode, useRef, useState } from "react";
import { FieldError } from "../../forms/form-reader.ts";
import { formatCount, plural, shorten } from "../../lib/text.ts";
import { Spinner } from "../../ui/button.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/notice.tsx";
import { examineList, rememberList } from "./lists.ts";
import type { Report, ValidList } from "./report.ts";

const PROBLEMS_SHOWN = 20;

interface ElectorateFile {
  readonly report: Report | "reading" | undefined;
  choose(file: File | undefined): Promise<void>;
  /** The list for a new proposal, or a FieldError. */
  required(): NonNullable<Proposal["electorate"]>;
}

export function useElectorateFile(): ElectorateFile {
  const [report, setReport] = useState<ElectorateFile["report"]>();
  const latest = useRef<File>(undefined);
  return {
    report,
    async choose(file) {
      latest.current = file;
      setReport(file && "reading");
      if (!file) return;
      const result = await examineList({ file });
      if ("root" in result) await rememberList(result.root, file);
      if (latest.current === file) setReport(result);
    },
    required() {
      if (report === "reading") throw new FieldError("list", "The file is still being read.");
      if (!report || !("root" in report))
        throw new FieldError("list", "Choose a list of voters that has no problems.");
      return { root: report.root, size: report.size, totalWeight: report.totalWeight };
    },
  };
}

export function ListInput({
  hint,
  onFile,
}: {
  readonly hint: string;
  onFile(file: File | undefined): void;
}): ReactNode {
  return (
    <TextField
      label="List of voters"
      name="list"
      type="file"
      hint={hint}
      // Emptied first, so that choosing the same file again after mending it counts as a change.
      onClick={(event) => {
        event.currentTarget.value = "";
      }}
      onChange={(event) => onFile(event.target.files?.[0])}
    />
  );
}

export function ElectorateField({ list: { report, choose } }: { readonly list: ElectorateFile }): ReactNode {
  return (
    <div className="stack snug">
      <ListInput
        hint="A CSV or JSON file of addresses and weights. Only its hash is published, so give the same file to your voters."
        onFile={choose}
      />
      <div role="status">
        {report === "reading" && <Reading />}
        {typeof report === "object" &&
          ("root" in report ? <Preview list={report} /> : <Problems report={report} />)}
      </div>
    </div>
  );
}

export function Reading(): ReactNode {
  return (
    <p className="with-icon muted">
      <Spinner /> Reading the list
    </p>
  );
}

function Preview({ list: { size, totalWeight, firstEntries } }: { readonly list: ValidList }): ReactNode {
  return (
    <Notice tone="good">
      <strong>
        {plural(size, "voter")}, with a total weight of {formatCount(totalWeight)}
      </strong>
      <ul>
        {firstEntries.map(({ address, weight }) => (
          <li key={address} className="row apart">
            <code>{shorten(address, 11)}</code> {formatCount(weight)}
          </li>
        ))}
      </ul>
      {size > firstEntries.length && <p>and {formatCount(size - firstEntries.length)} more</p>}
    </Notice>
  );
}

export function Problems({ report }: { readonly report: Exclude<Report, ValidList> }): ReactNode {
  if ("failure" in report) return <Notice tone="bad">{report.failure}</Notice>;
  const { problems } = report;
  return (
    <Notice tone="bad">
      <strong>This file has {plural(problems.length, "problem")}</strong>
      <ul className="stack tight">
        {problems.slice(0, PROBLEMS_SHOWN).map(({ line, message }) => (
          <li key={`${line}/${message}`}>
            <strong>Line {line}:</strong> {message}
          </li>
        ))}
      </ul>
      {problems.length > PROBLEMS_SHOWN && <p>and {formatCount(problems.length - PROBLEMS_SHOWN)} more</p>}
    </Notice>
  );
}
