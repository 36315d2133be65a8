import { MsgUpdateClient } from "cosmjs-types/ibc/core/client/v1/tx";
import { Header, Misbehaviour } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { BlockIDFlag } from "cosmjs-types/tendermint/types/validator";
import { beforeEach, describe, expect, test } from "vitest";
import { fromTimestamp, sha256, toTimestamp } from "../../app/index.ts";
import { validatorSetHash } from "../../consensus/hashing.ts";
import { attribute, type End, linkedChains, refusal, TRUSTING_SECONDS } from "../testing/path.ts";
import { pack } from "./store.ts";

// `secret` holds the client. `osmosis` makes the headers, with voting powers 40, 30, 20 and 10.
let osmosis: End;
let secret: End;
let trusted: number;

beforeEach(() => {
  ({ osmosis, secret } = linkedChains());
  trusted = secret.trustedHeight();
});

const status = () => secret.client((client, state) => client.status(state));
const advanceBoth = (seconds: number) => {
  for (const { node } of [osmosis, secret]) node.clock.advance(seconds * 1000);
};

function headerAfter(blocks: number, forge?: Parameters<End["header"]>[2]): Header {
  while (osmosis.node.height < trusted + blocks) osmosis.node.produceBlock();
  return osmosis.header(trusted + blocks, trusted, forge);
}

function withNilVotes(header: Header, positions: number[]): Header {
  for (const [index, vote] of header.signedHeader?.commit?.signatures.entries() ?? []) {
    if (positions.includes(index) && vote.signature.length > 0)
      vote.blockIdFlag = BlockIDFlag.BLOCK_ID_FLAG_NIL;
  }
  return header;
}

