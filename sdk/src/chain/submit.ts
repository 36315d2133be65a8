// Getting a transaction into a block: one account's sends take turns, and none is signed blind to funds.
import type { OfflineSigner } from "@cosmjs/proto-signing";
import { base64 } from "@scure/base";
import { abortable } from "../abort.ts";
import { prefixOf } from "../address.ts";
import type { Coin } from "../amount.ts";
import { sha256Hex } from "../bytes.ts";
import {
  ChannelError,
  TransactionError,
  UnfundedError,
  UnreachableError,
  WrongChainError,
} from "../errors.ts";
import type { ChainInfo } from "../network.ts";
import { askWallet, pickAccount } from "../signers/prompt.ts";
import { NODE_TEXTS } from "./node-texts.ts";
import { type AccountState, accountState, bankBalances } from "./rest.ts";
import { broadcast, endpointKey, findTx, status, type Tx, type Verdict } from "./rpc.ts";
import { type Watch, watch } from "./watch.ts";

export interface SignedTx {
  readonly txHash: string;
  /** Base64. Kept so that an interrupted send can be finished without a second signature or fee. */
  readonly txBytes: string;
}

export interface Submission {
  readonly address: string;
  /** May throw `SequenceMismatch` to be called again with the right sequence. */
  sign(account: AccountState): Promise<Uint8Array>;
  /** Awaited before the broadcast. */
  record(tx: SignedTx): Promise<void>;
  readonly signal?: AbortSignal | undefined;
}

class SequenceMismatch extends TransactionError {
  readonly expected: number;

  constructor(expected: number, details: string) {
    super("Another transaction from this account got in first.", { advice: "Try again.", details });
    this.expected = expected;
  }
}

const MAX_ATTEMPTS = 5;
const REBROADCAST_MS = 10_000;
/** For each account with a send in progress: the sequence after the last one, once that is broadcast. */
const turns = new Map<string, Promise<number | undefined>>();

/** The paying account, after checking that wallet and node are both on the chain. */
export async function payerOf(
  chain: ChainInfo,
  wallet: OfflineSigner,
  address?: string,
): Promise<{ address: string; pubkey: Uint8Array }> {
  const { indexesTransactions } = await status(chain);
  if (!indexesTransactions) {
    throw new UnreachableError(
      new URL(chain.rpc).origin,
      "the node has no transaction index, which tracking needs",
    );
  }
  const account = pickAccount(await askWallet(() => wallet.getAccounts(), chain.chainId), address);
  const prefix = prefixOf(account.address);
  if (prefix !== chain.prefix)
    throw new WrongChainError("The wallet", chain.chainId, `a chain of ${prefix}1… addresses`);
  return account;
}

/** `needed` has bank denoms. */
export async function checkFunds(chain: ChainInfo, address: string, needed: readonly Coin[]): Promise<void> {
  const held = await bankBalances(chain, address);
  for (const { denom } of needed) {
    const sum = (coins: readonly Coin[]): bigint =>
      coins.reduce((total, coin) => (coin.denom === denom ? total + coin.amount : total), 0n);
    if (sum(held) < sum(needed)) {
      throw new UnfundedError(
        address,
        chain.chainId,
        `it holds ${sum(held)}${denom} and needs ${sum(needed)}${denom}`,
      );
    }
  }
}

/** Signs and broadcasts. Returns once the mempool has the transaction, or may have it. */
export async function submit(chain: ChainInfo, submission: Submission): Promise<SignedTx> {
  const key = `${endpointKey(chain)} ${submission.address}`;
  const previous = turns.get(key) ?? Promise.resolve(undefined);
  const mine = previous.then((sequence) => attempt(chain, submission, sequence));
  const turn = mine.then(
    ({ sequence }) => sequence + 1,
    () => previous,
  );
  turns.set(key, turn);
  try {
    return (await mine).tx;
  } finally {
    if (turns.get(key) === turn) turns.delete(key);
  }
}

