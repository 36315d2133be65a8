import { hash } from "node:crypto";

/** A Buffer over the same memory. */
export function view(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function sha256(data: Uint8Array | string): Buffer {
  return hash("sha256", data, "buffer");
}

export function toHex(bytes: Uint8Array): string {
  return view(bytes).toString("hex");
}

export function toUpperHex(bytes: Uint8Array): string {
  return toHex(bytes).toUpperCase();
}

export function toBase64(bytes: Uint8Array): string {
  return view(bytes).toString("base64");
}

export function toText(bytes: Uint8Array): string {
  return view(bytes).toString("utf8");
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return Buffer.compare(a, b) === 0;
}

export function toBe64(value: bigint): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64BE(value);
  return bytes;
}

export function fromBe64(bytes: Uint8Array): bigint {
  return view(bytes).readBigUInt64BE();
}
