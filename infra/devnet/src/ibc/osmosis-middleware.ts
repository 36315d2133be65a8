/** What Osmosis puts around ICS-20, on a chain that has no contracts and no quotas. */
import { type Context, defineError, toText } from "../app/index.ts";
import { errorAcknowledgement, parseAcknowledgement } from "./acknowledgement.ts";
import type { TransferMiddleware } from "./application.ts";
import { goJson, parseJsonObject } from "./go-json.ts";
import { decodePacketData, marshalPacketData } from "./transfer/packet-data.ts";

export const CALLBACK_STORE = "hooks-for-ibc";
const MAX_RECEIVER_BYTES = 4095;

const badMessage = defineError("rate-limited-ibc", 3, "bad message");
const noSuchContract = defineError("wasm", 22, "no such contract");

/** What the rate-limit contract costs when it gives a refund's quota back, as measured on osmosisd 31. */
const UNDO_SEND_GAS = 69_000;

/** Of Osmosis's rate limiter, only its gas on refunds is simulated. */
export interface RateLimiter {
  enabled: boolean;
}

export const osmosisMiddleware = (limiter: RateLimiter): TransferMiddleware => ({
  /** Cuts `ibc_callback` out of the memo, which rewrites both the memo and the packet. */
  sendPacket(ctx, packet, next) {
    const data = decodePacketData(packet.data);
    const { ibc_callback: contract, ...rest } = parseJsonObject(data?.memo ?? "") ?? {};
    if (!data || contract === undefined) return next(ctx, packet);
    const memo = Object.keys(rest).length > 0 ? goJson(rest) : "";
    const sequence = next(ctx, { ...packet, data: marshalPacketData({ ...data, memo }) });
    // Osmosis sends the packet even so, and reports sequence 0.
    if (!isAddress(ctx, contract)) return 0n;
    ctx.store(CALLBACK_STORE).set(`${packet.sourceChannel}::${sequence}`, Buffer.from(contract));
    return sequence;
  },

  onRecvPacket(ctx, packet, next) {
    const receiver = decodePacketData(packet.data)?.receiver ?? "";
    if (Buffer.byteLength(receiver) <= MAX_RECEIVER_BYTES) return next.onRecvPacket(ctx, packet);
    const { message, code } = badMessage();
    ctx.emit("ibc-acknowledgement-error", {
      error: message,
      "error-context": "IBC Receiver address too long",
    });
    return errorAcknowledgement(code);
  },

  /**
   * CheckTx and simulation skip all of this. So they miss a refund's gas, and pass a callback to an
   * address that is no contract, which then fails for ever.
   */
  onAcknowledgementPacket(ctx, packet, acknowledgement, next) {
    if (ctx.isCheckTx) return;
    const refund = "error" in (parseAcknowledgement(acknowledgement) ?? {});
    if (refund && limiter.enabled) ctx.gas.consume(UNDO_SEND_GAS, "wasm contract");
    next.onAcknowledgementPacket(ctx, packet, acknowledgement);
    const contract = ctx.store(CALLBACK_STORE).get(`${packet.sourceChannel}::${packet.sequence}`);
    if (contract) throw noSuchContract(`Ack callback error: address ${toText(contract)}`);
  },

  onTimeoutPacket(ctx, packet, next) {
    if (limiter.enabled) ctx.gas.consume(UNDO_SEND_GAS, "wasm contract");
    next.onTimeoutPacket(ctx, packet);
    const key = `${packet.sourceChannel}::${packet.sequence}`;
    const contract = ctx.store(CALLBACK_STORE).get(key);
    if (!contract) return;
    const error = noSuchContract(`address ${toText(contract)}`).message;
    ctx.emit("ibc-timeout-callback-error", { contract: toText(contract), error });
    ctx.store(CALLBACK_STORE).delete(key);
  },
});

function isAddress(ctx: Context, value: unknown): value is string {
  try {
    return typeof value === "string" && ctx.addressBytes(value).length > 0;
  } catch {
    return false;
  }
}
