import { TxMsgData } from "cosmjs-types/cosmos/base/abci/v1beta1/abci";
import type { Any } from "cosmjs-types/google/protobuf/any";
import type { Header } from "cosmjs-types/tendermint/types/types";
import {
  ChainError,
  Context,
  type Event,
  GasMeter,
  type Host,
  type Mode,
  type Module,
  messageOf,
  OutOfGas,
  QueryError,
  sdkErrors,
} from "../app/index.ts";
import { authModule } from "../modules/auth.ts";
import { bank, bankModule } from "../modules/bank.ts";
import { feegrantModule } from "../modules/feegrant.ts";
import type { FeePolicy } from "../modules/fees.ts";
import { stakingModule } from "../modules/staking.ts";
import type { ChainProfile } from "../profiles.ts";
import { Branch } from "../store/cache.ts";
import { Snapshot } from "../store/multistore.ts";
import { runAnte } from "./ante.ts";
import { Registry } from "./registry.ts";
import { decodeTransaction, signersOf, type Transaction } from "./transaction.ts";

export interface TxResult {
  readonly code: number;
  readonly codespace: string;
  readonly log: string;
  /** A `TxMsgData`. */
  readonly data: Uint8Array;
  readonly gasWanted: number;
  readonly gasUsed: number;
  readonly events: readonly Event[];
}

export interface BlockOutcome {
  readonly results: TxResult[];
  readonly events: Event[];
  readonly state: Snapshot;
}

export type Action = (ctx: Context) => void;

const NO_DATA = new Uint8Array();

/** The state machine: what the SDK calls a BaseApp. */
export class Application {
  readonly host: Host;
  readonly registry: Registry;
  private readonly modules: readonly Module[];
  private committed: Snapshot;
  /** The committed state plus the fees and sequences of what waits in the mempool. */
  private checkState: Branch;

  constructor(
    private readonly profile: ChainProfile,
    modules: readonly Module[],
    private readonly fees: FeePolicy,
    consensus: Pick<Host, "headerAt" | "validatorsAt">,
    private header: Header,
  ) {
    this.modules = [
      authModule(profile),
      bankModule,
      stakingModule,
      ...(profile.feeGrants ? [feegrantModule] : []),
      ...modules,
    ];
    this.registry = new Registry(this.modules, profile.prefix);
    this.host = { ...profile, ...consensus, bank, router: this.registry };

    const empty = Snapshot.empty(this.modules.flatMap(({ stores }) => stores));
    const state = new Branch(empty);
    const ctx = new Context({ host: this.host, header, mode: "deliver", state });
    for (const module of this.modules) module.genesis?.(ctx);
    this.committed = empty.apply(state, 1);
    this.checkState = new Branch(this.committed);
  }

  get appHash(): Buffer {
    return this.committed.appHash;
  }

  queryContext(state: Snapshot, header: Header): Context {
    return new Context({ host: this.host, header, mode: "query", state: new Branch(state) });
  }

  /** A read of the state that the next transaction will be checked against. */
  pendingContext(): Context {
    return new Context({
      host: this.host,
      header: this.header,
      mode: "query",
      state: new Branch(this.checkState),
    });
  }

  /** Decodes and checks a transaction from outside. Simulation leaves no trace. */
  examine(bytes: Uint8Array, mode: "check" | "simulate"): { tx?: Transaction; result: TxResult } {
    try {
      const tx = decodeTransaction(this.host, bytes);
      const state = mode === "simulate" ? new Branch(this.checkState) : this.checkState;
      return { tx, result: this.runTx(tx, mode, state, this.header, 0) };
    } catch (error) {
      return { result: failure(error, 0, 0, []) };
    }
  }

  recheck(tx: Transaction): TxResult {
    return this.runTx(tx, "recheck", this.checkState, this.header, 0);
  }

