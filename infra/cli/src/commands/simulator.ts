// The simulator and the relayer are loaded only by the commands that run them.
import { Command } from "commander";
import { jsonCommand, wholeNumber } from "../arguments.ts";
import type { DemoOptions } from "../demo/demo.ts";
import { printNote, printResult, table } from "../output.ts";
import { aborted, interruption } from "../signals.ts";

interface DevnetOptions {
  readonly dir: string;
  readonly blockTime: number;
  readonly relayer: boolean;
  readonly wasm?: string;
}

export function simulatorCommands(): Command[] {
  return [
    jsonCommand("demo", "run a whole confidential vote in the terminal")
      .option("--voters <count>", "how many people vote, up to 500", wholeNumber(1, 500), 5)
      .action(async (options: DemoOptions) => (await import("../demo/demo.ts")).runDemo(options)),
    new Command("devnet")
      .description("start two simulated chains, open the channel and deploy the gateway")
      .requiredOption("--dir <folder>", "where to write network.json and relayer.toml")
      .option("--block-time <ms>", "the time between blocks", wholeNumber(20, 60_000), 500)
      .option("--no-relayer", "leave relaying to a process of your own")
      .option("--wasm <file>", "a contract of your own, in place of the shipped gateway")
      .action(runDevnet),
  ];
}

async function runDevnet({ dir, blockTime, relayer, wasm }: DevnetOptions): Promise<void> {
  const signal = interruption();
  const { startStack } = await import("../stack/stack.ts");
  const stack = await startStack({
    dir,
    blockTimeMs: blockTime,
    relayer,
    wasmFile: wasm,
    // Its chores are those of the gateway's votes.
    clerk: wasm === undefined,
    signal,
    onStep: printNote,
    logLevel: "warn",
  });
  const { source, secret, gateway } = stack.network;
  printResult({}, undefined, [
    "The devnet is ready. It is a simulator: no enclave protects its data. Ctrl-C stops it.",
    ...table([
      [source.chainId, `RPC ${source.rpc}  REST ${source.rest}  ${source.channel}`],
      [secret.chainId, `RPC ${secret.rpc}  REST ${secret.rest}  ${secret.channel}`],
      ["gateway", gateway.address],
      [
        "relayer",
        stack.relayer?.url ?? `start it with: sealgate relayer start --config ${stack.relayerConfigFile}`,
      ],
      ["clerk", stack.clerk?.url ?? "none"],
      ["network file", stack.networkFile],
    ]),
  ]);
  await aborted(signal);
  await stack.stop();
}
