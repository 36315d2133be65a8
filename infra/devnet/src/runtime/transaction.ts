import { PubKey } from "cosmjs-types/cosmos/crypto/secp256k1/keys";
import { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import { AuthInfo, Fee, TxBody, TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import type { Any } from "cosmjs-types/google/protobuf/any";
import {
  ChainError,
  decodeAddress,
  equalBytes,
  type Host,
  type Message,
  messageOf,
  type SignerInfo,
  sdkErrors,
  sha256,
  toUpperHex,
} from "../app/index.ts";

export interface Signer extends SignerInfo {
  readonly sequence: bigint;
}

export interface Transaction {
  readonly bytes: Uint8Array;
  readonly hash: string;
  readonly raw: TxRaw;
  readonly body: TxBody;
  readonly authInfo: AuthInfo;
  readonly fee: Fee;
  readonly gasLimit: number;
  readonly messages: readonly Message[];
}

export function txHash(bytes: Uint8Array): string {
  return toUpperHex(sha256(bytes));
}

/** Throws `sdk`/2. */
export function decodeTransaction(host: Host, input: Uint8Array): Transaction {
  // A plain array, since slices of a Buffer are Buffers and would reach modules as such.
  const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  try {
    const raw = TxRaw.decode(bytes);
    if (!equalBytes(TxRaw.encode(raw).finish(), bytes)) throw new Error("txRaw must follow ADR-027");
    const body = TxBody.decode(raw.bodyBytes);
    // These fields arrived with SDK 0.53.
    if (body.unordered || body.timeoutTimestamp) throw new Error('errUnknownField "*tx.TxBody"');
    const authInfo = AuthInfo.decode(raw.authInfoBytes);
    const fee = authInfo.fee ?? Fee.fromPartial({});
    const messages = body.messages.map((message) => host.router.decode(message));
    return { bytes, hash: txHash(bytes), raw, body, authInfo, fee, gasLimit: Number(fee.gasLimit), messages };
  } catch (error) {
    throw error instanceof ChainError ? error : sdkErrors.txDecode(messageOf(error));
  }
}

/** Those who must sign, in order, each with what the transaction gives for them. */
export function signersOf(host: Host, tx: Transaction): Signer[] {
  const named = tx.messages.flatMap((message) => host.router.signers(message));
  if (tx.fee.payer) named.push(decodeAddress(host.prefix, tx.fee.payer));
  const addresses = named.filter(
    (address, at) => named.findIndex((other) => equalBytes(other, address)) === at,
  );
  const { signatures } = tx.raw;
  if (signatures.length === 0) throw sdkErrors.noSignatures();
  return addresses.map((address, index) => {
    const info = tx.authInfo.signerInfos[index];
    const signature = signatures[index];
    const counts = [signatures.length, tx.authInfo.signerInfos.length];
    const wrong = counts.find((count) => count !== addresses.length);
    if (!info || !signature || wrong !== undefined) {
      throw sdkErrors.unauthorized(`wrong number of signers; expected ${addresses.length}, got ${wrong}`);
    }
    const mode = info.modeInfo?.single?.mode ?? SignMode.SIGN_MODE_UNSPECIFIED;
    return { address, publicKey: publicKeyOf(info.publicKey), mode, signature, sequence: info.sequence };
  });
}

function publicKeyOf(key: Any | undefined): Uint8Array | undefined {
  if (!key?.typeUrl) return undefined;
  if (key.typeUrl !== PubKey.typeUrl)
    throw sdkErrors.invalidPubKey(`unrecognized public key type: ${key.typeUrl}`);
  const bytes = PubKey.decode(key.value).key;
  return bytes.length > 0 ? bytes : undefined;
}
