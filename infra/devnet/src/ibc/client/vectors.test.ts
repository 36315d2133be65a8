/** The light client on data from real chains. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { iavlSpec, type ics23, tendermintSpec } from "@confio/ics23";
import { CommitmentProof } from "cosmjs-types/cosmos/ics23/v1/proofs";
import { Any } from "cosmjs-types/google/protobuf/any";
import { ClientState, ConsensusState, Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { SignedHeader } from "cosmjs-types/tendermint/types/types";
import { ValidatorSet } from "cosmjs-types/tendermint/types/validator";
import { describe, expect, test } from "vitest";
import { outsideVectors } from "../../../../../scripts/test-support.ts";
import { fromTimestamp, toHex } from "../../app/index.ts";
import { refusal } from "../testing/path.ts";
import { verifyCommit, verifyCommitTrusting } from "./commit.ts";
import { consensusStateOf, readUpdate, verifyUpdate } from "./header.ts";
import { decodeMerkleProof, verifyMerkleProof, verifyTreeProof } from "./proofs.ts";
import { unpack } from "./store.ts";

const folder = outsideVectors("ibc");
const load = (...path: string[]) => JSON.parse(readFileSync(join(folder ?? "", ...path), "utf8"));
const hex = (text: string) => Buffer.from(text, "hex");
const ONE_THIRD = { numerator: 1n, denominator: 3n };

describe.skipIf(!folder)("data from real chains", () => {
  test.each([
    ["iavl", iavlSpec],
    ["tendermint", tendermintSpec],
  ])("the ICS-23 vectors for %s", (name, spec) => {
    const files = readdirSync(join(folder ?? "", "ics23", name));
    expect(files).toHaveLength(6);
    for (const file of files) {
      const vector = load("ics23", name, file);
      const proof = CommitmentProof.decode(hex(vector.proof)) as ics23.ICommitmentProof;
      const value = vector.value ? hex(vector.value) : undefined;
      const verify = (root: Uint8Array, claimed: Uint8Array | undefined) =>
        refusal(() => verifyTreeProof(proof, spec, root, hex(vector.key), claimed));
      expect(verify(hex(vector.root), value)).toBe("accepted");
      expect(verify(hex(vector.root), hex("00"))).toMatch(/^commitment\/2/);
      expect(verify(new Uint8Array(32), value)).toMatch(/^commitment\/2/);
    }
  });

  test.each(["verify_membership_key_0", "verify_non-membership_key_1"])("simd: %s", (name) => {
    const vector = load("simd", `${name}.json`);
    const { proof, path, value } = vector.membership_msg;
    const specs = ClientState.decode(hex(vector.client_state_hex)).proofSpecs as ics23.IProofSpec[];
    const { root } = ConsensusState.decode(hex(vector.consensus_state_hex));
    const claim = { store: Buffer.from(path[0]), key: path[1], value: value ? hex(value) : undefined };
    const verify = (changes: object) =>
      refusal(() =>
        verifyMerkleProof(decodeMerkleProof(hex(proof)), specs, root.hash, { ...claim, ...changes }),
      );
    expect(verify({})).toBe("accepted");
    expect(verify({ store: Buffer.from("bank") })).toMatch(/^commitment\/2/);
    expect(verify({ key: "nextClientSequence" })).toMatch(/^commitment\/2/);
  });

  test("simd: a skipping update", () => {
    const vector = load("simd", "update_client_happy_path.json");
    const client = ClientState.decode(hex(vector.client_state_hex));
    const trusted = ConsensusState.decode(hex(vector.consensus_state_hex));
    const update = readUpdate(Header.decode(hex(vector.update_client_message.client_message_hex)));
    verifyUpdate(client, trusted, update, fromTimestamp(update.header.time));
    const proven = ConsensusState.decode(
      hex(load("simd", "verify_membership_key_0.json").consensus_state_hex),
    );
    expect(toHex(consensusStateOf(update).root.hash)).toBe(toHex(proven.root.hash));
  });

  test("Osmosis: the three updates in block 10,499,831", () => {
    const text = (base64: string) => Buffer.from(base64, "base64").toString();
    const events: { type: string; attributes: { key: string; value: string }[] }[] = load(
      "osmosis",
      "block_results_at_height_10499831.json",
    ).result.txs_results.flatMap((result: { events: unknown[] }) => result.events);
    const updates = events
      .filter(({ type }) => type === "update_client")
      .flatMap(({ attributes }) => attributes.filter(({ key }) => text(key) === "header"))
      .map(({ value }) => readUpdate(unpack(Header, Any.decode(hex(text(value))))));
    expect(updates.map(({ validators }) => validators.length).sort((a, b) => a - b)).toEqual([41, 63, 130]);
    for (const { header, commit, validators, trustedValidators } of updates) {
      verifyCommit(header.chainId, commit, validators);
      verifyCommitTrusting(header.chainId, commit, trustedValidators?.validators ?? [], ONE_THIRD);
      expect(refusal(() => verifyCommit("other-1", commit, validators))).toMatch(/wrong signature/);
    }
  });

  test.each([
    [10_000, 10_001],
    [10_500, 10_501],
    [10_000, 10_501],
    [10_500, 157_001],
  ])("mocha-4: from %i to %i", (from, to) => {
    const client = ClientState.fromPartial({
      chainId: "mocha-4",
      trustLevel: ONE_THIRD,
      trustingPeriod: { seconds: 365n * 86_400n },
      maxClockDrift: { seconds: 10n },
    });
    const trusted = consensusStateOf(readUpdate(mochaHeader(from, from - 1)));
    const update = readUpdate({ ...mochaHeader(to, from), trustedValidators: mochaValidators(from + 1) });
    expect(refusal(() => verifyUpdate(client, trusted, update, fromTimestamp(update.header.time)))).toBe(
      "accepted",
    );
  });
});

function mochaHeader(height: number, trusted: number): Header {
  return {
    signedHeader: SignedHeader.fromPartial(
      fromRpc(load("mocha-4", `${height}`, "commit.json").result.signed_header),
    ),
    validatorSet: mochaValidators(height),
    trustedHeight: { revisionNumber: 4n, revisionHeight: BigInt(trusted) },
  };
}

function mochaValidators(height: number): ValidatorSet {
  const { validators } = fromRpc(load("mocha-4", `${height}`, "validators_1.json").result);
  return ValidatorSet.fromPartial({ validators, proposer: validators[0] });
}

/** Turns the RPC's JSON into the protobuf types' shape, going by field names. */
function fromRpc(json: object): ReturnType<typeof JSON.parse> {
  const convert = (key: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(fromRpc);
    if (typeof value !== "string") return typeof value === "object" && value ? fromRpc(value) : value;
    if (/hash$|address$/.test(key)) return hex(value);
    if (key === "signature" || key === "value") return Buffer.from(value, "base64");
    if (!key.startsWith("time")) return value;
    const fraction = /\.(\d+)/.exec(value)?.[1] ?? "";
    return { seconds: Math.floor(Date.parse(value) / 1000), nanos: Number(fraction.padEnd(9, "0")) };
  };
  const renamed: Record<string, string> = { parts: "partSetHeader", value: "ed25519" };
  return Object.fromEntries(
    Object.entries(json).map(([key, value]) => [
      renamed[key] ?? key.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
      convert(key, value),
    ]),
  );
}
