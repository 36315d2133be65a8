import { makeSignDoc, Secp256k1Wallet } from "@cosmjs/amino";
import { base64 } from "@scure/base";
import { DAY, OSMO } from "@sealgate/testkit";
import { secretOf } from "@sealgate/testkit/parts";
import { beforeEach, expect, test } from "vitest";
import { alterations } from "./alter.ts";
import { cosmosKey } from "./ccl.ts";
import { codeOf, Gateway, storeSecret } from "./gateway.ts";

const [alice, bob] = [cosmosKey("alice"), cosmosKey("bob")];
const GET_SECRET = { get_secret: {} };
let gateway: Gateway;
beforeEach(async () => {
  gateway = new Gateway();
  await gateway.attempt(alice, storeSecret("mine"));
});
const code = (query: object) => codeOf(gateway.chain.tryQuery(query));

async function permit(permissions: string[], { name = "default", contract = gateway.target.contract } = {}) {
  const value = { permit_name: name, allowed_tokens: [contract], permissions };
  const fee = { amount: [{ amount: "0", denom: "uscrt" }], gas: "1" };
  const wallet = await Secp256k1Wallet.fromKey(secretOf("alice"), "osmo");
  const document = makeSignDoc([{ type: "query_permit", value }], fee, "osmosis-1", "", 0, 0);
  const { signature } = await wallet.signAmino(alice.address, document);
  return { params: { ...value, chain_id: "osmosis-1" }, signature };
}
const withPermit = (permit: unknown, query: object = GET_SECRET) => ({ with_permit: { permit, query } });

async function credential(signer: typeof alice, fields: object | string = {}) {
  const { chainId, contract } = gateway.target;
  const data = { chain_id: chainId, contract_address: contract, nonce: "AAAA", data: "UXVlcnkgUGVybWl0" };
  const message = typeof fields === "string" ? fields : JSON.stringify({ ...data, ...fields });
  return {
    pubkey: base64.encode(signer.publicKey),
    signature: base64.encode(await signer.signArbitrary(message)),
    message: base64.encode(Buffer.from(message)),
    hrp: "osmo",
  };
}
const withAuthData = (credentials: unknown[], primary_index?: number) => ({
  with_auth_data: { auth_data: { credentials, primary_index }, query: GET_SECRET },
});

test("a signed query reads one thing, for its signer, here, until it expires", async () => {
  const attempt = async (fields: object, signer = alice) =>
    code({ signed: await gateway.signQuery(signer, GET_SECRET, fields) });
  expect(await gateway.privately(alice, GET_SECRET)).toBe("mine");
  expect(await gateway.privately(bob, GET_SECRET)).toBe("");
  expect(await attempt({ account: alice.address }, bob)).toBe("error unauthorized");
  expect(await attempt({ chainId: "secret-4" })).toBe("error wrong_chain");
  expect(await attempt({ contract: bob.address })).toBe("error wrong_contract");
  expect(await attempt({ expires: gateway.at(0) })).toBe("error expired");
  expect(await attempt({ expires: gateway.at(8 * DAY) })).toBe("error not_yet_valid");
  expect(await attempt({ query: { proposals: {} } })).toBe("error unknown_query");
  expect(code({ signed: await gateway.sign(alice, GET_SECRET) })).toBe("error malformed");
  expect(code({ extension: { query: GET_SECRET } })).toBe("error malformed");
});

test("answers are padded to a multiple of 256 bytes", async () => {
  const { data } = gateway.chain.tryQuery({ signed: await gateway.signQuery(alice, GET_SECRET) });
  expect(data).toHaveLength(9 * 256);
});

test("a permit reads what its permissions name", async () => {
  const queries = [GET_SECRET, { balance: { denom: OSMO } }, { balances: {} }, { history: {} }];
  const allowed = async (permissions: string[]) => {
    const signed = await permit(permissions);
    return queries.map((query) => code(withPermit(signed, query)) === "executed");
  };
  expect(await allowed(["owner"])).toEqual([true, true, true, true]);
  expect(await allowed(["balance"])).toEqual([false, true, true, false]);
  expect(await allowed(["history", "get_secret"])).toEqual([true, false, false, true]);
  expect(await allowed([])).toEqual([false, false, false, false]);
  expect(code(withPermit(await permit(["owner"], { contract: bob.address })))).toBe("error wrong_contract");
});

test("a permit is revoked by its name, by its signer", async () => {
  const name = 'R&D <"ü">';
  const query = withPermit(await permit(["owner"], { name }));
  await gateway.attempt(bob, { revoke_permit: { permit_name: name } });
  expect(gateway.chain.query(query)).toBe("mine");
  await gateway.attempt(alice, { revoke_permit: { permit_name: name } });
  expect(code(query)).toBe("error permit_revoked");
  expect(gateway.chain.query(withPermit(await permit(["owner"])))).toBe("mine");
});

test("with_auth_data reads for the primary credential, until its nonce is revoked", async () => {
  const both = [await credential(bob), await credential(alice)];
  expect(gateway.chain.query(withAuthData(both))).toBe("");
  expect(gateway.chain.query(withAuthData(both, 1))).toBe("mine");
  expect(code(withAuthData(both, 2))).toBe("error malformed");
  expect(code(withAuthData([]))).toBe("error malformed");
  await gateway.attempt(alice, { revoke_permit: { permit_name: "AAAA" } });
  expect(code(withAuthData(both, 1))).toBe("error permit_revoked");
});

test("with_auth_data takes no signature that was made for something else", async () => {
  const attempt = async (fields: object | string) => code(withAuthData([await credential(alice, fields)]));
  expect(await attempt("Hello, world")).toBe("error bad_credential");
  expect(await attempt((await gateway.sign(alice, GET_SECRET)).text)).toBe("error bad_credential");
  expect(await attempt({ messages: ["log in"] })).toBe("error bad_credential");
  expect(await attempt({ chain_id: "secret-4" })).toBe("error wrong_chain");
  expect(await attempt({ contract_address: bob.address })).toBe("error wrong_contract");
});

test("every field of a permit or CCL credential, when altered, reads nothing", async () => {
  const altered = [
    ...Array.from(alterations(await permit(["owner"])), ([how, value]) => [how, withPermit(value)] as const),
    ...Array.from(
      alterations(await credential(alice)),
      ([how, value]) => [how, withAuthData([value])] as const,
    ),
  ];
  for (const [how, query] of altered) expect(code(query), how).toMatch(/^error (bad_credential|malformed)$/);
});
