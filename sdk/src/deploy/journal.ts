import * as z from "zod/mini";
import type { SignedTx } from "../chain/submit.ts";
import { WrongChainError } from "../errors.ts";
import { hash256, parseInput } from "../parse.ts";

/** Where a deployment notes each transaction before sending it: a file, say. It holds no secret. */
export interface JournalStore {
  /** Undefined when nothing has been written yet. */
  read(): Promise<string | undefined>;
  /** Must be durable by the time it resolves. */
  write(text: string): Promise<void>;
}

/** Transactions whose effect has not been seen on the chain yet. */
export interface Journal {
  get(subject: string): SignedTx | undefined;
  set(subject: string, tx: SignedTx): Promise<void>;
  clear(subject: string): Promise<void>;
}

const schema = z.object({
  version: z.literal(1),
  chainId: z.string(),
  transactions: z.record(z.string(), z.object({ txHash: hash256, txBytes: z.base64() })),
});

export async function openJournal(store: JournalStore | undefined, chainId: string): Promise<Journal> {
  const text = await store?.read();
  const state = parseInput(
    schema,
    text || { version: 1, chainId, transactions: {} },
    "The deployment journal",
  );
  if (state.chainId !== chainId) throw new WrongChainError("The deployment journal", chainId, state.chainId);
  const save = async (): Promise<void> => store?.write(`${JSON.stringify(state, null, 2)}\n`);
  return {
    get: (subject) => state.transactions[subject],
    async set(subject, tx) {
      state.transactions[subject] = tx;
      await save();
    },
    async clear(subject) {
      if (!state.transactions[subject]) return;
      delete state.transactions[subject];
      await save();
    },
  };
}
