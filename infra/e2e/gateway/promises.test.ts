import { secp256k1 } from "@noble/curves/secp256k1.js";
import { base64, hex } from "@scure/base";
import { accountOf, keySigner, senderSigner, textId } from "@sealgate/sdk/seal";
import { DAY, MINUTE, OSMO, OSMO_TRACE, osmo, person } from "@sealgate/testkit";
import { secretOf, spelled } from "@sealgate/testkit/parts";
import { beforeEach, expect, test } from "vitest";
import { malleated, withFields } from "./alter.ts";
import { codeOf, Gateway, storeSecret, vote } from "./gateway.ts";

const [alice, bob, mallory] = [person("alice"), person("bob"), person("mallory")];
const transfer = (amount: number) => ({
  transfer: { to: bob.address, amount: String(amount), denom: OSMO_TRACE },
});
let gateway: Gateway;
beforeEach(() => {
  gateway = new Gateway();
});
const rejection = (signed: unknown, funds = osmo(5)) =>
  gateway.rejected(() => gateway.deliver(gateway.sealAny(signed), funds).result);

test("promise 1: the signature covers every line of the text", async () => {
  const signed = await gateway.sign(alice, vote("yes"));
  const edits: [RegExp, string][] = [
    [/"yes"/, '"no"'],
    [/^Account: .*/m, `Account: ${bob.address}`],
    [/^Least funds: .*/m, `Least funds: 1 ${OSMO}`],
    [/^Issued: .*/m, `Issued: ${gateway.at(1).toISOString()}`],
    [/^Expires: .*/m, `Expires: ${gateway.at(2 * DAY).toISOString()}`],
    [/^Id: .*/m, `Id: ${"0".repeat(32)}`],
  ];
  for (const [line, replacement] of edits) {
    expect(rejection({ ...signed, text: signed.text.replace(line, replacement) })).toBe(
      "error bad_credential",
    );
  }
  expect(gateway.submit(signed)).toBe("executed");
  const request_id = textId(signed.text);
  expect(gateway.chain.query({ receipt: { request_id } })).toEqual({
    request_id,
    status: "executed",
    data: null,
  });
});

test("promise 1: a request for another chain or contract is refused, and cannot be retargeted", async () => {
  const otherChain = await gateway.sign(alice, vote("yes"), { chainId: "secret-4" });
  const otherContract = await gateway.sign(alice, vote("yes"), { contract: spelled("secret", bob) });
  expect(rejection(otherChain)).toBe("error wrong_chain");
  expect(rejection(otherContract)).toBe("error wrong_contract");
  const text = otherChain.text.replace("secret-4", gateway.target.chainId);
  expect(rejection({ ...otherChain, text })).toBe("error bad_credential");
});

test("promise 1: nobody signs for another account, and a query's signature is not a request's", async () => {
  const account = alice.address;
  expect(rejection(await gateway.sign(mallory, vote("no"), { account }))).toBe("error unauthorized");
  expect(rejection(await gateway.sign(mallory, vote("no"), { account, signers: [account] }))).toBe(
    "error bad_credential",
  );
  expect(rejection({ ...(await gateway.sign(alice, vote("no"))), credentials: [] })).toBe(
    "error bad_credential",
  );
  expect(rejection(await gateway.signQuery(alice, vote("no")))).toBe("error malformed");
});

test("promise 1: the empty sender of a hook call is nobody", async () => {
  const messages = [
    { extension: { msg: vote("yes") } },
    { signed: await gateway.sign(senderSigner("0x".padEnd(42, "0")), vote("yes")) },
    { add_entropy: { entropy: "AAAA" } },
    { reset_encryption_key: {} },
    { change_admin: { admin: spelled("secret", mallory) } },
    { set_ccl: { accept: false } },
  ];
  for (const message of messages) {
    expect(gateway.rejected(() => gateway.chain.hook(message))).toBe("error unauthorized");
  }
});

test("promise 1: whoever carries an envelope does not become its signer", async () => {
  const sponsor = spelled("secret", bob);
  const { envelope } = gateway.sealAny(await gateway.sign(senderSigner(sponsor), vote("yes")));
  expect(gateway.rejected(() => gateway.chain.execute(envelope, { sender: sponsor }))).toBe(
    "error bad_credential",
  );
});

test("promise 2: one key is one account under every prefix, letter case, key encoding and route", async () => {
  const key = secretOf("alice");
  const long = { public_key: base64.encode(secp256k1.getPublicKey(key, false)) };
  const uncompressed = {
    ...alice,
    sign: async (text: string) => withFields(await alice.sign(text), () => long) as never,
  };
  const spellings = [
    alice,
    keySigner("adr036", key, { prefix: "cosmos" }),
    keySigner("secp256k1", key, { prefix: "secret" }),
    { ...alice, address: alice.address.toUpperCase() },
    { ...alice, address: `0x${hex.encode(accountOf(alice.address)).toUpperCase()}` },
    uncompressed,
  ];
  for (const signer of spellings) {
    gateway.chain.advance(1000);
    expect(await gateway.attempt(signer, vote("yes"), osmo(1))).toBe("executed");
  }
  gateway.chain.advance(1000);
  gateway.chain.execute({ extension: { msg: vote("no") } }, { sender: spelled("secret", alice) });

  expect(gateway.chain.query({ extension: { query: { proposal: { proposal_id: 1 } } } })).toMatchObject({
    turnout: 1,
  });
  expect(await gateway.ballotOf(alice)).toBe("no");
  expect(await gateway.balanceOf(uncompressed)).toBe(spellings.length);
});

