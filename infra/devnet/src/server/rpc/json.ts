/** CometBFT 0.38's JSON forms. */
import type { Block } from "cosmjs-types/tendermint/types/block";
import type { BlockID, Commit, Header } from "cosmjs-types/tendermint/types/types";
import type { Validator } from "cosmjs-types/tendermint/types/validator";
import { formatTime, fromTimestamp, type JsonObject, sha256, toBase64, toUpperHex } from "../../app/index.ts";
import type { CommittedBlock, TxRecord } from "../../consensus/blocks.ts";
import { leafHash, merklePath } from "../../consensus/merkle.ts";
import type { ChainProfile } from "../../profiles.ts";
import type { TxResult } from "../../runtime/application.ts";
import { indexedEvents } from "../tx-service.ts";

export function base64OrNull(bytes: Uint8Array | undefined): string | null {
  return bytes?.length ? toBase64(bytes) : null;
}

export function timeOf({ time }: Header): string {
  return formatTime(fromTimestamp(time));
}

function blockIdJson({ hash, partSetHeader }: BlockID): JsonObject {
  return {
    hash: toUpperHex(hash),
    parts: { total: partSetHeader.total, hash: toUpperHex(partSetHeader.hash) },
  };
}

export function headerJson(header: Header): JsonObject {
  return {
    version: { block: String(header.version.block), app: String(header.version.app) },
    chain_id: header.chainId,
    height: String(header.height),
    time: timeOf(header),
    last_block_id: blockIdJson(header.lastBlockId),
    last_commit_hash: toUpperHex(header.lastCommitHash),
    data_hash: toUpperHex(header.dataHash),
    validators_hash: toUpperHex(header.validatorsHash),
    next_validators_hash: toUpperHex(header.nextValidatorsHash),
    consensus_hash: toUpperHex(header.consensusHash),
    app_hash: toUpperHex(header.appHash),
    last_results_hash: toUpperHex(header.lastResultsHash),
    evidence_hash: toUpperHex(header.evidenceHash),
    proposer_address: toUpperHex(header.proposerAddress),
  };
}

export function commitJson(commit: Commit | undefined): JsonObject | null {
  if (!commit) return null;
  return {
    height: String(commit.height),
    round: commit.round,
    block_id: blockIdJson(commit.blockId),
    signatures: commit.signatures.map((vote) => ({
      block_id_flag: vote.blockIdFlag,
      validator_address: toUpperHex(vote.validatorAddress),
      timestamp: formatTime(fromTimestamp(vote.timestamp)),
      signature: base64OrNull(vote.signature),
    })),
  };
}

export function blockJson({ header, data, lastCommit }: Block, id: BlockID): JsonObject {
  return {
    block_id: blockIdJson(id),
    block: {
      header: headerJson(header),
      data: { txs: data.txs.map(toBase64) },
      evidence: { evidence: [] },
      last_commit: commitJson(lastCommit),
    },
  };
}

export function blockMetaJson({ commit, size, header, txs }: CommittedBlock): JsonObject {
  return {
    block_id: blockIdJson(commit.blockId),
    block_size: String(size),
    header: headerJson(header),
    num_txs: String(txs.length),
  };
}

export function validatorJson({ address, pubKey }: Validator): JsonObject {
  return {
    address: toUpperHex(address),
    pub_key: { type: "tendermint/PubKeyEd25519", value: base64OrNull(pubKey.ed25519) },
  };
}

export function resultJson(result: TxResult): JsonObject {
  return {
    code: result.code,
    data: base64OrNull(result.data),
    log: result.log,
    info: "",
    gas_wanted: String(result.gasWanted),
    gas_used: String(result.gasUsed),
    events: indexedEvents(result.events),
    codespace: result.codespace,
  };
}

/** With `block`, it includes the proof that the block holds the transaction. */
export function txJson({ hash, height, index, bytes, result }: TxRecord, block?: CommittedBlock): JsonObject {
  const tx = toBase64(bytes);
  const json = { hash, height: String(height), index, tx_result: resultJson(result), tx };
  if (!block) return json;
  const leaves = block.txs.map((other) => Buffer.from(other.hash, "hex"));
  const proof = {
    total: String(leaves.length),
    index: String(index),
    leaf_hash: toBase64(leafHash(sha256(bytes))),
    aunts: merklePath(leaves, index).map((sibling) => toBase64(sibling.hash)),
  };
  return { ...json, proof: { root_hash: toUpperHex(block.header.dataHash), data: tx, proof } };
}

export function consensusParamsJson({ maxBlockBytes, maxBlockGas, appVersion }: ChainProfile): JsonObject {
  return {
    block: { max_bytes: String(maxBlockBytes), max_gas: String(maxBlockGas) },
    evidence: { max_age_num_blocks: "100000", max_age_duration: "172800000000000", max_bytes: "1048576" },
    validator: { pub_key_types: ["ed25519"] },
    version: { app: String(appVersion) },
    abci: { vote_extensions_enable_height: "0" },
  };
}
