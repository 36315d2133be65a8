import { sentence } from "../lib/text.ts";
import { formatTime } from "../lib/time.ts";
import { type ActionRecord, type Ending, payingChain } from "../state/action-record.ts";
import type { ActionName } from "../state/scope.ts";
import type { Tone } from "../ui/notice.tsx";

export interface Status {
  readonly label: string;
  readonly tone: Tone;
  readonly text: string;
}

const SLOW_AFTER_MS = 20_000;

const ACHIEVED: Partial<Record<ActionName, string>> = {
  create_proposal: "The proposal is created.",
  vote: "Your ballot is recorded.",
  close: "The ballots are counted.",
  certify: "Your signature is counted.",
  cancel: "The proposal is cancelled.",
  enact: "The motion is carried out.",
  create_space: "The space is founded.",
  update_space: "The space is changed.",
  fund_space: "The treasury has the coins.",
  deposit: "The coins are in your private balance.",
  transfer: "The recipient has the coins.",
  recover_withdrawal: "The coins are back in your private balance.",
  create_auction: "The auction is created.",
  bid: "Your bid is recorded.",
  close_auction: "The auction is settled.",
  store_secret: "The secret is stored.",
  delete_secret: "The secret is deleted.",
  revoke_all_grants: "No earlier session or linked passkey works any more.",
};

const RETURN_REASONS: Readonly<Record<string, string>> = {
  not_sent: "Secret could not send the transfer",
  rejected: "Osmosis rejected the transfer",
};

/** Where an action stands, in plain words. */
export function statusOf(record: ActionRecord, now: number): Status {
  const { ending, interruption, withdrawal } = record;
  if (interruption && !record.steps.sent) {
    const open = stillDeliverable(Date.parse(record.ticket?.expires ?? ""), now);
    const text = `${interruption} Trying again sends the same request, which can take effect only once.${open ?? ""}`;
    return { label: "Not confirmed", tone: "caution", text };
  }
  if (interruption) {
    return {
      label: "Unknown",
      tone: "caution",
      text: `It may still go through, but this page lost track of it. ${interruption}`,
    };
  }
  if (!ending) return { label: "Under way", tone: "neutral", text: waitingFor(record, now) };
  switch (withdrawal?.status) {
    case "under_way":
      return {
        label: "Under way",
        tone: "neutral",
        text: `The coins have left your private balance and are travelling to ${payingChain(record)}.`,
      };
    case "delivered":
      return { label: "Done", tone: "good", text: `The coins have arrived on ${payingChain(record)}.` };
    case "returned": {
      const reason = RETURN_REASONS[withdrawal.reason ?? ""] ?? "The transfer timed out";
      return {
        label: "Refunded",
        tone: "caution",
        text: `${reason}. The coins are back in your private balance.`,
      };
    }
    default:
      return endingStatus(ending, record, now);
  }
}

function endingStatus(ending: Ending, { action }: ActionRecord, now: number): Status {
  const refund =
    "refunded" in ending && ending.refunded ? " Your coins are back on Osmosis, less the fee." : "";
  switch (ending.status) {
    case "executed":
      return { label: "Done", tone: "good", text: ACHIEVED[action] ?? "The gateway carried it out." };
    case "refused": {
      const coins = action === "deposit" ? " The coins sent with it are in your private balance." : "";
      return { label: "Refused", tone: "bad", text: `${sentence(ending.message)}${coins}` };
    }
    case "rejected": {
      const { message, deliverableUntil, final } = ending;
      const open = final
        ? " It has expired, and had no effect."
        : (stillDeliverable(deliverableUntil, now) ?? " Checking that nobody delivered it after all.");
      const text = `The gateway did not accept the envelope: ${message.replace(/\.$/, "")}.${refund}${open}`;
      return { label: refund ? "Refunded" : "Rejected", tone: "caution", text };
    }
    case "timed_out":
      return {
        label: refund ? "Refunded" : "Expired",
        tone: "caution",
        text: `It did not reach Secret in time and had no effect.${refund}`,
      };
  }
}

function stillDeliverable(until: number, now: number): string | undefined {
  return until > now
    ? ` Anyone with a copy could still deliver it until ${formatTime(until)}, so do not repeat a payment before then.`
    : undefined;
}

function waitingFor({ steps, route }: ActionRecord, now: number): string {
  if (steps.executed)
    return route === "ibc" ? "Waiting for the acknowledgement to reach Osmosis." : "Reading the receipt.";
  if (steps.relayed) return "Waiting for the gateway.";
  if (!steps.sent) {
    return route === "ibc"
      ? "Sending on Osmosis. Approve the transaction if your wallet asks."
      : "Handing it to the sponsor.";
  }
  const slow = now - steps.sent.at > SLOW_AFTER_MS;
  if (route === "sponsor") {
    return slow
      ? "The sponsor has not delivered it yet. If it never does, the request expires with no effect."
      : "Waiting for the sponsor.";
  }
  return slow
    ? "No relayer has picked it up yet. Nothing is lost: it is delivered when one does, or refunded once it has timed out. You can leave this page."
    : "Waiting for a relayer to carry it to Secret.";
}
