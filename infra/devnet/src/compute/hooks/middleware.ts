/** Secret's IBC hooks around ICS-20, after x/ibc-hooks/wasm_hook.go. */
import type { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import { ChainError, type Coin, type Context, toBase64, toText } from "../../app/index.ts";
import type { Acknowledgement, PacketCallbacks, TransferMiddleware } from "../../ibc/application.ts";
import {
  decodePacketData,
  errorAcknowledgement,
  marshalPacketData,
  receivedDenom,
  resultAcknowledgement,
} from "../../ibc/index.ts";
import { rethrowing } from "../keeper/errors.ts";
import { plainInput } from "../keeper/input.ts";
import { type Keeper, ZERO_SENDER } from "../keeper/keeper.ts";
import { SDK_GAS } from "../vm/schedule.ts";
import { callbackOf, type HookCall, lifecycleMessage, parseHookMemo } from "./memo.ts";
import { isCallbackSigned, isHookSigned } from "./signed.ts";

export const HOOKS_STORE = "hooks-for-ibc";

const BAD_MEMO = { code: 2, text: "error in wasmhook message validation" } as const;
const WASM_FAILED = { code: 6, text: "wasm error" } as const;

export interface HookFaults {
  /** Timeouts refund a contract without telling it, as they do when relayed inside an authz `MsgExec`. */
  dropTimeoutCallbacks: boolean;
}

export function hooksMiddleware(keeper: Keeper, faults: HookFaults): TransferMiddleware {
  return {
    onRecvPacket: (ctx, packet, next) => receive(keeper, ctx, packet, next),

    sendPacket: (ctx, packet, next) => {
      const sequence = next(ctx, packet);
      const contract = callbackOf(decodePacketData(packet.data)?.memo ?? "");
      // The packet has gone all the same.
      if (contract === null) return 0n;
      if (contract) ctx.store(HOOKS_STORE).set(callbackKey({ ...packet, sequence }), Buffer.from(contract));
      return sequence;
    },

    onAcknowledgementPacket: (ctx, packet, acknowledgement, next) => {
      next.onAcknowledgementPacket(ctx, packet, acknowledgement);
      const contract = takeCallback(ctx, packet);
      if (!contract) return;
      const msg = lifecycleMessage(packet.sourceChannel, packet.sequence, acknowledgement);
      rethrowing(
        () => callContract(keeper, ctx, { contract, msg }, isCallbackSigned(ctx, contract, packet, false)),
        (error) => error.wrap("Ack callback error"),
      );
    },

    onTimeoutPacket: (ctx, packet, next) => {
      next.onTimeoutPacket(ctx, packet);
      const contract = takeCallback(ctx, packet);
      if (!contract) return;
      const msg = lifecycleMessage(packet.sourceChannel, packet.sequence);
      const signed = !faults.dropTimeoutCallbacks && isCallbackSigned(ctx, contract, packet, true);
      try {
        // Not on a branch: what the contract writes before it returns an error stays.
        callContract(keeper, ctx, { contract, msg }, signed);
      } catch (error) {
        if (!(error instanceof ChainError)) throw error;
        ctx.emit("ibc-timeout-callback-error", { contract, message: toText(msg), error: error.message });
      }
    },
  };
}

function receive(keeper: Keeper, ctx: Context, packet: Packet, next: PacketCallbacks): Acknowledgement {
  const data = decodePacketData(packet.data);
  const hook = data && parseHookMemo(data.memo, data.receiver);
  if (!data || hook === undefined) return next.onRecvPacket(ctx, packet);
  if (typeof hook === "string") return reject(ctx, BAD_MEMO, hook);

  const redirected = marshalPacketData({ ...data, receiver: ctx.addressText(ZERO_SENDER) });
  const transfer = next.onRecvPacket(ctx, { ...packet, data: redirected });
  if (!transfer.success) return transfer;

  const coin = { denom: receivedDenom(packet, data.denom), amount: data.amount };
  let result: Uint8Array | undefined;
  try {
    result = callContract(keeper, ctx, hook, isHookSigned(ctx, hook, coin), coin);
  } catch (error) {
    if (!(error instanceof ChainError)) throw error;
    return reject(ctx, WASM_FAILED, error.message);
  }
  const both = { contract_result: result ? toBase64(result) : null, ibc_ack: toBase64(transfer.bytes) };
  return resultAcknowledgement(Buffer.from(JSON.stringify(both)));
}

/** With a coin it is a hook, which goes to `execute`. Without, it is a callback, which goes to `sudo`. */
function callContract(
  keeper: Keeper,
  ctx: Context,
  { contract, msg }: HookCall,
  signed: boolean,
  coin?: Coin,
): Uint8Array | undefined {
  if (ctx.isCheckTx) {
    ctx.gas.consume(SDK_GAS.simulatedHook, "add gas to relayer simulation");
    return Uint8Array.of(0);
  }
  // The enclave compares addresses as text, and the chain tells it the contract's in lower case.
  const verified = signed && contract === contract.toLowerCase();
  const input = plainInput(msg, verified ? undefined : "verification");
  const call = { sender: ZERO_SENDER, input, funds: coin ? [coin] : [] };
  return keeper.execute(ctx, ctx.addressBytes(contract), call, coin ? "execute" : "sudo");
}

function reject(ctx: Context, error: { code: number; text: string }, context: string): Acknowledgement {
  ctx.emit("ibc-acknowledgement-error", { error: error.text, "error-context": context });
  return errorAcknowledgement(error.code);
}

function callbackKey({ sourceChannel, sequence }: Pick<Packet, "sourceChannel" | "sequence">): string {
  return `${sourceChannel}::${sequence}`;
}

function takeCallback(ctx: Context, packet: Packet): string | undefined {
  const store = ctx.store(HOOKS_STORE);
  const contract = store.get(callbackKey(packet));
  if (contract) store.delete(callbackKey(packet));
  return contract && toText(contract);
}
