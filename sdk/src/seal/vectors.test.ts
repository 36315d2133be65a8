// The known answers of docs/protocol.md, which the contract's tests read too.
import { readFileSync } from "node:fs";
import { base64, hex } from "@scure/base";
import { expect, it } from "vitest";
import { bankDenom } from "../tokens.ts";
import {
  accountOf,
  grantText,
  keySigner,
  openReceipt,
  queryText,
  requestText,
  seal,
  textId,
  vouchedKey,
} from "./index.ts";

const file = new URL("../../../gateway-contract/vectors/protocol.json", import.meta.url);
const vectors = JSON.parse(readFileSync(file, "utf8"), (key, value) =>
  ["issued", "expires"].includes(key) ? new Date(value) : value,
);
const target = { chainId: vectors.chain_id, contract: vectors.contract };
const gatewayKey = { keyId: vectors.gateway_key.key_id, publicKey: vectors.gateway_key.public_key };

it("writes the three texts, their ids and a local denom", () => {
  const { request, grant, query, denom } = vectors;
  expect(requestText({ ...target, ...request.fields })).toBe(request.text);
  expect(grantText({ ...target, ...grant.fields })).toBe(grant.text);
  expect(queryText({ ...target, ...query.fields })).toBe(query.text);
  expect([textId(request.text), textId(grant.text), bankDenom(denom.trace)]).toEqual([
    request.id,
    grant.id,
    denom.local,
  ]);
});

it.each(vectors.signers)(
  "gives the address, account and credential of a key of kind $kind",
  async (vector) => {
    const signer = keySigner(vector.kind, hex.decode(vector.private_key), {
      rpId: vector.credential_over_request.passkey?.rp_id,
    });
    expect([signer.address, hex.encode(accountOf(signer.address))]).toEqual([vector.address, vector.account]);
    expect(await signer.sign(vectors.request.text)).toEqual(vector.credential_over_request);
  },
);

it("seals the envelope, opens its receipt and follows the endorsement", () => {
  const { envelope, receipt, next_key } = vectors;
  const sealed = seal(
    JSON.parse(envelope.plaintext_before_padding),
    { ...target, ...gatewayKey },
    {
      ephemeralKey: hex.decode(envelope.ephemeral_private_key),
      nonce: base64.decode(envelope.message.sealed.nonce),
    },
  );
  expect(sealed).toEqual({ envelope: envelope.message, receiptKey: hex.decode(envelope.receipt_key) });
  expect(openReceipt(base64.decode(receipt.sealed), sealed.receiptKey, target)).toEqual(
    JSON.parse(receipt.outcome_before_padding),
  );
  expect(vouchedKey(gatewayKey, [next_key], target)).toEqual({ keyId: 2, publicKey: next_key.public_key });
});
