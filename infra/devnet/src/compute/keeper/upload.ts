import { gunzipSync } from "node:zlib";
import { messageOf } from "../../app/index.ts";
import { ContractCode } from "../vm/code.ts";
import { UploadError } from "../vm/errors.ts";
import { MAX_CODE_BYTES } from "../vm/schedule.ts";
import { computeErrors } from "./errors.ts";

/** The wasm of an upload, which may be gzipped. */
export function unpackCode(upload: Uint8Array): Uint8Array {
  const isGzip = upload[0] === 0x1f && upload[1] === 0x8b && upload[2] === 0x08;
  let wasm: Uint8Array;
  try {
    wasm = isGzip ? gunzipSync(upload, { maxOutputLength: MAX_CODE_BYTES }) : upload;
  } catch (error) {
    throw computeErrors.create(error instanceof RangeError ? "exceeds limit" : messageOf(error));
  }
  if (wasm.length > MAX_CODE_BYTES) throw computeErrors.codeSize();
  return wasm;
}

export function acceptCode(wasm: Uint8Array): ContractCode {
  try {
    return ContractCode.upload(wasm);
  } catch (error) {
    throw error instanceof UploadError ? computeErrors.create(error.message) : error;
  }
}

/** Throws unless Secret would both store and instantiate this code. */
export function checkWasm(upload: Uint8Array): void {
  acceptCode(unpackCode(upload)).load({ refuseFloats: true });
}
