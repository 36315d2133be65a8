import type { Proposal } from "@sealgate/sdk";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { download } from "../../lib/download.ts";
import { useApp } from "../../state/app.tsx";
import { Button } from "../../ui/button.tsx";
import { resultCsv, resultJson } from "./result-file.ts";

export function ResultDownload({ proposal }: { readonly proposal: Proposal }): ReactNode {
  const { network } = useApp();
  const name = `proposal-${proposal.id}-result`;
  return (
    <div className="row">
      <Button
        look="compact"
        onClick={() => download(`${name}.csv`, "text/csv", resultCsv(proposal, network))}
      >
        <Download /> Download CSV
      </Button>
      <Button
        look="compact"
        onClick={() => download(`${name}.json`, "application/json", resultJson(proposal))}
      >
        <Download /> Download JSON
      </Button>
    </div>
  );
}
