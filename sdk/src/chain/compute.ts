// Encrypted calls into Secret contracts. Only secretjs's encryption module is loaded, not its entry point.
import { base64 } from "@scure/base";
import type { EncryptionUtils } from "secretjs/dist/encryption.js";
import * as z from "zod/mini";
import { byteLength, fromUtf8, tryParseJson } from "../bytes.ts";
import {
  InvalidInputError,
  messageOf,
  QueryError,
  TransactionKeyError,
  UnreachableError,
} from "../errors.ts";
import type { ContractInfo, SecretInfo } from "../network.ts";
import { base64Bytes, hash256, parseAnswer } from "../parse.ts";
import { roundToBlock } from "../seal/padding.ts";
import { toJson } from "../seal/text.ts";
import { fetchJson, type HttpAnswer, httpFailure } from "./http.ts";
import { NODE_TEXTS } from "./node-texts.ts";
import { restFind, restGet } from "./rest.ts";

const NONCE_BYTES = 32;
const NO_CODE_HASH = "0".repeat(64);
const NO_ENCLAVE = {
  fault: "runs without SGX, and cannot answer contract queries",
  advice: "Use the REST endpoint of another node for `secret.rest`.",
};

export class Compute {
  readonly chain: SecretInfo;
  private loaded: Promise<EncryptionUtils> | undefined;
  private loadedKey: string | undefined;

  constructor(chain: SecretInfo) {
    this.chain = chain;
  }

  async ioKey(): Promise<string> {
    return this.chain.ioKey ?? this.nodesIoKey();
  }

  /**
   * Throws if the pinned key has been replaced, and follows the node where none is pinned.
   * A transaction encrypted to an old key would be paid for and fail.
   */
  async checkIoKey(): Promise<void> {
    const { chainId, ioKey: pinned } = this.chain;
    const current = await this.nodesIoKey();
    if (pinned && pinned !== current) throw new TransactionKeyError(chainId, pinned, current);
    if (this.loadedKey && this.loadedKey !== current) this.loaded = this.loadedKey = undefined;
  }

  /** Throws if a query of this contract does not reach an enclave. It names no code, so the contract never runs. */
  async checkEnclave(address: string): Promise<void> {
    const { answer } = await this.ask({ address, codeHash: NO_CODE_HASH }, {});
    const log = messageOf(answer.body);
    if (!NODE_TEXTS.wrongCodeHash.test(log) && !NODE_TEXTS.noContract.test(log)) throw nodeFailure(answer);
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
    const { answer, nonce } = await this.ask(contract, query);
    if (!answer.ok) throw await this.queryFailure(contract, answer, nonce);

    const { data } = parseAnswer(z.object({ data: z.string() }), answer.body, answer.url);
    const encoded = await this.decrypt(data, nonce);
    const value = encoded === undefined ? undefined : tryParseJson(fromUtf8(base64.decode(encoded)));
    if (value === undefined) throw new UnreachableError(answer.url, "the answer does not decrypt to JSON");
    return value as T;
  }

  /** The contract's own words in a node's error text, when they were encrypted for us. */
  async contractError(log: string, nonce: Uint8Array): Promise<string | undefined> {
    const ciphertext = NODE_TEXTS.contractError.exec(log)?.[1];
    const text = ciphertext && (await this.decrypt(ciphertext, nonce));
    return text ? plainError(text) : undefined;
  }

  /** Throws unless the address runs the expected code, which is no longer so after a migration. */
  async checkCodeHash({ address, codeHash }: ContractInfo): Promise<void> {
    const path = `/compute/v1beta1/code_hash/by_contract_address/${address}`;
    const actual = (
      await restFind(this.chain, path, z.object({ code_hash: hash256 }), NODE_TEXTS.noContract)
    )?.code_hash.toLowerCase();
    if (actual === codeHash.toLowerCase()) return;
    const found = actual
      ? `runs the code ${actual}, not ${codeHash}`
      : `is no contract on ${this.chain.chainId}`;
    throw new InvalidInputError(`${address} ${found}.`, {
      advice: "Get a fresh network file from a source you trust.",
    });
  }

  private async nodesIoKey(): Promise<string> {
    const answer = z.object({ key: base64Bytes(32) });
    return (await restGet(this.chain, "/registration/v1beta1/tx-key", answer)).key;
  }

  private async ask(
    contract: ContractInfo,
    query: object,
  ): Promise<{ answer: HttpAnswer; nonce: Uint8Array }> {
    for (let repeated = false; ; repeated = true) {
      const input = await this.encrypt(contract.codeHash, query);
      const path = `/compute/v1beta1/query/${contract.address}?query=${encodeURIComponent(base64.encode(input))}`;
      const answer = await fetchJson(this.chain.rest, path);
      const undecrypted = !answer.ok && NODE_TEXTS.wrongTransactionKey.test(messageOf(answer.body));
      if (!undecrypted || repeated) return { answer, nonce: nonceOf(input) };
      await this.checkIoKey();
    }
  }

  private async queryFailure(contract: ContractInfo, answer: HttpAnswer, nonce: Uint8Array): Promise<Error> {
    const log = messageOf(answer.body);
    const text = await this.contractError(log, nonce);
    if (text !== undefined) return new QueryError(text);
    if (NODE_TEXTS.wrongCodeHash.test(log) || NODE_TEXTS.noContract.test(log))
      await this.checkCodeHash(contract);
    return nodeFailure(answer);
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
    this.loadedKey = ioKey;
    // The constructor takes no key, and would trust whichever the node gives.
    const consensusIoPubKey = base64.decode(ioKey);
    return Object.assign<EncryptionUtils, object>(new EncryptionUtilsImpl(this.chain.rest), {
      consensusIoPubKey,
    });
  }
}

function nodeFailure(answer: HttpAnswer): UnreachableError {
  const log = messageOf(answer.body);
  return NODE_TEXTS.noEnclave.test(log)
    ? new UnreachableError(answer.url, log, NO_ENCLAVE)
    : httpFailure(answer);
}

export function nonceOf(encryptedInput: Uint8Array): Uint8Array {
  return encryptedInput.slice(0, NONCE_BYTES);
}

/** Undoes the JSON escaping and the prefix that CosmWasm puts on an error. */
export function plainError(text: string): string {
  return String(tryParseJson(`"${text}"`) ?? text).replace(/^Generic error: /, "");
}
