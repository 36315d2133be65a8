import type { Outcome } from "@sealgate/sdk";
import type { NamedBy } from "@sealgate/sdk/electorate";
import dynamic from "next/dynamic";
import { type ReactNode, useEffect, useState } from "react";
import { FieldError } from "../../forms/form-reader.ts";
import { useApp } from "../../state/app.tsx";
import { Segments } from "../../ui/fields.tsx";
import { DraftSummary } from "./draft-summary.tsx";
import { FileSource } from "./file-source.tsx";
import type { Draft, Stated } from "./jobs.ts";
import { publishList } from "./publishing.ts";
import { markUnpublished, rememberList } from "./storage.ts";
import { Tick } from "./tick.tsx";

const SnapshotSource = dynamic(async () => (await import("./snapshot-source.tsx")).SnapshotSource, {
  ssr: false,
});

const SOURCES = ["A file", "Stakers", "Token holders"] as const;

interface NewElectorate {
  readonly draft: Draft | undefined;
  readonly publish: boolean;
  setDraft(draft: Draft | undefined): void;
  setPublish(publish: boolean): void;
  /** The list for a new proposal or space, or a FieldError. */
  required(): Stated;
  /** Wraps the request that creates it: keeps the list in this browser, and publishes it once it is on the chain. */
  creating<Data>(
    send: () => Promise<Outcome<Data>>,
    namedBy: (data: Data) => NamedBy,
  ): Promise<Outcome<Data>>;
}

export function useNewElectorate(): NewElectorate {
  const { network } = useApp();
  const [draft, setDraft] = useState<Draft>();
  const [publish, setPublish] = useState(true);
  return {
    draft,
    publish,
    setDraft,
    setPublish,
    required() {
      if (!draft)
        throw new FieldError("list", "First choose a list that has no problems, or take a snapshot.");
      return draft.summary;
    },
    async creating(send, namedBy) {
      if (!draft) return send();
      const { root } = draft.summary;
      await rememberList(root, draft.compact);
      // With the mark, its page takes up an upload that fails here or that a reload cuts off.
      if (network.clerk?.url) await markUnpublished(root, publish ? "due" : "withheld");
      const outcome = await send();
      if (outcome.status === "executed" && publish && network.clerk?.url) {
        void publishList(network, root, namedBy(outcome.data), draft.compact).catch(() => undefined);
      }
      return outcome;
    },
  };
}

export function ElectorateField({ list }: { readonly list: NewElectorate }): ReactNode {
  const { network } = useApp();
  const [source, setSource] = useState<(typeof SOURCES)[number]>("A file");
  const { setDraft } = list;
  // A list that is no longer on screen must not be the one that is sent.
  useEffect(() => () => setDraft(undefined), [setDraft]);
  const published = Boolean(network.clerk?.url) && list.publish;
  return (
    <div className="stack snug">
      <Segments
        label="Take the list from"
        values={SOURCES}
        value={source}
        showLabel
        onChange={(chosen) => {
          list.setDraft(undefined);
          setSource(chosen);
        }}
      />
      {source === "A file" ? (
        <FileSource
          hint="CSV, JSON or xlsx, as your tool exports it. Only addresses and weights are taken from it."
          onDraft={list.setDraft}
        >
          {(draft) => <DraftSummary draft={draft} />}
        </FileSource>
      ) : (
        <SnapshotSource
          key={source}
          of={source === "Stakers" ? "stakers" : "holders"}
          draft={list.draft}
          onDraft={list.setDraft}
        />
      )}
      {network.clerk?.url && (
        <Tick checked={list.publish} onChange={list.setPublish}>
          Publish the list, so that voters need no file
        </Tick>
      )}
      <p className="small muted">
        {published
          ? "Anyone will be able to read its addresses and weights."
          : "Only its hash is published, so download the list and give it to your voters."}
      </p>
    </div>
  );
}
