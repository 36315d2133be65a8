import type { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import type { Any } from "cosmjs-types/google/protobuf/any";
import type { Header } from "cosmjs-types/tendermint/types/types";
import type { ValidatorSet } from "cosmjs-types/tendermint/types/validator";
import { Branch } from "../store/cache.ts";
import { decodeAddress, encodeAddress } from "./address.ts";
import type { Coin } from "./coins.ts";
import { type GasConfig, GasMeter } from "./gas.ts";
import { KVStore } from "./store.ts";
import { fromTimestamp } from "./time.ts";

export type Mode = "check" | "recheck" | "simulate" | "deliver" | "query";

export interface Attribute {
  readonly key: string;
  readonly value: string;
}

export interface Event {
  readonly type: string;
  readonly attributes: readonly Attribute[];
}

/** A decoded message of a transaction. */
export interface Message<T = unknown> {
  readonly typeUrl: string;
  readonly value: T;
}

export interface SignerInfo {
  readonly address: Uint8Array;
  /** Compressed secp256k1, if the transaction itself carries it. */
  readonly publicKey: Uint8Array | undefined;
  readonly mode: SignMode;
  readonly signature: Uint8Array;
}

export interface TxInfo {
  readonly bytes: Uint8Array;
  /** Upper-case hex. */
  readonly hash: string;
  /** Position in the block; 0 outside one. */
  readonly index: number;
  readonly messages: readonly Message[];
  readonly signers: readonly SignerInfo[];
}

/** Addresses are bytes. Charges gas, emits the SDK's events and creates the recipient's account. */
export interface Bank {
  balance(ctx: Context, address: Uint8Array, denom: string): bigint;
  balances(ctx: Context, address: Uint8Array): Coin[];
  supply(ctx: Context, denom: string): bigint;
  /** Throws `sdk`/5. */
  send(ctx: Context, from: Uint8Array, to: Uint8Array, coins: readonly Coin[]): void;
  mint(ctx: Context, to: Uint8Array, coins: readonly Coin[]): void;
  burn(ctx: Context, from: Uint8Array, coins: readonly Coin[]): void;
  /** Module accounts, which may not receive funds. `send` does not check this. */
  isBlocked(address: Uint8Array): boolean;
}

export interface Router {
  /** Decodes a registered message. Throws `sdk`/2. */
  decode(message: Any): Message;
  /** The message's signers as bytes. */
  signers(message: Message): Uint8Array[];
  /** Validates and runs a message, with events going to `ctx`. Checking signers is the caller's job. */
  dispatch(ctx: Context, message: Message): Any;
  /** Runs a registered query on the state and gas of `ctx`, discarding writes. */
  query(ctx: Context, path: string, request: Uint8Array): Uint8Array;
}

/** The chain that a module runs on. */
export interface Host {
  readonly chainId: string;
  readonly prefix: string;
  readonly denom: string;
  readonly gasConfig: GasConfig;
  readonly unbondingSeconds: number;
  readonly bank: Bank;
  readonly router: Router;
  /** A committed header of this chain, unless pruned. */
  headerAt(height: number): Header | undefined;
  validatorsAt(height: number): ValidatorSet;
}

export interface ContextOptions {
  readonly host: Host;
  readonly header: Header;
  readonly mode: Mode;
  readonly state: Branch;
  readonly gas?: GasMeter;
  readonly tx?: TxInfo;
  readonly events?: Event[];
}

/** All that a state transition sees. Transitions are synchronous. */
export class Context {
  readonly host: Host;
  /** The block being executed; in the other modes, the last committed one (or the queried one). */
  readonly header: Header;
  readonly mode: Mode;
  readonly gas: GasMeter;
  /** Absent in queries, genesis and block hooks. */
  readonly tx: TxInfo | undefined;
  readonly events: Event[];

  constructor(private readonly options: ContextOptions) {
    this.host = options.host;
    this.header = options.header;
    this.mode = options.mode;
    this.gas = options.gas ?? new GasMeter();
    this.tx = options.tx;
    this.events = options.events ?? [];
  }

  get chainId(): string {
    return this.host.chainId;
  }

  get height(): number {
    return Number(this.header.height);
  }

  /** Block time in nanoseconds since 1970. */
  get timeNs(): bigint {
    return fromTimestamp(this.header.time);
  }

  get bank(): Bank {
    return this.host.bank;
  }

  get router(): Router {
    return this.host.router;
  }

  /** The SDK's `IsCheckTx`, which holds in simulation too, because that runs on the check state. */
  get isCheckTx(): boolean {
    return this.mode !== "deliver";
  }

  store(name: string): KVStore {
    return new KVStore(this.options.state.store(name), this.gas, this.host.gasConfig);
  }

  emit(type: string, attributes: Readonly<Record<string, string>> | readonly Attribute[]): void {
    const list: readonly Attribute[] = Array.isArray(attributes)
      ? attributes
      : Object.entries(attributes).map(([key, value]) => ({ key, value }));
    this.events.push({ type, attributes: list });
  }

  /** The same state, with another gas meter or event list. */
  with(changes: Pick<ContextOptions, "gas" | "events">): Context {
    return new Context({ ...this.options, gas: this.gas, events: this.events, ...changes });
  }

  /** A context on the same gas meter whose writes and events reach this one only on `commit`. */
  branch(): { ctx: Context; commit(): void } {
    const state = new Branch(this.options.state);
    const ctx = new Context({ ...this.options, state, gas: this.gas, events: [] });
    const commit = (): void => {
      state.mergeInto(this.options.state);
      for (const event of ctx.events.splice(0)) this.events.push(event);
    };
    return { ctx, commit };
  }

  /** Runs `action` on a branch and commits unless it throws. */
  atomically<T>(action: (ctx: Context) => T): T {
    const { ctx, commit } = this.branch();
    const result = action(ctx);
    commit();
    return result;
  }

  /** Throws `sdk`/7 unless it is an address of this chain. */
  addressBytes(address: string): Uint8Array {
    return decodeAddress(this.host.prefix, address);
  }

  addressText(bytes: Uint8Array): string {
    return encodeAddress(this.host.prefix, bytes);
  }
}
