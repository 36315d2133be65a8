import { base64 } from "@scure/base";
import { sealCcl } from "@sealgate/sdk/ccl";
import { OSMO, osmo } from "@sealgate/testkit";
import { beforeEach, expect, test } from "vitest";
import { alterations, malleated } from "./alter.ts";
import { base64Json, cclEnvelope, cosmosKey } from "./ccl.ts";
import { codeOf, Gateway, storeSecret, vote } from "./gateway.ts";

const [alice, mallory] = [cosmosKey("alice"), cosmosKey("mallory")];
let gateway: Gateway;
beforeEach(() => {
  gateway = new Gateway();
});
const envelope = (action: object, signer = alice, lies = {}) =>
  cclEnvelope(gateway.key.publicKey, signer, action, lies);
const rejection = (message: unknown) =>
  gateway.rejected(() => gateway.chain.hook(message, { funds: osmo(1) }));

test("promise 9: CCL envelopes create proposals, vote and store secrets, and their coin is credited", async () => {
  const propose = { create_proposal: { name: "Relay", description: "Pay for it.", end_time: "60" } };
  for (const msg of [propose, vote("no_with_veto"), storeSecret("Grüße")]) {
    const message = await sealCcl({
      message: { extension: { msg } },
      gatewayKey: gateway.key.publicKey,
      signer: alice,
    });
    expect(gateway.chain.hook(message, { funds: osmo(1) })).toMatchObject({
      ok: true,
      attributes: [],
      events: [],
    });
  }
  expect(gateway.chain.query({ extension: { query: { proposals: {} } } })).toHaveLength(2);
  expect(await gateway.ballotOf(alice)).toBe("no_with_veto");
  expect(await gateway.privately(alice, { get_secret: {} })).toBe("Grüße");
  expect(await gateway.balanceOf(alice)).toBe(3);
});

test("promise 9: CCL envelopes cannot spend, revoke or administer", async () => {
  await gateway.attempt(alice, { deposit: {} }, osmo(100));
  const create_auction = {
    name: "Lamp",
    description: "",
    duration_seconds: 60,
    denom: OSMO,
    pricing: "first_price",
  };
  await gateway.attempt(mallory, { create_auction });
  const payment = { to: mallory.address, amount: "1", denom: OSMO };
  const actions = [
    { transfer: payment },
    { withdraw: payment },
    { bid: { auction_id: "1", amount: "1" } },
    { revoke_all_grants: {} },
    { revoke_permit: { permit_name: "default" } },
  ];
  for (const action of actions) {
    expect(rejection(await envelope(action))).toBe("error ccl_refused");
    expect(await gateway.attempt(alice, action)).toBe("executed");
  }
  for (const inner of [
    { reset_encryption_key: {} },
    { set_ccl: { accept: false } },
    await envelope(vote("no")),
  ]) {
    expect(rejection(await envelope({}, alice, { msg: base64Json(inner) }))).toBe("error ccl_refused");
  }
});

test("promise 9: a deployment can switch CCL off", async () => {
  gateway = new Gateway({ accept_ccl: false });
  const message = await envelope(vote("yes"));
  expect(rejection(message)).toBe("error ccl_disabled");
  const query = { with_auth_data: { auth_data: { credentials: [] }, query: { get_secret: {} } } };
  expect(codeOf(gateway.chain.tryQuery(query))).toBe("error ccl_disabled");
  gateway.chain.execute({ set_ccl: { accept: true } });
  expect(codeOf(gateway.chain.hook(message))).toBe("executed");
});

test("promise 1: a CCL signature is worth nothing on another payload", async () => {
  const { payload_hash, payload_signature } = (await envelope(vote("yes"))).encrypted;
  const asAlice = { user_address: alice.address, user_pubkey: base64.encode(alice.publicKey) };
  const forged = (await envelope(vote("no"), mallory, asAlice)).encrypted;
  for (const stolen of [{}, { payload_signature }, { payload_hash, payload_signature }]) {
    expect(rejection({ encrypted: { ...forged, ...stolen } })).toBe("error bad_credential");
  }
});

test("promise 1: a CCL envelope acts for its key, whatever address it claims", async () => {
  for (const lie of [{ user_address: alice.address }, { hrp: "cosmos" }, { hrp: 'a"b' }]) {
    expect(rejection(await envelope(vote("no"), mallory, lie))).toBe("error bad_credential");
  }
});

test("promise 3: a CCL envelope runs once, and never replaces a dated ballot", async () => {
  const first = await envelope(vote("yes"), cosmosKey("alice", "cosmos"));
  expect(codeOf(gateway.chain.hook(first))).toBe("executed");
  expect(codeOf(gateway.chain.hook(await envelope(vote("abstain"))))).toBe("executed");
  const payload_signature = malleated(first.encrypted.payload_signature);
  expect(rejection(first)).toBe("error replayed");
  expect(rejection({ encrypted: { ...first.encrypted, payload_signature } })).toBe("error replayed");

  expect(await gateway.attempt(alice, vote("no"))).toBe("executed");
  gateway.chain.advance(1000);
  expect(rejection(await envelope(vote("yes")))).toBe("error ccl_refused");
  expect(await gateway.ballotOf(alice)).toBe("no");
});

test("every field of a CCL envelope, when altered, gives an error and changes nothing", async () => {
  const message = await envelope(vote("yes"));
  for (const [how, altered] of alterations(message)) {
    expect(rejection(altered), how).toMatch(/^error (malformed|bad_credential|undecryptable)$/);
  }
  expect(codeOf(gateway.chain.hook(message))).toBe("executed");
});