async function attempt(
  chain: ChainInfo,
  { address, sign, record, signal }: Submission,
  pendingSequence = 0,
): Promise<{ tx: SignedTx; sequence: number }> {
  const account = await accountState(chain, address);
  if (!account) throw new UnfundedError(address, chain.chainId, "the account has never held a token");
  let sequence = Math.max(account.sequence, pendingSequence);
  for (let attempts = 1; ; attempts++) {
    try {
      signal?.throwIfAborted();
      const bytes = await abortable(sign({ ...account, sequence }), signal);
      const tx = { txHash: sha256Hex(bytes).toUpperCase(), txBytes: base64.encode(bytes) };
      await record(tx);
      const verdict = await offer(chain, tx);
      if (verdict?.code) throw refusal(chain, address, verdict.log);
      return { tx, sequence };
    } catch (error) {
      if (!(error instanceof SequenceMismatch) || attempts === MAX_ATTEMPTS) throw error;
      sequence = error.expected;
    }
  }
}

/** Whether the mempool's text means that another transaction has used this one's sequence. */
export function isSuperseded(log: string): boolean {
  const [, expected, got] = NODE_TEXTS.wrongSequence.exec(log) ?? [];
  return Number(expected) > Number(got);
}

/** The typed error for a node's reason not to take or run a transaction. */
export function refusal(chain: ChainInfo, address: string, log: string): Error {
  const expected = NODE_TEXTS.wrongSequence.exec(log)?.[1];
  if (expected !== undefined) return new SequenceMismatch(Number(expected), log);
  if (NODE_TEXTS.insufficientFunds.test(log)) return new UnfundedError(address, chain.chainId, log);
  if (NODE_TEXTS.channelNotOpen.test(log)) return new ChannelError(chain, "closed");
  const clientStatus = NODE_TEXTS.clientNotActive.exec(log)?.[1];
  if (clientStatus) return new ChannelError(chain, clientStatus === "Expired" ? "expired" : "frozen");
  if (NODE_TEXTS.rateLimited.test(log)) {
    return new TransactionError(`${chain.chainId} limits how much of this token may leave it for now.`, {
      advice: "Nothing was sent. Try a smaller amount, or try later.",
      details: log,
    });
  }
  return new TransactionError(`${chain.chainId} refused the transaction.`, { details: log });
}

/**
 * Waits until the transaction is in a block, offering it again now and then in case a mempool
 * dropped it. `giveUp` is asked at those times; what it returns ends the wait instead.
 */
export function included<Otherwise>(
  chain: ChainInfo,
  tx: SignedTx,
  options: Pick<Watch<Tx>, "topics" | "signal"> & {
    /** When it is not known to have been broadcast. */
    readonly resumed: boolean;
    giveUp(verdict: Verdict | undefined): Promise<Otherwise | undefined>;
  },
): Promise<Tx | Otherwise> {
  const { resumed, giveUp, ...rest } = options;
  let offeredAt = resumed ? 0 : Date.now();
  return watch<Tx | Otherwise>(chain, {
    ...rest,
    everyBlock: true,
    match: (seen) => (seen.hash === tx.txHash ? seen : undefined),
    async look() {
      const found = await findTx(chain, tx.txHash);
      if (found || Date.now() - offeredAt < REBROADCAST_MS) return found;
      const otherwise =
        (await giveUp(undefined)) ??
        (await offer(chain, tx).then((verdict) => (verdict?.code ? giveUp(verdict) : undefined)));
      offeredAt = Date.now();
      // A refusal may only mean that the transaction has just landed.
      return otherwise === undefined ? undefined : ((await findTx(chain, tx.txHash)) ?? otherwise);
    },
  });
}

/** Undefined when the node's answer was lost: the transaction may or may not be in its mempool. */
async function offer(chain: ChainInfo, tx: SignedTx): Promise<Verdict | undefined> {
  try {
    return await broadcast(chain, tx.txBytes);
  } catch (error) {
    if (error instanceof UnreachableError) return undefined;
    throw error;
  }
}
