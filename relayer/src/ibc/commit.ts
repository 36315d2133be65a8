// Which votes a light client needs: https://github.com/cometbft/cometbft/blob/v0.38.x/light/verifier.go
import type { Fraction } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import type { CommitSig } from "cosmjs-types/tendermint/types/types";
import { BlockIDFlag, type Validator } from "cosmjs-types/tendermint/types/validator";

const QUORUM: Fraction = { numerator: 2n, denominator: 3n };

const ABSENT: CommitSig = {
  blockIdFlag: BlockIDFlag.BLOCK_ID_FLAG_ABSENT,
  validatorAddress: new Uint8Array(),
  // Go's zero time. 1970 would make the header invalid.
  timestamp: { seconds: -62_135_596_800n, nanos: 0 },
  signature: new Uint8Array(),
};

export function totalPower(validators: readonly Validator[]): bigint {
  return validators.reduce((total, { votingPower }) => total + votingPower, 0n);
}

/**
 * The commit's votes, with all that a light client can do without marked absent: each byte costs gas.
 * It needs over two thirds of the block's own validators, and over `trustLevel` of those it trusts.
 * Undefined if the commit does not have that much.
 */
export function sufficientVotes(
  votes: readonly CommitSig[],
  validators: readonly Validator[],
  trusted: readonly Validator[],
  trustLevel: Fraction,
): CommitSig[] | undefined {
  const key = (address: Uint8Array): string => Buffer.from(address).toString("hex");
  const forBlock = votes.filter(({ blockIdFlag }) => blockIdFlag === BlockIDFlag.BLOCK_ID_FLAG_COMMIT);
  const signers = new Set(forBlock.map(({ validatorAddress }) => key(validatorAddress)));
  const kept = new Set<string>();
  const keepEnough = (set: readonly Validator[], { numerator, denominator }: Fraction): boolean => {
    const needed = (totalPower(set) * numerator) / denominator;
    let power = totalPower(set.filter(({ address }) => kept.has(key(address))));
    for (const { address, votingPower } of set.toSorted((a, b) => Number(b.votingPower - a.votingPower))) {
      if (power > needed) break;
      if (!signers.has(key(address)) || kept.has(key(address))) continue;
      kept.add(key(address));
      power += votingPower;
    }
    return power > needed;
  };
  if (!keepEnough(trusted, trustLevel) || !keepEnough(validators, QUORUM)) return undefined;
  return votes.map((vote) => (kept.has(key(vote.validatorAddress)) ? vote : ABSENT));
}
