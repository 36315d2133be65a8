import { halve } from "./blame.ts";
import type { TransitMessage } from "./transit-message.ts";

/** Times that a message must be refused alone, with another's transaction accepted in between each. */
const STRIKES = 3;
const LONGEST_WAIT_BLOCKS = 16;

interface History {
  readonly refusals: number;
  readonly strikes: number;
  /** How many transactions had been accepted at the last refusal. */
  readonly accepted: number;
}

/**
 * Refusals of no known kind that name no message. They cost nothing and are usually the chain's own
 * trouble, so no packet is blamed unless the chain keeps refusing it while it takes others.
 */
export class UnexplainedRefusals {
  private accepted = 0;
  /** The batch limits from before they were halved here. */
  private readonly narrowed = new Map<TransitMessage, number>();
  private readonly alone = new WeakMap<TransitMessage, History>();

  /** Arranges for other messages to get their turn. Returns the one to blame, if there is one by now. */
  refused(messages: readonly TransitMessage[], height: number): TransitMessage | undefined {
    for (const message of messages) {
      if (!this.narrowed.has(message)) this.narrowed.set(message, message.maxBatch);
      halve(message, messages.length);
      // Simulation names the failing message, where the mempool does not.
      message.failedTxs ||= 1;
    }
    const [message] = messages;
    if (!message || messages.length > 1) return undefined;
    const { accepted } = this;
    const last = this.alone.get(message) ?? { refusals: 0, strikes: 0, accepted };
    const strikes = last.strikes + (last.accepted < accepted ? 1 : 0);
    this.alone.set(message, { refusals: last.refusals + 1, strikes, accepted });
    message.notBefore = height + Math.min(2 ** last.refusals, LONGEST_WAIT_BLOCKS);
    return strikes >= STRIKES ? message : undefined;
  }

  /** The chain takes transactions, so batches that were split for its sake may be whole again. */
  acceptedOne(): void {
    this.accepted++;
    for (const [message, maxBatch] of this.narrowed) {
      if (!this.alone.get(message)?.strikes) message.maxBatch = maxBatch;
    }
    this.narrowed.clear();
  }
}
