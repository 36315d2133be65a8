import { type Proposal, voting } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { formatDateTime } from "../../lib/time.ts";

/** With four private payouts beside them, these still fit a sponsor's usual 500,000 gas. */
const SPONSORED_WITHDRAWALS = 4;

export function isUndecided({ phase }: Proposal): boolean {
  return phase !== "closed" && phase !== "cancelled";
}

export function titleOf(proposal: Proposal, verb: string, onceDecided: string): string {
  return isUndecided(proposal) ? `If this passes, the space ${verb}` : onceDecided;
}

interface EnactmentProps {
  readonly proposal: Proposal;
  /** Nothing that the page knows of would make the gateway refuse. */
  readonly ready: boolean;
}

/** What became of a decided motion's payouts or amendment, and the way to bring them about. */
export function Enactment({ proposal, ready }: EnactmentProps): ReactNode {
  const { id, name, enactment, payouts } = proposal;
  const unmade = payouts.length > 0 ? "Nothing was paid." : "Nothing was changed.";
  if (isUndecided(proposal)) return null;
  if (!enactment) return <p className="muted">The motion did not pass. {unmade}</p>;
  const until = formatDateTime(enactment.until.getTime());
  if (enactment.status === "lapsed")
    return <p className="muted">The motion passed, but has lapsed. {unmade}</p>;
  if (enactment.status === "enacted")
    return payouts.length === 0 && <p className="muted">This was carried out.</p>;
  const note = <p className="muted">The motion has passed. Anyone can carry it out until {until}.</p>;
  if (!ready) return note;
  return (
    <ActionForm
      submit={payouts.length > 0 ? "Make the payouts" : "Apply the change"}
      unsponsored={
        payouts.filter(({ withdraw }) => withdraw).length > SPONSORED_WITHDRAWALS
          ? "So many payouts to Osmosis need more gas than the sponsor gives."
          : undefined
      }
      prepare={() => ({
        action: "enact",
        title: `Carry out “${name}”`,
        summary: "You asked for a passed motion to be carried out.",
        send: (gateway, sending) => voting(gateway).enact(id, sending),
      })}
    >
      {note}
    </ActionForm>
  );
}
