/** One contract on the devnet's own VM and keeper, with no blocks, sockets or encryption. */
import { Header } from "cosmjs-types/tendermint/types/types";
import {
  type Coin,
  Context,
  decodeAddress,
  encodeAddress,
  GasMeter,
  type Mode,
  sha256,
  toHex,
  toText,
  toTimestamp,
  toUpperHex,
  validateCoins,
} from "../../app/index.ts";
import { errorAcknowledgement, resultAcknowledgement } from "../../ibc/acknowledgement.ts";
import { SECRET } from "../../profiles.ts";
import { Branch, type RawKey } from "../../store/cache.ts";
import { callbackOf, lifecycleMessage, memoHolds, parseHookMemo } from "../hooks/memo.ts";
import type { Call } from "../keeper/calls.ts";
import { type Input, plainInput } from "../keeper/input.ts";
import { contractAddress, Keeper, ZERO_SENDER } from "../keeper/keeper.ts";
import { codeHashOf, contractState } from "../keeper/records.ts";
import { SDK_GAS } from "../vm/schedule.ts";
import { type Operator, operated } from "./operator.ts";
import {
  type CallResult,
  isCallFailure,
  type ObservedCall,
  summarize,
  type TransactionResult,
} from "./result.ts";
import { bank, harnessHost, Outbox, type OutgoingTransfer } from "./world.ts";

export interface HarnessOptions {
  readonly chainId?: string;
  readonly timeMs?: number;
  /** SDK gas for each call. Default: what one block holds. */
  readonly gasLimit?: number;
  /** Block randomness follows from it, so that runs repeat. */
  readonly seed?: string;
}

export interface CallOptions {
  readonly sender?: string;
  /** Minted for the occasion. */
  readonly funds?: readonly Coin[];
}

/**
 * One message of a transaction. A `query` is made by a contract, which adds its gas to the
 * transaction's and survives its error. `"fail"` stands for any message that fails.
 */
export type HarnessMessage =
  | ({ readonly execute: unknown } & CallOptions)
  | ({ readonly hook: unknown } & Pick<CallOptions, "funds">)
  | { readonly query: unknown }
  | "fail";

/** A `silent_timeout` refunds the contract without telling it, as `MsgTimeoutOnClose` does. */
export type TransferOutcome = "ack" | "error_ack" | "timeout" | "silent_timeout";

export interface HarnessState {
  readonly stores: ReadonlyMap<string, ReadonlyMap<RawKey, Uint8Array | undefined>>;
  readonly transfers: readonly OutgoingTransfer[];
  readonly codeId: string;
  readonly timeMs: number;
  readonly height: number;
}

/** A fixed Secret address for a name. The default sender is `harnessAddress("deployer")`. */
export function harnessAddress(name: string): string {
  return encodeAddress(SECRET.prefix, sha256(name).subarray(0, 20));
}

const DEPLOYER = decodeAddress(SECRET.prefix, harnessAddress("deployer"));
const ADDRESS = contractAddress(1n, 1n, DEPLOYER);
const NO_STATE = { store: () => ({ get: () => undefined, range: () => [].values() }) };

export class ContractHarness {
  readonly address: string = encodeAddress(SECRET.prefix, ADDRESS);
  chainId: string;
  timeMs: number;
  height = 1;
  gasLimit: number;
  /** Stands between the contract and its storage. */
  operator: Operator | undefined;
  readonly #keeper: Keeper;
  readonly #outbox = new Outbox();
  readonly #state = new Branch(NO_STATE);
  #observed: ObservedCall[] = [];
  #codeId: string;

