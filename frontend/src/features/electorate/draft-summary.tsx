import type { ReactNode } from "react";
import { formatCount, plural, shorten } from "../../lib/text.ts";
import { Button, Spinner } from "../../ui/button.tsx";
import { Notice } from "../../ui/notice.tsx";
import type { Draft } from "./jobs.ts";

/** Long enough for the browser to have started the download. */
const LINK_LIFE_MS = 60_000;

export function Working({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <p className="with-icon muted">
      <Spinner /> {children}
    </p>
  );
}

export function DraftSummary({ draft }: { readonly draft: Draft }): ReactNode {
  const { summary, firstEntries, columns, warnings, csv } = draft;
  return (
    <div className="stack snug">
      <Notice tone="good">
        <strong>
          {plural(summary.size, "voter")}, with a total weight of {formatCount(summary.totalWeight)}
        </strong>
        {columns && (
          <p>
            Voters from “<bdi>{columns.address}</bdi>”,{" "}
            {columns.weight === null ? (
              "and everyone has a weight of 1."
            ) : (
              <>
                weights from “<bdi>{columns.weight}</bdi>”.
              </>
            )}
          </p>
        )}
        <ul>
          {firstEntries.map(({ address, weight }) => (
            <li key={address} className="row apart">
              <code>{shorten(address, 11)}</code> {formatCount(weight)}
            </li>
          ))}
        </ul>
        {summary.size > firstEntries.length && (
          <p>and {formatCount(summary.size - firstEntries.length)} more</p>
        )}
        <div>
          <Button look="compact" onClick={() => save(csv, `voters-${summary.root.slice(0, 8)}.csv`)}>
            Download the list
          </Button>
        </div>
      </Notice>
      {warnings.length > 0 && (
        <Notice tone="caution">
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Notice>
      )}
    </div>
  );
}

function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
}
