import { calculateFee } from "@cosmjs/stargate";
import { pace } from "./pace.ts";
import type { Session } from "./session.ts";
import { type Usage, usageOf } from "./usage.ts";

/** Lets the last acknowledgement's block pass. */
const SETTLE_BLOCKS = 3;
/** A minute, which takes in a relayer's slowest routine. */
const BLOCKS = 60;
const PAYMENTS_PER_BLOCK = 50;

export interface Chatter {
  readonly requestsPerMinute: number;
  /** Over RPC and its WebSocket. gRPC answers are not counted. */
  readonly kilobytesPerMinute: number;
}

/** What a relayer with nothing to relay takes from its source node. */
export interface IdleRun {
  readonly emptyBlocks: Chatter;
  readonly othersTraffic: Chatter;
  readonly relayer: Usage | undefined;
}

export async function idle({ rig, pid }: Session): Promise<IdleRun> {
  const { source } = rig.devnet;
  const { faults } = rig.nodes.source;
  const { client, address } = rig.onSource;
  const amount = [{ denom: source.denom, amount: "1" }];
  const payment = {
    typeUrl: "/cosmos.bank.v1beta1.MsgSend",
    value: { fromAddress: address, toAddress: address, amount },
  };
  const payments = Array.from({ length: PAYMENTS_PER_BLOCK }, () => payment);
  const fee = calculateFee(60_000 * PAYMENTS_PER_BLOCK, `1${source.denom}`);

  const during = async (blocks: number, eachBlock: () => Promise<unknown>): Promise<Chatter> => {
    const [requests, bytes, start] = [faults.requests, faults.bytesSent, performance.now()];
    for (let block = 0; block < blocks; block++) await eachBlock();
    const minutes = (performance.now() - start) / 60_000;
    return {
      requestsPerMinute: (faults.requests - requests) / minutes,
      kilobytesPerMinute: (faults.bytesSent - bytes) / 1000 / minutes,
    };
  };
  const pacing = pace(rig.devnet, BLOCKS);
  try {
    await during(SETTLE_BLOCKS, source.nextBlock);
    const emptyBlocks = await during(BLOCKS, source.nextBlock);
    const othersTraffic = await during(BLOCKS, () => client.signAndBroadcast(address, payments, fee));
    return { emptyBlocks, othersTraffic, relayer: await usageOf(pid) };
  } finally {
    pacing.stop();
  }
}
