import { BinaryWriter } from "cosmjs-types/binary";
import type { Height } from "cosmjs-types/ibc/core/client/v1/client";
import type { Fraction, Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import type { SignedHeader } from "cosmjs-types/tendermint/types/types";
import type { Validator, ValidatorSet } from "cosmjs-types/tendermint/types/validator";
import { LRUCache } from "lru-cache";
import { type Chain, QueryError } from "../chain/chain.ts";
import { NodeError } from "../chain/endpoint.ts";
import { abciQuerySchema, commitSchema, validatorsSchema } from "../chain/wire.ts";
import { loadOnce } from "../collections.ts";
import { messageOf, RelayerError } from "../errors.ts";
import { sufficientVotes, totalPower } from "./commit.ts";
import { LENGTH_DELIMITED } from "./pack.ts";
import type { ChannelId, Step } from "./packet.ts";

const VALIDATORS_PER_PAGE = 100;
const STORE_PREFIX: Record<Step, string> = { recv: "commitments", ack: "acks", timeout: "receipts" };

export interface Proof {
  readonly proof: Uint8Array;
  /** What is stored. Empty for a proof of absence. */
  readonly value: Uint8Array;
}

/** What a light client builds on. */
export interface Trust {
  height: number;
  readonly trustLevel: Fraction;
}

/** Too few of the validators that the client trusts have signed the header: it needs one in between. */
export class TrustGap extends RelayerError {}

/** Headers and proofs of one chain. A proof "for" a height is of the state one block earlier. */
export class Prover {
  readonly revision: bigint;
  private readonly proofs = new LRUCache<string, Promise<Proof>>({ max: 500 });
  private readonly commits = new LRUCache<number, Promise<Required<SignedHeader>>>({ max: 16 });
  private readonly validatorSets = new LRUCache<number, Promise<Validator[]>>({ max: 16 });

  constructor(readonly chain: Chain) {
    this.revision = BigInt(/[^-]-([1-9]\d*)$/.exec(chain.id)?.[1] ?? 0);
  }

  height(height: number): Height {
    return { revisionNumber: this.revision, revisionHeight: BigInt(height) };
  }

  /** The header at `height` for a client, with no more votes than it needs. */
  async header(height: number, { height: trustedHeight, trustLevel }: Trust): Promise<Header> {
    const [{ header, commit }, validators, trusted] = await Promise.all([
      this.signedHeader(height),
      this.validators(height),
      this.trustedValidators(trustedHeight),
    ]);
    // The next block is vouched for by the hash of its validators, whatever the trust level.
    const level = height === trustedHeight + 1 ? { numerator: 0n, denominator: 1n } : trustLevel;
    const signatures = sufficientVotes(commit.signatures, validators, trusted, level);
    if (!signatures) {
      throw new TrustGap(
        `too few validators of ${this.chain.id}'s block ${trustedHeight + 1} signed block ${height}`,
      );
    }
    return {
      signedHeader: { header, commit: { ...commit, signatures } },
      validatorSet: setOf(validators, header.proposerAddress),
      trustedValidators: setOf(trusted),
      trustedHeight: this.height(trustedHeight),
    };
  }

  /** Fetches all of `header` that exists one block early, which leaves only the commit. */
  prefetchHeader(height: number, trustedHeight: number): void {
    void Promise.allSettled([this.validators(height), this.validators(Math.min(trustedHeight + 1, height))]);
  }

  signedHeader(height: number): Promise<Required<SignedHeader>> {
    return loadOnce(this.commits, height, () =>
      this.chain.rpc.call("commit", { height: String(height) }, commitSchema.parse),
    );
  }

  /** The validators that a consensus state at this height names. No update can do without them. */
  async trustedValidators(trustedHeight: number): Promise<Validator[]> {
    try {
      return await this.validators(trustedHeight + 1);
    } catch (error) {
      if (!(error instanceof NodeError && /not available|could not find/.test(error.message))) throw error;
      throw new RelayerError(
        `no endpoint of ${this.chain.id} keeps block ${trustedHeight + 1}, which its client trusts; add an archive node (${messageOf(error)})`,
      );
    }
  }

  channelProof({ port, channel }: ChannelId, height: number): Promise<Proof> {
    return this.prove(`channelEnds/ports/${port}/channels/${channel}`, height);
  }

  proof(step: Step, { port, channel }: ChannelId, sequence: number, height: number): Promise<Proof> {
    return this.prove(
      `${STORE_PREFIX[step]}/ports/${port}/channels/${channel}/sequences/${sequence}`,
      height,
    );
  }

  private prove(key: string, height: number): Promise<Proof> {
    const data = Buffer.from(key).toString("hex");
    const params = { path: "/store/ibc/key", data, height: String(height - 1), prove: true };
    const read = (result: unknown): Proof => {
      const { response } = abciQuerySchema.parse(result);
      // Another endpoint may have the state that this one has pruned.
      if (response.code !== 0) throw new QueryError(response);
      const ops = response.proofOps?.ops ?? [];
      if (ops.length !== 2) throw new NodeError(`${this.chain.id} gave no proof of ${key}`);
      // A MerkleProof is the key's proof in its store and the store's in the app hash, as they come.
      const writer = BinaryWriter.create();
      for (const op of ops) writer.tag(1, LENGTH_DELIMITED).bytes(op.data);
      return { proof: writer.finish(), value: response.value };
    };
    return loadOnce(this.proofs, `${key}@${height}`, () => this.chain.rpc.call("abci_query", params, read));
  }

  private validators(height: number): Promise<Validator[]> {
    return loadOnce(this.validatorSets, height, async () => {
      const all: Validator[] = [];
      for (let page = 1; ; page++) {
        const params = { height: String(height), page: String(page), per_page: String(VALIDATORS_PER_PAGE) };
        const { validators, total } = await this.chain.rpc.call("validators", params, validatorsSchema.parse);
        all.push(...validators);
        if (all.length >= total || validators.length === 0) return all;
      }
    });
  }
}

/** A set must name a proposer. A light client checks only that it is a member. */
function setOf(validators: Validator[], proposerAddress: Uint8Array = new Uint8Array()): ValidatorSet {
  const proposer = validators.find(({ address }) => Buffer.compare(address, proposerAddress) === 0);
  return { validators, proposer: proposer ?? validators[0], totalVotingPower: totalPower(validators) };
}
