import type { Peer } from "@sealgate/conformance/peers";
import { blocks, type Rig, startRig } from "@sealgate/rig";
import {
  QueryPacketCommitmentsRequest,
  QueryPacketCommitmentsResponse,
} from "cosmjs-types/ibc/core/channel/v1/query";
import { type Contender, launch } from "./contenders.ts";
import { type Comet, type History, readBlocks } from "./history.ts";
import { type Cost, cost, positions } from "./measures.ts";
import { type DevnetLoad, pace } from "./pace.ts";
import { type Usage, usageOf } from "./usage.ts";
import { openVote, type Votes } from "./votes.ts";

const SET_UP_BLOCK_MS = 40;
const MANY = 1000;
const PAGE = { key: new Uint8Array(), offset: 0n, limit: 1n, countTotal: true, reverse: false };

export interface Run {
  readonly packets: number;
  readonly received: number;
  readonly acknowledged: number;
  readonly devnet: DevnetLoad;
  /** The peak is since the relayer's launch; the CPU time is this run's. */
  readonly relayer: Usage | undefined;
  /** Only of a run in which every packet was acknowledged. */
  readonly cost?: { readonly secret: Cost; readonly source: Cost };
  /** Of any other: the last that the relayer printed. */
  readonly lastOutput?: string;
}

/** New chains with an open proposal, and one contender. Blocks are made only while something is timed. */
export class Session {
  private relayer: Peer | undefined;
  private received = 0;

  private constructor(
    private readonly contender: Contender,
    readonly rig: Rig,
    readonly votes: Votes,
  ) {}

  static async use<T>(contender: Contender, action: (session: Session) => Promise<T>): Promise<T> {
    const rig = await startRig({ blockTimeMs: SET_UP_BLOCK_MS });
    let session: Session | undefined;
    try {
      session = new Session(contender, rig, await openVote(rig));
      rig.devnet.source.halt();
      rig.devnet.secret.halt();
      return await action(session);
    } finally {
      await session?.relayer?.stop();
      await rig.stop();
    }
  }

  async launch(): Promise<void> {
    this.relayer = await launch(this.contender, this.rig);
  }

  get pid(): number | undefined {
    return this.relayer?.pid;
  }

  async broadcast(tx: Uint8Array): Promise<void> {
    await this.rig.onSource.client.broadcastTxSync(tx);
  }

  /** Runs the chains through `drive`, and on until all is acknowledged or the relayer has stalled. */
  async time(packets: number, sweep: number, drive: () => Promise<void>): Promise<[Run, History]> {
    const { devnet, onSource, onSecret } = this.rig;
    const from = { source: devnet.source.height + 1, secret: devnet.secret.height + 1 };
    const before = (await usageOf(this.relayer?.pid))?.cpuSeconds ?? 0;
    const pacing = pace(devnet, sweep);
    let load: DevnetLoad;
    try {
      await drive();
      await this.settled(packets);
    } finally {
      load = pacing.stop();
    }
    const usage = await usageOf(this.relayer?.pid);
    const relayer = usage && { ...usage, cpuSeconds: usage.cpuSeconds - before };
    const history = {
      source: await readBlocks(onSource.comet, from.source, devnet.source.height),
      secret: await readBlocks(onSecret.comet, from.secret, devnet.secret.height),
    };
    const received = positions(history.secret, "received").size;
    const acknowledged = positions(history.source, "acknowledged").size;
    await this.checkCounted(received);
    const ending =
      acknowledged === packets
        ? { cost: { secret: cost(history.secret, packets), source: cost(history.source, packets) } }
        : { lastOutput: this.relayer?.output().trim().slice(-500) };
    return [{ packets, received, acknowledged, devnet: load, relayer, ...ending }, history];
  }

  private async settled(packets: number): Promise<void> {
    const { devnet, network, onSource } = this.rig;
    let [fewest, idle] = [packets, 0];
    while (fewest > 0 && idle++ < patience(packets)) {
      // Counting many is work for the simulator, so it is done less often.
      await blocks(devnet.source, Math.ceil(fewest / MANY));
      const unsettled = await pendingPackets(onSource.comet, network.source.channel);
      if (unsettled > MANY) console.error(`  ${unsettled} packets to go`);
      if (unsettled < fewest) [fewest, idle] = [unsettled, 0];
    }
  }

  /** A packet that the gateway rejected would be cheaper than a vote. */
  private async checkCounted(received: number): Promise<void> {
    this.received += received;
    const turnout = await this.votes.turnout();
    if (turnout !== this.received)
      throw new Error(`${this.received} ballots arrived, but ${turnout} were counted`);
  }
}

/** A relayer that gets nothing acknowledged in this many looks has stalled. Hermes reads a whole backlog first. */
function patience(packets: number): number {
  return 20 + Math.min(packets, MANY) / 20;
}

async function pendingPackets(comet: Comet, channelId: string): Promise<number> {
  const request = { portId: "transfer", channelId, pagination: PAGE };
  const { code, log, value } = await comet.abciQuery({
    path: "/ibc.core.channel.v1.Query/PacketCommitments",
    data: QueryPacketCommitmentsRequest.encode(request).finish(),
  });
  if (code) throw new Error(log);
  return Number(QueryPacketCommitmentsResponse.decode(value).pagination?.total);
}
