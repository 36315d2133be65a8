// The compiled gateway on the devnet's VM, open at every layer so that tests can tamper with it.
import { readFileSync } from "node:fs";
import { sha256 } from "@noble/hashes/sha2.js";
import { base64, bech32, hex } from "@scure/base";
import { type CallResult, ContractHarness } from "@sealgate/devnet/harness";
import {
  accountOf,
  type GatewayKey,
  grantText,
  type KeyKind,
  keySigner,
  openReceipt,
  queryText,
  type Receipt,
  requestText,
  type Sealed,
  type Signed,
  type Signer,
  signText,
  type Target,
  vouchedKey,
} from "@sealgate/sdk/seal";
import { expect } from "vitest";
import { sealBytes } from "../../../sdk/src/seal/envelope.ts";

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;
export const OSMO_TRACE = "transfer/channel-1/uosmo";
export const OSMO = `ibc/${hex.encode(sha256(Buffer.from(OSMO_TRACE))).toUpperCase()}`;
export const KINDS = [
  "adr036",
  "adr036-keccak",
  "eip191",
  "eip712",
  "passkey",
  "ed25519",
  "secp256k1",
  "secp256r1",
] as const satisfies readonly KeyKind[];

export interface Coin {
  readonly denom: string;
  readonly amount: string;
}

type Coins = readonly Coin[];
type Fields<Text extends (fields: never) => string> = Partial<Parameters<Text>[0]>;

export interface Delivery {
  /** `executed`, the code of a sealed refusal, or `error ` and the code of a contract error. */
  readonly code: string;
  readonly receipt: Receipt | undefined;
  readonly result: CallResult;
}

export const artifact = (name: string): Buffer =>
  readFileSync(new URL(`../../../gateway-contract/artifacts/${name}`, import.meta.url));
export const secretOf = (name: string): Uint8Array => sha256(Buffer.from(name));
export const person = (name: string, kind: KeyKind = "adr036"): Signer => keySigner(kind, secretOf(name));
export const osmo = (amount: bigint | number): Coin[] => [{ denom: OSMO, amount: String(amount) }];
export const spelled = (prefix: string, { address }: { address: string }): string =>
  bech32.encodeFromBytes(prefix, accountOf(address));
export const vote = (option: string): object => ({ vote: { proposal_id: "1", vote: option } });
export const storeSecret = (text: string): object => ({ store_secret: { text } });
export const codeOf = ({ error }: CallResult): string =>
  error ? `error ${error.split(":")[0]}` : "executed";

export const INSTANTIATE = {
  entropy: base64.encode(secretOf("entropy")),
  channel: "channel-1",
  withdraw_prefix: "osmo",
};

const wasm = artifact("gateway.wasm");

export function blankChain(seed = ""): ContractHarness {
  return new ContractHarness(wasm, { timeMs: Date.UTC(2030, 0, 1), seed });
}

/** An instantiated gateway with one open proposal, number 1. */
export class Gateway {
  readonly chain = blankChain();
  readonly target: Target = { chainId: this.chain.chainId, contract: this.chain.address };
  readonly firstKey: GatewayKey;

  constructor(settings: object = {}) {
    expect(this.chain.instantiate({ ...INSTANTIATE, ...settings }).error).toBeUndefined();
    this.firstKey = { keyId: 1, publicKey: this.chain.query({ encryption_key: {} }) };
    const create_proposal = { name: "Budget", description: "", duration_seconds: 30 * 24 * 3600 };
    expect(this.chain.execute({ extension: { msg: { create_proposal } } }).error).toBeUndefined();
  }

  at(fromNowMs: number): Date {
    return new Date(this.chain.timeMs + fromNowMs);
  }

  /** The newest key that the first one vouches for. */
  currentKey(): GatewayKey {
    const { keys } = this.chain.query<{ keys: Parameters<typeof vouchedKey>[1] }>({ keys: {} });
    return vouchedKey(this.firstKey, keys, this.target);
  }

  sign(signers: Signer | Signer[], action: object, fields: Fields<typeof requestText> = {}): Promise<Signed> {
    const all = [signers].flat();
    return signText(requestText({ ...this.#statement(all), action, ...fields }), all);
  }

  /** Pads and seals any JSON, with none of the SDK's checks. */
  seal(content: unknown, { key = this.firstKey, atLeast = 0 } = {}): Sealed {
    const json = Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
    const padded = Buffer.alloc(Math.ceil(Math.max(json.length, atLeast, 1) / 256) * 256, " ");
    json.copy(padded);
    return sealBytes(padded, { ...this.target, ...key });
  }

  deliver({ envelope, receiptKey }: Sealed, funds: Coins = []): Delivery {
    const result = this.chain.hook(envelope, { funds });
    const receipt = result.data && openReceipt(result.data, receiptKey, this.target);
    return { code: receipt?.status === "refused" ? receipt.code : codeOf(result), receipt, result };
  }

  submit(signed: unknown, funds: Coins = []): string {
    return this.deliver(this.seal(signed), funds).code;
  }

  async send(signers: Signer | Signer[], action: object, funds: Coins = []): Promise<string> {
    return this.submit(await this.sign(signers, action, { leastFunds: funds[0] }), funds);
  }

  /** The grantee, now signing for the granter. */
  async grant(granter: Signer, grantee: Signer, fields: Fields<typeof grantText>): Promise<Signer> {
    const { signers: _, ...statement } = this.#statement([granter]);
    const text = grantText({ ...statement, grantee: grantee.address, ...fields });
    return { ...grantee, grant: { text, credential: await granter.sign(text) } };
  }

  signQuery(reader: Signer, query: object, fields: Fields<typeof queryText> = {}): Promise<Signed> {
    return signText(queryText({ ...this.#statement([reader]), query, ...fields }), [reader]);
  }

  async read<Answer = unknown>(reader: Signer, query: object): Promise<Answer> {
    return this.chain.query({ signed: await this.signQuery(reader, query) });
  }

  async ballotOf(reader: Signer): Promise<string | undefined> {
    return (await this.read<{ vote: string } | null>(reader, { my_vote: { proposal_id: 1 } }))?.vote;
  }

  async balanceOf(reader: Signer): Promise<number> {
    return Number((await this.read<{ amount: string }>(reader, { balance: { denom: OSMO } })).amount);
  }

  /** Runs a call that must fail with a coded error and leave storage and coins as they were. */
  rejected(call: () => CallResult): string {
    const [storage, coins] = [this.chain.storage, this.chain.balance(OSMO)];
    const result = call();
    expect(result.error).toMatch(/^[a-z_]+: \S+/);
    expect(this.chain.storage).toEqual(storage);
    expect(this.chain.balance(OSMO)).toBe(coins);
    return codeOf(result);
  }

  #statement(signers: Signer[]): Omit<Parameters<typeof requestText>[0], "action"> {
    const [primary] = signers;
    const account = primary?.grant?.text.match(/^Account: (.+)$/m)?.[1] ?? primary?.address ?? "";
    const dates = { issued: this.at(0), expires: this.at(DAY) };
    return { ...this.target, account, signers: signers.map(({ address }) => address), ...dates };
  }
}
