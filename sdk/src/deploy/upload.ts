import { sha256Hex } from "../bytes.ts";
import { InvalidInputError } from "../errors.ts";
import { codeHashOf, storedCodes } from "./codes.ts";
import { checkAnswersQueries } from "./enclave.ts";
import { type Operator, once } from "./operator.ts";
import { checkWasm } from "./wasm-rules.ts";

export interface CodeOptions {
  /** Raw or gzipped. */
  readonly wasm: Uint8Array;
  /** From the published checksum. Nothing is sent if the file differs. */
  readonly expectedCodeHash?: string;
}

export interface Code {
  readonly wasm: Uint8Array;
  readonly codeHash: string;
}

// Secret charges 10 gas for each byte of the transaction and 0.8 for each unzipped byte.
const GAS_PER_SENT_BYTE = 11;
const GAS_PER_WASM_BYTE = 1;
const BASE_GAS = 200_000;

export async function checkedCode({ wasm: file, expectedCodeHash }: CodeOptions): Promise<Code> {
  const gzipped = file[0] === 0x1f && file[1] === 0x8b;
  const wasm = gzipped ? await pipe(file, new DecompressionStream("gzip")).catch(() => file) : file;
  if (String.fromCharCode(...wasm.subarray(0, 4)) !== "\0asm") {
    throw new InvalidInputError("The contract file is not WebAssembly, raw or gzipped.");
  }
  checkWasm(wasm);
  const codeHash = sha256Hex(wasm);
  if (expectedCodeHash !== undefined && expectedCodeHash.toLowerCase() !== codeHash) {
    throw new InvalidInputError(`The contract file has the hash ${codeHash}, not ${expectedCodeHash}.`, {
      advice: "Nothing was sent. Rebuild or fetch it again.",
    });
  }
  return { wasm, codeHash };
}

/** The id under which the chain holds code of this hash. Anybody's upload of the same bytes will do. */
export async function upload(operator: Operator, { wasm, codeHash }: Code): Promise<number> {
  const { compute } = operator;
  const codes = await storedCodes(compute.chain);
  await checkAnswersQueries(compute, codes);
  return once(operator, {
    name: "upload",
    subject: codeHash,
    async find(tx) {
      if (!tx) return codes.find((code) => code.codeHash === codeHash)?.codeId;
      const codeId = Number(tx.events.find(({ attributes }) => attributes.code_id)?.attributes.code_id);
      return (await codeHashOf(compute.chain, codeId)) === codeHash ? codeId : undefined;
    },
    async call() {
      // secretjs starts its own compression but does not wait for it.
      const zipped = await pipe(wasm, new CompressionStream("gzip"));
      return {
        message: ({ MsgStoreCode }) =>
          new MsgStoreCode({
            sender: operator.address,
            wasm_byte_code: zipped,
            source: "",
            builder: "",
          }),
        gasLimit: BASE_GAS + zipped.length * GAS_PER_SENT_BYTE + wasm.length * GAS_PER_WASM_BYTE,
      };
    },
  });
}

async function pipe(
  bytes: Uint8Array,
  through: CompressionStream | DecompressionStream,
): Promise<Uint8Array> {
  const stream = new Blob([Uint8Array.from(bytes)]).stream().pipeThrough(through);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
