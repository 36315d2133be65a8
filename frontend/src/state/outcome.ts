import type { Outcome } from "@sealgate/sdk";
import { spacePath } from "../lib/space-path.ts";
import type { ActionRecord, Ending } from "./action-record.ts";

export function withOutcome(record: ActionRecord, outcome: Outcome<unknown>, final = false): ActionRecord {
  const data = outcome.status === "executed" ? outcome.data : undefined;
  const proposal = field(data, "proposalId", "proposal_id");
  const auction = field(data, "auctionId", "auction_id");
  const space = record.action === "create_space" ? field(data, "name") : undefined;
  const withdrawal = field(data, "withdrawalId", "withdrawal_id");
  return {
    ...record,
    ending: endingOf(outcome, final),
    createdPage:
      (proposal && `/proposals/${proposal}`) ??
      (auction && `/auctions/${auction}`) ??
      (space && spacePath(space)),
    withdrawal: withdrawal ? { id: withdrawal, status: "under_way", at: Date.now() } : undefined,
  };
}

function endingOf(outcome: Outcome<unknown>, final: boolean): Ending {
  switch (outcome.status) {
    case "executed":
      return { status: "executed" };
    case "refused":
      return { status: "refused", message: outcome.message };
    case "rejected": {
      const { message, refunded, deliverableUntil } = outcome;
      return { status: "rejected", message, refunded, deliverableUntil: deliverableUntil.getTime(), final };
    }
    case "timed_out":
      return { status: "timed_out", refunded: outcome.refunded };
  }
}

/** A resumed request gives the contract's own JSON, and a fresh one the SDK's spelling of it. */
function field(data: unknown, ...spellings: string[]): string | undefined {
  if (typeof data !== "object" || data === null) return undefined;
  return spellings
    .map((name) => Reflect.get(data, name))
    .find((value) => value !== undefined)
    ?.toString();
}
