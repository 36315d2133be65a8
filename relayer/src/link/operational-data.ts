import type { Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { NodeError } from "../chain/endpoint.ts";
import type { ForeignClient } from "../ibc/foreign-client.ts";
import { commitmentOf, STEPS, type Step } from "../ibc/packet.ts";
import type { Proof, Prover } from "../ibc/ts-relayer.ts";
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
  readonly closeProof: Uint8Array | undefined;
}

/** Gathers a path's headers and proofs, and checks against both chains that they are still wanted. */
export class OperationalDataBuilder {
  /** A height whose state no endpoint could prove. */
  private unprovable = 0;

  constructor(private readonly parts: Direction & { prover: Prover; client: ForeignClient }) {}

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

  /** Parcels that need no transaction, or cannot have one, go to `drop`. */
  async gather(
    candidates: TransitMessage[],
    drop: (message: TransitMessage, outcome: Outcome) => void,
  ): Promise<OperationalData> {
    const { from, prover, client } = this.parts;
    const height = this.proofHeight(Math.max(...candidates.map(({ provableAt }) => provableAt)));
    const ofStep = (step: Step): number[] => candidates.filter((p) => p.step === step).map((p) => p.sequence);
    const [needed, header, proofs, closeProof] = await Promise.all([
      Promise.all(STEPS.map(async (step) => new Set(await this.stillNeeded(step, ofStep(step))))),
      height === client.height ? undefined : prover.header(height, client.height),
      this.proofs(candidates, height),
      candidates.some(({ onClose }) => onClose) ? prover.channelProof(from, height) : undefined,
    ]);
    const data: OperationalData = { messages: [], proofs: [], height, header, closeProof };
    for (const [index, { proof, value }] of proofs.entries()) {
      const message = candidates[index] as TransitMessage;
      if (!needed[STEPS.indexOf(message.step)]?.has(message.sequence) || value?.length === 0) {
        drop(message, { status: "done" });
      } else if (value && !commitmentOf(message).equals(value)) {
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
