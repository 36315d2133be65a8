import { type ChainStatus, endpointKey, type RpcEndpoint, status } from "./rpc.ts";

// A block's time trails real time by a few seconds. Beyond this, the local clock is the wrong one.
const MAX_BLOCK_AGE_MS = 60_000;
// The contract takes an issue time up to five minutes ahead of its block.
const MAX_LEAD_MS = 240_000;

const readings = new Map<string, Promise<ChainStatus>>();
const lastIssued = new Map<string, number>();

/** The time that the chain will judge a request by. */
export async function chainNow(chain: RpcEndpoint): Promise<Date> {
  const key = endpointKey(chain);
  // Callers share a reading in progress: separate answers could cross, and date the later request first.
  const reading = readings.get(key) ?? status(chain).finally(() => readings.delete(key));
  readings.set(key, reading);
  const { time } = await reading;
  const local = Date.now();
  // Always after the latest block, or a grant made now would fall under that block's "revoke all".
  return new Date(local > time && local - time <= MAX_BLOCK_AGE_MS ? local : time + 1);
}

/** Strictly increasing, because of two ballots the contract keeps the one issued later. */
export function issueTime(chain: RpcEndpoint, now: Date): Date {
  const key = endpointKey(chain);
  const next = (lastIssued.get(key) ?? 0) + 1;
  const issued = next > now.getTime() && next - now.getTime() < MAX_LEAD_MS ? next : now.getTime();
  lastIssued.set(key, issued);
  return new Date(issued);
}

export function secondsAfter(time: Date, seconds: number): Date {
  return new Date(time.getTime() + seconds * 1000);
}
