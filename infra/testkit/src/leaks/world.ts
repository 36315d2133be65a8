// One of a trial's two worlds: it turns planned calls into messages, and remembers what happened.
import type { CallResult, HarnessMessage, HarnessState } from "@sealgate/devnet/harness";
import { accountOf, type Receipt, type Signer } from "@sealgate/sdk/seal";
import { type Coin, OSMO, onSecret, osmo, spelled } from "../accounts.ts";
import { TestGateway, toJson, type Verdict } from "../gateway.ts";
import type { Fields, Scene } from "./declaration.ts";
import type { Call, Request, Route } from "./plan.ts";
import { Pseudonyms } from "./pseudonyms.ts";
import { Random } from "./random.ts";
import { Records } from "./records.ts";
import type { Stage } from "./stage.ts";

/** A call with its fields filled in. */
export interface Made {
  readonly call: Call;
  readonly signer: Signer;
  readonly fields: Fields;
  readonly longest: Fields;
  readonly funds: readonly Coin[];
}

/** An honest request as it went on the wire. */
export interface Sent {
  readonly made: Made;
  readonly route: Route;
  readonly message: HarnessMessage;
  readonly bytes: Buffer;
  /** Present if it is an envelope. */
  readonly receiptKey?: Uint8Array;
}

const PREPAYMENT = 10n ** 31n;
const LOYALTY = 0.9;
const REDRAWS = 50;

export class World {
  readonly gateway: TestGateway;
  readonly records: Records;
  names: Pseudonyms;
  /** Every request, with the state that it met. */
  readonly past: { readonly sent: Sent; readonly before: HarnessState }[];
  readonly #executed: Map<string, { id: string; data: unknown }>;

  /** `salt` changes the random ids of requests, and nothing else. */
  constructor(
    readonly stage: Stage,
    readonly trial: { readonly seed: string; readonly salt: number },
    readonly side: 0 | 1,
    from?: World,
  ) {
    this.gateway = new TestGateway((from ?? stage).gateway);
    this.records = new Records((from ?? stage).records);
    this.names = new Pseudonyms(this.gateway.chain.storage.keys());
    this.past = [...(from?.past ?? [])];
    this.#executed = new Map(from ? from.#executed : []);
  }

  async make(call: Call): Promise<Made> {
    const { message, seed, differs } = call;
    const signer = call.signers[this.side];
    const scene = await this.#scene(call, signer);
    const open = typeof message.fields === "function" ? await message.fields(scene) : (message.fields ?? {});
    const [fields, longest] = [{ ...open }, { ...open }];
    for (const [name, secret] of Object.entries(message.secrets ?? {})) {
      const random = new Random(`${seed}/${name}`);
      const second = differs?.field === name && differs.values[this.side] === 1;
      const draw = (): unknown =>
        secret.draw ? secret.draw(random, open) : spelling(call.named[this.side], random);
      // Two accounts differ already. Half the time their spellings do too.
      const changes = secret.draw !== undefined || random.chance(0.5);
      fields[name] = second && changes ? another(draw) : draw();
      longest[name] = secret.longest ?? fields[name];
    }
    return {
      call,
      signer,
      fields,
      longest: message.padAs?.(longest) ?? longest,
      funds: message.funds?.(scene) ?? [],
    };
  }

  /** A query, or a direct transaction of the call's signer. */
  async plain(
    { call, signer, fields, longest, funds }: Made,
    { padding = 0, escaped = false } = {},
  ): Promise<HarnessMessage> {
    const { tag, kind } = call.message;
    const body = { [tag]: fields };
    const padded = (json: unknown): Buffer =>
      Buffer.from(" ".repeat(padding) + (escaped ? withEscapedDigits(toJson(json)) : toJson(json)));
    if (kind === "query") return { query: padded(body) };
    if (kind === "public_query") return { query: padded({ extension: { query: body } }) };
    if (kind === "private_query")
      return { query: padded({ signed: await this.gateway.signQuery(signer, body) }) };
    const isHonest = signer !== this.stage.observer;
    if (kind === "execute")
      return { execute: padded(body), sender: onSecret(isHonest ? this.stage.organiser : signer) };
    const room = isHonest ? Buffer.byteLength(toJson(longest)) - Buffer.byteLength(toJson(fields)) : 0;
    const extension = { ...this.gateway.extension(signer, body), padding: " ".repeat(Math.max(room, 0)) };
    return { execute: padded({ extension }), sender: onSecret(signer), funds };
  }

  /** Goes on to a later block, at least `after` milliseconds from the setup. */
  wait(after = 0): void {
    const { chain } = this.gateway;
    chain.advance(Math.max(this.stage.startMs + after - chain.timeMs, 0) + 1000);
  }

