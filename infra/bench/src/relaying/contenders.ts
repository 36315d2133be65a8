import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  GET_HERMES,
  type HermesOptions,
  hermesVersion,
  type Peer,
  type PeerOptions,
  peerEnd,
  startHermes,
  startTsRelayer,
} from "@sealgate/conformance/peers";
import type { ConfigInput } from "@sealgate/relayer";
import type { Rig } from "@sealgate/rig";
import { startRedis } from "@sealgate/rig/processes";
import { optionalTool } from "../../../../scripts/test-support.ts";
import { startChild } from "../../../conformance/src/child.ts";

export const CONTENDERS = ["sealgate", "sealgateRedis", "tsRelayer", "hermes", "hermesPull"] as const;
export type Contender = (typeof CONTENDERS)[number];

export const TITLES: Record<Contender, string> = {
  sealgate: "Sealgate, embedded",
  sealgateRedis: "Sealgate, Redis",
  tsRelayer: "ts-relayer",
  hermes: "Hermes, push",
  hermesPull: "Hermes, pull",
};

const RELAYER = fileURLToPath(new URL("../../../../relayer", import.meta.url));

const HERMES: Pick<HermesOptions, "mode" | "settings"> = {
  // Its search for misbehaviour is off, which can only help it. By default Hermes clears 50 packets in 100 blocks.
  mode: { clients: { misbehaviour: false }, packets: { clear_limit: 100_000 } },
  settings: {
    source: { max_msg_num: 100 },
    // Simulation charges 300,000 for each hook, so no margin is needed, and no more than this fit a block.
    secret: { gas_multiplier: 1, max_msg_num: 17 },
  },
};

/** Those that can run here. It says how to get the others. */
export async function installed(wanted: readonly Contender[]): Promise<Contender[]> {
  const missing: Contender[] = [];
  if (wanted.includes("sealgateRedis") && !optionalTool("redis")) missing.push("sealgateRedis");
  if (wanted.some((name) => name.startsWith("hermes")) && !(await hermesVersion())) {
    console.error(`SKIPPED: Hermes. To run it: ${GET_HERMES}.`);
    missing.push("hermes", "hermesPull");
  }
  return wanted.filter((name) => !missing.includes(name));
}

/** Run from source, its memory and its start would include the TypeScript loader's. */
export function buildRelayer(): void {
  execFileSync(process.execPath, ["build.js"], { cwd: RELAYER, stdio: ["ignore", 2, 2] });
}

/** Each gets one key, and a process of its own. */
export async function launch(contender: Contender, rig: Rig): Promise<Peer> {
  if (contender === "sealgate") return startOurs(rig, { dir: "queue" });
  if (contender === "sealgateRedis") {
    return startOurs(rig, { redis_url: (await startRedis("redis-server")).url });
  }
  const { devnet, network, nodes } = rig;
  const options: PeerOptions = {
    source: await peerEnd({ ...devnet.source, ...nodes.source }, network.source.channel),
    secret: await peerEnd({ ...devnet.secret, ...nodes.secret }, network.secret.channel),
    mnemonic: devnet.relayerMnemonics.at(-1) ?? "",
    blockTimeMs: 1000,
  };
  if (contender === "tsRelayer") return startTsRelayer(options);
  return startHermes({ ...options, ...HERMES, events: contender === "hermes" ? "push" : "pull" });
}

/** The built command, with the defaults that the rig shortens for tests put back. */
async function startOurs(rig: Rig, queue: ConfigInput["queue"]): Promise<Peer> {
  const chain = { poll_ms: undefined };
  const relay = { clear_interval_seconds: undefined, attempts: undefined, retry_delay_seconds: undefined };
  const file = await rig.configFile({
    queue,
    relay,
    source: chain,
    secret: chain,
    keys: [0],
    log_level: "info",
  });
  return startChild(process.execPath, [join(RELAYER, "bin.js"), "start", "--config", file], /"listening"/);
}
