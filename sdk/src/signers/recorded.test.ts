// Signatures that other people's software made: our checks of a wallet's answer must accept them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { base64 } from "@scure/base";
import { describe, expect, it } from "vitest";
import { outsideVectors } from "../../../scripts/test-support.ts";
import { keplrSigner } from "./cosmos-wallet.ts";
import { ethereumSigner } from "./ethereum-wallet.ts";

const folder = outsideVectors("credentials");
const recorded = (kind) => JSON.parse(readFileSync(join(folder, "wallet-signatures.json"), "utf8"))[kind];

describe.skipIf(!folder)("recorded signatures", () => {
  it("ADR-036", async () => {
    expect.assertions(2);
    for (const { address, public_key_base64, message_utf8, signature_base64: signature } of recorded(
      "adr036",
    )) {
      const getKey = async () => ({ bech32Address: address, pubKey: base64.decode(public_key_base64) });
      const signer = await keplrSigner({ getKey, signArbitrary: async () => ({ signature }) }, "any-1");
      expect(await signer.sign(message_utf8)).toMatchObject({ adr036: { signature } });
    }
  });

  it("EIP-191, one of them from a Ledger", async () => {
    expect.assertions(3);
    for (const { address, message_utf8, signature_hex } of recorded("eip191")) {
      const signer = await ethereumSigner({
        request: async ({ method }) => (method === "personal_sign" ? signature_hex : [address]),
      });
      expect(await signer.sign(message_utf8)).toHaveProperty("eip191.signature");
    }
  });
});
