import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CommitmentProof } from "cosmjs-types/cosmos/ics23/v1/proofs";
import { Commit, Header } from "cosmjs-types/tendermint/types/types";
import { describe, expect, it } from "vitest";
import { outsideVectors } from "../../../../scripts/test-support.ts";
import { sha256, toHex } from "../app/index.ts";
import { blockJson, commitJson, headerJson } from "../server/rpc/json.ts";
import { leafBody, leafOp } from "../store/proof.ts";
import { assembleBlock, partsOf } from "./blocks.ts";
import {
  commitHash,
  dataHash,
  headerHash,
  validatorAddress,
  validatorSetHash,
  verifyEd25519,
  voteSignBytes,
} from "./hashing.ts";

const folder = outsideVectors("ibc");
const file = (path) => JSON.parse(readFileSync(join(folder, path), "utf8"));
const hex = (text) => Buffer.from(text, "hex");
const blockId = ({ hash, parts }) => ({
  hash: hex(hash),
  partSetHeader: { total: parts.total, hash: hex(parts.hash) },
});

function time(text) {
  const [whole, fraction = ""] = text.slice(0, -1).split(".");
  return { seconds: BigInt(Date.parse(`${whole}Z`) / 1000), nanos: Number(fraction.padEnd(9, "0")) };
}

function header(json) {
  const hashes = Object.entries(json)
    .filter(([name]) => /_(hash|address)$/.test(name))
    .map(([name, value]) => [name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()), hex(value)]);
  const plain = {
    ...json,
    chainId: json.chain_id,
    time: time(json.time),
    lastBlockId: blockId(json.last_block_id),
  };
  return Header.fromPartial({ ...plain, ...Object.fromEntries(hashes) });
}

function commit(json) {
  const signatures = json.signatures.map((vote) => ({
    blockIdFlag: vote.block_id_flag,
    validatorAddress: hex(vote.validator_address),
    timestamp: time(vote.timestamp),
    signature: Buffer.from(vote.signature ?? "", "base64"),
  }));
  return Commit.fromPartial({ ...json, blockId: blockId(json.block_id), signatures });
}

describe.skipIf(!folder)("against data from real chains", () => {
  const mocha = [10000, 10001, 10500, 10501, 157001].map((height) => [
    `mocha-4/${height}/commit.json`,
    () => file(`mocha-4/${height}/validators_1.json`).result.validators,
  ]);
  const comet = [
    "comet38/replies/commit_at_height_10.json",
    () => file("comet38/replies/genesis.json").result.genesis.validators,
  ];

  it.each([...mocha, comet])("%s: hashes, signatures and JSON agree", (path, validatorsJson) => {
    const json = file(path).result.signed_header;
    const [signed, votes] = [header(json.header), commit(json.commit)];
    const validators = validatorsJson().map((v) => ({
      pubKey: { ed25519: Buffer.from(v.pub_key.value, "base64") },
      votingPower: BigInt(v.voting_power ?? v.power),
    }));
    expect(headerHash(signed)).toEqual(hex(json.commit.block_id.hash));
    expect(validatorSetHash(validators)).toEqual(hex(json.header.validators_hash));
    expect({ header: headerJson(signed), commit: commitJson(votes) }).toEqual(json);
    for (const [index, vote] of votes.signatures.entries()) {
      if (vote.blockIdFlag === 1) continue;
      const key = validators[index].pubKey.ed25519;
      expect(validatorAddress(key)).toEqual(vote.validatorAddress);
      expect(verifyEd25519(key, voteSignBytes(signed.chainId, votes, index), vote.signature)).toBe(true);
      expect(verifyEd25519(key, voteSignBytes("other", votes, index), vote.signature)).toBe(false);
    }
  });

  it.each([1, 10])("block %i has the same id, commit hash and JSON", (height) => {
    const json = file(`comet38/replies/block_at_height_${height}.json`).result;
    const block = assembleBlock(header(json.block.header), [], commit(json.block.last_commit));
    const id = { hash: headerHash(block.header), partSetHeader: partsOf(block).partSetHeader };
    expect(blockJson(block, id)).toEqual(json);
    expect(commitHash(block.lastCommit)).toEqual(block.header.lastCommitHash);
  });

  it("hashes the commit of a chain with several validators", () => {
    const [first, second] = [10500, 10501].map(
      (height) => file(`mocha-4/${height}/commit.json`).result.signed_header,
    );
    expect(commitHash(commit(first.commit))).toEqual(hex(second.header.last_commit_hash));
  });

  it("hashes a block's transactions", () => {
    const [{ tx, proof }] = file("comet38/replies/tx_search_with_prove.json").result.txs;
    expect(dataHash([Buffer.from(tx, "base64")])).toEqual(hex(proof.root_hash));
  });

  it.each(["iavl", "tendermint"])("hashes a leaf as a real %s proof does", (spec) => {
    const vector = file(`ics23/${spec}/exist_middle.json`);
    const { leaf, path, key, value } = CommitmentProof.decode(hex(vector.proof)).exist;
    expect(leafOp(leaf.prefix)).toEqual(leaf);
    const bottom = sha256(Buffer.concat([leaf.prefix, leafBody(Buffer.from(key).toString("latin1"), value)]));
    const root = path.reduce(
      (child, { prefix, suffix }) => sha256(Buffer.concat([prefix, child, suffix])),
      bottom,
    );
    expect(toHex(root)).toBe(vector.root);
  });
});
