// Paid steps on Secret, each done at most once however often the run is interrupted.
import type { OfflineSigner } from "@cosmjs/proto-signing";
import { Compute, nonceOf } from "../chain/compute.ts";
import type { Tx } from "../chain/rpc.ts";
import { type SecretCall, type SecretSender, signSecretTx } from "../chain/sign-secret.ts";
import { included, payerOf, type SignedTx, submit } from "../chain/submit.ts";
import { watch } from "../chain/watch.ts";
import { TransactionError } from "../errors.ts";
import type { SecretInfo } from "../network.ts";
import { type Journal, type JournalStore, openJournal } from "./journal.ts";

export interface DeployProgress {
  readonly step: "upload" | "instantiate" | "migrate";
  /** `found`: an earlier run had done it, and nothing was paid now. */
  readonly state: "started" | "done" | "found";
  readonly txHash?: string;
}

export interface RunOptions {
  readonly journal?: JournalStore;
  onProgress?(progress: DeployProgress): void;
  readonly signal?: AbortSignal;
}

export interface Operator extends SecretSender, Omit<RunOptions, "journal"> {
  readonly journal: Journal;
}

export interface PaidStep<Result> {
  readonly name: DeployProgress["step"];
  /** Tells this step from others of its kind in the journal. */
  readonly subject: string;
  /** The step's result if the chain already shows it, whether or not a journal does. `tx` did it, if given. */
  find(tx?: Tx): Promise<Result | undefined>;
  call(): Promise<SecretCall>;
}

export async function operatorFor(
  secret: SecretInfo,
  wallet: OfflineSigner,
  options: RunOptions = {},
): Promise<Operator> {
  const { address } = await payerOf(secret, wallet);
  const { onProgress, signal } = options;
  const journal = await openJournal(options.journal, secret.chainId);
  const compute = new Compute(secret);
  await compute.checkIoKey();
  return { compute, wallet, address, journal, onProgress, signal };
}

export async function once<Result>(operator: Operator, step: PaidStep<Result>): Promise<Result> {
  const { journal, onProgress, signal } = operator;
  const subject = `${step.name} ${step.subject}`;
  const existing = await step.find();
  if (existing !== undefined) {
    await journal.clear(subject);
    onProgress?.({ step: step.name, state: "found" });
    return existing;
  }
  const earlier = await journaled(operator, subject);
  if (!earlier) onProgress?.({ step: step.name, state: "started" });
  const tx =
    earlier ?? (await transact(operator, await step.call(), (signed) => journal.set(subject, signed)));
  // The node that answers queries may be a block behind.
  const result = await watch(operator.compute.chain, { look: () => step.find(tx), everyBlock: true, signal });
  await journal.clear(subject);
  onProgress?.({ step: step.name, state: earlier ? "found" : "done", txHash: tx.hash });
  return result;
}

/** Sends one call and waits for its block. Throws unless it succeeded. */
export async function transact(
  operator: Operator,
  call: SecretCall,
  record: (tx: SignedTx) => Promise<void> = async () => {},
): Promise<Tx> {
  const { compute, address, signal } = operator;
  const sign = (account: Parameters<typeof signSecretTx>[2]): Promise<Uint8Array> =>
    signSecretTx(operator, call, account);
  const tx = await landed(operator, await submit(compute.chain, { address, signal, sign, record }), false);
  if (typeof tx !== "string" && tx.code === 0) return tx;
  const log = typeof tx === "string" ? tx : tx.log;
  const reason = call.input && (await compute.contractError(log, nonceOf(call.input)));
  if (reason) throw new TransactionError(`The contract refused: ${reason}`);
  throw new TransactionError(`The transaction failed on ${compute.chain.chainId}.`, { details: log });
}

/** An earlier run's transaction, if it has succeeded or still can. The same bytes cannot be charged twice. */
async function journaled(operator: Operator, subject: string): Promise<Tx | undefined> {
  const noted = operator.journal.get(subject);
  const tx = noted && (await landed(operator, noted, true));
  return typeof tx === "object" && tx.code === 0 ? tx : undefined;
}

/** The transaction in its block, or the mempool's reason for no longer taking it. */
function landed({ compute, signal }: Operator, tx: SignedTx, resumed: boolean): Promise<Tx | string> {
  return included(compute.chain, tx, { resumed, signal, giveUp: async (verdict) => verdict?.log });
}
