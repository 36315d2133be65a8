// Drives the compiled gateway on the devnet's VM, with the SDK's texts, signatures and envelopes.
import { bech32 } from "@scure/base";
import type { CallResult } from "@sealgate/devnet/harness";
import {
  type GatewayKey,
  grantText,
  keySigner,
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
} from "@sealgate/sdk/seal";
import {
  blankChain,
  type Coin,
  DAY,
  INSTANTIATE,
  OSMO,
  OSMO_TRACE,
  osmo,
  spelled,
} from "../gateway/gateway.ts";

export { artifact, type Coin, DAY, OSMO, OSMO_TRACE, osmo, person } from "../gateway/gateway.ts";

export const HOUR = 3_600_000;

export interface Verdict {
  /** `executed`, or the code of the refusal or error. */
  readonly code: string;
  readonly data: unknown;
  readonly result: CallResult;
}

/** An address with no key behind it, for the direct route. */
export function numbered(index: number): { address: string } {
  const bytes = Buffer.alloc(20, 7);
  bytes.writeUInt32BE(index);
  return { address: bech32.encodeFromBytes("osmo", bytes) };
}

export function onSecret(who: { address: string }): string {
  return spelled("secret", who);
}

export class Bench {
  readonly chain = blankChain();
  readonly target: Target = { chainId: this.chain.chainId, contract: this.chain.address };
  readonly key: GatewayKey;
  readonly #signedQueries = new Map<string, { signed: Signed; expires: number }>();

  constructor() {
    const { ok, error } = this.chain.instantiate(INSTANTIATE);
    if (!ok) throw new Error(error);
    this.key = { keyId: 1, publicKey: this.chain.query({ encryption_key: {} }) };
  }

  /** A direct Secret transaction: no signature to check, so the quickest way to set things up. */
  direct(who: { address: string }, action: object, funds: readonly Coin[] = []): Verdict {
    const message = JSON.stringify({ extension: { msg: action } }, (_key, value) =>
      typeof value === "bigint" ? String(value) : value,
    );
    const result = this.chain.execute(Buffer.from(message), { sender: onSecret(who), funds });
    if (!result.ok) return failure(result);
    return { code: "executed", data: JSON.parse(Buffer.from(result.data ?? "null").toString()), result };
  }

  /** A direct transaction that has to succeed. */
  must<Data = null>(who: { address: string }, action: object, funds: readonly Coin[] = []): Data {
    const { data, result } = this.direct(who, action, funds);
    if (!result.ok) throw new Error(result.error);
    return data as Data;
  }

  deposit(who: { address: string }, amount: bigint | number): void {
    this.must(who, { deposit: {} }, osmo(amount));
  }

  async seal(
    signer: Signer,
    action: object,
    { ageMs = 0, padAs = action, leastFunds }: { ageMs?: number; padAs?: object; leastFunds?: Coin } = {},
  ): Promise<Sealed> {
    const issued = new Date(this.chain.timeMs - ageMs);
    const fields = {
      ...this.#heading(signer),
      issued,
      expires: new Date(issued.getTime() + 6 * DAY),
      leastFunds,
    };
    const signed = await signText(requestText({ ...fields, action, padAs }), [signer]);
    const length = paddedLength(requestText({ ...fields, action: padAs }), [signer]);
    return seal(signed, { ...this.target, ...this.key }, { paddedLength: length });
  }

  deliver({ envelope, receiptKey }: Sealed, funds: readonly Coin[] = []): Verdict {
    const result = this.chain.hook(envelope, { funds });
    if (!result.data) return failure(result);
    const receipt: Receipt = openReceipt(result.data, receiptKey, this.target);
    return receipt.status === "executed"
      ? { code: "executed", data: receipt.data, result }
      : { code: receipt.code, data: undefined, result };
  }

  async send(signer: Signer, action: object, funds: readonly Coin[] = []): Promise<Verdict> {
    return this.deliver(await this.seal(signer, action, { leastFunds: funds[0] }), funds);
  }

  /** A key that acts for `granter`. */
  async grant(granter: Signer, scope: { actions: string[]; spend?: Coin[] }): Promise<Signer> {
    const grantee = keySigner("ed25519");
    const dates = { issued: new Date(this.chain.timeMs), expires: new Date(this.chain.timeMs + DAY) };
    const text = grantText({ ...this.#heading(granter), grantee: grantee.address, ...scope, ...dates });
    return { ...grantee, grant: { text, credential: await granter.sign(text) } };
  }

  publicly<Answer>(query: object): Answer {
    return this.chain.query({ extension: { query } });
  }

  async privately<Answer>(reader: Signer, query: object): Promise<Answer> {
    const key = reader.address + JSON.stringify(query);
    let cached = this.#signedQueries.get(key);
    if (!cached || cached.expires <= this.chain.timeMs) {
      const expires = this.chain.timeMs + 6 * DAY;
      const text = queryText({ ...this.#heading(reader), query, expires: new Date(expires) });
      cached = { signed: await signText(text, [reader]), expires };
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

  books(denom = OSMO): { held: bigint; underWay: bigint; bank: bigint } {
    const { held, under_way } = this.chain.query<{ held: string; under_way: string }>({
      liabilities: { denom },
    });
    return { held: BigInt(held), underWay: BigInt(under_way), bank: this.chain.balance(denom) };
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

  propose(fields: object = {}): number {
    const create_proposal = { name: "Budget", description: "", duration_seconds: 3600, ...fields };
    return this.must<{ proposal_id: number }>(numbered(0), { create_proposal }).proposal_id;
  }

  auction(seller: { address: string }, fields: object = {}): number {
    const terms = { duration_seconds: 3600, denom: OSMO_TRACE, pricing: "first_price", ...fields };
    const create_auction = { name: "Lamp", description: "", ...terms };
    return this.must<{ auction_id: number }>(seller, { create_auction }).auction_id;
  }

  #heading(signer: Signer): Target & { account: string; signers: string[] } {
    const account = signer.grant?.text.match(/^Account: (.+)$/m)?.[1] ?? signer.address;
    return { ...this.target, account, signers: [signer.address] };
  }
}

function failure(result: CallResult): Verdict {
  return { code: result.error?.split(":")[0] ?? "", data: undefined, result };
}
