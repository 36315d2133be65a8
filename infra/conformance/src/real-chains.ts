/** Two real chains on loopback: ibc-go v8.7's test application on CometBFT 0.38. Needs Go. */

import { fileURLToPath } from "node:url";
import { DirectSecp256k1HdWallet } from "@cosmjs/proto-signing";
import { StargateClient } from "@cosmjs/stargate";
import { freePort } from "@sealgate/cli/ports";
import { type Chain, walletOf } from "./chain.ts";
import { type Child, run, startChild, withFolder } from "./child.ts";
import { until } from "./until.ts";

const MODULE = fileURLToPath(new URL("../simapp", import.meta.url));
const BINARY = fileURLToPath(new URL("../node_modules/.cache/simapp", import.meta.url));
const FUNDED_KEYS = 8;

/** Denoms and first channels are the devnet's, so that the two can be compared. The prefix is fixed in Go. */
const PROFILES = [
  { chainId: "simapp-source-1", prefix: "cosmos", denom: "uosmo", price: "0.03", firstId: 88 },
  { chainId: "simapp-target-4", prefix: "cosmos", denom: "uscrt", price: "0.1", firstId: 1 },
] as const;

export interface RealChains {
  readonly a: Chain;
  readonly b: Chain;
  /** Funded on both chains, at coin type 118. */
  readonly mnemonics: readonly string[];
  stop(): Promise<void>;
}

export async function startRealChains({ blockTimeMs = 300 } = {}): Promise<RealChains> {
  await build();
  const wallets = await Promise.all(
    Array.from({ length: FUNDED_KEYS }, () => DirectSecp256k1HdWallet.generate()),
  );
  const mnemonics = wallets.map(({ mnemonic }) => mnemonic);
  const nodes: Child[] = [];
  const stop = async (): Promise<void> => void (await Promise.all(nodes.map((node) => node.stop())));

  const start = async ({ price, firstId, ...names }: (typeof PROFILES)[number]): Promise<Chain> => {
    const funded = await Promise.all(mnemonics.map((mnemonic) => walletOf(mnemonic, names.prefix)));
    const [rpcPort, restPort, grpcPort] = await Promise.all([freePort(), freePort(), freePort()]);
    const flags = {
      "chain-id": names.chainId,
      denom: names.denom,
      "min-gas-price": price,
      "first-id": firstId,
      "rpc-port": rpcPort,
      "rest-port": restPort,
      "grpc-port": grpcPort,
      "block-time": `${blockTimeMs}ms`,
      fund: funded.map(({ address }) => address).join(","),
    };
    const args = Object.entries(flags).map(([name, value]) => `-${name}=${value}`);
    nodes.push(await withFolder((home) => startChild(BINARY, [...args, `-home=${home}`], /^listening$/m)));
    const rpc = url(rpcPort);
    // Proofs need a height above 1.
    await until(`${names.chainId} to make blocks`, async () => (await heightOf(rpc)) > 2);
    return { ...names, rpc, rest: url(restPort), grpc: url(grpcPort), gasPrice: `${price}${names.denom}` };
  };

  try {
    return { a: await start(PROFILES[0]), b: await start(PROFILES[1]), mnemonics, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function build(): Promise<void> {
  try {
    await run("go", ["build", "-buildvcs=false", "-o", BINARY, "."], { cwd: MODULE });
  } catch (cause) {
    throw new Error("could not build the real chain: it needs Go 1.22 or later on PATH", { cause });
  }
}

/** 0 while the node cannot say. */
async function heightOf(rpc: string): Promise<number> {
  try {
    return await (await StargateClient.connect(rpc)).getHeight();
  } catch {
    return 0;
  }
}

function url(port: number): string {
  return `http://127.0.0.1:${port}`;
}
