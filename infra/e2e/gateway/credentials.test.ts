import { p256 } from "@noble/curves/nist.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { base64, base64urlnopad } from "@scure/base";
import { senderSigner } from "@sealgate/sdk/seal";
import { KINDS, person } from "@sealgate/testkit";
import { secretOf, spelled } from "@sealgate/testkit/parts";
import { beforeEach, expect, test } from "vitest";
import { alterations, malleated, withFields } from "./alter.ts";
import { codeOf, Gateway, vote } from "./gateway.ts";

let gateway: Gateway;
beforeEach(() => {
  gateway = new Gateway();
});
const rejection = (signed: unknown) =>
  gateway.rejected(() => gateway.deliver(gateway.sealAny(signed)).result);

test.each(KINDS)("%s votes and reads, and no field of it can be altered", async (kind) => {
  const voter = person("alice", kind);
  const signed = await gateway.sign(voter, vote("abstain"));
  for (const [how, credential] of alterations(signed.credentials[0])) {
    expect(rejection({ ...signed, credentials: [credential] }), how).toMatch(
      /^error (bad_credential|malformed)$/,
    );
  }
  const another = await person("bob", kind).sign(signed.text);
  expect(rejection({ ...signed, credentials: [another] })).toBe("error bad_credential");

  expect(gateway.submit(signed)).toBe("executed");
  expect(await gateway.ballotOf(voter)).toBe("abstain");
});

test("the sender of a transaction is a credential for its own account only", async () => {
  const [alice, bob] = [spelled("secret", person("alice")), spelled("secret", person("bob"))];
  const signed = await gateway.sign(senderSigner(alice), vote("no"));
  expect(gateway.rejected(() => gateway.chain.execute({ signed }, { sender: bob }))).toBe(
    "error bad_credential",
  );

  const { data = [] } = gateway.chain.execute({ signed }, { sender: alice });
  expect(JSON.parse(Buffer.from(data).toString())).toMatchObject({ status: "executed" });
  expect(await gateway.ballotOf(person("alice"))).toBe("no");
  await expect(gateway.ballotOf(senderSigner(alice))).rejects.toThrow(/^bad_credential/);
});

test("Ethereum signatures may end in 0, 1, 27 or 28, with either S", async () => {
  const lowV = (signature: string) =>
    base64.encode(base64.decode(signature).map((byte, i) => (i === 64 ? byte - 27 : byte)));
  for (const respell of [String, lowV, malleated, (signature: string) => lowV(malleated(signature))]) {
    gateway.chain.advance(1);
    const signed = await gateway.sign(person("alice", "eip191"), vote("yes"));
    const credential = withFields(signed.credentials[0], ({ signature = "" }) => ({
      signature: respell(signature),
    }));
    expect(gateway.submit({ ...signed, credentials: [credential] })).toBe("executed");
  }
});

/** A real signature by alice's passkey over whatever the authenticator and browser are made to say. */
async function assertion({
  flags = 0x1d,
  rpId = "localhost",
  claimedRpId = rpId,
  client = {},
  highS = false,
}: {
  flags?: number;
  rpId?: string;
  claimedRpId?: string;
  client?: object;
  highS?: boolean;
}) {
  gateway.chain.advance(1);
  const signed = await gateway.sign(person("alice", "passkey"), vote("yes"));
  const challenge = base64urlnopad.encode(sha256(Buffer.from(signed.text)));
  const clientData = Buffer.from(
    JSON.stringify({ type: "webauthn.get", challenge, origin: `https://${rpId}`, ...client }),
  );
  const data = Uint8Array.of(...sha256(Buffer.from(rpId)), flags, 0, 0, 0, 0);
  const { r, s } = p256.Signature.fromBytes(
    p256.sign(Uint8Array.of(...data, ...sha256(clientData)), secretOf("alice")),
  );
  const passkey = {
    public_key: base64.encode(p256.getPublicKey(secretOf("alice"), !highS)),
    signature: base64.encode(new p256.Signature(r, highS ? p256.Point.Fn.neg(s) : s).toBytes("der")),
    authenticator_data: base64.encode(data),
    client_data: base64.encode(clientData),
    rp_id: claimedRpId,
  };
  return (
    gateway.deliver(gateway.sealAny({ ...signed, credentials: [{ passkey }] })).result.error ?? "executed"
  );
}

test("a passkey may have high S, a full key and further client data", async () => {
  const client = {
    crossOrigin: false,
    other_keys_can_be_added_here: "see https://goo.gl/yabPex",
    nested: { n: [1.5] },
  };
  expect(await assertion({ highS: true, client })).toBe("executed");
});

test("a passkey's type, challenge, relying party and user-present flag are checked", async () => {
  expect(await assertion({ client: { type: "webauthn.create" } })).toMatch(/not of an assertion/);
  expect(await assertion({ client: { challenge: "MTIz" } })).toMatch(/challenge/);
  expect(await assertion({ flags: 0x04 })).toMatch(/user present/);

  gateway = new Gateway({ passkey_relying_parties: ["vote.example"] });
  expect(await assertion({ rpId: "vote.example" })).toBe("executed");
  expect(await assertion({ rpId: "evil.example" })).toMatch(/does not accept/);
  expect(await assertion({ rpId: "evil.example", claimedRpId: "vote.example" })).toMatch(
    /another relying party/,
  );
});

test("with several credentials all must hold, in order, and the first one acts", async () => {
  const signers = KINDS.map((kind) => person(kind, kind));
  const signed = await gateway.sign(signers, vote("yes"));
  const { credentials } = signed;
  const stranger = await person("stranger", "secp256r1").sign(signed.text);

  expect(rejection({ ...signed, credentials: credentials.slice(0, -1) })).toBe("error bad_credential");
  expect(rejection({ ...signed, credentials: credentials.with(-1, stranger) })).toBe("error bad_credential");
  expect(rejection({ ...signed, credentials: credentials.toReversed() })).toBe("error bad_credential");
  expect(rejection({ ...signed, credentials: [...credentials, stranger] })).toBe("error too_large");
  expect(gateway.submit(signed)).toBe("executed");
  expect(await gateway.ballotOf(person("adr036"))).toBe("yes");
  expect(await gateway.ballotOf(person("eip191", "eip191"))).toBeUndefined();
});

test("one key cannot count as two signers", async () => {
  const twice = [person("alice"), person("alice", "secp256k1")];
  expect(codeOf(gateway.deliver(gateway.sealAny(await gateway.sign(twice, vote("yes")))).result)).toBe(
    "error malformed",
  );
});
