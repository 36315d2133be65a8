// Encrypted calls into Secret contracts. Only secretjs's encryption module is loaded, not its entry point.
import { base64 } from "@scure/base";
import type { EncryptionUtils } from "secretjs/dist/encryption.js";
import * as z from "zod/mini";
import { byteLength, fromUtf8, tryParseJson } from "../bytes.ts";
import { InvalidInputError, messageOf, QueryError, UnreachableError } from "../errors.ts";
import type { ContractInfo, SecretInfo } from "../network.ts";
import { base64Bytes, hash256, parseAnswer } from "../parse.ts";
import { roundToBlock } from "../seal/padding.ts";
import { toJson } from "../seal/text.ts";
import { fetchJson, type HttpAnswer, httpFailure } from "./http.ts";
import { restFind, restGet } from "./rest.ts";

const NONCE_BYTES = 32;

export class Compute {
  readonly chain: SecretInfo;
  private loaded: Promise<EncryptionUtils> | undefined;

  constructor(chain: SecretInfo) {
    this.chain = chain;
  }

  async ioKey(): Promise<string> {
    if (this.chain.ioKey) return this.chain.ioKey;
    return (await restGet(this.chain, "/registration/v1beta1/tx-key", z.object({ key: base64Bytes(32) })))
      .key;
  }

  /**
   * Kept out of the published types, as secretjs's own do not compile under every setting.
   * @internal
   */
  encryption(): Promise<EncryptionUtils> {
    this.loaded ??= this.load().catch((error) => {
      this.loaded = undefined;
      throw error;
    });
    return this.loaded;
  }

  /** Pads to a block, or to `leastLength`, since the ciphertext is as long as the message. */
  async encrypt(codeHash: string, message: object, leastLength = 0): Promise<Uint8Array> {
    const json = toJson(message);
    const size = byteLength(json);
    // secretjs writes the JSON itself, right after the hash, so the spaces go in front of it.
    const spaces = " ".repeat(roundToBlock(Math.max(size, leastLength)) - size);
    return (await this.encryption()).encrypt(codeHash + spaces, JSON.parse(json));
  }

  async query<T>(contract: ContractInfo, query: object): Promise<T> {
    const input = await this.encrypt(contract.codeHash, query);
    const parameter = encodeURIComponent(base64.encode(input));
    const answer = await fetchJson(
      this.chain.rest,
      `/compute/v1beta1/query/${contract.address}?query=${parameter}`,
    );
    if (!answer.ok) throw await this.queryFailure(contract, answer, nonceOf(input));

    const { data } = parseAnswer(z.object({ data: z.string() }), answer.body, answer.url);
    const encoded = await this.decrypt(data, nonceOf(input));
    const value = encoded === undefined ? undefined : tryParseJson(fromUtf8(base64.decode(encoded)));
    if (value === undefined) throw new UnreachableError(answer.url, "the answer does not decrypt to JSON");
    return value as T;
  }

  /** The contract's own words in a node's error text, when they were encrypted for us. */
  async contractError(log: string, nonce: Uint8Array): Promise<string | undefined> {
    const ciphertext = /encrypted: ([A-Za-z0-9+/=]+):/.exec(log)?.[1];
    const text = ciphertext && (await this.decrypt(ciphertext, nonce));
    return text ? plainError(text) : undefined;
  }

  /** Throws unless the address runs the expected code, which is no longer so after a migration. */
  async checkCodeHash({ address, codeHash }: ContractInfo): Promise<void> {
    const path = `/compute/v1beta1/code_hash/by_contract_address/${address}`;
    const actual = (
      await restFind(this.chain, path, z.object({ code_hash: hash256 }))
    )?.code_hash.toLowerCase();
    if (actual === codeHash.toLowerCase()) return;
    const found = actual
      ? `runs the code ${actual}, not ${codeHash}`
      : `is no contract on ${this.chain.chainId}`;
    throw new InvalidInputError(`${address} ${found}.`, {
      advice: "Get a fresh network file from a source you trust.",
    });
  }

  private async queryFailure(contract: ContractInfo, answer: HttpAnswer, nonce: Uint8Array): Promise<Error> {
    const log = messageOf(answer.body);
    const text = await this.contractError(log, nonce);
    if (text !== undefined) return new QueryError(text);
    if (/failed to validate|not found|no such contract/i.test(log)) await this.checkCodeHash(contract);
    return httpFailure(answer);
  }

  private async decrypt(ciphertext: string, nonce: Uint8Array): Promise<string | undefined> {
    const encryption = await this.encryption();
    try {
      return fromUtf8(await encryption.decrypt(base64.decode(ciphertext), nonce));
    } catch {
      return undefined;
    }
  }

  private async load(): Promise<EncryptionUtils> {
    const [{ EncryptionUtilsImpl }, ioKey] = await Promise.all([
      import("./secretjs-encryption.ts"),
      this.ioKey(),
    ]);
    // The constructor takes no key, and would trust whichever the node gives.
    const consensusIoPubKey = base64.decode(ioKey);
    return Object.assign<EncryptionUtils, object>(new EncryptionUtilsImpl(this.chain.rest), {
      consensusIoPubKey,
    });
  }
}

export function nonceOf(encryptedInput: Uint8Array): Uint8Array {
  return encryptedInput.slice(0, NONCE_BYTES);
}

/** Undoes the JSON escaping and the prefix that CosmWasm puts on an error. */
export function plainError(text: string): string {
  return String(tryParseJson(`"${text}"`) ?? text).replace(/^Generic error: /, "");
}
