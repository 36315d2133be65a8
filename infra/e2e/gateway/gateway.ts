// The test kit's gateway with one open proposal, and ways to send what the SDK never would.
import { readFileSync } from "node:fs";
import type { CallResult } from "@sealgate/devnet/harness";
import type { Sealed, Signer } from "@sealgate/sdk/seal";
import { type Coin, DAY, OSMO, TestGateway, type Verdict } from "@sealgate/testkit";
import { expect } from "vitest";
import { sealBytes } from "../../../sdk/src/seal/envelope.ts";

type Coins = readonly Coin[];

export const artifact = (name: string): Buffer =>
  readFileSync(new URL(`../../../gateway-contract/artifacts/${name}`, import.meta.url));
export const vote = (option: string): object => ({ vote: { proposal_id: "1", vote: option } });
export const storeSecret = (text: string): object => ({ store_secret: { text } });
export const codeOf = ({ error }: CallResult): string =>
  error ? `error ${error.split(":")[0]}` : "executed";

export class Gateway extends TestGateway {
  constructor(settings: object = {}) {
    super({ settings });
    const create_proposal = { name: "Budget", description: "", duration_seconds: (30 * DAY) / 1000 };
    expect(this.chain.execute({ extension: { msg: { create_proposal } } }).error).toBeUndefined();
  }

  /** The code of a contract error starts with `error `, to tell it from a sealed refusal. */
  override verdictOf(result: CallResult, receiptKey?: Uint8Array): Verdict {
    const verdict = super.verdictOf(result, receiptKey);
    return result.ok ? verdict : { ...verdict, code: codeOf(result) };
  }

  /** Pads and seals any JSON, with none of the SDK's checks. */
  sealAny(content: unknown, { key = this.key, atLeast = 0 } = {}): Sealed {
    const json = Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
    const padded = Buffer.alloc(Math.ceil(Math.max(json.length, atLeast, 1) / 256) * 256, " ");
    json.copy(padded);
    return sealBytes(padded, { ...this.target, ...key });
  }

  submit(signed: unknown, funds: Coins = []): string {
    return this.deliver(this.sealAny(signed), funds).code;
  }

  async attempt(signers: Signer | Signer[], action: object, funds: Coins = []): Promise<string> {
    return this.submit(await this.sign(signers, action, { leastFunds: funds[0] }), funds);
  }

  async ballotOf(reader: Signer): Promise<string | undefined> {
    return (await this.privately<{ vote: string } | null>(reader, { my_vote: { proposal_id: 1 } }))?.vote;
  }

  async balanceOf(reader: Signer): Promise<number> {
    return Number((await this.balance(reader))[0]);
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
}
