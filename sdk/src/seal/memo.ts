// Apart from the envelope, so that a transport does not load the cipher before it is needed.
import { byteLength } from "../bytes.ts";
import { checkLimit, LIMITS } from "../limits.ts";

/** The ICS-20 memo that makes Secret's IBC hook call the contract. */
export function hookMemo(contract: string, message: object): string {
  const memo = JSON.stringify({ wasm: { contract, msg: message } });
  checkLimit("The transfer memo", byteLength(memo), LIMITS.memoBytes, "bytes");
  return memo;
}