test.each(["adr036", "eip191", "secp256k1"] as const)(
  "promise 3: an executed %s request cannot run again, re-sealed or with a malleated signature",
  async (kind) => {
    const signed = await gateway.sign(person("alice", kind), vote("yes"));
    const twin = withFields(signed.credentials[0], ({ signature = "" }) => ({
      signature: malleated(signature),
    }));
    const sealed = gateway.sealAny(signed);
    expect(gateway.deliver(sealed).code).toBe("executed");

    expect(gateway.rejected(() => gateway.deliver(sealed, osmo(5)).result)).toBe("error replayed");
    expect(rejection(signed)).toBe("error replayed");
    expect(rejection({ ...signed, credentials: [twin] })).toBe("error replayed");
    expect(gateway.rejected(() => gateway.chain.execute({ signed }))).toBe("error replayed");
  },
);

test("promise 3: a refusal is final, even when its cause has gone", async () => {
  const signed = await gateway.sign(alice, transfer(10));
  const { receipt } = gateway.deliver(gateway.sealAny(signed));
  expect(receipt).toMatchObject({ request_id: textId(signed.text), code: "insufficient_funds" });

  await gateway.attempt(alice, { deposit: {} }, osmo(10));
  expect(rejection(signed)).toBe("error replayed");
  expect(await gateway.balanceOf(bob)).toBe(0);
  expect(gateway.chain.query({ receipt: { request_id: textId(signed.text) } })).toEqual(receipt);
  expect(gateway.chain.query({ receipt: { request_id: "0".repeat(64) } })).toBeNull();
});

test("promise 3: a refusal keeps nothing but its receipt", async () => {
  // The ledger charges a grant's cap and debits a balance in one action; neither may stay alone.
  const spend = [{ denom: OSMO, amount: "50" }];
  const session = await gateway.grant(alice, mallory, { actions: ["transfer"], spend });
  await gateway.attempt(alice, { deposit: {} }, osmo(20));
  const refusals = [
    [session, transfer(30), "insufficient_funds"],
    [alice, vote("perhaps"), "unknown_option"],
    [alice, { dance: {} }, "unknown_action"],
    [alice, { vote: { proposal_id: 1 } }, "invalid"],
  ] as const;
  for (const [signer, action, code] of refusals) {
    const before = new Map(gateway.chain.storage);
    const delivery = gateway.deliver(gateway.sealAny(await gateway.sign(signer, action)));
    expect(delivery.code).toBe(code);
    // A quiet refusal writes its records back as they were, and zeros where there was none.
    const changed = [...gateway.chain.storage].filter(
      ([key, value]) => !Buffer.from(value).equals(before.get(key) ?? Buffer.alloc(value.length)),
    );
    expect(changed).toHaveLength(1);
  }
});

test("promise 3: an older request that arrives late overwrites no ballot and no secret", async () => {
  const older = [await gateway.sign(alice, vote("yes")), await gateway.sign(alice, storeSecret("old"))];
  gateway.chain.advance(1);
  await gateway.attempt(alice, vote("no"));
  await gateway.attempt(alice, storeSecret("new"));

  expect(older.map((signed) => gateway.submit(signed))).toEqual(["superseded", "superseded"]);
  expect(await gateway.ballotOf(alice)).toBe("no");
  expect(await gateway.privately(alice, { get_secret: {} })).toBe("new");
});

test("promise 4: coins are credited before dispatch, and stay credited after a refusal", async () => {
  expect(await gateway.attempt(alice, transfer(7), osmo(10))).toBe("executed");
  expect(await gateway.attempt(alice, vote("perhaps"), osmo(100))).toBe("unknown_option");
  expect(await gateway.attempt(alice, { dance: {} }, osmo(1000))).toBe("unknown_action");

  expect([await gateway.balanceOf(alice), await gateway.balanceOf(bob)]).toEqual([1103, 7]);
  expect(gateway.chain.query({ liabilities: { denom: OSMO } })).toMatchObject({ held: "1110" });
  expect(gateway.chain.balance(OSMO)).toBe(1110n);
});

test("promise 4: what fails authentication is an error, and consumes nothing", async () => {
  const leastFunds = { denom: OSMO_TRACE, amount: "10" };
  const dates = { issued: gateway.at(5 * MINUTE + 1), expires: gateway.at(10 * MINUTE) };
  const signed = await gateway.sign(alice, { deposit: {} }, { leastFunds, ...dates });
  const start = gateway.chain.timeMs;

  expect(rejection(signed, osmo(10))).toBe("error not_yet_valid");
  gateway.chain.timeMs = start + 10 * MINUTE;
  expect(rejection(signed, osmo(10))).toBe("error expired");
  gateway.chain.timeMs = start + 1;
  for (const funds of [[], osmo(9), [{ denom: "uscrt", amount: "10" }]]) {
    expect(rejection(signed, funds)).toBe("error too_few_funds");
  }
  expect(gateway.submit(signed, osmo(10))).toBe("executed");
  expect(await gateway.balanceOf(alice)).toBe(10);
});

test("promise 4: messages that credit nobody take no coins", () => {
  for (const message of [{ add_entropy: { entropy: "AAAA" } }, { reset_encryption_key: {} }]) {
    expect(gateway.rejected(() => gateway.chain.execute(message, { funds: osmo(1) }))).toBe(
      "error malformed",
    );
  }
  expect(codeOf(gateway.chain.execute({ extension: { msg: vote("perhaps") } }, { funds: osmo(1) }))).toBe(
    "error unknown_option",
  );
  expect(gateway.chain.balance(OSMO)).toBe(0n);
});
