import { base64 } from "@scure/base";
import { harnessAddress } from "@sealgate/devnet/harness";
import { DAY, osmo, person } from "@sealgate/testkit";
import { blankChain, INSTANTIATE, secretOf } from "@sealgate/testkit/parts";
import { expect, test } from "vitest";
import { cclEnvelope, cosmosKey } from "./ccl.ts";
import { artifact, codeOf, Gateway, vote } from "./gateway.ts";

const alice = person("alice");
const ROTATE = { reset_encryption_key: {} };
const entropyOf = (name: string) => ({ entropy: base64.encode(secretOf(name)) });

test("promise 8: the key depends on the entropy and on block randomness, and needs both", () => {
  const keyOf = (seed: string, entropy: string) => {
    const chain = blankChain({ seed: seed });
    chain.instantiate({ ...INSTANTIATE, ...entropyOf(entropy) });
    return chain.query<string>({ encryption_key: {} });
  };
  expect(keyOf("block", "mine")).toBe(keyOf("block", "mine"));
  expect(new Set([keyOf("block", "mine"), keyOf("block", "yours"), keyOf("other", "mine")]).size).toBe(3);
  const short = base64.encode(new Uint8Array(31));
  expect(blankChain().instantiate({ ...INSTANTIATE, entropy: short }).error).toMatch(/at least 32 bytes/);
});

test("promise 8: entropy that anyone adds goes into the next key", () => {
  const nextKey = (entropy: string) => {
    const gateway = new Gateway();
    expect(
      gateway.chain.execute({ add_entropy: entropyOf(entropy) }, { sender: harnessAddress("anyone") }).ok,
    ).toBe(true);
    expect(gateway.currentKey()).toEqual(gateway.key);
    gateway.chain.execute(ROTATE);
    return gateway.currentKey().publicKey;
  };
  expect(nextKey("one")).toBe(nextKey("one"));
  expect(nextKey("one")).not.toBe(nextKey("two"));
});

test("promise 8: after a rotation, envelopes in flight open for seven days", async () => {
  const gateway = new Gateway();
  const inFlight = gateway.sealAny(await gateway.sign(alice, vote("yes"), { expires: gateway.at(7 * DAY) }));
  const ccl = (name: string) => cclEnvelope(gateway.key.publicKey, cosmosKey(name), vote("yes"));
  gateway.chain.execute(ROTATE);

  gateway.chain.advance(7 * DAY - 1);
  expect(gateway.deliver(inFlight).code).toBe("executed");
  expect(codeOf(gateway.chain.hook(await ccl("bob")))).toBe("executed");

  gateway.chain.advance(1);
  const signed = await gateway.sign(alice, vote("no"));
  expect(gateway.submit(signed)).toBe("error retired_key");
  expect(codeOf(gateway.chain.hook(await ccl("carol")))).toBe("error undecryptable");
  expect(gateway.deliver(gateway.sealAny(signed, { key: gateway.currentKey() })).code).toBe("executed");
});

test("promise 8: the first key vouches for every later one, and no answer holds a secret", () => {
  const gateway = new Gateway();
  for (let rotations = 0; rotations < 3; rotations++) gateway.chain.execute(ROTATE);
  expect(gateway.currentKey()).toEqual({ keyId: 4, publicKey: gateway.chain.query({ encryption_key: {} }) });
  expect(gateway.chain.query({ keys: { start_after: 2, limit: 1 } })).toEqual({
    current: 4,
    keys: [
      {
        key_id: 3,
        public_key: expect.any(String),
        endorsement: expect.any(String),
        retires_at: (gateway.chain.timeMs + 7 * DAY) / 1000,
      },
    ],
  });
});

test("only the admin administers, and can hand that on or give it up", () => {
  const gateway = new Gateway();
  const heir = harnessAddress("heir");
  const by = (sender: string | undefined, message: object) =>
    codeOf(gateway.chain.execute(message, { sender }));

  for (const message of [ROTATE, { change_admin: { admin: heir } }, { set_ccl: { accept: false } }]) {
    expect(by(heir, message)).toBe("error unauthorized");
  }
  expect(by(undefined, { change_admin: {} })).toBe("error malformed");
  expect(by(undefined, { change_admin: { admin: alice.address } })).toBe("error malformed");
  expect(by(undefined, { change_admin: { admin: heir } })).toBe("executed");
  expect(by(undefined, ROTATE)).toBe("error unauthorized");
  expect(by(heir, { change_admin: { admin: null } })).toBe("executed");
  expect(by(heir, ROTATE)).toBe("error unauthorized");
  expect(gateway.chain.query({ config: {} })).toMatchObject({ admin: null, state_version: 2 });
});

test.each([
  [{ channel: "88" }, /channel/],
  [{ withdraw_prefix: "Osmo" }, /withdraw_prefix/],
  [{ admin: "me" }, /admin/],
  [{ passkey_relying_parties: ["https://example.org"] }, /relying party/],
  [{ accept_cll: false }, /accept_cll/],
])("instantiation names what is wrong with %j", (setting, cause) => {
  expect(blankChain().instantiate({ ...INSTANTIATE, ...setting }).error).toMatch(cause);
});

test("a migration keeps keys, ballots, balances and receipts, and refuses another contract's code", async () => {
  const gateway = new Gateway();
  const signed = await gateway.sign(alice, vote("yes"));
  gateway.submit(signed, osmo(3));

  expect(codeOf(gateway.chain.migrate({}, { wasm: artifact("example.wasm") }))).toBe("error wrong_contract");
  expect(codeOf(gateway.chain.migrate({}, { wasm: artifact("gateway.wasm") }))).toBe("executed");
  expect([await gateway.ballotOf(alice), await gateway.balanceOf(alice)]).toEqual(["yes", 3]);
  expect(gateway.submit(signed)).toBe("error replayed");
});
