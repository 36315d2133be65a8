// Accounts of 20 bytes for which nobody has a key. Their weight could never vote, and would inflate a quorum.
import { sha256 } from "@noble/hashes/sha2.js";
import { hex } from "@scure/base";
import { accountOf } from "../../address.ts";
import { toUtf8 } from "../../bytes.ts";
import { ACCOUNT_BYTES } from "../compact.ts";
import { isContract } from "../roll.ts";
import { KEYLESS_KINDS, type KeylessKind } from "./source.ts";
import type { ChainState } from "./state.ts";

/** Part of version 1 of a source: another number could give another root. */
const ESCROW_CHANNELS = 2 ** 18;

/** By account in hex. With `required`, exactly those kinds; otherwise all that the node can list. */
export async function listKeyless(
  state: ChainState,
  required: readonly KeylessKind[] | undefined,
): Promise<{ accounts: Set<string>; kinds: KeylessKind[] }> {
  const accounts = new Set<string>();
  const kinds: KeylessKind[] = [];
  const take = (addresses: readonly string[]): void => {
    for (const address of addresses) if (!isContract(address)) accounts.add(hex.encode(accountOf(address)));
  };
  for (const kind of required ?? KEYLESS_KINDS) {
    if (await state.read(kind, "", take)) kinds.push(kind);
    else if (required) throw state.lacks(kind);
  }
  return { accounts, kinds };
}

/**
 * Where ICS-20 keeps the coins that have left over each channel. Deriving them all is quicker than listing a
 * large chain's channels. https://github.com/cosmos/ibc-go/blob/v8.7.0/modules/apps/transfer/types/keys.go
 */
export function* escrowAccounts(): Generator<string> {
  for (let channel = 0; channel < ESCROW_CHANNELS; channel += 1) {
    yield hex.encode(sha256(toUtf8(`ics20-1\0transfer/channel-${channel}`)).subarray(0, ACCOUNT_BYTES));
  }
}
