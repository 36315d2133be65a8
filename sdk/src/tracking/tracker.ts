// What the three routes share: the gateway's stored receipt is the last word on any request.
import { restTime } from "../chain/rest.ts";
import { status } from "../chain/rpc.ts";
import { patiently, watch } from "../chain/watch.ts";
import { leadingCode } from "../errors.ts";
import type { Network } from "../network.ts";
import type { Receipt } from "../seal/receipt.ts";
import type { Ending } from "./outcome.ts";
import type { Step, TrackOptions } from "./progress.ts";

export interface Tracker extends Pick<TrackOptions, "signal" | "until"> {
  readonly network: Pick<Network, "source" | "secret">;
  readonly expires: Date;
  /** Whether an earlier run may have stopped short of sending. */
  readonly resumed: boolean;
  report(step: Step): void;
  /** Asks the gateway. Absent for a CCL envelope, which leaves no receipt. */
  storedReceipt?(): Promise<Receipt | undefined>;
  /** Reads a delivery's result. Undefined when it is not this request's receipt. */
  openReceipt(data: Uint8Array | undefined): Receipt | undefined;
}

export function endingOf(receipt: Receipt, deliveredByOther: boolean): Ending {
  return receipt.status === "executed"
    ? { status: "executed", data: receipt.data, deliveredByOther }
    : { status: "refused", code: receipt.code, message: receipt.message, deliveredByOther };
}

/** For a decision learned from the gateway's state, where no transaction is known. */
export function decided(tracker: Tracker, receipt: Receipt, deliveredByOther: boolean): Ending {
  tracker.report({ step: "executed", chainId: tracker.network.secret.chainId });
  return endingOf(receipt, deliveredByOther);
}

/** The receipt if there is one, `expired` once there can never be one, otherwise undefined. */
export async function finalWord(tracker: Tracker): Promise<Receipt | "expired" | undefined> {
  const { secret } = tracker.network;
  const isOver = (time: number): boolean => time >= tracker.expires.getTime();
  // The time is read first, and from the node that answers queries: no receipt after that means none for good.
  const expired = isOver((await status(secret)).time) && isOver(await restTime(secret));
  return (await tracker.storedReceipt?.()) ?? (expired ? "expired" : undefined);
}

export function endingOfWord(tracker: Tracker, word: Receipt | "expired", deliveredByOther: boolean): Ending {
  return word === "expired"
    ? { status: "timed_out", refunded: false }
    : decided(tracker, word, deliveredByOther);
}

/** For when the final word is known to be near: the node that answers queries may be a block behind. */
export function awaitFinalWord(tracker: Tracker): Promise<Receipt | "expired"> {
  return watch(tracker.network.secret, {
    look: () => finalWord(tracker),
    everyBlock: true,
    signal: tracker.signal,
  });
}

/** The ending after our own delivery failed, which it also does when another one succeeded. */
export async function afterFailure(
  tracker: Tracker,
  error: string | undefined,
  refunded: boolean,
): Promise<Ending> {
  const code = leadingCode(error ?? "");
  const word =
    (code === "replayed" || code === "expired") && tracker.storedReceipt
      ? await awaitFinalWord(tracker)
      : await storedReceipt(tracker);
  if (word && word !== "expired") return decided(tracker, word, true);
  return {
    status: "rejected",
    code: code ?? "not_delivered",
    message: (code ? error?.slice(code.length + 1).trim() : undefined) || error || "the chain gave no reason",
    refunded,
    deliverableUntil: tracker.expires,
  };
}

function storedReceipt(tracker: Tracker): Promise<Receipt | undefined> {
  return patiently(tracker.network.secret, async () => tracker.storedReceipt?.(), tracker.signal);
}
