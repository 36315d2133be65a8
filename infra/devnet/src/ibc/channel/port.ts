import type { Order } from "cosmjs-types/ibc/core/channel/v1/channel";
import type { Context } from "../../app/index.ts";
import type { PacketCallbacks } from "../application.ts";
import { ibcErrors } from "../errors.ts";
import { type ChannelRef, channelPath, ibcStore } from "../host.ts";

/** The application bound to a port. Each handshake callback refuses by throwing. */
export interface PortApplication extends PacketCallbacks {
  readonly portId: string;
  /** Returns the version that the channel gets. */
  onChannelOpen(step: "init" | "try", ordering: Order, version: string): string;
  onChannelOpenAck(counterpartyVersion: string): void;
  onChannelCloseInit(): void;
}

/** The mean size of such a key and its value. */
const ENTRY_BYTES = 80;

/** Charges for state that ibc-go keeps and the devnet does not: capabilities, upgrades, switches, token metadata. */
export function chargeUnsimulated(ctx: Context, reads: number, writes = 0): void {
  const { readFlat, readPerByte, writeFlat, writePerByte } = ctx.host.gasConfig;
  ctx.gas.consume(reads * (readFlat + readPerByte * ENTRY_BYTES), "ReadFlat");
  ctx.gas.consume(writes * (writeFlat + writePerByte * ENTRY_BYTES), "WriteFlat");
}

/** What ibc-go does first with a message: find the module that owns the port, or the channel. */
export function checkOwner(ctx: Context, app: PortApplication, { portId, channelId }: ChannelRef): void {
  const owned =
    portId === app.portId &&
    (channelId === "" || ibcStore(ctx).has(channelPath("channelEnds", { portId, channelId })));
  chargeUnsimulated(ctx, 2);
  if (owned) return;
  const name = channelId === "" ? `ports/${portId}` : `capabilities/ports/${portId}/channels/${channelId}`;
  throw ibcErrors.capabilityNotFound(`could not retrieve module from port-id: ${name}`);
}
