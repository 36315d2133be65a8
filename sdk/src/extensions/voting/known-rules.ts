// Rules never change, so a connection reads them once. A ballot then needs no query, whose time a node could match to it.
import type { Gateway } from "../../gateway/gateway.ts";
import type { Network } from "../../network.ts";
import { readProposal } from "./read.ts";
import type { Proposal } from "./types.ts";

export type Rules = Pick<Proposal, "options" | "approval" | "tellers" | "electorate" | "rulesHash">;
type Readings = Map<number, Promise<Rules | undefined>>;

const PROPOSALS_KEPT = 256;

/** By the network object, which all clients made from one `connect` share. */
const connections = new WeakMap<Network, Readings>();

export function rulesOf(gateway: Gateway, id: number): Promise<Rules | undefined> {
  const known = readingsOf(gateway).get(id);
  if (known) return known;
  const reading = readProposal(gateway, id).then((proposal) => proposal && essentials(proposal));
  const drop = (): void => forgetRules(gateway, id);
  keep(gateway, id, reading);
  reading.then((rules) => rules ?? drop(), drop);
  return reading;
}

export function noteRules(gateway: Gateway, proposal: Proposal): void {
  keep(gateway, proposal.id, Promise.resolve(essentials(proposal)));
}

export function forgetRules(gateway: Gateway, id: number): void {
  readingsOf(gateway).delete(id);
}

/** Copied, since a caller may sort the options of the proposal that it was given. */
function essentials({ options, approval, tellers, electorate, rulesHash }: Proposal): Rules {
  return { options: [...options], approval, tellers: [...tellers], electorate, rulesHash };
}

function keep(gateway: Gateway, id: number, reading: Promise<Rules | undefined>): void {
  const readings = readingsOf(gateway).set(id, reading);
  const [oldest = id] = readings.keys();
  if (readings.size > PROPOSALS_KEPT) readings.delete(oldest);
}

function readingsOf({ network }: Gateway): Readings {
  const readings = connections.get(network) ?? new Map();
  connections.set(network, readings);
  return readings;
}
