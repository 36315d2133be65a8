import { base64 } from "@scure/base";
import { InvalidInputError } from "../errors.ts";
import { openReceipt, parseReceipt, type Receipt } from "../seal/receipt.ts";
import { followIbc } from "../tracking/follow-ibc.ts";
import { followSecret } from "../tracking/follow-secret.ts";
import { followSponsor } from "../tracking/follow-sponsor.ts";
import type { Outcome } from "../tracking/outcome.ts";
import type { Step, TrackOptions } from "../tracking/progress.ts";
import { parseTicket, type Ticket } from "../tracking/ticket.ts";
import type { Tracker } from "../tracking/tracker.ts";
import { checkTarget } from "./authority.ts";
import type { Context } from "./context.ts";

export function report({ onProgress }: TrackOptions, step: Step): void {
  onProgress?.({ ...step, at: Date.now() });
}

export function resume(context: Context, saved: Ticket | string, options: TrackOptions): Promise<Outcome> {
  const ticket = parseTicket(saved);
  checkTarget("The ticket", ticket, context.target);
  return track(context, ticket, options, true);
}

/** Follows a ticket to its outcome. A fresh send and a resumed one take this same path. */
export async function track(
  context: Context,
  ticket: Ticket,
  options: TrackOptions,
  resumed: boolean,
): Promise<Outcome> {
  const { requestId, route } = ticket;
  const tracker: Tracker = {
    network: context.network,
    expires: new Date(ticket.expires),
    resumed,
    signal: options.signal,
    until: options.until,
    report: (step) => report(options, step),
    openReceipt: (data) => ownReceipt(ticket, data),
    async storedReceipt() {
      const stored = await context.query({ receipt: { request_id: requestId } });
      return stored === null ? undefined : parseReceipt(stored);
    },
  };
  switch (route.via) {
    case "ibc":
      return { requestId, ...(await followIbc(tracker, route)) };
    case "sponsor":
      return { requestId, ...(await followSponsor(tracker, route)) };
    case "secret":
      return { requestId, ...(await followSecret(tracker, route, context.compute)) };
  }
}

function ownReceipt(ticket: Ticket, data: Uint8Array | undefined): Receipt | undefined {
  if (!data || !ticket.receiptKey) return undefined;
  try {
    const receipt = openReceipt(data, base64.decode(ticket.receiptKey), ticket);
    return receipt.request_id === ticket.requestId ? receipt : undefined;
  } catch (error) {
    if (error instanceof InvalidInputError) return undefined;
    throw error;
  }
}
