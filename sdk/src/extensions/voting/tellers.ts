// A teller vouches that a frozen tally is the real chain's. Two signed hashes would let a node's operator
// open two tallies and read a ballot from their difference, so a teller signs one, and records it first.
import { sameAccount } from "../../address.ts";
import { InvalidInputError, TellerError } from "../../errors.ts";
import { connect, type Gateway } from "../../gateway/gateway.ts";
import { checkSigners } from "../../signers/signer.ts";
import { checkHash } from "../common.ts";
import { readProposal } from "./read.ts";
import type { Proposal } from "./types.ts";

/** Where a teller keeps what it has signed. It must outlast a crash. */
export interface TellerMemory {
  /**
   * Stores `value` unless `key` has one, as one atomic step, and gives what `key` then holds.
   * A key is a relative path, safe in any file system.
   */
  keepFirst(key: string, value: string): Promise<string>;
}

export interface Certification {
  readonly proposalId: number;
  readonly memory: TellerMemory;
  /** REST endpoints of more nodes of Secret, which must all agree, as must the network file's `witnesses`. */
  readonly witnesses?: readonly string[];
  /** The hash that the teller saw, or got from elsewhere. */
  readonly tallyHash?: string;
}

/** What the teller is to sign, once it is checked and recorded. */
export async function certificateOf(
  gateway: Gateway,
  { proposalId, memory, witnesses = [], tallyHash }: Certification,
): Promise<{ proposal_id: string; rules: string; tally: string }> {
  const { grant, address } = checkSigners(gateway.signers);
  if (grant) throw new InvalidInputError("A teller signs with its own key, not with a session or a grant.");
  const expected = tallyHash === undefined ? undefined : checkHash("The tally's hash", tallyHash);
  const proposal = await readProposal(gateway, proposalId);
  if (!proposal) throw new InvalidInputError(`There is no proposal ${proposalId}.`);
  const { rules, tally } = frozenTally(proposal, address);
  if (expected && expected !== tally) {
    throw new TellerError("disagreement", `The node gives the tally's hash as ${tally}, not ${expected}.`);
  }
  const nodes = new Set([...(gateway.network.witnesses ?? []), ...witnesses]);
  await Promise.all([...nodes].map((rest) => compareWith(gateway, rest, proposal)));

  const statement = `rules ${rules}, tally ${tally}`;
  const recorded = await memory.keepFirst(memoryKey(gateway, proposalId), statement);
  if (recorded !== statement) {
    const fault = `For proposal ${proposalId} this teller has signed ${recorded}, and the node now gives ${statement}.`;
    throw new TellerError("signed_other", fault);
  }
  return { proposal_id: proposalId.toString(), rules, tally };
}

function frozenTally(proposal: Proposal, teller: string): { rules: string; tally: string } {
  const { id, tellers, rulesHash, tallyHash } = proposal;
  if (tellers.length === 0) throw new InvalidInputError(`Proposal ${id} has no tellers.`);
  if (!tellers.some((named) => sameAccount(named, teller)))
    throw new InvalidInputError(`${teller} is not a teller of proposal ${id}.`);
  if (proposal.phase === "cancelled") throw new InvalidInputError(`Proposal ${id} was cancelled.`);
  if (rulesHash && tallyHash) return { rules: rulesHash, tally: tallyHash };
  throw new InvalidInputError(`Proposal ${id} has no tally to sign yet.`, {
    advice: "Close it first, once its time is up.",
  });
}

async function compareWith({ network }: Gateway, rest: string, ours: Proposal): Promise<void> {
  if (!/^https?:\/\//i.test(rest) || !URL.canParse(rest))
    throw new InvalidInputError(`${JSON.stringify(rest)} is not the http or https URL of a node.`);
  const theirs = await readProposal(connect({ ...network, secret: { ...network.secret, rest } }), ours.id);
  if (!theirs?.tallyHash)
    throw new TellerError("behind", `${rest} does not show proposal ${ours.id} as closed.`);
  if (theirs.rulesHash !== ours.rulesHash || theirs.tallyHash !== ours.tallyHash) {
    const fault = `${rest} and ${network.secret.rest} give different tallies for proposal ${ours.id}.`;
    throw new TellerError("disagreement", fault);
  }
}

function memoryKey({ network: { secret, gateway, simulator } }: Gateway, proposalId: number): string {
  // Each run of the simulator is a new world at the same addresses; only its key tells them apart.
  const run = simulator ? `-${gateway.encryptionKey.replace(/\W/g, "").slice(0, 16)}` : "";
  return `${gateway.address}-${secret.chainId}${run}/${proposalId}`;
}
