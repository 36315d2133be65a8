import { secp256k1 } from "@noble/curves/secp256k1.js";
import { base64 } from "@scure/base";
import { expect, it } from "vitest";
import { toUtf8 } from "../bytes.ts";
import { StaleKeyError } from "../errors.ts";
import { TARGET, testKey } from "../testing/fixtures.ts";
import { vouchedKey } from "./endorsement.ts";

function entry(id, { key = id, by = id - 1, chainId = TARGET.chainId } = {}) {
  const public_key = base64.encode(secp256k1.getPublicKey(testKey(key)));
  const statement = toUtf8(`sealgate/v1/key\n${chainId}\n${TARGET.contract}\n${id}\n${public_key}`);
  return {
    key_id: id,
    public_key,
    endorsement: by ? base64.encode(secp256k1.sign(statement, testKey(by))) : null,
  };
}

const pinned = { keyId: 1, publicKey: entry(1).public_key };

it("promise 8: follows endorsements from the pinned key to the newest", () => {
  expect(vouchedKey(pinned, [entry(1), entry(2), entry(3)], TARGET)).toEqual({
    keyId: 3,
    publicKey: entry(3).public_key,
  });
});

it.each([
  ["another first key", [entry(1, { key: 5 })]],
  ["a key that endorses itself", [entry(1), entry(2, { by: 2 })]],
  ["a key with no endorsement", [entry(1), entry(2, { by: 0 })]],
  ["a gap", [entry(1), entry(3, { by: 1 })]],
  ["an endorsement made for another chain", [entry(1), entry(2, { chainId: "secret-4" })]],
  ["a garbled endorsement", [entry(1), { ...entry(2), endorsement: "!" }]],
])("promise 8: refuses %s", (_name, keys) => {
  expect(() => vouchedKey(pinned, keys, TARGET)).toThrow(StaleKeyError);
});