  /** Throws if Secret would refuse the upload. Given a harness, it shares that one's wasm: see `fork`. */
  constructor(wasm: Uint8Array | ContractHarness, options: HarnessOptions = {}) {
    this.chainId = options.chainId ?? SECRET.chainId;
    this.timeMs = options.timeMs ?? Date.now();
    this.gasLimit = options.gasLimit ?? SECRET.maxBlockGas;
    this.#keeper = new Keeper(
      {
        seed: options.seed ?? "",
        firstAddress: ADDRESS,
        protectState: (store) => (this.operator ? operated(store, this.operator) : store),
        onCall: (call, output) => this.#observed.push({ call, output }),
      },
      wasm instanceof ContractHarness ? wasm.#keeper : undefined,
    );
    this.#codeId = wasm instanceof ContractHarness ? wasm.#codeId : this.#store(this.#context(), wasm);
  }

  /** A copy that goes its own way from here, and draws the same block randomness. It has no operator. */
  fork(): ContractHarness {
    const { chainId, gasLimit } = this;
    const copy = new ContractHarness(this, { chainId, gasLimit, seed: this.#keeper.options.seed });
    copy.load(this.dump());
    return copy;
  }

  get codeHash(): string {
    return codeHashOf(this.#context(), this.#codeId);
  }

  /** By hex key. */
  get storage(): ReadonlyMap<string, Uint8Array> {
    const entries = contractState(this.#context(), ADDRESS).entries();
    return new Map(Array.from(entries, ({ key, value }) => [toHex(key), value]));
  }

  get transfers(): readonly OutgoingTransfer[] {
    return [...this.#outbox.transfers];
  }

  /** Moves on to a later block. */
  advance(ms: number): void {
    this.timeMs += ms;
    this.height++;
  }

  balance(denom: string, address: string = this.address): bigint {
    return bank.balance(this.#context(), decodeAddress(SECRET.prefix, address), denom);
  }

  mint(coins: readonly Coin[], address: string = this.address): void {
    bank.mint(this.#context(), decodeAddress(SECRET.prefix, address), coins);
  }

  /** Here and below, a message is a JSON value or the exact bytes. */
  instantiate(msg: unknown, options: CallOptions = {}): CallResult {
    const contract = { codeId: this.#codeId, label: "harness", admin: harnessAddress("deployer") };
    return this.#transact((ctx) => this.#keeper.instantiate(ctx, contract, direct(ctx, msg, options)).data);
  }

  execute(msg: unknown, options: CallOptions = {}): CallResult {
    return this.#transact((ctx) => this.#keeper.execute(ctx, ADDRESS, direct(ctx, msg, options)));
  }

  /** As an IBC hook calls: no sender, and the message decoded and encoded again by Go. */
  hook(msg: unknown, { funds = [] }: Pick<CallOptions, "funds"> = {}): CallResult {
    return this.#transact((ctx) => this.#hook(ctx, msg, funds));
  }

  /** Runs messages on one gas meter, and keeps all of them or none. A hook's error undoes only that hook. */
  transaction(messages: readonly HarnessMessage[], { gasLimit = this.gasLimit } = {}): TransactionResult {
    const outer = this.#context("deliver", gasLimit);
    const { ctx, commit } = outer.branch();
    const results: CallResult[] = [];
    const ok = messages.every((message) => {
      if (message === "fail") return false;
      const result = this.#observe(ctx, () => ctx.atomically((inner) => this.#dispatch(inner, message)));
      results.push(result);
      return result.ok || !(result.outOfGas || "execute" in message);
    });
    if (ok) commit();
    this.#outbox.rollBackTo(outer);
    return { ok, outOfGas: results.some(({ outOfGas }) => outOfGas), gasUsed: ctx.gas.consumed, results };
  }

  sudo(msg: unknown): CallResult {
    return this.#transact((ctx) => this.#sudo(ctx, encode(msg)));
  }

  /** A reply that no submessage asked for. */
  reply(reply: unknown): CallResult {
    const input = confidential(reply);
    return this.#transact((ctx) => this.#keeper.reply(ctx, { address: ADDRESS, input, depth: 1 }, input.msg));
  }

  migrate(msg: unknown, { wasm }: { readonly wasm?: Uint8Array } = {}): CallResult {
    const codeId = wasm ? this.#store(this.#context(), wasm) : this.#codeId;
    const result = this.#transact((ctx) => this.#keeper.migrate(ctx, ADDRESS, codeId, direct(ctx, msg, {})));
    if (result.ok) this.#codeId = codeId;
    return result;
  }

  /** As a node answers it. Its exact gas is `calls[0].wasmGas`. */
  tryQuery(msg: unknown, { gasLimit = SDK_GAS.queryLimit }: { gasLimit?: number } = {}): CallResult {
    const ctx = this.#context("query", gasLimit);
    return this.#observe(ctx, () => this.#keeper.query(ctx, ADDRESS, confidential(msg)));
  }

  /** The parsed answer. Throws the contract's error. */
  query<Answer = unknown>(msg: unknown): Answer {
    const { data, error } = this.tryQuery(msg);
    if (!data) throw new Error(error);
    return JSON.parse(toText(data));
  }

  /** The next transfer cannot be sent, as when its channel does not exist. */
  failNextTransfer(): void {
    this.#outbox.failures++;
  }

  /** Ends a transfer and returns the result of its callback, if there is one. */
  settle(
    which: Pick<OutgoingTransfer, "channel" | "sequence">,
    outcome: TransferOutcome,
  ): CallResult | undefined {
    const { channel, sequence } = which;
    const { transfers } = this.#outbox;
    const index = transfers.findLastIndex((sent) => sent.channel === channel && sent.sequence === sequence);
    const transfer = transfers[index];
    if (!transfer || transfer.settled) throw new Error(`transfer ${sequence} on ${channel} is not under way`);

    const { ctx, commit } = this.#context("deliver", this.gasLimit).branch();
    if (outcome !== "ack") bank.mint(ctx, ADDRESS, [transfer.coin]);
    const callsBack = outcome !== "silent_timeout" && callbackOf(transfer.memo) === this.address;
    const msg = lifecycleMessage(channel, BigInt(sequence), acknowledgementOf(outcome));
    const result = callsBack ? this.#observe(ctx, () => this.#sudo(ctx, msg)) : undefined;
    // The hooks swallow the error of a timeout callback, and keep what it wrote.
    if (!result || result.ok || (outcome === "timeout" && !result.outOfGas)) {
      commit();
      transfers[index] = { ...transfer, settled: true };
    }
    this.#outbox.rollBackTo(this.#context());
    return result;
  }

  dump(): HarnessState {
    const stores = new Map(Array.from(this.#state.stores, ([name, { writes }]) => [name, new Map(writes)]));
    return {
      stores,
      transfers: this.transfers,
      codeId: this.#codeId,
      timeMs: this.timeMs,
      height: this.height,
    };
  }

  /** Goes back to a dump of this harness, or of another with the same wasm. */
  load(state: HarnessState): void {
    this.#state.stores.clear();
    for (const [name, entries] of state.stores) {
      const { writes } = this.#state.store(name);
      for (const [key, value] of entries) writes.set(key, value);
    }
    this.#outbox.transfers = [...state.transfers];
    this.#codeId = state.codeId;
    this.timeMs = state.timeMs;
    this.height = state.height;
  }

  #store(ctx: Context, wasm: Uint8Array): string {
    return this.#keeper.storeCode(ctx, wasm, { creator: DEPLOYER, source: "", builder: "" });
  }

  #dispatch(ctx: Context, message: Exclude<HarnessMessage, "fail">): Uint8Array | undefined {
    if ("hook" in message) return this.#hook(ctx, message.hook, message.funds ?? []);
    if ("query" in message) return this.#keeper.query(ctx, ADDRESS, confidential(message.query), 2);
    return this.#keeper.execute(ctx, ADDRESS, direct(ctx, message.execute, message));
  }

  #hook(ctx: Context, msg: unknown, funds: readonly Coin[]): Uint8Array | undefined {
    const memo = `{"wasm":{"contract":"${this.address}","msg":${toText(encode(msg))}}}`;
    const hook = parseHookMemo(memo, this.address);
    if (typeof hook !== "object") throw new Error(hook ?? "a hook's message must be JSON");
    const input = plainInput(hook.msg, memoHolds(memo, hook.msg) ? undefined : "verification");
    return this.#keeper.execute(ctx, ADDRESS, funded(ctx, ZERO_SENDER, input, funds));
  }

  #sudo(ctx: Context, msg: Uint8Array): Uint8Array | undefined {
    return this.#keeper.execute(ctx, ADDRESS, { sender: ZERO_SENDER, input: plainInput(msg) }, "sudo");
  }

  #transact(action: (ctx: Context) => Uint8Array | undefined): CallResult {
    const ctx = this.#context("deliver", this.gasLimit);
    const result = this.#observe(ctx, () => ctx.atomically(action));
    this.#outbox.rollBackTo(ctx);
    return result;
  }

  #observe(ctx: Context, action: () => Uint8Array | undefined): CallResult {
    this.#observed = [];
    const before = ctx.gas.consumed;
    try {
      return summarize(action(), this.#observed, { before, after: ctx.gas.consumed });
    } catch (error) {
      if (!isCallFailure(error)) throw error;
      return summarize(error, this.#observed, { before, after: ctx.gas.consumed });
    }
  }

  #context(mode: Mode = "query", gasLimit?: number): Context {
    const time = toTimestamp(BigInt(Math.trunc(this.timeMs)) * 1_000_000n);
    const hash = toUpperHex(sha256(String(this.height)));
    return new Context({
      host: harnessHost(this.chainId, this.#outbox),
      header: Header.fromPartial({ height: BigInt(this.height), time }),
      mode,
      state: this.#state,
      gas: new GasMeter(gasLimit),
      tx:
        mode === "deliver"
          ? { bytes: new Uint8Array(), hash, index: 0, messages: [], signers: [] }
          : undefined,
    });
  }
}

function encode(msg: unknown): Uint8Array {
  return msg instanceof Uint8Array ? msg : Buffer.from(JSON.stringify(msg));
}

/** Takes the path of an encrypted message, without the encryption. */
function confidential(msg: unknown): Input {
  return { ...plainInput(encode(msg)), session: { encrypt: (text) => Buffer.from(text) } };
}

function direct(ctx: Context, msg: unknown, { sender, funds = [] }: CallOptions): Call {
  return funded(ctx, sender === undefined ? DEPLOYER : ctx.addressBytes(sender), confidential(msg), funds);
}

function funded(ctx: Context, sender: Uint8Array, input: Input, funds: readonly Coin[]): Call {
  validateCoins(funds);
  bank.mint(ctx, sender, funds);
  return { sender, input, funds };
}

function acknowledgementOf(outcome: TransferOutcome): Uint8Array | undefined {
  if (outcome === "ack") return resultAcknowledgement(Uint8Array.of(1)).bytes;
  return outcome === "error_ack" ? errorAcknowledgement(1).bytes : undefined;
}
