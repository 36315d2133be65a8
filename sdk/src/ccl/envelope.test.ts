import { readFileSync } from "node:fs";
import { join } from "node:path";
import { base64, hex } from "@scure/base";
import { expect, it } from "vitest";
import { outsideVectors } from "../../../scripts/test-support.ts";
import { keySigner } from "../signers/key.ts";
import { NETWORK } from "../testing/fixtures.ts";
import { sealCcl } from "./envelope.ts";

const folder = outsideVectors("credentials");

it.skipIf(!folder)("reproduces the CCL clients' envelopes byte for byte", async () => {
  const { gateway, envelopes } = JSON.parse(readFileSync(join(folder, "ccl-envelopes.json"), "utf8"));
  expect(envelopes).toHaveLength(8);
  for (const { hrp, steps, execute_msg, expected_inner_msg } of envelopes) {
    const envelope = await sealCcl({
      message: expected_inner_msg,
      gatewayKey: gateway.public_key_base64,
      signer: keySigner("adr036", hex.decode(steps.signer_private_key_hex), { prefix: hrp }),
      ephemeralKey: hex.decode(steps.ephemeral_private_key_hex),
      nonce: base64.decode(execute_msg.encrypted.nonce),
    });
    expect(JSON.stringify(envelope)).toBe(JSON.stringify(execute_msg));
  }
});

it("refuses an account that CCL cannot verify", async () => {
  const request = {
    message: {},
    gatewayKey: NETWORK.gateway.encryptionKey,
    signer: keySigner("adr036-keccak"),
  };
  await expect(sealCcl(request)).rejects.toThrow("Cosmos secp256k1 account");
});
