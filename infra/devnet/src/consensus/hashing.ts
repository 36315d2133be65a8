/** https://github.com/cometbft/cometbft/blob/v0.38.x/spec/core/data_structures.md */

import { Timestamp } from "cosmjs-types/google/protobuf/timestamp";
import {
  BlockID,
  type Commit,
  CommitSig,
  type Header,
  SignedMsgType,
} from "cosmjs-types/tendermint/types/types";
import { BlockIDFlag, SimpleValidator, type Validator } from "cosmjs-types/tendermint/types/validator";
import { Consensus } from "cosmjs-types/tendermint/version/types";
import { sha256 } from "../app/bytes.ts";
import { encode, ProtoWriter } from "../app/protobuf.ts";
import { merkleRoot } from "./merkle.ts";

export { verifyEd25519 } from "../app/signatures.ts";

const VARINT = 0;
const FIXED64 = 1;
const DELIMITED = 2;

export function headerHash(header: Header): Buffer {
  return merkleRoot([
    encode(Consensus, header.version),
    bytesValue(Buffer.from(header.chainId)),
    header.height === 0n ? new Uint8Array() : new ProtoWriter().tag(1, VARINT).int64(header.height).finish(),
    encode(Timestamp, header.time),
    encode(BlockID, header.lastBlockId),
    ...[
      header.lastCommitHash,
      header.dataHash,
      header.validatorsHash,
      header.nextValidatorsHash,
      header.consensusHash,
      header.appHash,
      header.lastResultsHash,
      header.evidenceHash,
      header.proposerAddress,
    ].map(bytesValue),
  ]);
}

/** Hashes the validators in the order given. */
export function validatorSetHash(validators: readonly Pick<Validator, "pubKey" | "votingPower">[]): Buffer {
  return merkleRoot(
    validators.map(({ pubKey, votingPower }) => encode(SimpleValidator, { pubKey, votingPower })),
  );
}

export function validatorAddress(ed25519Key: Uint8Array): Buffer {
  return sha256(ed25519Key).subarray(0, 20);
}

export function commitHash(commit: Commit): Buffer {
  return merkleRoot(commit.signatures.map((signature) => encode(CommitSig, signature)));
}

export function dataHash(txs: readonly Uint8Array[]): Buffer {
  return merkleRoot(txs.map(sha256));
}

/** What the validator at `index` signed: a length-prefixed `CanonicalVote`, which cosmjs-types lacks. */
export function voteSignBytes(chainId: string, commit: Commit, index: number): Uint8Array {
  const vote = commit.signatures[index];
  if (!vote) throw new RangeError(`the commit has no signature ${index}`);
  const writer = new ProtoWriter().fork();
  writer.tag(1, VARINT).int32(SignedMsgType.SIGNED_MSG_TYPE_PRECOMMIT);
  if (commit.height !== 0n) writer.tag(2, FIXED64).sfixed64(commit.height);
  if (commit.round !== 0) writer.tag(3, FIXED64).sfixed64(BigInt(commit.round));
  if (vote.blockIdFlag === BlockIDFlag.BLOCK_ID_FLAG_COMMIT) {
    BlockID.encode(commit.blockId, writer.tag(4, DELIMITED).fork()).ldelim();
  }
  Timestamp.encode(vote.timestamp, writer.tag(5, DELIMITED).fork()).ldelim();
  if (chainId !== "") writer.tag(6, DELIMITED).string(chainId);
  return writer.ldelim().finish();
}

/** A `google.protobuf.BytesValue`. */
function bytesValue(bytes: Uint8Array): Uint8Array {
  return bytes.length === 0 ? bytes : new ProtoWriter().tag(1, DELIMITED).bytes(bytes).finish();
}
