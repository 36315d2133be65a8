import type { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import { sha256, toUpperHex } from "../../app/index.ts";
import { type ChannelRef, isChannelId } from "../host.ts";

export interface DenomTrace {
  /** The `port/channel` hops, newest first. Empty for a native denom. */
  readonly path: string;
  readonly baseDenom: string;
}

/** Base denoms may hold slashes too, so a hop counts only if it names a channel. */
export function parseTrace(fullDenom: string): DenomTrace {
  const parts = fullDenom.split("/");
  let hops = 0;
  while (parts.length > 2 && isChannelId(parts[hops + 1] ?? "")) hops += 2;
  return { path: parts.slice(0, hops).join("/"), baseDenom: parts.slice(hops).join("/") };
}

export function fullDenomOf({ path, baseDenom }: DenomTrace): string {
  return path === "" ? baseDenom : `${path}/${baseDenom}`;
}

/** The bank's name for a full trace. */
export function localDenom(fullDenom: string): string {
  return parseTrace(fullDenom).path === "" ? fullDenom : `ibc/${toUpperHex(sha256(fullDenom))}`;
}

/** Whether the token reached the packet's sender through this same channel, and so is going home. */
export function isReturning(
  packet: Pick<Packet, "sourcePort" | "sourceChannel">,
  fullDenom: string,
): boolean {
  return fullDenom.startsWith(`${packet.sourcePort}/${packet.sourceChannel}/`);
}

/** The full trace on the receiving chain: one hop fewer for a token going home, else one more. */
export function receivedTrace(packet: Packet, fullDenom: string): string {
  return isReturning(packet, fullDenom)
    ? fullDenom.split("/").slice(2).join("/")
    : `${packet.destinationPort}/${packet.destinationChannel}/${fullDenom}`;
}

export function receivedDenom(packet: Packet, fullDenom: string): string {
  return localDenom(receivedTrace(packet, fullDenom));
}

export function escrowAddress({ portId, channelId }: ChannelRef): Uint8Array {
  return sha256(`ics20-1\0${portId}/${channelId}`).subarray(0, 20);
}
