import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { GasPrice } from "@cosmjs/stargate";
import { stringify } from "smol-toml";
import { type Child, run, startChild, withFolder } from "../child.ts";
import type { PeerEnd, PeerOptions } from "./peer.ts";

export const GET_HERMES =
  "cargo install ibc-relayer-cli --version 1.10.5 --bin hermes --locked, or set HERMES to its path";
const HERMES = process.env.HERMES ?? "hermes";
const KEY_NAME = "relayer";

export interface HermesOptions extends PeerOptions {
  /** `push` follows the WebSocket. `pull` polls, and is what Hermes advises for CosmWasm chains. Default: `push`. */
  readonly events?: "push" | "pull";
  /** Replace settings of one chain's table, under Hermes's names. */
  readonly settings?: { readonly source?: object; readonly secret?: object };
  /** The same for the `mode` tables. */
  readonly mode?: { readonly clients?: object; readonly packets?: object };
}

/** Such as `1.13.3`, or `undefined` where Hermes is not installed. */
export async function hermesVersion(): Promise<string | undefined> {
  const output = await run(HERMES, ["version"]).catch(() => undefined);
  return output && /\d+\.\d+\.\d+/.exec(output.stdout)?.[0];
}

/** Stock Hermes in a process of its own, relaying one channel. It opens no port. */
export async function startHermes(options: HermesOptions): Promise<Child> {
  if (!(await hermesVersion())) throw new Error(`Hermes is not installed: ${GET_HERMES}`);
  return withFolder(async (folder) => {
    const config = join(folder, "config.toml");
    const mnemonicFile = join(folder, "mnemonic");
    await writeFile(config, stringify(configure(options, folder)));
    await writeFile(mnemonicFile, options.mnemonic, { mode: 0o600 });
    for (const { chainId } of [options.source, options.secret]) {
      await run(HERMES, [
        "--config",
        config,
        "keys",
        "add",
        "--chain",
        chainId,
        "--mnemonic-file",
        mnemonicFile,
      ]);
    }
    return startChild(HERMES, ["--config", config, "start"], /Hermes has started/);
  });
}

function configure(options: HermesOptions, folder: string): object {
  const table = (end: PeerEnd): object => chainTable(end, options, folder);
  return {
    global: { log_level: "info" },
    mode: {
      clients: { enabled: true, refresh: true, misbehaviour: true, ...options.mode?.clients },
      connections: { enabled: false },
      channels: { enabled: false },
      packets: {
        enabled: true,
        clear_on_start: true,
        clear_interval: 100,
        tx_confirmation: false,
        ...options.mode?.packets,
      },
    },
    rest: { enabled: false, host: "127.0.0.1", port: 3000 },
    telemetry: { enabled: false, host: "127.0.0.1", port: 3001 },
    chains: [
      { ...table(options.source), max_gas: 30_000_000, max_msg_num: 30, ...options.settings?.source },
      // Secret simulates 300,000 gas for each hook, and a block holds 6,000,000.
      { ...table(options.secret), max_gas: 6_000_000, max_msg_num: 15, ...options.settings?.secret },
    ],
  };
}

function chainTable(end: PeerEnd, { events = "push", blockTimeMs }: HermesOptions, folder: string): object {
  const { amount, denom } = GasPrice.fromString(end.gasPrice);
  return {
    id: end.chainId,
    type: "CosmosSdk",
    rpc_addr: end.rpc,
    grpc_addr: end.grpc.includes("://") ? end.grpc : `http://${end.grpc}`,
    event_source:
      events === "push"
        ? { mode: "push", url: `${end.rpc.replace(/^http/, "ws")}/websocket`, batch_delay: "50ms" }
        : { mode: "pull", interval: "100ms" },
    trusted_node: true,
    account_prefix: end.prefix,
    key_name: KEY_NAME,
    key_store_folder: join(folder, "keys"),
    store_prefix: "ibc",
    gas_price: { price: amount.toFloatApproximation(), denom },
    gas_multiplier: 1.1,
    max_tx_size: 450_000,
    max_block_time: `${Math.max(10 * blockTimeMs, 10_000)}ms`,
    packet_filter: { policy: "allow", list: [["transfer", end.channel]] },
  };
}