  /** Waits until the request can be made, and puts it on the wire. */
  async send(request: Request): Promise<Sent> {
    const { call, route } = request;
    this.wait(call.message.after);
    const drawn = await this.make(call);
    const made = request.prepaid && drawn.funds.length === 0 ? { ...drawn, funds: osmo(PREPAYMENT) } : drawn;
    if (route === "direct") {
      const message = await this.plain(made);
      return { made, route, message, bytes: (message as { execute: Buffer }).execute };
    }
    return this.seal(made, request);
  }

  async seal(
    made: Made,
    { seed, route, bySession }: Pick<Request, "seed" | "route" | "bySession">,
  ): Promise<Sent> {
    const { gateway, stage } = this;
    const { tag } = made.call.message;
    const signer = bySession ? await stage.session(made.signer) : made.signer;
    const action = { [tag]: made.fields };
    const id = new Random(`${seed}/${this.trial.salt}`).bytes(16).toString("hex");
    const fields = { padAs: { [tag]: made.longest }, leastFunds: made.funds[0], id };
    if (route === "signed") {
      const { signed, paddedLength } = await gateway.signPadded(signer, action, fields);
      const json = Buffer.from(JSON.stringify({ signed }));
      const bytes = Buffer.concat([Buffer.alloc(Math.max(paddedLength - json.length, 0), " "), json]);
      return { made, route, bytes, message: { execute: bytes, funds: made.funds } };
    }
    const random = new Random(seed);
    const randomness = { ephemeralKey: random.bytes(32), nonce: random.bytes(12) };
    const { envelope, receiptKey } = await gateway.seal(signer, action, fields, randomness);
    const bytes = Buffer.from(JSON.stringify(envelope));
    const message =
      route === "ibc"
        ? { hook: bytes, funds: made.funds.length > 0 ? made.funds : osmo(1) }
        : { execute: bytes, funds: made.funds };
    return { made, route, message, bytes, receiptKey };
  }

  deliver(sent: Sent): Verdict {
    const { chain } = this.gateway;
    this.past.push({ sent, before: chain.dump() });
    chain.operator = { write: (key, value) => this.records.add(key, value) };
    const [result] = chain.transaction([sent.message]).results;
    chain.operator = undefined;
    if (!result) throw new Error("the transaction ran no message");
    const verdict = this.verdictOf(sent, result);
    if (verdict.code === "executed" && verdict.receipt) {
      const done = { id: verdict.receipt.request_id, data: verdict.data };
      this.#executed.set(sent.made.call.message.name, done).set("*", done);
    }
    return verdict;
  }

  verdictOf({ route, receiptKey }: Sent, result: CallResult): Verdict {
    const verdict = this.gateway.verdictOf(result, receiptKey);
    if (route !== "signed" || !result.ok) return verdict;
    const receipt = verdict.data as Receipt;
    return receipt.status === "executed"
      ? { ...verdict, receipt, data: receipt.data }
      : { ...verdict, receipt, code: receipt.code };
  }

  /** What the call has made public on purpose, as text. */
  published({ call: { message }, fields }: Made): string | undefined {
    const isDue = this.gateway.chain.timeMs >= this.stage.startMs + (message.after ?? 0);
    return isDue ? toJson(message.publishes?.(this.gateway, fields)) : undefined;
  }

  async #scene({ seed }: Call, signer: Signer): Promise<Scene> {
    const random = new Random(seed);
    const usual = (items: readonly unknown[]): Random =>
      new Random(`${this.trial.seed}/${items.map(String)}`);
    return {
      gateway: this.gateway,
      signer,
      random,
      pick: (items) => (random.chance(LOYALTY) ? usual(items) : random).oneOf(items),
      earlier: (name) => (signer === this.stage.observer ? undefined : this.#executed.get(name)),
      grantId: await this.stage.grantId(signer),
    };
  }
}

export function describeCoins(coins: readonly Coin[]): string {
  return coins.map(({ amount, denom }) => amount + (denom === OSMO ? "uosmo" : denom)).join();
}

function withEscapedDigits(json: string): string {
  return json.replace(/"\d+"/g, (number) => number.replace(/\d/g, "\\u003$&"));
}

/** The next value that differs from the first. */
function another(draw: () => unknown): unknown {
  const first = draw();
  for (let count = 0; count < REDRAWS; count++) {
    const value = draw();
    if (toJson(value) !== toJson(first)) return value;
  }
  return first;
}

function spelling(who: Signer, random: Random): string {
  const ethereum = `0x${Buffer.from(accountOf(who.address)).toString("hex")}`;
  return random.oneOf([who.address, who.address, spelled("osmo", who), spelled("secret", who), ethereum]);
}
