import { type Signer, textId } from "@sealgate/sdk/seal";
import { DAY, KINDS, MINUTE, OSMO, OSMO_TRACE, osmo, person } from "@sealgate/testkit";
import { beforeEach, expect, test } from "vitest";
import { alterations } from "./alter.ts";
import { Gateway, storeSecret, vote } from "./gateway.ts";

const [alice, bob, key] = [person("alice"), person("bob"), person("session", "ed25519")];
const pay = (amount: number, name = "transfer") => ({
  [name]: { to: bob.address, amount: String(amount), denom: OSMO },
});
const idOf = ({ grant }: Signer) => textId(grant?.text ?? "");
let gateway: Gateway;
beforeEach(() => {
  gateway = new Gateway();
});
const rejection = (signed: unknown) =>
  gateway.rejected(() => gateway.deliver(gateway.sealAny(signed)).result);

test("a key of any kind acts for the account that granted it", async () => {
  for (const kind of KINDS) {
    gateway.chain.advance(1);
    const grantee = await gateway.grant(alice, person("grantee", kind), { actions: ["store_secret"] });
    expect(await gateway.attempt(grantee, storeSecret(kind), osmo(1))).toBe("executed");
    expect(await gateway.privately(alice, { get_secret: {} })).toBe(kind);
  }
  expect(await gateway.balanceOf(alice)).toBe(KINDS.length);
});

test("a grant holds only for its actions, its queries and its time", async () => {
  const dates = { issued: gateway.at(6 * MINUTE), expires: gateway.at(20 * MINUTE) };
  const session = await gateway.grant(alice, key, { actions: ["vote"], queries: ["my_vote"], ...dates });
  expect(await gateway.attempt(session, vote("yes"))).toBe("grant_not_yet_valid");

  gateway.chain.advance(MINUTE);
  expect(await gateway.attempt(session, vote("yes"))).toBe("executed");
  expect(await gateway.ballotOf(session)).toBe("yes");
  expect(await gateway.attempt(session, storeSecret("no"))).toBe("out_of_scope");
  await expect(gateway.balanceOf(session)).rejects.toThrow(/^out_of_scope/);

  gateway.chain.advance(19 * MINUTE);
  expect(await gateway.attempt(session, vote("no"))).toBe("grant_expired");
  await expect(gateway.ballotOf(session)).rejects.toThrow(/^grant_expired/);
});

test("spending needs a cap, which all actions share for the grant's life", async () => {
  await gateway.attempt(alice, { deposit: {} }, osmo(100));
  const actions = ["transfer", "withdraw"];
  expect(await gateway.attempt(await gateway.grant(alice, key, { actions }), pay(1))).toBe("over_cap");
  const otherToken = await gateway.grant(alice, key, { actions, spend: [{ denom: "uscrt", amount: "9" }] });
  expect(await gateway.attempt(otherToken, pay(1))).toBe("over_cap");

  const session = await gateway.grant(alice, key, { actions, spend: [{ denom: OSMO_TRACE, amount: "10" }] });
  const codes = [];
  for (const action of [pay(6), pay(5), pay(4, "withdraw"), pay(1)])
    codes.push(await gateway.attempt(session, action));
  expect(codes).toEqual(["executed", "over_cap", "executed", "over_cap"]);
  expect(await gateway.balanceOf(alice)).toBe(90);
  expect(await gateway.privately(alice, { grant: { grant_id: idOf(session) } })).toMatchObject({
    revoked: false,
    spent: osmo(10),
  });
});

test("grants are revoked one by one or all at once, by their granter alone", async () => {
  const scope = { actions: ["deposit", "revoke_grant", "revoke_all_grants"], queries: ["balance"] };
  const [first, second] = [await gateway.grant(alice, key, scope), await gateway.grant(alice, key, scope)];
  const use = (session: Signer) => gateway.attempt(session, { deposit: {} });
  const revokeFirst = { revoke_grant: { grant_id: idOf(first) } };

  await gateway.attempt(bob, revokeFirst);
  await gateway.attempt(bob, { revoke_all_grants: {} });
  expect(await gateway.attempt(second, revokeFirst)).toBe("out_of_scope");
  expect(await use(first)).toBe("executed");

  await gateway.attempt(alice, revokeFirst);
  expect([await use(first), await use(second)]).toEqual(["grant_revoked", "executed"]);
  await expect(gateway.balanceOf(first)).rejects.toThrow(/^grant_revoked/);

  await gateway.attempt(alice, { revoke_all_grants: {} });
  gateway.chain.advance(1);
  expect([await use(second), await use(await gateway.grant(alice, key, scope))]).toEqual([
    "grant_revoked",
    "executed",
  ]);
});

test("revoking all grants also ends those dated a little ahead of the chain", async () => {
  const early = await gateway.grant(alice, key, { actions: ["deposit"], issued: gateway.at(4 * MINUTE) });
  gateway.submit(
    await gateway.sign(alice, { revoke_all_grants: {} }, { issued: gateway.at(4 * MINUTE + 1) }),
  );
  expect(await gateway.attempt(early, { deposit: {} })).toBe("grant_revoked");
});

test("a grantee cannot grant further, lend its grant or use it elsewhere", async () => {
  const actions = ["vote"];
  const session = await gateway.grant(alice, key, { actions });
  const attempts = [
    [await gateway.grant(session, bob, { actions }), "bad_credential"],
    [{ ...bob, grant: session.grant }, "unauthorized"],
    [await gateway.grant(alice, key, { actions, chainId: "secret-4" }), "wrong_chain"],
    [await gateway.grant(alice, key, { actions, contract: bob.address }), "wrong_contract"],
    [await gateway.grant(alice, key, { actions, expires: gateway.at(367 * DAY) }), "malformed"],
  ] as const;
  for (const [signer, code] of attempts)
    expect(rejection(await gateway.sign(signer, vote("yes")))).toBe(`error ${code}`);
  expect(rejection(await gateway.sign(session, vote("yes"), { account: bob.address }))).toBe(
    "error unauthorized",
  );
});

test("every field of a grant, when altered, gives an error and changes nothing", async () => {
  const signed = await gateway.sign(await gateway.grant(alice, key, { actions: ["vote"] }), vote("yes"));
  const wider = {
    ...signed.grant,
    text: signed.grant?.text.replace("May do: vote", "May do: vote, transfer"),
  };
  for (const [how, grant] of [...alterations(signed.grant), ["wider", wider] as const]) {
    expect(rejection({ ...signed, grant }), how).toMatch(/^error (bad_credential|malformed)$/);
  }
  expect(gateway.submit(signed)).toBe("executed");
});
