/** CometBFT's checks on validator sets and the commits that they sign. */
import type { Fraction } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import type { Commit, CommitSig, Header, SignedHeader } from "cosmjs-types/tendermint/types/types";
import { BlockIDFlag, type Validator, type ValidatorSet } from "cosmjs-types/tendermint/types/validator";
import { equalBytes, toHex, toUpperHex } from "../../app/index.ts";
import { headerHash, validatorAddress, verifyEd25519, voteSignBytes } from "../../consensus/hashing.ts";
import { plainError } from "../errors.ts";

const BLOCK_PROTOCOL = 11n;
const GO_ZERO_TIME_SECONDS = -62_135_596_800n;

export interface CommittedHeader {
  readonly header: Header;
  readonly commit: Commit;
}

/** The members of a well-formed set. */
export function readValidators(set: ValidatorSet | undefined): readonly Validator[] {
  if (!set) throw plainError("nil validator set");
  const { validators, proposer } = set;
  if (!proposer) throw plainError("fromProto: validatorSet proposer error: nil validator");
  if (validators.length === 0) throw plainError("validator set is nil or empty");
  for (const [index, { pubKey, address, votingPower }] of validators.entries()) {
    if (pubKey.ed25519?.length !== 32)
      throw plainError(`invalid validator #${index}: key type is not supported`);
    if (votingPower < 0n)
      throw plainError(`invalid validator #${index}: validator has negative voting power`);
    if (!equalBytes(address, validatorAddress(pubKey.ed25519))) {
      throw plainError(`invalid validator #${index}: validator address is incorrectly derived from pubkey`);
    }
  }
  if (!validators.some(({ address }) => equalBytes(address, proposer.address))) {
    throw plainError("proposer not in validator set");
  }
  return validators;
}

/** A well-formed header with the commit that names it. The signatures are not verified here. */
export function readSignedHeader({ header, commit }: SignedHeader): CommittedHeader {
  if (!header) throw plainError("missing header");
  if (!commit) throw plainError("missing commit");
  if (header.version.block !== BLOCK_PROTOCOL) {
    throw plainError(`block protocol is incorrect: got: ${header.version.block}, want: ${BLOCK_PROTOCOL}`);
  }
  if (header.height <= 0n) throw plainError("zero or negative Height");
  if (commit.signatures.length === 0) throw plainError("no signatures in commit");
  for (const [index, vote] of commit.signatures.entries()) {
    const problem = voteProblem(vote);
    if (problem) throw plainError(`wrong CommitSig #${index}: ${problem}`);
  }
  if (commit.height !== header.height) {
    throw plainError(`header and commit height mismatch: ${header.height} vs ${commit.height}`);
  }
  const hash = headerHash(header);
  if (!equalBytes(hash, commit.blockId.hash)) {
    throw plainError(
      `commit signs block ${toUpperHex(commit.blockId.hash)}, header is block ${toUpperHex(hash)}`,
    );
  }
  return { header, commit };
}

function voteProblem({ blockIdFlag, validatorAddress, timestamp, signature }: CommitSig): string | undefined {
  if (blockIdFlag === BlockIDFlag.BLOCK_ID_FLAG_ABSENT) {
    if (validatorAddress.length > 0) return "validator address is present";
    if (timestamp.seconds !== GO_ZERO_TIME_SECONDS) return "time is present";
    return signature.length > 0 ? "signature is present" : undefined;
  }
  if (blockIdFlag !== BlockIDFlag.BLOCK_ID_FLAG_COMMIT && blockIdFlag !== BlockIDFlag.BLOCK_ID_FLAG_NIL) {
    return `unknown BlockIDFlag: ${blockIdFlag}`;
  }
  if (validatorAddress.length !== 20) {
    return `expected ValidatorAddress size to be 20 bytes, got ${validatorAddress.length} bytes`;
  }
  if (signature.length === 0) return "signature is missing";
  return signature.length > 64 ? "signature is too big (max: 64)" : undefined;
}

/** More than two thirds of the block's own validators signed it. Votes are matched by position. */
export function verifyCommit(chainId: string, commit: Commit, validators: readonly Validator[]): void {
  if (validators.length !== commit.signatures.length) {
    throw plainError(`Invalid commit -- wrong set size: ${validators.length} vs ${commit.signatures.length}`);
  }
  tally(chainId, commit, (totalPower(validators) * 2n) / 3n, (_, index) => validators[index]);
}

/** More than `level` of an earlier set signed it. Votes are matched by address. */
export function verifyCommitTrusting(
  chainId: string,
  commit: Commit,
  trusted: readonly Validator[],
  level: Fraction,
): void {
  const byAddress = new Map(trusted.map((validator) => [toHex(validator.address), validator]));
  const needed = (totalPower(trusted) * level.numerator) / level.denominator;
  tally(chainId, commit, needed, (vote) => byAddress.get(toHex(vote.validatorAddress)));
}

function totalPower(validators: readonly Validator[]): bigint {
  return validators.reduce((sum, { votingPower }) => sum + votingPower, 0n);
}

function tally(
  chainId: string,
  commit: Commit,
  needed: bigint,
  voterOf: (vote: CommitSig, index: number) => Validator | undefined,
): void {
  const counted = new Set<Validator>();
  let power = 0n;
  for (const [index, vote] of commit.signatures.entries()) {
    const voter = vote.blockIdFlag === BlockIDFlag.BLOCK_ID_FLAG_COMMIT ? voterOf(vote, index) : undefined;
    if (!voter?.pubKey.ed25519) continue;
    if (counted.has(voter)) throw plainError(`double vote from ${toUpperHex(voter.address)}`);
    counted.add(voter);
    if (!verifyEd25519(voter.pubKey.ed25519, voteSignBytes(chainId, commit, index), vote.signature)) {
      throw plainError(`wrong signature (#${index}): ${toUpperHex(vote.signature)}`);
    }
    power += voter.votingPower;
    if (power > needed) return;
  }
  throw plainError(`invalid commit -- insufficient voting power: got ${power}, needed more than ${needed}`);
}
