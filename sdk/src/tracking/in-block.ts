import type { Tx, Verdict } from "../chain/rpc.ts";
import { included, isSuperseded, type SignedTx } from "../chain/submit.ts";
import type { ChainInfo } from "../network.ts";
import type { Receipt } from "../seal/receipt.ts";
import type { Ending } from "./outcome.ts";
import { afterFailure, endingOfWord, finalWord, type Tracker } from "./tracker.ts";

type Reason = { readonly instead: Receipt | "expired" | "superseded" };

/** The request's transaction in its block, or the request's ending when that comes without it. */
export async function inBlock(
  tracker: Tracker,
  chain: ChainInfo,
  tx: SignedTx,
  topics: string[] = [],
): Promise<Tx | Ending> {
  const giveUp = async (verdict: Verdict | undefined): Promise<Reason | undefined> => {
    if (verdict) return isSuperseded(verdict.log) ? { instead: "superseded" } : undefined;
    const word = await finalWord(tracker);
    return word && { instead: word };
  };
  const found = await included(chain, tx, {
    topics,
    giveUp,
    resumed: tracker.resumed,
    signal: tracker.signal,
  });
  if (!("instead" in found)) return found;
  if (found.instead !== "superseded") return endingOfWord(tracker, found.instead, true);
  return afterFailure(tracker, "not_sent: another transaction from the paying account took its place", false);
}

export function placeOf(chain: ChainInfo, tx: Tx): { chainId: string; txHash: string; height: number } {
  return { chainId: chain.chainId, txHash: tx.hash, height: tx.height };
}
