// Ways to damage a message.
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { base64 } from "@scure/base";

const BYTE_FIELDS = /key$|signature$|_data$|^(nonce|ciphertext|payload|payload_hash|message|value)$/;

function damaged(name: string, value: unknown): [string, unknown][] {
  if (typeof value === "number") return [["plus one", value + 1]];
  if (typeof value === "boolean") return [["negated", !value]];
  const text = String(value);
  if (!BYTE_FIELDS.test(name)) return [["changed", `${text}x`]];
  const bytes = base64.decode(text);
  const flipped = (at: number): string => base64.encode(bytes.map((byte, i) => (i === at ? byte ^ 4 : byte)));
  return [
    ["first byte", flipped(0)],
    ["middle byte", flipped(bytes.length >> 1)],
    ["last byte", flipped(bytes.length - 1)],
    ["shorter", base64.encode(bytes.subarray(0, -1))],
    ["longer", base64.encode(Uint8Array.of(...bytes, 0))],
    ["empty", ""],
    ["not base64", "*"],
  ];
}

/** Copies of a JSON value, each with one field changed, of the wrong type or missing. */
export function* alterations(value: unknown, name = ""): Generator<[string, unknown]> {
  if (typeof value !== "object" || value === null) {
    yield* damaged(name, value);
    yield ["of another type", [value]];
    yield ["missing", undefined];
    return;
  }
  for (const [key, field] of Object.entries(value)) {
    for (const [how, altered] of alterations(field, key)) {
      const copy = Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: altered });
      yield [`${key} ${how}`, copy];
    }
  }
}

/** The other valid signature: s becomes n - s, and an Ethereum v changes parity. */
export function malleated(signature: string): string {
  const bytes = base64.decode(signature);
  const { r, s } = secp256k1.Signature.fromBytes(bytes.subarray(0, 64));
  const twin = new secp256k1.Signature(r, secp256k1.Point.Fn.neg(s)).toBytes();
  return base64.encode(Uint8Array.of(...twin, ...bytes.subarray(64).map((v) => (v === 27 ? 28 : 27))));
}

/** A copy of a credential with some of its fields replaced. */
export function withFields(credential: unknown, change: (fields: Record<string, string>) => object): object {
  const [[kind, fields]] = Object.entries(credential as object) as [[string, Record<string, string>]];
  return { [kind]: { ...fields, ...change(fields) } };
}
