/** Submessages and their replies: x/compute/internal/keeper/msg_dispatcher.go. */
import {
  ChainError,
  type Context,
  type Event,
  GasMeter,
  OutOfGas,
  sdkErrors,
  type TxInfo,
  toBase64,
} from "../../app/index.ts";
import type { Contracts, Frame } from "./calls.ts";
import { ContractError } from "./errors.ts";
import { sendMessage } from "./outgoing.ts";
import type { Submessage } from "./response.ts";

/**
 * A reply slices 64 bytes off the original message. Go rounds a longer message's capacity up to 64,
 * and panics on one of this length or less.
 */
const LONGEST_MESSAGE_THAT_PANICS = 48;

const finalized = new WeakSet<TxInfo>();

/** Once a contract has sent `FinalizeTx`, nothing more may happen in its transaction. */
export function refuseIfFinalized(ctx: Context): void {
  if (ctx.tx && finalized.has(ctx.tx)) {
    throw sdkErrors.invalidRequest("Cannot send messages or submessages after last tx marker was set");
  }
}

type Outcome = { readonly data: Uint8Array | undefined; readonly events: readonly Event[] } | ChainError;

/** Returns the data of the last reply that set any. */
export function dispatchSubmessages(
  keeper: Contracts,
  ctx: Context,
  frame: Frame,
  submessages: readonly Submessage[],
): Uint8Array | undefined {
  let data: Uint8Array | undefined;
  for (const submessage of submessages) {
    refuseIfFinalized(ctx);
    if (submessage.msg.finalize_tx) {
      if (ctx.tx) finalized.add(ctx.tx);
      break;
    }
    const outcome = attempt(keeper, ctx, frame, submessage);
    const failed = outcome instanceof ChainError;
    if (submessage.reply_on === "always" || submessage.reply_on === (failed ? "error" : "success")) {
      data = keeper.reply(ctx, frame, replyMessage(frame, submessage, outcome)) ?? data;
    } else if (failed) throw outcome;
  }
  return data;
}

function attempt(keeper: Contracts, ctx: Context, frame: Frame, { msg, gas_limit }: Submessage): Outcome {
  const limit = Number(gas_limit ?? Number.POSITIVE_INFINITY);
  const ownMeter = limit < ctx.gas.remaining ? new GasMeter(limit) : undefined;
  const branch = ctx.branch();
  const inner = branch.ctx.with({ gas: ownMeter ?? ctx.gas, events: [] });
  try {
    const data = sendMessage(keeper, inner, frame, msg);
    branch.commit();
    const events = inner.events.filter(({ type }) => type !== "message");
    ctx.events.push(...events);
    return { data, events: msg.wasm ? events : [] };
  } catch (error) {
    if (error instanceof OutOfGas && ownMeter) return sdkErrors.outOfGas("SubMsg hit gas limit");
    if (error instanceof ChainError) return error;
    throw error;
  } finally {
    if (ownMeter) ctx.gas.consume(Math.min(ownMeter.consumed, limit), "From limited Sub-Message");
  }
}

function replyMessage({ input }: Frame, { id, msg }: Submessage, outcome: Outcome): Uint8Array {
  if (!input.session && input.wire.length <= LONGEST_MESSAGE_THAT_PANICS) {
    throw new RangeError("runtime error: slice bounds out of range [:64]");
  }
  let result: unknown;
  if (outcome instanceof ContractError) result = { error: outcome.text };
  else if (outcome instanceof ChainError) {
    const redacted = `the error was redacted (codespace: ${outcome.codespace}, code: ${outcome.code}). For more info use latest localsecret and reproduce the issue`;
    if (msg.wasm && input.session) {
      throw new ChainError("undefined", 1, `an sdk error occurred while sending a sub-message: ${redacted}`);
    }
    result = { error: redacted };
  } else {
    const events = outcome.events.map(({ type, attributes }) => ({
      type,
      attributes: attributes
        .toSorted((a, b) => Buffer.compare(Buffer.from(a.key), Buffer.from(b.key)))
        .map(({ key, value }) => ({ key, value, encrypted: true })),
    }));
    result = { ok: { events, data: outcome.data ? toBase64(outcome.data) : null } };
  }
  // The id is a u64, which a JavaScript number cannot hold.
  return Buffer.from(`{"id":${id},"result":${JSON.stringify(result)}}`);
}
