/** The stateless checks of x/compute/internal/types/validation.go. */
import { sdkErrors } from "../app/index.ts";
import { computeErrors } from "./keeper/errors.ts";
import { MAX_CODE_BYTES } from "./vm/schedule.ts";

const MAX_LABEL_BYTES = 512;
const MAX_BUILDER_BYTES = 128;
const IMAGE_PART = "[a-z0-9][a-z0-9._-]*[a-z0-9]";
const DOCKER_IMAGE = new RegExp(`^${IMAGE_PART}(/${IMAGE_PART})+:\\w[\\w.-]*$`);

export function validateAddressBytes(address: Uint8Array): void {
  if (address.length === 0) throw sdkErrors.unknownAddress("addresses cannot be empty");
  if (address.length > 255)
    throw sdkErrors.unknownAddress(`address max length is 255, got ${address.length}`);
}

export function validateUpload(code: Uint8Array, source: string, builder: string): void {
  const refuse = (subject: string, reason: Error): never => {
    throw sdkErrors.invalidRequest(`${subject} ${reason.message}`);
  };
  if (code.length === 0) refuse("code bytes", computeErrors.empty("is required"));
  if (code.length > MAX_CODE_BYTES) {
    refuse("code bytes", computeErrors.limit(`cannot be longer than ${MAX_CODE_BYTES} bytes`));
  }
  if (source !== "" && !(URL.canParse(source) && new URL(source).protocol === "https:")) {
    refuse("source", computeErrors.invalid("must use https"));
  }
  if (builder.length > MAX_BUILDER_BYTES)
    refuse("builder", computeErrors.limit("longer than 128 characters"));
  if (builder !== "" && !DOCKER_IMAGE.test(builder)) refuse("builder", computeErrors.invalid());
}

export function validateCodeId(codeId: string): void {
  if (codeId === "0") throw sdkErrors.invalidRequest("code_id is required");
}

export function validateLabel(label: string): void {
  if (label === "") throw computeErrors.empty("is required");
  // The chain's text names a limit that it no longer has.
  if (Buffer.byteLength(label) > MAX_LABEL_BYTES)
    throw computeErrors.limit("cannot be longer than 128 characters");
}
