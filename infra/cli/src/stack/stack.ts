// The simulator with everything on it: an open channel, a deployed gateway, a relayer and a clerk.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Clerk, startClerk } from "@sealgate/clerk";
import { type Devnet, type DevnetChain, startDevnet } from "@sealgate/devnet";
import { createChannel, parseConfig, prepareQueue, type Relayer, startRelayer } from "@sealgate/relayer";
import {
  type ChainInfo,
  connect,
  mnemonicWallet,
  type Network,
  parseNetwork,
  secretTransport,
} from "@sealgate/sdk";
import { deployGateway } from "@sealgate/sdk/deploy";
import { loadArtifact } from "../artifact.ts";
import { writeAtomically, writeJson } from "../files.ts";
import { prepareFolder } from "./folder.ts";
import { freePort } from "./ports.ts";
import { relayerToml } from "./relayer-config.ts";

const RELAYER_KEYS = 4;
const UPLOADS_PER_MINUTE = 600;

export interface StackOptions {
  /** Where the files go. Without it, a temporary folder that `stop` removes. */
  readonly dir?: string;
  readonly blockTimeMs?: number;
  /** How far the chains' clocks start from this machine's. */
  readonly clockOffsetMs?: number;
  readonly relayer?: boolean;
  /** With `external` the network file names a clerk that the caller starts. */
  readonly clerk?: boolean | "external";
  /** A contract other than the shipped gateway. */
  readonly wasmFile?: string;
  readonly logLevel?: "debug" | "info" | "warn" | "error" | "silent";
  readonly signal?: AbortSignal;
  onStep?(description: string): void;
}

export interface Stack {
  readonly devnet: Devnet;
  /** The first of its accounts, under coin type 529, is the gateway's admin. */
  readonly network: Network;
  readonly networkFile: string;
  readonly relayerConfigFile: string;
  readonly relayer: Relayer | undefined;
  readonly clerk: Clerk | undefined;
  stop(): Promise<void>;
}

type Cleanup = () => Promise<unknown>;

export async function startStack(options: StackOptions = {}): Promise<Stack> {
  const cleanups: Cleanup[] = [];
  const stop = async (): Promise<void> => {
    for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) await cleanup();
  };
  try {
    return { ...(await assemble(options, cleanups)), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function assemble(options: StackOptions, cleanups: Cleanup[]): Promise<Omit<Stack, "stop">> {
  const { blockTimeMs = 100, logLevel = "error", signal } = options;
  const { relayer: withRelayer = true, clerk: withClerk = true } = options;
  const step = (description: string): void => {
    signal?.throwIfAborted();
    options.onStep?.(description);
  };
  const { wasm, codeHash } = await loadArtifact(options.wasmFile);
  const dir = options.dir ?? (await mkdtemp(join(tmpdir(), "sealgate-")));
  if (!options.dir) cleanups.push(() => rm(dir, { recursive: true, force: true }));
  const files = await prepareFolder(dir);

  step("Starting two simulated chains…");
  const devnet = await startDevnet({ blockTimeMs, clockOffsetMs: options.clockOffsetMs });
  cleanups.push(() => devnet.stop());
  await writeAtomically(
    files.mnemonics,
    `${devnet.relayerMnemonics.slice(0, RELAYER_KEYS).join("\n")}\n`,
    0o600,
  );
  const withoutPath = parseConfig(relayerToml(devnet), { baseDir: dir });
  // The embedded queue's first start is slow, so it runs beside the handshake.
  const queueReady = withRelayer ? prepareQueue(withoutPath) : Promise.resolve();
  const queueSettled = queueReady.catch(() => undefined);
  cleanups.push(() => queueSettled);

  step("Opening the IBC channel…");
  const ends = await createChannel(withoutPath, {
    a: devnet.source.chainId,
    b: devnet.secret.chainId,
    logLevel,
  });
  const source = chainInfo(devnet.source, ends.a.channel);
  const secret = chainInfo(devnet.secret, ends.b.channel);

  step("Deploying the gateway…");
  const wallet = await mnemonicWallet(devnet.accounts[0]?.mnemonic ?? "", { prefix: secret.prefix });
  const { gateway, ioKey } = await deployGateway({
    secret,
    withdrawPrefix: source.prefix,
    wallet,
    wasm,
    expectedCodeHash: codeHash,
    signal,
  });

  const port = await freePort();
  const { signer } = await mnemonicWallet(devnet.clerkMnemonic, { prefix: source.prefix });
  const withoutClerk = parseNetwork({
    version: 1,
    simulator: true,
    source,
    secret: { ...secret, ioKey },
    gateway,
    relayer: { url: `http://127.0.0.1:${port}` },
    faucet: { url: devnet.faucet },
    accounts: devnet.accounts,
  });
  const toml = relayerToml(devnet, { network: withoutClerk, port });
  await writeAtomically(files.relayerConfig, toml);

  let relayer: Relayer | undefined;
  if (withRelayer) {
    step("Starting the relayer…");
    await queueReady;
    const started = await startRelayer(parseConfig(toml, { baseDir: dir }), { logLevel });
    cleanups.push(() => started.stop());
    await started.ready;
    relayer = started;
  }

  let clerk: Clerk | undefined;
  if (withClerk === true) {
    step("Starting the clerk…");
    const payer = await mnemonicWallet(devnet.clerkMnemonic, { prefix: secret.prefix });
    const started = await startClerk({
      gateway: connect(withoutClerk, { signer, transport: secretTransport(payer) }),
      dataDir: files.clerkData,
      port: 0,
      uploadsPerMinute: UPLOADS_PER_MINUTE,
      // Its queries run on the simulator's one thread, so short blocks must not hurry it.
      pollMs: Math.max(2 * blockTimeMs, 500),
      logLevel,
    });
    cleanups.push(() => started.stop());
    clerk = started;
  }
  const clerkUrl = clerk?.url ?? `http://127.0.0.1:${await freePort()}`;
  const network = {
    ...withoutClerk,
    ...(withClerk && { clerk: { url: clerkUrl, address: signer.address } }),
  };

  // Last, because scripts take this file as the sign that all is ready.
  await writeJson(files.network, network);
  return {
    devnet,
    network,
    networkFile: files.network,
    relayerConfigFile: files.relayerConfig,
    relayer,
    clerk,
  };
}

function chainInfo({ chainId, rpc, rest, prefix, denom, gasPrice }: DevnetChain, channel: string): ChainInfo {
  return { chainId, rpc, rest, prefix, denom, gasPrice, channel };
}
