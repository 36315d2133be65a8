import { MsgTransfer, MsgTransferResponse } from "cosmjs-types/ibc/applications/transfer/v1/tx";
import {
  type Context,
  defineMessage,
  formatCoins,
  isValidDenom,
  type JsonObject,
  type MessageDefinition,
  parseAmount,
  protoJson,
  sdkErrors,
} from "../../app/index.ts";
import type { SendPacket } from "../application.ts";
import { sourceOf } from "../channel/packet.ts";
import { chargeUnsimulated } from "../channel/port.ts";
import { getChannel } from "../channel/store.ts";
import { ibcErrors, plainError, transferErrors } from "../errors.ts";
import { validateAccount, validateIdentifier } from "../host.ts";
import { fullDenomOf } from "./denom.ts";
import { encodePacketData } from "./packet-data.ts";
import { debit, getTrace, TRANSFER } from "./tokens.ts";

const MAX_RECEIVER_BYTES = 2048;
const MAX_MEMO_BYTES = 32_768;
/** This amount stands for the sender's whole balance. */
const EVERYTHING = 2n ** 256n - 1n;

export function transferMessage(sendPacket: SendPacket): MessageDefinition {
  return defineMessage<MsgTransfer, MsgTransferResponse>({
    typeUrl: MsgTransfer.typeUrl,
    codec: MsgTransfer,
    response: MsgTransferResponse,
    signers: (msg) => [msg.sender],
    validateBasic: validateTransfer,
    amino: (msg) => ({ type: "cosmos-sdk/MsgTransfer", value: aminoValue(msg) }),
    json: ({ encoding: _, ...msg }) => protoJson(msg),
    handle: (ctx, msg) => ({ sequence: sendTransfer(ctx, msg, sendPacket) }),
  });
}

export function validateTransfer(msg: MsgTransfer, prefix: string): void {
  if (msg.encoding) throw sdkErrors.txDecode("errUnknownField MsgTransfer: {TagNum: 9}");
  validateIdentifier("port", msg.sourcePort, "source");
  validateIdentifier("channel", msg.sourceChannel, "source");
  const { denom } = msg.token;
  const amount = parseAmount(msg.token.amount);
  if (amount === undefined || !isValidDenom(denom)) throw ibcErrors.invalidCoins(formatCoins([msg.token]));
  if (amount === 0n) throw ibcErrors.insufficientFunds(formatCoins([msg.token]));
  validateAccount(msg.sender, prefix);
  if (msg.receiver.trim() === "") throw ibcErrors.invalidAddress("missing recipient address");
  if (Buffer.byteLength(msg.receiver) > MAX_RECEIVER_BYTES) {
    throw ibcErrors.invalidAddress(`recipient address must not exceed ${MAX_RECEIVER_BYTES} bytes`);
  }
  if (Buffer.byteLength(msg.memo) > MAX_MEMO_BYTES) {
    throw transferErrors.invalidMemo(`memo must not exceed ${MAX_MEMO_BYTES} bytes`);
  }
  if (/^ibc\/?$/.test(denom)) throw transferErrors.invalidDenom("a voucher's denomination is 'ibc/{hash}'");
  if (denom.startsWith("ibc/") && !/^ibc\/[\da-fA-F]{64}$/.test(denom)) {
    throw plainError(`invalid denom trace hash ${denom.slice(4)}`);
  }
}

export function sendTransfer(ctx: Context, msg: MsgTransfer, sendPacket: SendPacket): bigint {
  const { sourcePort, sourceChannel, timeoutHeight, timeoutTimestamp, receiver, memo } = msg;
  const { denom } = msg.token;
  const sender = ctx.addressBytes(msg.sender);
  if (ctx.bank.isBlocked(sender)) throw ibcErrors.unauthorized(`${msg.sender} is not allowed to send funds`);
  getChannel(ctx, sourceOf(msg));
  // One capability, and three settings that say whether sending is enabled.
  chargeUnsimulated(ctx, 4);
  const fullDenom = denom.startsWith("ibc/") ? fullDenomOf(getTrace(ctx, denom.slice(4))) : denom;
  const asked = BigInt(msg.token.amount);
  const amount = String(asked === EVERYTHING ? ctx.bank.balance(ctx, sender, denom) : asked);
  debit(ctx, msg, sender, { denom, amount }, fullDenom);

  const data = encodePacketData({
    denom: fullDenom,
    amount,
    sender: ctx.addressText(sender),
    receiver,
    memo,
  });
  const sequence = sendPacket(ctx, { sourcePort, sourceChannel, timeoutHeight, timeoutTimestamp, data });
  ctx.emit("ibc_transfer", { sender: msg.sender, receiver, amount: String(asked), denom, memo });
  ctx.emit("message", { module: TRANSFER });
  return sequence;
}

/** Amino leaves out what is empty or zero, but keeps `timeout_height` itself. */
function aminoValue({ timeoutHeight, ...msg }: MsgTransfer): JsonObject {
  const filled = (fields: object): JsonObject =>
    protoJson(Object.fromEntries(Object.entries(fields).filter(([, value]) => value)));
  return { ...filled(msg), timeout_height: filled(timeoutHeight) };
}
