import { secp256k1 } from "@noble/curves/secp256k1.js";
import { equalBytes } from "@noble/curves/utils.js";
import { concatBytes, hexToBytes } from "@noble/hashes/utils.js";
import { hex } from "@scure/base";
import { accountOf, toEthereumAddress } from "../address.ts";
import { toUtf8 } from "../bytes.ts";
import { WalletError } from "../errors.ts";
import {
  type EthereumMethod,
  ethereumAccount,
  ethereumCredential,
  ethereumDigest,
  typedData,
} from "./ethereum-digest.ts";
import { askWallet, checkSignature, pickAccount } from "./prompt.ts";
import type { Signer } from "./signer.ts";

/** https://eips.ethereum.org/EIPS/eip-1193 */
export interface Eip1193Provider {
  request(call: { method: string; params?: unknown[] }): Promise<unknown>;
}

export async function ethereumSigner(
  provider: Eip1193Provider,
  options: { readonly method?: EthereumMethod; readonly address?: string } = {},
): Promise<Signer> {
  const { method = "eip191" } = options;
  const listed = await askWallet(() => provider.request({ method: "eth_requestAccounts" }));
  const accounts = (Array.isArray(listed) ? listed : []).map((address) => ({ address: String(address) }));
  const account = accountOf(pickAccount(accounts, options.address).address);
  const address = toEthereumAddress(account);

  return {
    kind: method,
    address,
    async sign(text) {
      // As hex, because MetaMask guesses at the encoding of anything else.
      const call =
        method === "eip191"
          ? { method: "personal_sign", params: [`0x${hex.encode(toUtf8(text))}`, address] }
          : { method: "eth_signTypedData_v4", params: [address, JSON.stringify(typedData(text))] };
      const digits = String(
        await askWallet(() => provider.request(call)).catch((error) => {
          throw method === "eip712" ? suggestingEip191(error) : error;
        }),
      ).replace(/^0x/, "");
      checkSignature(address, () =>
        equalBytes(account, recover(hexToBytes(digits), ethereumDigest(method, text))),
      );
      return ethereumCredential(method, hexToBytes(digits));
    },
  };
}

/** Some wallets, and hardware behind others, cannot sign typed data. A plain message names the same account. */
function suggestingEip191(error: unknown): unknown {
  if (!(error instanceof WalletError) || error.advice) return error;
  return new WalletError(error.shortMessage, {
    advice:
      'If it cannot sign typed data, sign with EIP-191 instead: method "eip191" gives the same account.',
    details: error.details,
    cause: error.cause,
  });
}

function recover(signature: Uint8Array, digest: Uint8Array): Uint8Array {
  // Most wallets give v as 27 or 28, Ledger accounts as 0 or 1.
  const recovery = signature.subarray(64).map((v) => (v >= 27 ? v - 27 : v));
  const recoverable = concatBytes(recovery, signature.subarray(0, 64));
  return ethereumAccount(secp256k1.recoverPublicKey(recoverable, digest, { prehash: false }));
}
