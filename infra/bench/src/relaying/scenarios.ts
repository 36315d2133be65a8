import { setTimeout as sleep } from "node:timers/promises";
import { type Clearing, clearing, type Latency, latency } from "./measures.ts";
import type { Run, Session } from "./session.ts";

/** Keeps the voters' broadcasts out of the moment in which relayers answer a new block. */
const SEND_AFTER_BLOCK_MS = 400;
/** Few enough in each source block to leave Osmosis's base fee at its least. */
const BACKLOG_PER_BLOCK = 200;
/** Secret's blocks are then 1 ms longer than the source's. */
const BACKLOG_SWEEP = 1000;

export interface Traffic {
  readonly sends: number;
  readonly votesPerSend: number;
  readonly blocksPerSend: number;
}

export type LiveRun = Run & { readonly latency?: Latency };
export type BacklogRun = Run & { readonly clearing?: Clearing };

/** As many validators as on mainnet. Power falls with rank: 31 of 100, and 14 of 35, hold over two thirds. */
export async function growValidatorSets(session: Session): Promise<void> {
  const { devnet } = session.rig;
  for (const [chain, size] of [
    [devnet.source, 100],
    [devnet.secret, 35],
  ] as const) {
    chain.changeValidators(Array.from({ length: size }, (_, rank) => Math.round(1e8 / (rank + 4))));
    chain.produceBlock();
    chain.produceBlock();
  }
  // The first update of each client still builds on the small set.
  await live(session, { sends: 1, votesPerSend: 1, blocksPerSend: 1 });
}

/** Starts the relayer and gives it a few votes, so that no figure includes its first connections. */
export async function warmUp(session: Session): Promise<void> {
  await session.launch();
  const { cost, lastOutput } = await live(session, { sends: 3, votesPerSend: 1, blocksPerSend: 1 });
  if (!cost) throw new Error(`the relayer did not carry three votes:\n${lastOutput}`);
}

/** Votes are sent by the clock, whatever the relayer is doing. */
export async function live(
  session: Session,
  { sends, votesPerSend, blocksPerSend }: Traffic,
): Promise<LiveRun> {
  const txs: Uint8Array[] = [];
  while (txs.length < sends) txs.push(await session.votes.transaction(votesPerSend));
  const [run, history] = await session.time(sends * votesPerSend, sends * blocksPerSend, async () => {
    for (const [index, tx] of txs.entries()) {
      for (let block = 0; index > 0 && block < blocksPerSend; block++)
        await session.rig.devnet.source.nextBlock();
      await sleep(SEND_AFTER_BLOCK_MS);
      await session.broadcast(tx);
    }
  });
  return { ...run, latency: run.cost && latency(history) };
}

/** The votes are all committed before the relayer is launched. */
export async function backlog(session: Session, packets: number): Promise<BacklogRun> {
  const { source, secret } = session.rig.devnet;
  for (let left = packets; left > 0; left -= BACKLOG_PER_BLOCK) {
    await session.broadcast(await session.votes.transaction(Math.min(left, BACKLOG_PER_BLOCK)));
    source.produceBlock();
    secret.produceBlock();
  }
  source.produceBlock();
  const launchedMs = Date.now();
  const [run, history] = await session.time(packets, BACKLOG_SWEEP, () => session.launch());
  return { ...run, clearing: run.cost && clearing(history, launchedMs) };
}
