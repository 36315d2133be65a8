import { chacha20poly1305 } from "@noble/ciphers/chacha.js";
import { fromUtf8, tryParseJson } from "../bytes.ts";
import { InvalidInputError } from "../errors.ts";
import { associatedData, NONCE_BYTES } from "./envelope.ts";
import type { Target } from "./text.ts";

/** The contract's final word on an authenticated request. */
export type Receipt = { readonly request_id: string } & (
  | { readonly status: "executed"; readonly data: unknown }
  | { readonly status: "refused"; readonly code: string; readonly message: string }
);

/** Only the gateway and the sealer know the key, so a receipt that opens is authentic. */
export function openReceipt(receipt: Uint8Array, receiptKey: Uint8Array, target: Target): Receipt {
  let plaintext: Uint8Array;
  try {
    const cipher = chacha20poly1305(receiptKey, receipt.subarray(0, NONCE_BYTES), associatedData(target));
    plaintext = cipher.decrypt(receipt.subarray(NONCE_BYTES));
  } catch (cause) {
    throw new InvalidInputError("The receipt is damaged, or belongs to another envelope.", { cause });
  }
  return parseReceipt(tryParseJson(fromUtf8(plaintext)));
}

export function parseReceipt(json: unknown): Receipt {
  const { request_id, status, data = null, code, message }: Record<string, unknown> = Object(json);
  if (typeof request_id === "string") {
    if (status === "executed") return { request_id, status, data };
    if (status === "refused" && typeof code === "string" && typeof message === "string") {
      return { request_id, status, code, message };
    }
  }
  throw new InvalidInputError("The receipt is in a format that this version of the SDK does not know.");
}
