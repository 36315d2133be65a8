import { hex } from "@scure/base";
import { toBech32 } from "../../address.ts";
import { DenomBook } from "../../chain/denoms.ts";
import { InvalidInputError, WrongChainError } from "../../errors.ts";
import { checkInteger } from "../../limits.ts";
import type { Network } from "../../network.ts";
import { CompactList } from "../compact.ts";
import { counted } from "../error.ts";
import { type ElectorateEntry, treeOf, type VoterList } from "../tree.ts";
import { Census, type SnapshotProgress } from "./census.ts";
import { escrowAccounts, listKeyless } from "./keyless.ts";
import type { Validator } from "./lists.ts";
import { formatSource, type KeylessKind, requireSource, type SnapshotSource } from "./source.ts";
import { ChainState } from "./state.ts";

const VALIDATORS_AT_ONCE = 4;

type Chains = Pick<Network, "source" | "secret" | "tokens">;

export type SnapshotRequest = (
  | {
      readonly staked: true /** Leaves out stake with jailed and inactive validators. */;
      readonly bondedOnly?: boolean;
    }
  | { /** A denom, a trace, or a symbol of the network file. */ readonly holders: string }
) & {
  /** Default: the latest. */
  readonly height?: number;
  /** In the token's smallest unit. */
  readonly minWeight?: bigint;
};

export interface SnapshotOptions {
  readonly signal?: AbortSignal;
  onProgress?(progress: SnapshotProgress): void;
}

export interface Snapshot {
  readonly list: VoterList & { readonly source: string };
  readonly height: number;
  /** Heaviest first. */
  readonly entries: ElectorateEntry[];
  /** What was left out, and what looks wrong. */
  readonly warnings: string[];
}

type Plan = Omit<SnapshotSource, "height" | "without"> & {
  height?: number;
  without?: readonly KeylessKind[];
};

/** The stakers, or a token's holders, on the source chain at one height: see docs/electorates.md. */
export async function takeSnapshot(
  network: Chains,
  request: SnapshotRequest,
  options: SnapshotOptions = {},
): Promise<Snapshot> {
  const { height, minWeight = 1n } = request;
  if (height !== undefined) checkInteger("The height", height, 1);
  if (minWeight < 0n) throw new InvalidInputError("The least weight cannot be negative.");
  const plan = {
    chainId: network.source.chainId,
    height,
    minWeight: minWeight || 1n,
    holders: "holders" in request ? await new DenomBook(network).toSourceBank(request.holders) : undefined,
    bondedOnly: "staked" in request && request.bondedOnly === true,
  };
  return follow(network, plan, options);
}

/** Takes again the snapshot that a `source` records. Compare the result with `checkElectorate`. */
export async function repeatSnapshot(
  network: Chains,
  source: string,
  options: SnapshotOptions = {},
): Promise<Snapshot> {
  const plan = requireSource(source);
  if (plan.chainId !== network.source.chainId)
    throw new WrongChainError("The snapshot", network.source.chainId, plan.chainId);
  return follow(network, plan, options);
}

async function follow({ source: chain }: Chains, plan: Plan, options: SnapshotOptions): Promise<Snapshot> {
  // Ends the other requests as soon as one has failed.
  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, ...(options.signal ? [options.signal] : [])]);
  try {
    const state = await ChainState.at(chain, plan.height, signal);
    const { height } = state;
    const keyless = await listKeyless(state, plan.without);
    const census = new Census(height, options.onProgress);
    if (plan.holders)
      await state.readAll("holders", plan.holders, (page) => census.count(page, plan.minWeight));
    else await countStake(state, plan.bondedOnly, census);
    census.dropKeyless(keyless.accounts);
    if (plan.holders) census.dropKeyless(escrowAccounts());
    if (!keyless.kinds.includes("modules"))
      census.warnings.push("Module accounts were not left out: the node did not list them.");
    if (!keyless.kinds.includes("superfluid") && chain.prefix === "osmo" && !plan.holders) {
      census.warnings.push("Superfluid stake was not left out: the node did not list it. It cannot vote.");
    }

    const voters = census.close(plan);
    const entries = Array.from(voters, ([account, { weight }]) => ({
      address: toBech32(chain.prefix, hex.decode(account)),
      weight,
    }));
    entries.sort((a, b) =>
      a.weight === b.weight ? (a.address < b.address ? -1 : 1) : a.weight > b.weight ? -1 : 1,
    );
    const source = formatSource({ ...plan, height, without: keyless.kinds });
    return {
      list: { ...treeOf(CompactList.of(voters)), source },
      height,
      entries,
      warnings: census.warnings,
    };
  } finally {
    ended.abort();
  }
}

async function countStake(state: ChainState, bondedOnly: boolean, census: Census): Promise<void> {
  const all: Validator[] = [];
  await state.readAll("validators", "", (page) => all.push(...page));
  const waiting = all.filter(({ bonded }) => bonded || !bondedOnly);
  const validators = { done: 0, total: waiting.length };
  const incomplete: string[] = [];
  let inactiveStake = 0n;
  const work = async (): Promise<void> => {
    for (let validator = waiting.shift(); validator; validator = waiting.shift()) {
      let [sum, rows] = [0n, 0n];
      await state.readAll("delegations", validator.address, (page) => {
        for (const { amount } of page) sum += amount;
        rows += BigInt(page.length);
        census.count(page, 0n, { ...validators });
      });
      // Each balance is rounded down, so together they fall short by less than one each.
      const gap = (validator.tokens ?? sum) - sum;
      if (gap > rows || gap < -rows) incomplete.push(validator.address);
      if (!validator.bonded) inactiveStake += sum;
      validators.done += 1;
      census.count([], 0n, { ...validators });
    }
  };
  await Promise.all(Array.from({ length: VALIDATORS_AT_ONCE }, work));
  if (incomplete.length > 0) {
    census.warnings.push(
      `The delegations of ${counted(incomplete.length, "validator")}, such as ${incomplete.sort()[0]}, do not add up to their stake. The node may have left some out: compare with another.`,
    );
  }
  if (inactiveStake > 0n)
    census.warnings.push(`Stake with jailed or inactive validators is counted: ${inactiveStake} in all.`);
}
