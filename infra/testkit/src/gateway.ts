// A compiled contract on the simulator's VM, driven with the SDK's texts, signatures and envelopes.
import { readFileSync } from "node:fs";
import { type CallResult, ContractHarness } from "@sealgate/devnet/harness";
import {
  type GatewayKey,
  grantText,
  openReceipt,
  paddedLength,
  queryText,
  type Receipt,
  requestText,
  type Sealed,
  type Signed,
  type Signer,
  seal,
  signText,
  type Target,
  vouchedKey,
} from "@sealgate/sdk/seal";
import { type Account, type Coin, OSMO, onSecret, osmo, secretOf } from "./accounts.ts";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const INSTANTIATE = {
  entropy: secretOf("entropy").toString("base64"),
  channel: "channel-1",
  withdraw_prefix: "osmo",
};

const LIFE = 6 * DAY;
// As in the SDK: no shorter than the usual spellings of an account.
const ADDRESS_ROOM = 48;

type Fields<Text extends (fields: never) => string> = Partial<Parameters<Text>[0]>;

export interface TestGatewayOptions {
  /** Default: the gateway that comes with this package. */
  readonly wasm?: Uint8Array | undefined;
  /** Fields of the instantiate message, over the defaults. */
  readonly settings?: object | undefined;
}

export interface Verdict {
  /** `executed`, or the code of the refusal or error. */
  readonly code: string;
  readonly data: unknown;
  /** Only an authenticated envelope gets one. */
  readonly receipt?: Receipt;
  readonly result: CallResult;
}

const stateVersions = new Map<string, number>();
let shipped: Uint8Array | undefined;

/** The wasm is uploaded, and not yet instantiated. */
export function blankChain({ wasm, seed = "" }: { wasm?: Uint8Array; seed?: string } = {}): ContractHarness {
  if (!wasm)
    shipped ??= readFileSync(new URL("../../../gateway-contract/artifacts/gateway.wasm", import.meta.url));
  return new ContractHarness(wasm ?? (shipped as Uint8Array), { timeMs: Date.UTC(2030, 0, 1), seed });
}

export class TestGateway {
  readonly chain: ContractHarness;
  readonly target: Target;
  /** The first key, which a client would have pinned. */
  readonly key: GatewayKey;
  readonly #signedQueries = new Map<string, { signed: Signed; expires: number }>();

  /** Instantiates a contract. Given a gateway, it copies that one, and the two go their own ways. */
  constructor(from: TestGatewayOptions | TestGateway = {}) {
    if (from instanceof TestGateway) {
      this.chain = from.chain.fork();
      this.key = from.key;
    } else {
      this.chain = blankChain({ wasm: from.wasm });
      const { error } = this.chain.instantiate({ ...INSTANTIATE, ...from.settings });
      if (error) throw new Error(`The contract refused to be instantiated: ${error}`);
      this.key = { keyId: 1, publicKey: this.chain.query({ encryption_key: {} }) };
    }
    this.target = { chainId: this.chain.chainId, contract: this.chain.address };
  }

  at(fromNowMs: number): Date {
    return new Date(this.chain.timeMs + fromNowMs);
  }

  /** The newest key that the first one vouches for. */
  currentKey(): GatewayKey {
    const { keys } = this.chain.query<{ keys: Parameters<typeof vouchedKey>[1] }>({ keys: {} });
    return vouchedKey(this.key, keys, this.target);
  }

  /** A direct Secret transaction: no signature to check, so the quickest way to set things up. */
  direct(who: Account, action: object, funds: readonly Coin[] = []): Verdict {
    const message = Buffer.from(toJson({ extension: this.extension(who, action) }));
    return this.verdictOf(this.chain.execute(message, { sender: onSecret(who), funds }));
  }

  /** The body of a direct transaction. It names its sender, so that nobody else can send a copy. */
  extension(who: Account, action: object): object {
    return { msg: action, sender: this.#namesSenders() ? onSecret(who) : undefined };
  }

  /** A direct transaction that has to succeed. */
  must<Data = null>(who: Account, action: object, funds: readonly Coin[] = []): Data {
    const { data, result } = this.direct(who, action, funds);
    if (!result.ok) throw new Error(result.error);
    return data as Data;
  }

  deposit(who: Account, amount: bigint | number): void {
    this.must(who, { deposit: {} }, osmo(amount));
  }