  /** Executes and commits a block. `actions` change state without a transaction. */
  executeBlock(header: Header, txs: readonly Transaction[], actions: readonly Action[]): BlockOutcome {
    const state = new Branch(this.committed);
    const inPhase = (mode: string, run: Action): Event[] => {
      const ctx = new Context({ host: this.host, header, mode: "deliver", state });
      run(ctx);
      return ctx.events.map((event) => withAttribute(event, "mode", mode));
    };
    const begin = inPhase("BeginBlock", (ctx) => {
      for (const module of this.modules) module.beginBlock?.(ctx);
      for (const action of actions) action(ctx);
    });
    const results = txs.map((tx, index) => this.runTx(tx, "deliver", state, header, index));
    const end = inPhase("EndBlock", (ctx) => {
      for (const module of this.modules) module.endBlock?.(ctx);
    });
    this.committed = this.committed.apply(state, Number(header.height));
    this.checkState = new Branch(this.committed);
    this.header = header;
    return { results, events: [...begin, ...end], state: this.committed };
  }

  private runTx(tx: Transaction, mode: Mode, state: Branch, header: Header, index: number): TxResult {
    const { host, registry, profile, fees } = this;
    const gas = new GasMeter(mode === "simulate" ? undefined : tx.gasLimit);
    const events: Event[] = [];
    try {
      if (tx.messages.length === 0) throw sdkErrors.invalidRequest("must contain at least one message");
      if (mode !== "recheck") for (const message of tx.messages) registry.validate(message);
      const signers = signersOf(host, tx);
      const info = { bytes: tx.bytes, hash: tx.hash, index, messages: tx.messages, signers };
      const ctx = new Context({ host, header, mode, state, gas, events, tx: info });
      // The fee and the sequence are kept even if a message fails.
      ctx.atomically((ante) => {
        runAnte(ante, tx, signers, { profile, fees, registry });
        for (const module of this.modules) module.ante?.(ante, tx.messages);
      });
      const msgResponses =
        mode === "check" || mode === "recheck" ? [] : ctx.atomically((inner) => this.runMessages(inner, tx));
      const data = TxMsgData.encode({ data: [], msgResponses }).finish().slice();
      return { code: 0, codespace: "", log: "", data, gasWanted: tx.gasLimit, gasUsed: gas.consumed, events };
    } catch (error) {
      return failure(error, tx.gasLimit, gas.consumed, events);
    }
  }

  private runMessages(ctx: Context, tx: Transaction): Any[] {
    return tx.messages.map((message, index) => {
      const inner = ctx.with({ events: [] });
      let response: Any;
      try {
        response = this.registry.run(inner, message);
      } catch (error) {
        if (!(error instanceof ChainError || error instanceof QueryError)) throw error;
        throw asChainError(error).wrap(`failed to execute message; message index: ${index}`);
      }
      const [sender] = this.registry.signers(message);
      const namesModule = inner.events.some(({ attributes }) =>
        attributes.some(({ key }) => key === "module"),
      );
      ctx.emit("message", {
        action: message.typeUrl,
        ...(sender && { sender: ctx.addressText(sender) }),
        ...(!namesModule && { module: this.registry.moduleOf(message) }),
        msg_index: String(index),
      });
      for (const event of inner.events) ctx.events.push(withAttribute(event, "msg_index", String(index)));
      return response;
    });
  }
}

function withAttribute({ type, attributes }: Event, key: string, value: string): Event {
  return { type, attributes: attributes.concat({ key, value }) };
}

function asChainError(error: unknown): ChainError {
  if (error instanceof ChainError) return error;
  if (error instanceof QueryError) return new ChainError("undefined", 1, error.message);
  return sdkErrors.panic(`recovered: ${messageOf(error)}`);
}

function failure(error: unknown, gasWanted: number, gasUsed: number, events: readonly Event[]): TxResult {
  const { code, codespace, message } =
    error instanceof OutOfGas
      ? sdkErrors.outOfGas(`${error.message}; gasWanted: ${gasWanted}, gasUsed: ${gasUsed}`)
      : asChainError(error);
  return { code, codespace, log: message, data: NO_DATA, gasWanted, gasUsed, events };
}
