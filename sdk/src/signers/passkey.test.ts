import { createHash, generateKeyPairSync, sign } from "node:crypto";
import { afterEach, expect, it, vi } from "vitest";
import { DeclinedError, WalletError } from "../errors.ts";
import { findPasskey, passkeySigner, registerPasskey } from "./passkey.ts";

const sha256 = (data) => createHash("sha256").update(data).digest();

/** A browser's authenticator: DER signatures, high S half of the time, and an extra key in the client data. */
function installAuthenticator(alter = (response) => response, algorithm = "26") {
  const { privateKey, publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const spki = publicKey.export({ type: "spki", format: "der" });
  const [x, y] = [spki.subarray(-64, -32).toString("hex"), spki.subarray(-32).toString("hex")];
  const coseKey = `a5010203${algorithm}2001215820${x}225820${y}`;
  const credProtect = "a16b6372656450726f7465637402";
  const authData = `${"11".repeat(32)}dd00000000${"00".repeat(16)}0003010203${coseKey}${credProtect}`;
  // {"fmt": "none", "attStmt": {}, "authData": …}
  const head = "a363666d74646e6f6e656761747453746d74a068617574684461746158";
  const attestation = Buffer.from(`${head}${(authData.length / 2).toString(16)}${authData}`, "hex");
  const response = alter({
    attestationObject: Uint8Array.from(attestation).buffer,
    getPublicKey: () => spki,
    getPublicKeyAlgorithm: () => -7,
  });
  const credentials = {
    create: vi.fn(async () => ({ id: "AQID", response })),
    get: vi.fn(async ({ publicKey: { rpId, challenge } }) => {
      const client = {
        type: "webauthn.get",
        challenge: Buffer.from(challenge).toString("base64url"),
        other_keys_can_be_added_here: "x",
      };
      const clientDataJSON = Buffer.from(JSON.stringify(client));
      const authenticatorData = Buffer.concat([sha256(rpId), Buffer.of(0x1d, 0, 0, 0, 0)]);
      const signature = sign(
        "sha256",
        Buffer.concat([authenticatorData, sha256(clientDataJSON)]),
        privateKey,
      );
      return { id: "AQID", response: { authenticatorData, clientDataJSON, signature } };
    }),
  };
  vi.stubGlobal("navigator", { credentials });
  vi.stubGlobal("location", { hostname: "vote.example" });
  return credentials;
}

afterEach(() => vi.unstubAllGlobals());

it("registers an ES256 key, and signs the text's hash with the browser's own client data", async () => {
  const credentials = installAuthenticator();
  const passkey = JSON.parse(JSON.stringify(await registerPasskey({ name: "me" })));
  expect(credentials.create.mock.lastCall[0].publicKey.pubKeyCredParams).toEqual([
    { type: "public-key", alg: -7 },
  ]);
  expect(passkey).toMatchObject({ rpId: "vote.example", address: expect.stringMatching(/^passkey1/) });
  for (let round = 0; round < 8; round++) {
    const credential = (await passkeySigner(passkey).sign("text")).passkey;
    expect(JSON.parse(atob(credential.client_data))).toMatchObject({
      challenge: sha256("text").toString("base64url"),
      other_keys_can_be_added_here: "x",
    });
  }
});

it("recovers the public key from two assertions", async () => {
  installAuthenticator();
  expect(await findPasskey()).toEqual(await registerPasskey({ name: "me" }));
});

it.each([
  ["is absent", ({ attestationObject }) => ({ attestationObject })],
  ["returns null", (response) => ({ ...response, getPublicKey: () => null })],
  [
    "returns base64",
    (response) => ({ ...response, getPublicKey: () => response.getPublicKey().toString("base64") }),
  ],
  [
    "is absent, and the attestation is base64",
    ({ attestationObject }) => ({ attestationObject: Buffer.from(attestationObject).toString("base64") }),
  ],
])("registers where getPublicKey %s", async (_name, alter) => {
  installAuthenticator(alter);
  expect(await registerPasskey({ name: "me" })).toEqual(await findPasskey());
});

it("refuses a key of another algorithm, and an attestation that is cut short", async () => {
  installAuthenticator(undefined, "27");
  await expect(registerPasskey({ name: "me" })).rejects.toThrow("did not make a P-256 key");
  installAuthenticator(({ attestationObject }) => ({ attestationObject: attestationObject.slice(0, 90) }));
  await expect(registerPasskey({ name: "me" })).rejects.toThrow(WalletError);
});

it("reports a dismissed prompt, another key's answer and a missing WebAuthn", async () => {
  const credentials = installAuthenticator();
  const signer = passkeySigner(await registerPasskey({ name: "me" }));
  credentials.get.mockRejectedValue(new DOMException("The operation timed out", "NotAllowedError"));
  await expect(signer.sign("text")).rejects.toThrow(DeclinedError);
  installAuthenticator();
  await expect(signer.sign("text")).rejects.toThrow(WalletError);
  vi.stubGlobal("navigator", {});
  await expect(signer.sign("text")).rejects.toThrow("not available here");
});
