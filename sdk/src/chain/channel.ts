// Whether coins can cross between the two chains: both ends of the channel, and the light client behind each.
import * as z from "zod/mini";
import { ChannelError, UnreachableError } from "../errors.ts";
import type { ChainInfo, Network } from "../network.ts";
import { NODE_TEXTS } from "./node-texts.ts";
import { restFind, restGet } from "./rest.ts";

type Path = Pick<Network, "source" | "secret">;

const channelAnswer = z.object({ channel: z.object({ state: z.string() }) });
const clientAnswer = z.object({ identified_client_state: z.object({ client_id: z.string() }) });
const statusAnswer = z.object({ status: z.string() });

const TRUST_MS = 60_000;
/** By path: the check that the requests of the last minute share. */
const recent = new Map<string, { readonly at: number; readonly check: Promise<void> }>();

/** Throws a `ChannelError` if the channel is closed at either end, or a light client has expired or is frozen. */
export async function checkChannel({ source, secret }: Path): Promise<void> {
  const ends = await Promise.allSettled([checkEnd(source), checkEnd(secret)]);
  const failures = ends.flatMap((end) => (end.status === "rejected" ? [end.reason] : []));
  // What one chain says for certain counts even while the other's node is down.
  if (failures.length > 0) throw failures.find((failure) => failure instanceof ChannelError) ?? failures[0];
}

/** For a request that risks no coins, only a fee: it takes a recent answer, and does without one. */
export function checkChannelLately(path: Path): Promise<void> {
  const key = [path.source, path.secret].map(({ rest, channel }) => `${rest} ${channel}`).join(" ");
  const known = recent.get(key);
  if (known && Date.now() - known.at < TRUST_MS) return known.check;
  const check = checkChannel(path).catch((error: unknown) => {
    if (error instanceof UnreachableError) return;
    recent.delete(key);
    throw error;
  });
  recent.set(key, { at: Date.now(), check });
  return check;
}

async function checkEnd(chain: ChainInfo): Promise<void> {
  const path = `/ibc/core/channel/v1/channels/${chain.channel}/ports/transfer`;
  const state = (await restFind(chain, path, channelAnswer, NODE_TEXTS.noChannel))?.channel.state;
  if (state === undefined) throw new ChannelError(chain, "missing");
  if (state !== "STATE_OPEN") throw new ChannelError(chain, state === "STATE_CLOSED" ? "closed" : "paused");
  const clientPath = `/ibc/core/channel/v1/channels/${chain.channel}/ports/transfer/client_state`;
  const { client_id } = (await restGet(chain, clientPath, clientAnswer)).identified_client_state;
  const { status } = await restGet(chain, `/ibc/core/client/v1/client_status/${client_id}`, statusAnswer);
  if (status !== "Active") throw new ChannelError(chain, status === "Expired" ? "expired" : "frozen");
}
