import type { Job, Worker } from "bullmq";
import { findTx } from "../chain/results.ts";
import { messageOf } from "../errors.ts";
import { TryLater } from "../queue/store.ts";
import type { Services } from "../services.ts";
import { TxFailure } from "../tx/failures.ts";
import type { Draft } from "../tx/sender.ts";
import { Budget } from "./budget.ts";
import {
  type EnvelopeStatus,
  envelopeJobSchema,
  envelopeQueue,
  type Submission,
  submissionSchema,
} from "./envelope.ts";
import type { SecretCalls } from "./secret-call.ts";

/** About two blocks' worth, so that envelopes leave room for packets. */
const CONCURRENCY = 24;
const GIVE_UP_MS = 10 * 60_000;

class BudgetSpent extends Error {}

/** Submits each envelope in a transaction of its own, so that no envelope can fail another. */
export function startSubmitter(services: Services, signal: AbortSignal): Worker {
  const { config, store } = services;
  const { gas_limit, gateway = "", code_hash = "" } = config.sponsor;
  const sender = services.sender(config.sponsor.chain ?? "");
  const { chain } = sender;
  const budget = new Budget(store, config.sponsor, chain.config, chain.metrics);
  const startedAt = Date.now();
  const loading = import("./secret-call.ts").then(
    ({ SecretCalls }) => new SecretCalls(chain, gateway, code_hash),
  );

  const submit = async (job: Job, calls: SecretCalls): Promise<EnvelopeStatus> => {
    await chain.connected();
    const earlier = submissionSchema.safeParse(job.progress).data;
    // If no node knows it, sending again is safe: the gateway runs a request at most once.
    const found = earlier && (await findTx(chain.rpc, earlier.txHash));
    if (found) return calls.read(found, earlier);
    if (earlier && chain.heads.latest.height <= earlier.timeoutHeight)
      throw new TryLater("it may yet be included");
    signal.throwIfAborted();
    // One usual fee was counted when the envelope came in. An earlier transaction may have spent that.
    let counted = earlier ? 0 : budget.usualFee;
    const { seed, nonce, message } = await calls.encrypt(envelopeJobSchema.parse(job.data).envelope);
    const draft: Draft = {
      messages: (signer) => [message(signer)],
      // Secret cannot simulate a contract call, and one limit for all tells nothing about any.
      gasLimit: async () => gas_limit,
      // Only now is the fee certain: a node's refusal can have raised it.
      onSigned: async (txHash, timeoutHeight, fee) => {
        if (fee > counted && !(await budget.reserve(fee - counted))) throw new BudgetSpent();
        counted = Math.max(counted, fee);
        await job.updateProgress({ txHash, timeoutHeight, seed, nonce } satisfies Submission);
      },
    };
    const { hash, included } = await sender.send(draft).catch(async (refusal: unknown) => {
      // Nothing was paid, so the next try starts as a new envelope does.
      if (counted > budget.usualFee) await budget.release(counted - budget.usualFee);
      if (counted > 0) await job.updateProgress(0);
      throw refusal;
    });
    const result = await included;
    if (!result) throw new TryLater("the transaction was not included");
    return calls.read(result, { txHash: hash, seed, nonce });
  };

  return store.work(envelopeQueue(store, config.sponsor), CONCURRENCY, async (job) => {
    const outcome = await submit(job, await loading).catch((error: unknown): EnvelopeStatus => {
      if (error instanceof BudgetSpent) return { status: "failed", error: "today's budget is spent" };
      const hopeless = error instanceof TxFailure && error.kind === "too_large";
      // Time in which no relayer ran does not count: after an outage, one setback would end every envelope.
      const triedForMs = Date.now() - Math.max(job.timestamp, startedAt);
      if (!hopeless && triedForMs < GIVE_UP_MS) throw new TryLater(messageOf(error));
      chain.log.error({ error: messageOf(error) }, "cannot submit a sponsored envelope");
      return { status: "failed", error: "the sponsor could not get a transaction through" };
    });
    chain.metrics.envelopes.inc({ status: outcome.status });
    if (outcome.status === "failed" && outcome.txHash)
      chain.log.warn(outcome, "sponsored transaction failed");
    return outcome;
  });
}
