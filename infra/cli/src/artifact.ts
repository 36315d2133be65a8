import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { CliError } from "./errors.ts";
import { readBytes, readText } from "./files.ts";

// The packed command is bundled into infra/cli/dist, which is as deep as this folder.
const WORKSPACE = new URL("../../../gateway-contract/", import.meta.url);

export interface Artifact {
  readonly wasm: Uint8Array;
  readonly codeHash: string;
}

/** The given wasm file, or else the gateway that ships with this command, checked against its checksum. */
export async function loadArtifact(file?: string): Promise<Artifact> {
  const wasm = await readBytes(file ?? shipped("artifacts/gateway.wasm"), "the contract");
  const codeHash = createHash("sha256").update(wasm).digest("hex");
  if (Buffer.from(wasm.subarray(0, 4)).toString("latin1") !== "\0asm") {
    throw new CliError(`${file ?? "gateway.wasm"} is not a wasm file.`, {
      advice: "If it is gzipped, unzip it.",
    });
  }
  if (!file && !(await readText(shipped("artifacts/checksums.txt"), "the checksums")).includes(codeHash)) {
    throw new CliError("gateway.wasm does not match its checksum.", {
      advice: "Check it out again, or rebuild it.",
    });
  }
  return { wasm, codeHash };
}

/** A file of the contract's workspace, as far as that comes with this command. */
export function shipped(name: string): string {
  return fileURLToPath(new URL(name, WORKSPACE));
}
