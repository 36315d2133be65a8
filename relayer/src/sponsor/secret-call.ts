import { randomBytes } from "node:crypto";
import { bech32 } from "@scure/base";
import { TxMsgData } from "cosmjs-types/cosmos/base/abci/v1beta1/abci";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { LRUCache } from "lru-cache";
// Imported by file: the package root loads every Cosmos module's types.
import { EncryptionUtilsImpl } from "secretjs/dist/encryption.js";
import {
  MsgExecuteContract,
  MsgExecuteContractResponse,
} from "secretjs/dist/protobuf/secret/compute/v1beta1/msg.js";
import {
  QueryByContractAddressRequest,
  QueryCodeHashResponse,
} from "secretjs/dist/protobuf/secret/compute/v1beta1/query.js";
import { Key } from "secretjs/dist/protobuf/secret/registration/v1beta1/msg.js";
import type { Chain } from "../chain/chain.ts";
import type { IncludedTx } from "../chain/results.ts";
import { loadOnce } from "../collections.ts";
import type { Envelope, EnvelopeStatus, Submission } from "./envelope.ts";

const TX_KEY_QUERY = "/secret.registration.v1beta1.Query/TxKey";
const CODE_HASH_QUERY = "/secret.compute.v1beta1.Query/CodeHashByContractAddress";
const NONCE_BYTES = 32;

export interface EncryptedCall extends Pick<Submission, "seed" | "nonce"> {
  message(signer: string): Any;
}

/** Secret's transaction encryption around calls of one contract. What it wraps is sealed already. */
export class SecretCalls {
  private readonly seed = randomBytes(32).toString("base64");
  /** By seed and block: an upgrade can replace the chain's key, and a call under the old one is paid for and fails. */
  private readonly ciphers = new LRUCache<string, Promise<EncryptionUtilsImpl>>({ max: 8 });

  constructor(
    private readonly chain: Chain,
    private readonly contract: string,
    private readonly codeHash: string,
  ) {}

  async deployedCodeHash(): Promise<string> {
    const request = QueryByContractAddressRequest.encode({ contract_address: this.contract }).finish();
    return QueryCodeHashResponse.decode(
      await this.chain.query(CODE_HASH_QUERY, request),
    ).code_hash.toLowerCase();
  }

  async encrypt(envelope: Envelope): Promise<EncryptedCall> {
    const msg = await (await this.cipher(this.seed)).encrypt(this.codeHash, envelope);
    return {
      seed: this.seed,
      nonce: Buffer.from(msg.subarray(0, NONCE_BYTES)).toString("base64"),
      message: (signer) => {
        const fields = { sender: addressBytes(signer), contract: addressBytes(this.contract), msg };
        const value = MsgExecuteContract.encode(MsgExecuteContract.fromPartial(fields)).finish();
        return { typeUrl: "/secret.compute.v1beta1.MsgExecuteContract", value };
      },
    };
  }

  /** `rejected` is the gateway's own verdict; `failed` means that it never gave one. */
  async read(
    result: IncludedTx,
    { txHash, seed, nonce }: Omit<Submission, "timeoutHeight">,
  ): Promise<EnvelopeStatus> {
    const cipher = await this.cipher(seed);
    const decrypt = async (bytes: Uint8Array): Promise<string> =>
      Buffer.from(await cipher.decrypt(bytes, Buffer.from(nonce, "base64"))).toString();
    const where = { txHash, height: result.height };
    if (result.code === 0) {
      const response = TxMsgData.decode(result.data).msgResponses[0]?.value ?? new Uint8Array();
      // What is encrypted is the receipt's base64 text.
      const receipt = await decrypt(MsgExecuteContractResponse.decode(response).data).catch(() => undefined);
      return { status: "delivered", ...where, receipt };
    }
    const encrypted = /encrypted: ([A-Za-z0-9+/]+=*): execute contract failed/.exec(result.log)?.[1];
    const reason = encrypted && (await decrypt(Buffer.from(encrypted, "base64")).catch(() => undefined));
    if (reason) return { status: "rejected", ...where, error: unescapeJson(reason) };
    return { status: "failed", ...where, error: result.log.slice(0, 300) };
  }

  private cipher(seed: string): Promise<EncryptionUtilsImpl> {
    return loadOnce(this.ciphers, `${seed}@${this.chain.heads.latest.height}`, async () => {
      const { key } = Key.decode(await this.chain.query(TX_KEY_QUERY, new Uint8Array()));
      // secretjs would fetch the key over REST; given one, it uses that.
      const cipher = new EncryptionUtilsImpl("", Buffer.from(seed, "base64"));
      Object.assign(cipher, { consensusIoPubKey: key });
      return cipher;
    });
  }
}

function addressBytes(address: string): Uint8Array {
  return bech32.fromWords(bech32.decode(address as `${string}1${string}`, 128).words);
}

/** The enclave encrypts an error as the inside of a JSON string. */
function unescapeJson(text: string): string {
  try {
    return String(JSON.parse(`"${text}"`));
  } catch {
    return text;
  }
}