describe("updates", () => {
  test.each([1, 7])("takes a header %i blocks on", (blocks) => {
    const events = secret.updateWith(headerAfter(blocks));
    expect(attribute(events, "update_client", "consensus_height")).toBe(`1-${trusted + blocks}`);
    expect(secret.trustedHeight()).toBe(trusted + blocks);
  });

  test("a repeated header and a past one both succeed and leave the latest height", () => {
    secret.updateWith(headerAfter(5));
    secret.updateWith(headerAfter(5));
    secret.updateWith(headerAfter(2));
    expect(secret.trustedHeight()).toBe(trusted + 5);
    expect(secret.client((client) => client.consensusState(osmosis.heightAt(trusted + 2)))).toBeDefined();
    expect(status()).toBe("Active");
  });

  test.each([1, 7])("refuses a header with too few signatures, %i blocks on", (blocks) => {
    const header = withNilVotes(headerAfter(blocks), [1, 3]);
    expect(refusal(() => secret.updateWith(header))).toMatch(
      /insufficient voting power: got 60, needed more than 66/,
    );
    secret.updateWith(withNilVotes(headerAfter(blocks), [2, 3]));
  });

  test("refuses a wrong signature, and a header changed after signing", () => {
    const forged = headerAfter(1);
    forged.signedHeader?.commit?.signatures[0]?.signature.fill(7, 0, 8);
    expect(refusal(() => secret.updateWith(forged))).toMatch(/wrong signature \(#0\)/);

    const changed = headerAfter(1);
    Object.assign(changed.signedHeader?.header ?? {}, { appHash: sha256("other state") });
    expect(refusal(() => secret.updateWith(changed))).toMatch(/commit signs block/);
  });

  test("refuses an absent vote dated 1970, which an encoder makes of a missing time", () => {
    const header = headerAfter(10 - (trusted % 5));
    Object.assign(header.signedHeader?.commit?.signatures[3] ?? {}, { timestamp: toTimestamp(0n) });
    expect(refusal(() => secret.updateWith(header))).toMatch(/wrong CommitSig #3: time is present/);
  });

  test("cannot skip to a set that the trusted one has no share in, but can step there", () => {
    const handover = osmosis.node.height + 3;
    osmosis.node.validators.change(handover, [0, 0, 0, 0, 50, 50]);
    expect(refusal(() => secret.updateWith(headerAfter(handover - trusted)))).toMatch(
      /cant trust new val set/,
    );
    secret.updateWith(osmosis.header(handover - 1, trusted));
    secret.updateWith(osmosis.header(handover, handover - 1));
    expect(secret.trustedHeight()).toBe(handover);
  });

  test("skipping needs more than the client's own trust level", () => {
    secret.createClient({ trustLevel: { numerator: 7n, denominator: 10n } });
    trusted = secret.trustedHeight();
    const header = withNilVotes(headerAfter(3), [2, 3]);
    expect(refusal(() => secret.updateWith(header))).toMatch(
      /cant trust new val set.*got 70, needed more than 70/,
    );
  });

  test("refuses trusted validators that the trusted state did not announce", () => {
    const header = { ...headerAfter(2), trustedValidators: secret.node.validators.at(1) };
    expect(refusal(() => secret.updateWith(header))).toMatch(/^07-tendermint\/14/);
  });

  test("refuses a trusted height that it does not hold, and another chain's header", () => {
    headerAfter(4);
    expect(refusal(() => secret.updateWith(osmosis.header(trusted + 4, trusted + 1)))).toMatch(/^client\/7/);
    expect(refusal(() => secret.updateWith(headerAfter(1, { chainId: "other-1" })))).toMatch(/another chain/);
  });

  test("refuses a header from beyond the clock drift until its own clock catches up", () => {
    osmosis.node.clock.advance(600_000);
    const header = osmosis.header(osmosis.node.produceBlock().height, trusted);
    expect(refusal(() => secret.updateWith(header))).toMatch(/new header has a time from the future/);
    secret.node.clock.advance(590_000);
    secret.updateWith(header);
  });
});

describe("expiry", () => {
  test("an expired client takes no update", () => {
    advanceBoth(TRUSTING_SECONDS);
    expect(status()).toBe("Expired");
    expect(refusal(() => secret.update())).toMatch(
      /^client\/29: cannot update client \(07-tendermint-2\) with status Expired/,
    );
  });

  test("an expired state cannot be built on, and the next update prunes it", () => {
    advanceBoth(TRUSTING_SECONDS * 0.6);
    const kept = secret.update();
    advanceBoth(TRUSTING_SECONDS * 0.6);
    const header = osmosis.header(osmosis.node.produceBlock().height, trusted);
    expect(refusal(() => secret.updateWith(header))).toMatch(/old header has expired/);
    secret.update();
    expect(secret.client((client) => client.consensusState(osmosis.heightAt(trusted)))).toBeUndefined();
    expect(secret.client((client) => client.consensusState(kept))).toBeDefined();
  });

  test("refuses a client that trusts for as long as the unbonding takes", () => {
    const unbondingPeriod = { seconds: BigInt(TRUSTING_SECONDS), nanos: 0 };
    expect(refusal(() => secret.createClient({ unbondingPeriod }))).toMatch(/^07-tendermint\/3/);
  });
});

describe("freezing", () => {
  const fork = { appHash: sha256("a fork") };
  const submit = (header1: Header, header2: Header) => {
    const clientMessage = pack(Misbehaviour, { clientId: secret.clientId, header1, header2 });
    return secret.send(MsgUpdateClient, { clientId: secret.clientId, clientMessage });
  };

  test("a second header for one height freezes the client in a transaction that succeeds", () => {
    secret.updateWith(headerAfter(2));
    const events = secret.updateWith(headerAfter(2, fork));
    expect(events.map(({ type }) => type)).toEqual(["client_misbehaviour", "message"]);
    expect(refusal(() => secret.update())).toMatch(/^client\/29.*Frozen/);
  });

  test("a lower header with a later time freezes it", () => {
    const higher = headerAfter(4);
    secret.updateWith(higher);
    const time = toTimestamp(fromTimestamp(higher.signedHeader?.header?.time ?? toTimestamp(0n)) + 1n);
    secret.updateWith(headerAfter(2, { time }));
    expect(status()).toBe("Frozen");
  });

  test("evidence freezes it only if the headers conflict and are both signed", () => {
    submit(headerAfter(3), headerAfter(2));
    expect(refusal(() => submit(headerAfter(2), withNilVotes(headerAfter(2, fork), [0])))).toMatch(
      /^client\/13/,
    );
    expect(status()).toBe("Active");
    submit(headerAfter(2), headerAfter(2, fork));
    expect(status()).toBe("Frozen");
  });
});

test("times after January 2038 and voting powers over 2^31 are hashed as Go hashes them", () => {
  const bytes = (hex: string) => Buffer.from(hex, "hex");
  const ed25519 = new Uint8Array(32);
  const leaf = Buffer.concat([bytes("000a220a20"), ed25519, bytes("10bff390b70c")]);
  expect(validatorSetHash([{ pubKey: { ed25519 }, votingPower: 3_336_845_759n }])).toEqual(sha256(leaf));

  advanceBoth(15 * 365 * 86_400);
  secret.createClient();
  trusted = secret.trustedHeight();
  const header = headerAfter(2);
  secret.send(MsgUpdateClient, { clientId: secret.clientId, clientMessage: pack(Header, header) });
  const stored = secret.client((client, state) => client.consensusState(state.latestHeight));
  expect(stored?.timestamp.seconds).toBeGreaterThan(2n ** 31n);
  expect(status()).toBe("Active");
});
