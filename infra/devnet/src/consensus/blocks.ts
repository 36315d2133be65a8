import { ExecTxResult } from "cosmjs-types/tendermint/abci/types";
import { Block } from "cosmjs-types/tendermint/types/block";
import { Commit, type Header, type PartSetHeader, SignedHeader } from "cosmjs-types/tendermint/types/types";
import { type Event, encode, view } from "../app/index.ts";
import { Memo } from "../app/memo.ts";
import type { TxResult } from "../runtime/application.ts";
import { merkleRoot } from "./merkle.ts";

const PART_BYTES = 65_536;
const ATTRIBUTE_OVERHEAD_BYTES = 100;

export const NO_COMMIT: Commit = Commit.fromPartial({});

export interface TxRecord {
  readonly hash: string;
  readonly height: number;
  readonly index: number;
  readonly bytes: Uint8Array;
  readonly result: TxResult;
}

interface BlockBody {
  readonly height: number;
  readonly size: number;
  readonly txs: readonly TxRecord[];
  /** From the begin and end of the block. */
  readonly events: readonly Event[];
}

export interface CommittedBlock extends BlockBody {
  readonly header: Header;
  /** The votes for this block, with its id. */
  readonly commit: Commit;
  /** The app hash after this block, which the next header carries. */
  readonly appHash: Uint8Array;
}

/** Committed blocks. Headers are kept encoded, which takes a fifth of the memory. */
export class BlockStore {
  height = 0;
  lowest = 1;
  /** About how much memory the transactions and their events take. */
  txBytes = 0;
  private readonly stored = new Map<number, BlockBody & { signedHeader: string; appHash: string }>();
  private readonly recent = new Memo<CommittedBlock>(64);

  add({ header, commit, appHash, height, size, txs, events }: CommittedBlock): void {
    const signedHeader = view(encode(SignedHeader, { header, commit })).toString("latin1");
    this.stored.set(height, {
      height,
      size,
      txs,
      events,
      signedHeader,
      appHash: view(appHash).toString("latin1"),
    });
    this.height = height;
    this.txBytes += weigh(txs);
  }

  get(height: number): CommittedBlock | undefined {
    const found = this.stored.get(height);
    if (!found) return undefined;
    return this.recent.get(String(height), () => {
      const { header, commit } = SignedHeader.decode(
        Uint8Array.from(Buffer.from(found.signedHeader, "latin1")),
      );
      if (!header || !commit) throw new Error(`block ${height} is damaged`);
      return { ...found, header, commit, appHash: Buffer.from(found.appHash, "latin1") };
    });
  }

  /** Drops the oldest block. */
  prune(): void {
    this.txBytes -= weigh(this.stored.get(this.lowest)?.txs ?? []);
    this.stored.delete(this.lowest++);
  }
}

function weigh(txs: readonly TxRecord[]): number {
  let total = 0;
  for (const { bytes, result } of txs) {
    total += bytes.length;
    for (const { attributes } of result.events) {
      for (const { value } of attributes) total += ATTRIBUTE_OVERHEAD_BYTES + value.length;
    }
  }
  return total;
}

export function assembleBlock(header: Header, txs: readonly Uint8Array[], lastCommit: Commit): Block {
  return { header, data: { txs: [...txs] }, evidence: { evidence: [] }, lastCommit };
}

/** How the block would be split for gossip, which is part of its id. */
export function partsOf(block: Block): { size: number; partSetHeader: PartSetHeader } {
  const bytes = encode(Block, block);
  const parts = Array.from({ length: Math.ceil(bytes.length / PART_BYTES) }, (_, index) =>
    bytes.subarray(index * PART_BYTES, (index + 1) * PART_BYTES),
  );
  return { size: bytes.length, partSetHeader: { total: parts.length, hash: merkleRoot(parts) } };
}

export function resultsHash(txs: readonly TxRecord[]): Buffer {
  return merkleRoot(
    txs.map(({ result: { code, data, gasWanted, gasUsed } }) =>
      encode(
        ExecTxResult,
        ExecTxResult.fromPartial({ code, data, gasWanted: BigInt(gasWanted), gasUsed: BigInt(gasUsed) }),
      ),
    ),
  );
}
