import type { PacketRecord, Step } from "../ibc/packet.ts";
import type { MessageProfile } from "./message-profile.ts";

export type Outcome =
  /** The step is done, by us or by anyone, or is no longer needed. */
  | { readonly status: "done" }
  /** Too late to be received: it needs a timeout on the opposite path. */
  | { readonly status: "expired" }
  | { readonly status: "failed"; readonly reason: string; readonly hookGas?: number }
  | { readonly status: "interrupted" };

/** One message that a path is to deliver, and what earlier tries have taught. */
export interface TransitMessage extends PacketRecord, MessageProfile {
  readonly step: Step;
  /** From a new block, as opposed to a backlog. */
  readonly fresh: boolean;
  /** The lowest header that proves it. For a timeout, infinite until the packet has expired. */
  provableAt: number;
  /** A timeout that rests on the other end being closed. */
  onClose?: boolean;
  /** The largest batch it may join. Halving this finds a packet that fails without being named. */
  maxBatch: number;
  /** Gas for what simulation hides of it, once the learned figure has proved too low. */
  hookGas?: number;
  /** Not before the target chain has this block. */
  notBefore: number;
  /** Failed transactions that it was part of. */
  failedTxs: number;
  /** What went wrong with its last transaction. */
  lastError?: string;
}
