import { createPrivateKey, createPublicKey, type KeyObject, sign } from "node:crypto";
import type { BlockID, Commit, CommitSig, Header } from "cosmjs-types/tendermint/types/types";
import { BlockIDFlag, type Validator, type ValidatorSet } from "cosmjs-types/tendermint/types/validator";
import { fromTimestamp, sha256, toHex, toTimestamp } from "../app/index.ts";
import { validatorAddress, validatorSetHash, voteSignBytes } from "./hashing.ts";

const ED25519_PKCS8 = Buffer.from("302e020100300506032b657004220420", "hex");

/** Real commits have gaps, so the weakest validator misses one block in this many. */
const ABSENCE_INTERVAL = 5;

const ABSENT: CommitSig = {
  blockIdFlag: BlockIDFlag.BLOCK_ID_FLAG_ABSENT,
  validatorAddress: new Uint8Array(),
  // Go's zero time.
  timestamp: { seconds: -62_135_596_800n, nanos: 0 },
  signature: new Uint8Array(),
};

interface Epoch {
  readonly from: number;
  readonly validators: Validator[];
  readonly totalVotingPower: bigint;
  readonly hash: Buffer;
}

/** The validator set at every height, with its keys. The keys follow from the chain id: they are no secret. */
export class Validators {
  private readonly keys = new Map<string, KeyObject>();
  private readonly first: Epoch;
  private readonly later: Epoch[] = [];

  constructor(
    private readonly chainId: string,
    powers: readonly number[],
  ) {
    this.first = this.epoch(1, powers);
  }

  /** From height `from` on, validator `i` has `powers[i]`. Zero leaves it out. */
  change(from: number, powers: readonly number[]): void {
    this.later.push(this.epoch(from, powers));
  }

  at(height: number): ValidatorSet & { proposer: Validator } {
    const { validators, totalVotingPower } = this.epochAt(height);
    const proposer = validators[height % validators.length];
    if (!proposer) throw new RangeError(`there are no validators at height ${height}`);
    return { validators, proposer, totalVotingPower };
  }

  hashAt(height: number): Buffer {
    return this.epochAt(height).hash;
  }

  sign(header: Header, blockId: BlockID): Commit {
    const height = Number(header.height);
    const { validators, totalVotingPower } = this.epochAt(height);
    const signatures = validators.map(({ address, votingPower }, index): CommitSig => {
      const dispensable = index === validators.length - 1 && 3n * votingPower < totalVotingPower;
      if (dispensable && height % ABSENCE_INTERVAL === 0) return ABSENT;
      const timestamp = toTimestamp(fromTimestamp(header.time) + BigInt(index + 1) * 1_001n);
      return {
        ...ABSENT,
        blockIdFlag: BlockIDFlag.BLOCK_ID_FLAG_COMMIT,
        validatorAddress: address,
        timestamp,
      };
    });
    const commit: Commit = { height: header.height, round: 0, blockId, signatures };
    for (const [index, vote] of signatures.entries()) {
      const key = this.keys.get(toHex(vote.validatorAddress));
      if (key) vote.signature = sign(null, voteSignBytes(this.chainId, commit, index), key);
    }
    return commit;
  }

  private epochAt(height: number): Epoch {
    return this.later.findLast(({ from }) => from <= height) ?? this.first;
  }

  private epoch(from: number, powers: readonly number[]): Epoch {
    if (
      !powers.every((power) => Number.isInteger(power) && power >= 0 && power <= 1e9) ||
      !powers.some(Boolean)
    ) {
      throw new RangeError(
        `expected voting powers from 0 to 1,000,000,000, not all zero, got [${powers.join(", ")}]`,
      );
    }
    const validators = powers
      .map((power, index) => this.validator(index, power))
      .filter(({ votingPower }) => votingPower > 0n)
      .sort((a, b) => Number(b.votingPower - a.votingPower) || Buffer.compare(a.address, b.address));
    const totalVotingPower = validators.reduce((sum, { votingPower }) => sum + votingPower, 0n);
    return { from, validators, totalVotingPower, hash: validatorSetHash(validators) };
  }

  private validator(index: number, power: number): Validator {
    const seed = sha256(`${this.chainId} validator ${index}`);
    const key = createPrivateKey({ key: Buffer.concat([ED25519_PKCS8, seed]), format: "der", type: "pkcs8" });
    const ed25519 = createPublicKey(key).export({ format: "der", type: "spki" }).subarray(-32);
    const address = validatorAddress(ed25519);
    this.keys.set(toHex(address), key);
    return { address, pubKey: { ed25519 }, votingPower: BigInt(power), proposerPriority: 0n };
  }
}
