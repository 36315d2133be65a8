// What the chains recorded. No relayer is asked how it did.
import type { Rig } from "@sealgate/rig";

export type Comet = Rig["onSource"]["comet"];

export interface Transaction {
  readonly gasLimit: number;
  readonly gasUsed: number;
  readonly fee: number;
  readonly failed: boolean;
  /** Packet sequences. A redundant message emits no event, so it is in none of these. */
  readonly sent: readonly number[];
  readonly received: readonly number[];
  readonly acknowledged: readonly number[];
}

export interface Block {
  readonly timeMs: number;
  readonly txs: readonly Transaction[];
}

/** Consecutive blocks of both chains. */
export interface History {
  readonly source: readonly Block[];
  readonly secret: readonly Block[];
}

export async function readBlocks(comet: Comet, first: number, last: number): Promise<Block[]> {
  const blocks: Block[] = [];
  for (let height = first; height <= last; height++) {
    const [{ header }, { results }] = await Promise.all([comet.commit(height), comet.blockResults(height)]);
    const txs = results.map(({ code, gasWanted, gasUsed, events }): Transaction => {
      const numbers = (type: string, key: string): number[] =>
        [...events]
          .filter((event) => event.type === type)
          .flatMap(({ attributes }) => [...attributes].filter((attribute) => attribute.key === key))
          .map(({ value }) => Number.parseInt(String(value), 10));
      return {
        gasLimit: Number(gasWanted),
        gasUsed: Number(gasUsed),
        fee: numbers("tx", "fee")[0] ?? 0,
        failed: code !== 0,
        sent: numbers("send_packet", "packet_sequence"),
        received: numbers("recv_packet", "packet_sequence"),
        acknowledged: numbers("acknowledge_packet", "packet_sequence"),
      };
    });
    blocks.push({ timeMs: header.time.getTime(), txs });
  }
  return blocks;
}
