import { execFile } from "node:child_process";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { bech32 } from "@scure/base";
import { startStack } from "@sealgate/cli";

const DELEGATIONS = 200_000;
const STAKERS = 130_000;
const DELEGATIONS_PER_BLOCK = 5000;
const CLI = fileURLToPath(new URL("./main.ts", import.meta.resolve("@sealgate/cli")));
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

export interface SnapshotRun {
  readonly delegations: number;
  readonly voters: number;
  readonly seconds: number;
  readonly peakMegabytes: number;
}

/** `sealgate electorate snapshot --staked` in a process of its own, from its start to the written file. */
export async function stakingSnapshot(): Promise<SnapshotRun> {
  const { devnet, networkFile, stop } = await startStack({ relayer: false, clerk: false });
  try {
    const { validators, delegate } = devnet.source.staking;
    for (let first = 0; first < DELEGATIONS; first += DELEGATIONS_PER_BLOCK) {
      await delegate(
        Array.from({ length: DELEGATIONS_PER_BLOCK }, (_, offset) => ({
          delegator: staker((first + offset) % STAKERS),
          validator: validators[Math.floor((first + offset) / STAKERS)] ?? "",
          amount: BigInt(first + offset + 1) * 1009n,
        })),
      );
    }
    const flags = [
      "--conditions=sealgate-source",
      "--import",
      import.meta.resolve("tsx"),
      "--import",
      PRINT_PEAK,
    ];
    const command = ["electorate", "snapshot", "--staked", "--json", "--network", networkFile];
    const startedAt = performance.now();
    const { stdout } = await promisify(execFile)(process.execPath, [
      ...flags,
      CLI,
      ...command,
      "--out",
      join(dirname(networkFile), "stakers.csv"),
    ]);
    const seconds = (performance.now() - startedAt) / 1000;
    const lines = stdout.trim().split("\n");
    const { size }: { size: number } = JSON.parse(lines.find((line) => line.startsWith("{")) ?? "{}");
    if (size !== STAKERS + devnet.accounts.length) throw new Error(`the snapshot has ${size} voters`);
    return {
      delegations: DELEGATIONS,
      voters: size,
      seconds,
      peakMegabytes: (Number(lines.at(-1)) * 1024) / 1e6,
    };
  } finally {
    await stop();
  }
}

function staker(index: number): string {
  const account = Buffer.alloc(20, 1);
  account.writeUInt32BE(Math.imul(index, 0x9e3779b1) >>> 0);
  return bech32.encodeFromBytes("osmo", account);
}