  sign(signers: Signer | Signer[], action: object, fields: Fields<typeof requestText> = {}): Promise<Signed> {
    const all = [signers].flat();
    return signText(requestText({ ...this.#statement(all), action, ...fields }), all);
  }

  /** Signs, pads and seals as the SDK does. `randomness` fixes the envelope's key and nonce. */
  async seal(
    signer: Signer,
    action: object,
    fields: Fields<typeof requestText> = {},
    randomness: { readonly ephemeralKey?: Uint8Array; readonly nonce?: Uint8Array } = {},
  ): Promise<Sealed> {
    const { signed, paddedLength } = await this.signPadded(signer, action, fields);
    return seal(signed, { ...this.target, ...this.key }, { ...randomness, paddedLength });
  }

  /** A signed request, and the length to which the SDK would pad it. */
  async signPadded(
    signer: Signer,
    action: object,
    fields: Fields<typeof requestText> = {},
  ): Promise<{ signed: Signed; paddedLength: number }> {
    const request = { ...this.#statement([signer]), action, ...fields };
    const text = requestText(request);
    const widen = (address: string): string => address.padEnd(ADDRESS_ROOM, "x");
    const widest = { account: widen(request.account), signers: request.signers?.map(widen) };
    const longest = requestText({ ...request, ...widest, action: fields.padAs ?? action });
    const length = Math.max(paddedLength(text, [signer]), paddedLength(longest, [signer]));
    return { signed: await signText(text, [signer]), paddedLength: length };
  }

  /** As an IBC hook delivers it. */
  deliver({ envelope, receiptKey }: Sealed, funds: readonly Coin[] = []): Verdict {
    return this.verdictOf(this.chain.hook(envelope, { funds }), receiptKey);
  }

  async send(signer: Signer, action: object, funds: readonly Coin[] = []): Promise<Verdict> {
    return this.deliver(await this.seal(signer, action, { leastFunds: funds[0] }), funds);
  }

  /** Reads a call's data: with its key as a receipt, or else as JSON. */
  verdictOf(result: CallResult, receiptKey?: Uint8Array): Verdict {
    if (!result.ok) return { code: result.error?.split(":")[0] ?? "", data: undefined, result };
    if (!receiptKey || !result.data) {
      return { code: "executed", data: JSON.parse(Buffer.from(result.data ?? "null").toString()), result };
    }
    const receipt = openReceipt(result.data, receiptKey, this.target);
    return receipt.status === "executed"
      ? { code: "executed", data: receipt.data, receipt, result }
      : { code: receipt.code, data: undefined, receipt, result };
  }

  /** The grantee, now signing for the granter: for a day unless `fields` say otherwise. */
  async grant(granter: Signer, grantee: Signer, fields: Fields<typeof grantText>): Promise<Signer> {
    const { signers: _, ...statement } = this.#statement([granter]);
    const text = grantText({ ...statement, expires: this.at(DAY), grantee: grantee.address, ...fields });
    return { ...grantee, grant: { text, credential: await granter.sign(text) } };
  }

  signQuery(reader: Signer, query: object, fields: Fields<typeof queryText> = {}): Promise<Signed> {
    return signText(queryText({ ...this.#statement([reader]), query, ...fields }), [reader]);
  }

  publicly<Answer = unknown>(query: object): Answer {
    return this.chain.query({ extension: { query } });
  }

  async privately<Answer = unknown>(reader: Signer, query: object): Promise<Answer> {
    const key = [reader.kind, reader.address, reader.grant?.text, toJson(query)].join();
    const now = this.chain.timeMs;
    let cached = this.#signedQueries.get(key);
    if (!cached || cached.expires <= now || cached.expires > now + LIFE) {
      cached = { signed: await this.signQuery(reader, query), expires: now + LIFE };
      this.#signedQueries.set(key, cached);
    }
    return this.chain.query({ signed: cached.signed });
  }

  /** What can be spent, then what is in escrow. */
  async balance(reader: Signer, denom = OSMO): Promise<[bigint, bigint]> {
    const answer = await this.privately<{ amount: string; in_escrow: string }>(reader, {
      balance: { denom },
    });
    return [BigInt(answer.amount), BigInt(answer.in_escrow)];
  }

  /** What the contract owes, and what its bank account holds. */
  books(denom = OSMO): { held: bigint; underWay: bigint; bank: bigint } {
    const owed = this.chain.query<{ held: string; under_way: string }>({ liabilities: { denom } });
    return { held: BigInt(owed.held), underWay: BigInt(owed.under_way), bank: this.chain.balance(denom) };
  }

  /** Runs something and then goes back to the state before it. */
  async aside<Result>(run: () => Result | Promise<Result>): Promise<Result> {
    const state = this.chain.dump();
    try {
      return await run();
    } finally {
      this.chain.load(state);
    }
  }

  /** Release 0.1.0 refuses the field. */
  #namesSenders(): boolean {
    const { codeHash } = this.chain;
    if (!stateVersions.has(codeHash)) {
      stateVersions.set(codeHash, this.chain.query<{ state_version: number }>({ config: {} }).state_version);
    }
    return stateVersions.get(codeHash) !== 1;
  }

  #statement(signers: readonly Signer[]): Omit<Parameters<typeof requestText>[0], "action"> {
    const [primary] = signers;
    const account = primary?.grant?.text.match(/^Account: (.+)$/m)?.[1] ?? primary?.address ?? "";
    const dates = { issued: this.at(0), expires: this.at(LIFE) };
    return { ...this.target, account, signers: signers.map(({ address }) => address), ...dates };
  }
}

/** Big integers become decimal strings, which is how CosmWasm spells them. */
export function toJson(message: unknown): string {
  return JSON.stringify(message, (_key, value) => (typeof value === "bigint" ? String(value) : value));
}
