/** Where ICS-20 keeps tokens: native ones in a channel's escrow, foreign ones as vouchers. */
import { DenomTrace as DenomTraceCodec } from "cosmjs-types/ibc/applications/transfer/v1/denomtrace";
import type { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import {
  type Coin,
  type Context,
  type KVStore,
  moduleAddress,
  sdkErrors,
  sha256,
  toText,
  toUpperHex,
} from "../../app/index.ts";
import { destinationOf, sourceOf } from "../channel/packet.ts";
import { chargeUnsimulated } from "../channel/port.ts";
import { ibcErrors, mapError, plainError, transferErrors, within } from "../errors.ts";
import type { ChannelRef } from "../host.ts";
import {
  type DenomTrace,
  escrowAddress,
  isReturning,
  localDenom,
  parseTrace,
  receivedTrace,
} from "./denom.ts";
import { type PacketData, validatePacketData } from "./packet-data.ts";

export const TRANSFER = "transfer";
const MODULE_ACCOUNT = moduleAddress(TRANSFER);

export function traceStore(ctx: Context): KVStore {
  return ctx.store(TRANSFER).prefix(Uint8Array.of(2));
}

export function getTrace(ctx: Context, hexHash: string): DenomTrace {
  const bytes = traceStore(ctx).get(Buffer.from(hexHash, "hex"));
  if (!bytes) throw transferErrors.traceNotFound(hexHash);
  return DenomTraceCodec.decode(bytes);
}

export function totalEscrow(ctx: Context, denom: string): bigint {
  const bytes = ctx.store(TRANSFER).get(`totalEscrowForDenom/${denom}`);
  return bytes ? BigInt(toText(bytes)) : 0n;
}

/** Takes the tokens of an outgoing transfer from their sender. */
export function debit(
  ctx: Context,
  packet: Pick<Packet, "sourcePort" | "sourceChannel">,
  sender: Uint8Array,
  token: Coin,
  fullDenom: string,
): void {
  if (isReturning(packet, fullDenom)) {
    ctx.bank.send(ctx, sender, MODULE_ACCOUNT, [token]);
    ctx.bank.burn(ctx, MODULE_ACCOUNT, [token]);
  } else {
    ctx.bank.send(ctx, sender, escrowAddress(sourceOf(packet)), [token]);
    addToEscrowTotal(ctx, token.denom, BigInt(token.amount));
  }
}

export function credit(ctx: Context, packet: Packet, data: PacketData): void {
  within("error validating ICS-20 transfer packet data", () => validatePacketData(data));
  // Bech32 errors are not registered ones, so the acknowledgement says code 1.
  const receiver = mapError(
    (error) => plainError(`failed to decode receiver address: ${data.receiver}: ${error.message}`),
    () => ctx.addressBytes(data.receiver),
  );
  const trace = receivedTrace(packet, data.denom);
  const token = { denom: localDenom(trace), amount: BigInt(data.amount).toString() };
  const blocked = `${data.receiver} is not allowed to receive funds`;
  if (isReturning(packet, data.denom)) {
    if (ctx.bank.isBlocked(receiver)) throw ibcErrors.unauthorized(blocked);
    release(ctx, destinationOf(packet), receiver, token);
    return;
  }
  const hash = sha256(trace);
  const isNew = !traceStore(ctx).has(hash);
  if (isNew) traceStore(ctx).set(hash, DenomTraceCodec.encode(parseTrace(trace)).finish());
  // The module's account, and the voucher's metadata.
  chargeUnsimulated(ctx, 2, isNew ? 3 : 0);
  ctx.emit("denomination_trace", { trace_hash: toUpperHex(hash), denom: token.denom });
  if (ctx.bank.isBlocked(receiver)) throw sdkErrors.unauthorized(blocked);
  mint(ctx, receiver, token);
}

/** What `credit` leaves behind, with no packet: the devnet has no third chain to send one. */
export function mintVoucher(ctx: Context, to: Uint8Array, trace: string, amount: bigint): void {
  traceStore(ctx).set(sha256(trace), DenomTraceCodec.encode(parseTrace(trace)).finish());
  mint(ctx, to, { denom: localDenom(trace), amount: String(amount) });
}

export function refund(ctx: Context, packet: Packet, data: PacketData): void {
  const token = { denom: localDenom(data.denom), amount: data.amount };
  const sender = ctx.addressBytes(data.sender);
  if (isReturning(packet, data.denom)) mint(ctx, sender, token);
  else release(ctx, sourceOf(packet), sender, token);
}

function mint(ctx: Context, to: Uint8Array, token: Coin): void {
  ctx.bank.mint(ctx, MODULE_ACCOUNT, [token]);
  ctx.bank.send(ctx, MODULE_ACCOUNT, to, [token]);
}

function release(ctx: Context, channel: ChannelRef, to: Uint8Array, token: Coin): void {
  within("unable to unescrow tokens", () => ctx.bank.send(ctx, escrowAddress(channel), to, [token]));
  addToEscrowTotal(ctx, token.denom, -BigInt(token.amount));
}

function addToEscrowTotal(ctx: Context, denom: string, change: bigint): void {
  const total = totalEscrow(ctx, denom) + change;
  const key = `totalEscrowForDenom/${denom}`;
  if (total === 0n) ctx.store(TRANSFER).delete(key);
  else ctx.store(TRANSFER).set(key, Buffer.from(total.toString()));
}
