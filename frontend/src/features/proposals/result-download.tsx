import type { Network, Proposal } from "@sealgate/sdk";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { download } from "../../lib/download.ts";
import { useApp } from "../../state/app.tsx";
import { Button } from "../../ui/button.tsx";
import { type ElectorateCheck, resultCsv, resultJson } from "./result-file.ts";

export function ResultDownload({ proposal }: { readonly proposal: Proposal }): ReactNode {
  const { network } = useApp();
  const name = `proposal-${proposal.id}-result`;
  const check = (): Promise<ElectorateCheck | undefined> => checkOf(network, proposal);
  return (
    <div className="row">
      <Button
        look="compact"
        onClick={async () => download(`${name}.csv`, "text/csv", resultCsv(proposal, network, await check()))}
      >
        <Download /> Download CSV
      </Button>
      <Button
        look="compact"
        onClick={async () =>
          download(`${name}.json`, "application/json", resultJson(proposal, await check()))
        }
      >
        <Download /> Download JSON
      </Button>
    </div>
  );
}

/** The file travels without the page's warning, so it carries the finding itself. */
async function checkOf(network: Network, { electorate }: Proposal): Promise<ElectorateCheck | undefined> {
  if (!electorate) return undefined;
  const status = await import("../electorate/in-worker.ts")
    .then(async ({ inWorker }) => (await inWorker("standing", { network, stated: electorate })).status)
    .catch(() => "missing" as const);
  return { status: status === "missing" ? "unchecked" : status };
}
