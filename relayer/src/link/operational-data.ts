import type { Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { NodeError } from "../chain/endpoint.ts";
import type { ForeignClient } from "../ibc/foreign-client.ts";
import { commitmentOf, STEPS, type Step } from "../ibc/packet.ts";
import type { Proof, Prover } from "../ibc/prover.ts";
import type { Direction } from "./direction.ts";
import type { Outcome, TransitMessage } from "./transit-message.ts";

/** A client this close to the tip is used as it is, which saves the update's fee. */
const REUSE_BLOCKS = 50;
const MISMATCH = "the node's event differs from what the chain committed";

/** All that one transaction needs from the proving chain. */
export interface OperationalData {
  readonly messages: TransitMessage[];
  readonly proofs: Uint8Array[];
  readonly height: number;
  /** The client update, unless the client has `height` already. */
  readonly header: Header | undefined;
  /** That the proving end is closed, if a message is refunded for that reason. */
  readonly closeProof: Proof | undefined;
}

/** Gathers a path's headers and proofs, and checks against both chains that they are still wanted. */
export class OperationalDataBuilder {
  /** A height whose state no endpoint could prove. */
  private unprovable = 0;
  /** A header that was ahead of the host's clock. It is kept, since a newer one would be just as far ahead. */
  private held: { height: number; header: Header } | undefined;

  constructor(private readonly parts: Direction & { prover: Prover; client: ForeignClient }) {}

  /** Why nothing can be sent yet, while a header waits for the host's clock. */
  get clockProblem(): string | undefined {
    return this.held && this.parts.client.clockProblem(this.held.header);
  }

  /** Of the messages that are due, those to send next: what a held header proves goes first. */
  eligible(due: TransitMessage[]): TransitMessage[] {
    const height = this.held?.height ?? 0;
    const usable = height >= this.parts.client.height && height > this.unprovable;
    const covered = usable ? due.filter(({ provableAt }) => provableAt <= height) : [];
    if (covered.length > 0) return this.clockProblem ? [] : covered;
    this.held = undefined;
    return due;
  }

  /** Fetches what the coming header will need, so that its arrival leaves little to do. */
  prefetch(step: Step, sequences: readonly number[], height: number): void {
    const { prover, from, client } = this.parts;
    if (prover.chain.heads.latest.height > height + 1) return;
    prover.prefetchHeader(height + 1, client.height);
    void Promise.allSettled(sequences.map((sequence) => prover.proof(step, from, sequence, height + 1)));
  }

  /** Of these, the ones whose step is still to be taken. Secret charges for duplicates. */
  async stillNeeded(step: Step, sequences: readonly number[]): Promise<number[]> {
    const { from, to } = this.parts;
    if (step === "recv") return to.unreceived(sequences);
    return to.unsettled(step === "ack" ? sequences : await from.unreceived(sequences));
  }

  /** Messages that need no transaction, or cannot have one, go to `drop`. */
  async gather(
    candidates: TransitMessage[],
    drop: (message: TransitMessage, outcome: Outcome) => void,
  ): Promise<OperationalData> {
    const { from, prover, client } = this.parts;
    const height =
      this.held?.height ?? this.proofHeight(Math.max(...candidates.map(({ provableAt }) => provableAt)));
    const ofStep = (step: Step): number[] => candidates.filter((p) => p.step === step).map((p) => p.sequence);
    const [needed, header, proofs, closeProof] = await Promise.all([
      Promise.all(STEPS.map(async (step) => new Set(await this.stillNeeded(step, ofStep(step))))),
      height === client.height ? undefined : prover.header(height, client),
      this.proofs(candidates, height),
      candidates.some(({ onClose }) => onClose) ? prover.channelProof(from, height) : undefined,
    ]);
    if (header && client.clockProblem(header)) this.held = { height, header };
    const data: OperationalData = { messages: [], proofs: [], height, header, closeProof };
    for (const [index, { proof, value }] of proofs.entries()) {
      const message = candidates[index] as TransitMessage;
      // A timeout proves that there is no receipt; the others prove that something is there.
      const [stored, isTimeout] = [value.length > 0, message.step === "timeout"];
      if (!needed[STEPS.indexOf(message.step)]?.has(message.sequence) || stored === isTimeout) {
        drop(message, { status: "done" });
      } else if (stored && !commitmentOf(message).equals(value)) {
        drop(message, { status: "failed", reason: MISMATCH });
      } else {
        data.messages.push(message);
        data.proofs.push(proof);
      }
    }
    return data;
  }

  private async proofs(messages: readonly TransitMessage[], height: number): Promise<Proof[]> {
    const { from, prover } = this.parts;
    try {
      return await Promise.all(
        messages.map(({ step, sequence }) => prover.proof(step, from, sequence, height)),
      );
    } catch (error) {
      if (error instanceof NodeError) this.unprovable = height;
      throw error;
    }
  }

  private proofHeight(lowest: number): number {
    const tip = this.parts.from.chain.heads.latest.height;
    const trusted = this.parts.client.height;
    if (trusted >= tip) return trusted;
    if (trusted >= lowest && tip - trusted <= REUSE_BLOCKS && trusted > this.unprovable) return trusted;
    // Proofs for the header just after a packet are fetched already.
    return lowest > Math.max(trusted, this.unprovable, tip - 3) ? lowest : tip;
  }
}
