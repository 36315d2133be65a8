// The clerk as a teller: it signs the frozen tally of each proposal that names its account.
import { messageOf } from "@sealgate/relayer/daemon-parts";
import {
  describeOutcome,
  LIMITS,
  type Proposal,
  sameAccount,
  TellerError,
  type TellerMemory,
  voting,
} from "@sealgate/sdk";
import { z } from "zod";
import type { DataFolder } from "../data-folder.ts";
import type { Chore, Desk } from "./chore.ts";

const HOUR_MS = 3_600_000;
const AT_ONCE = 16;
/** Nobody may ever close a proposal, so the wait between two looks grows by this part of the wait so far. */
const PATIENCE = 0.1;
const DONE_ALREADY = ["already_certified", "already_closed"];

const recordSchema = z.object({ version: z.literal(1), signed: z.string() });

interface Duty {
  readonly closesAt: Date;
  /** By `performance.now()`. */
  dueSince?: number;
  notBefore: number;
  /** Each request that has no effect costs a fee, so the next waits twice as long. */
  pauseMs: number;
}

export function certifyTallies(desk: Desk): Chore {
  return new Teller(desk);
}

class Teller implements Chore {
  readonly name = "teller";
  /** Read from the chain alone. Only what was signed is on disk. */
  readonly #duties = new Map<number, Duty>();
  /** The proposals that it will not sign as things stand, which a person should look into. */
  readonly #disputed = new Set<number>();
  #lastId: number | undefined;
  #sentAt: number[] = [];

  constructor(private readonly desk: Desk) {}

  async round(signal: AbortSignal): Promise<void> {
    const { gateway, metrics } = this.desk;
    await this.#catchUp(signal);
    const now = this.#duties.size > 0 ? await gateway.now() : new Date(0);
    const due = [...this.#duties]
      .filter(([, { closesAt, notBefore }]) => closesAt <= now && notBefore <= performance.now())
      .sort(([, first], [, second]) => first.notBefore - second.notBefore)
      .slice(0, AT_ONCE);
    const results = await Promise.allSettled(due.map(([id, duty]) => this.#attend(id, duty, signal)));
    metrics.duties.set(this.#duties.size);
    metrics.disputes.set(this.#disputed.size);
    const failure = results.find((result) => result.status === "rejected");
    if (failure) throw failure.reason;
  }

  async #catchUp(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const page = await voting(this.desk.gateway).proposals({
        startAfter: this.#lastId,
        limit: LIMITS.pageSize,
      });
      for (const { id, closesAt } of page.filter((proposal) => this.#awaitsUs(proposal))) {
        this.#duties.set(id, { closesAt, notBefore: 0, pauseMs: this.desk.settings.pollMs });
      }
      this.#lastId = page.at(-1)?.id ?? this.#lastId;
      if (page.length < LIMITS.pageSize) return;
    }
  }

  #awaitsUs({ phase, tellers, certifiedBy }: Proposal): boolean {
    const isUs = (address: string): boolean => sameAccount(address, this.desk.gateway.address ?? "");
    return phase !== "closed" && phase !== "cancelled" && tellers.some(isUs) && !certifiedBy.some(isUs);
  }

  async #attend(id: number, duty: Duty, signal: AbortSignal): Promise<void> {
    duty.dueSince ??= performance.now();
    duty.notBefore =
      performance.now() + Math.min((performance.now() - duty.dueSince) * PATIENCE, HOUR_MS / 6);
    const proposal = await voting(this.desk.gateway).proposal(id);
    if (proposal && !this.#awaitsUs(proposal)) return this.#discharge(id);
    if (proposal?.phase !== "awaiting_tellers") return;
    try {
      await this.#sign(id, duty, signal);
    } catch (error) {
      if (!(error instanceof TellerError)) throw error;
      if (error.reason === "behind" || this.#disputed.has(id)) return;
      this.#disputed.add(id);
      this.desk.log.error({ proposal: id, error: messageOf(error) }, "the teller will not sign this tally");
    }
  }

  async #sign(proposalId: number, duty: Duty, signal: AbortSignal): Promise<void> {
    const { gateway, folder, settings, metrics, log } = this.desk;
    const startedAt = performance.now();
    this.#sentAt = this.#sentAt.filter((time) => startedAt - time < HOUR_MS);
    // Anyone may name the clerk as a teller, and each signature costs it a fee.
    if (this.#sentAt.length >= settings.certificatesPerHour)
      return void metrics.certificates.inc({ result: "put_off" });
    this.#sentAt.push(startedAt);
    let sent = false;
    const onTicket = (): void => {
      sent = true;
    };
    const certification = { proposalId, memory: memoryIn(folder), witnesses: settings.witnesses };
    const outcome = await voting(gateway)
      .certify(certification, { signal, until: "executed", onTicket })
      .finally(() => {
        if (!sent) return void this.#sentAt.splice(this.#sentAt.indexOf(startedAt), 1);
        duty.pauseMs = Math.min(2 * duty.pauseMs, 6 * HOUR_MS);
        duty.notBefore = performance.now() + duty.pauseMs;
      });
    const result = outcome.status === "refused" ? outcome.code : outcome.status;
    metrics.certificates.inc({ result });
    if (result === "executed" || DONE_ALREADY.includes(result)) {
      log.info({ proposal: proposalId, result }, "the tally is signed");
      return this.#discharge(proposalId);
    }
    if (result === "other_tally" || result === "other_rules") this.#disputed.add(proposalId);
    log.warn({ proposal: proposalId, outcome: describeOutcome(outcome) }, "a signature had no effect");
  }

  #discharge(id: number): void {
    this.#duties.delete(id);
    this.#disputed.delete(id);
  }
}

/** Atomic because one clerk has the folder, and attends to a proposal once at a time. */
function memoryIn(folder: DataFolder): TellerMemory {
  return {
    async keepFirst(key, value) {
      const name = `certified/${key}.json`;
      const record = await folder.readRecord(name, recordSchema);
      // Written again if it is there, since a crash may have come between its renaming and its flush.
      await folder.writeRecord(name, record ?? { version: 1, signed: value });
      return record?.signed ?? value;
    },
  };
}
