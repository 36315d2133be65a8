// A payment that the balance does not cover is a puzzle for whoever carries it: they can top the account up,
// step by step, until it succeeds. So it is not sealed at all where the balance can be read without a prompt.
import { pause } from "../abort.ts";
import { accountOf } from "../address.ts";
import { type Coin, formatAmount } from "../amount.ts";
import { SealgateError } from "../errors.ts";
import type * as Wire from "../generated/gateway.ts";
import { lineOf, messageName } from "../seal/text.ts";
import { needsNoPrompt, type Signer } from "../signers/signer.ts";
import { actingAccount } from "./authority.ts";
import type { Context } from "./context.ts";
import { privateQuery } from "./private-query.ts";

/** A request that moves coins into or out of a private balance. */
export interface Movement {
  readonly account: string;
  readonly funds: Coin | undefined;
  readonly spends: Coin | undefined;
}

interface Tracked extends Movement {
  readonly ended: Promise<void>;
  endedAt?: number;
}

// The node that answers queries may be a little behind the one that reported a deposit.
const RECENT_MS = 10_000;
const SECOND_LOOK_MS = 1_000;

const movements = new WeakMap<Context, Set<Tracked>>();

/** Notes a movement until `end` is called, and gives those of this connection that may bear on it. */
export function startMovement(context: Context, movement: Movement): { earlier: Tracked[]; end(): void } {
  const all = movements.get(context) ?? new Set();
  movements.set(context, all);
  for (const old of all) if (old.endedAt && Date.now() - old.endedAt > RECENT_MS) all.delete(old);
  const earlier = [...all];
  let settle = (): void => {};
  const ended = new Promise<void>((resolve) => {
    settle = resolve;
  });
  const tracked: Tracked = { ...movement, ended };
  all.add(tracked);
  return {
    earlier,
    end() {
      tracked.endedAt = Date.now();
      settle();
    },
  };
}

/** Why the balance does not cover the movement. Undefined if it does, or cannot be read. */
export async function shortfallOf(
  context: Context,
  reader: Signer,
  { account, funds, spends }: Movement,
  { earlier, raises }: { readonly earlier: readonly Tracked[]; readonly raises: object | undefined },
): Promise<string | undefined> {
  if (!spends || !mayRead(reader, account, "balance")) return undefined;
  const denom = await context.denoms.toContract(spends.denom);
  const inToken = async (coin: Coin | undefined): Promise<bigint> =>
    coin && (await context.denoms.toContract(coin.denom)) === denom ? coin.amount : 0n;
  const read = <T>(query: object): Promise<T> => privateQuery(context, [reader], query, undefined);
  const look = async (): Promise<bigint> => {
    const [balance, held] = await Promise.all([
      read<Wire.Balance>({ balance: { denom } }),
      raises && mayRead(reader, account, messageName(raises)) ? read<Wire.Bid | null>(raises) : undefined,
    ]);
    // Where the earlier bid cannot be read, all that is in escrow may be it.
    const counted = raises && held === undefined ? balance.in_escrow : (held?.amount ?? 0);
    return BigInt(balance.amount) + BigInt(counted) + (await inToken(funds));
  };

  try {
    let claimed = 0n;
    for (const other of earlier) {
      if (!other.endedAt && other.account === account) claimed += await inToken(other.spends);
    }
    let available = await look();
    if (available - claimed < spends.amount && earlier.length > 0) {
      await Promise.all(earlier.map(({ ended }) => ended));
      available = await look();
      if (available < spends.amount) available = await pause(SECOND_LOOK_MS).then(look);
    }
    if (available >= spends.amount) return undefined;
    const [has, needs] = [available, spends.amount].map((amount) =>
      formatAmount({ ...spends, amount }, context.network),
    );
    return `the private balance covers ${has}, not ${needs}, so nothing was sent`;
  } catch (error) {
    // The check is a precaution. The gateway has the last word, on a revoked session too.
    if (error instanceof SealgateError) return undefined;
    throw error;
  }
}

/** One spelling for each account. */
export function accountKey(signer: Signer): string {
  return accountOf(actingAccount(signer)).join();
}

function mayRead(reader: Signer, account: string, query: string): boolean {
  if (accountKey(reader) !== account || !needsNoPrompt(reader)) return false;
  return !reader.grant || Boolean(lineOf(reader.grant.text, "May read")?.split(", ").includes(query));
}
