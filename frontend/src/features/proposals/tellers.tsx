import { type Proposal, sameAccount, voting } from "@sealgate/sdk";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import { plural } from "../../lib/text.ts";
import type { ActionRequest } from "../../state/activity.ts";
import { useAccount, useApp } from "../../state/app.tsx";
import { Copyable } from "../../ui/copyable.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Card, Facts } from "../../ui/layout.tsx";
import { Badge } from "../../ui/notice.tsx";
import { tellerMemory } from "./teller-memory.ts";

interface Props {
  readonly proposal: Proposal;
}

const among = (addresses: readonly string[], address: string | undefined): boolean =>
  address !== undefined && addresses.some((other) => sameAccount(other, address));
const majorityOf = ({ tellers }: Proposal): number => Math.floor(tellers.length / 2) + 1;

/** Who the tellers are, and which of them have signed. */
export function Tellers({ proposal }: Props): ReactNode {
  const { network } = useApp();
  const { wallet } = useAccount();
  const { tellers, certifiedBy, tallyHash, phase } = proposal;
  const needed = `${majorityOf(proposal)} of ${tellers.length} must sign`;
  return (
    <Card title="Tellers" aside={<span className="small muted">{needed}</span>}>
      <ul className="lines">
        {tellers.map((teller) => (
          <li key={teller} className="teller">
            <span>
              <Copyable value={teller} name="the teller's address" />
              {among([teller], wallet?.account) && <span className="aside"> you</span>}
              {among([teller], network.clerk?.address) && <span className="aside"> the clerk</span>}
            </span>
            {among(certifiedBy, teller) ? (
              <Badge tone="good">
                <Check /> Signed
              </Badge>
            ) : (
              tallyHash && <Badge>{phase === "closed" ? "Not needed" : "Not yet"}</Badge>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function AwaitingTellers({ proposal }: Props): ReactNode {
  const { wallet } = useAccount();
  const { tellers, certifiedBy, tallyHash = "" } = proposal;
  const missing = majorityOf(proposal) - certifiedBy.length;
  return (
    <Card title="Waiting for the tellers">
      <p className="muted">
        The ballots are counted and frozen. The result appears after {plural(missing, "more signature")}.
      </p>
      <Facts items={{ "Tally's hash": <Copyable value={tallyHash} name="the tally's hash" /> }} />
      {among(tellers, wallet?.account) && !among(certifiedBy, wallet?.account) && (
        <Certify proposal={proposal} />
      )}
    </Card>
  );
}

function Certify({ proposal: { id, name, tallyHash } }: Props): ReactNode {
  const { secret, witnesses = [] } = useApp().network;
  function prepare(values: FormReader): ActionRequest {
    const elsewhere = values.optional("tally")?.toLowerCase();
    if (elsewhere && elsewhere !== tallyHash)
      throw new FieldError(
        "tally",
        "That is not the hash which this page shows. Do not sign until you know why.",
      );
    return {
      action: "certify",
      title: `Sign the tally of “${name}”`,
      summary: "You vouched that this tally is the real chain's.",
      send: (gateway, sending) =>
        voting(gateway).certify({ proposalId: id, memory: tellerMemory, tallyHash }, sending),
    };
  }
  const others = witnesses.length > 0 ? ` and will compare ${plural(witnesses.length, "more node")}` : "";
  return (
    <ActionForm submit="Sign as a teller" prepare={prepare}>
      <p>
        You are a teller. Your signature says that this hash is the real chain's, and not that of a private
        copy. Never sign another for this proposal: this browser remembers, but your other devices do not.
      </p>
      <TextField
        label="The hash from another source"
        name="tally"
        hint={`Optional. This page has it from ${new URL(secret.rest).host}${others}. Paste what another node or teller shows, to check it.`}
      />
    </ActionForm>
  );
}
