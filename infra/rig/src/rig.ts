import { createHash } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bech32 } from "@scure/base";
import { type StackOptions, startStack } from "@sealgate/cli";
import type { DevnetChain } from "@sealgate/devnet";
import {
  type ConfigInput,
  createChannel,
  loadConfig,
  type Relayer,
  type RunOptions,
  renderConfig,
  startRelayer,
} from "@sealgate/relayer";
import { hookMemo, keySigner, requestText, seal, signText } from "@sealgate/sdk/seal";
import { endProcesses } from "./processes.ts";
import { seedQueue } from "./queue-template.ts";
import { connectUser, type Transfer } from "./user.ts";

type ChainInput = Partial<ConfigInput["chains"][number]>;

export interface Settings extends Partial<Omit<ConfigInput, "chains">> {
  readonly source?: ChainInput;
  readonly secret?: ChainInput;
  /** Which of the devnet's relayer mnemonics to use. */
  readonly keys?: readonly number[];
}

export type Rig = Awaited<ReturnType<typeof startRig>>;

/** Two chains with a channel and a gateway. Relayers get nodes of their own, so faults spare the users. */
export async function startRig(options: StackOptions = {}) {
  const dir = await mkdtemp(join(tmpdir(), "sealgate-relayer-"));
  const [stack] = await Promise.all([
    startStack({ ...options, relayer: false, clerk: false }),
    seedQueue(join(dir, "queue")),
  ]);
  const { devnet, network } = stack;
  const nodes = { source: await devnet.source.addEndpoint(), secret: await devnet.secret.addEndpoint() };
  const spares = { source: await devnet.source.addEndpoint(), secret: await devnet.secret.addEndpoint() };
  const stranger = (prefix: string) => bech32.encode(prefix, bech32.toWords(new Uint8Array(20).fill(7)));
  const mnemonic = devnet.accounts[1]?.mnemonic ?? "";
  const [onSource, onSecret] = await Promise.all([
    connectUser(devnet.source, mnemonic, network.source.channel, stranger("secret")),
    connectUser(devnet.secret, mnemonic, network.secret.channel, stranger("osmo")),
  ]);
  const path = {
    a: { chain: network.source.chainId, channel: network.source.channel },
    b: { chain: network.secret.chainId, channel: network.secret.channel },
  };
  const target = { chainId: network.secret.chainId, contract: network.gateway.address };
  const depositor = keySigner("ed25519");
  const running: Relayer[] = [];
  let files = 0;

  /** Relayers share one embedded queue, unless their settings name another. */
  async function configFile({ source, secret, keys = [0, 1], ...rest }: Settings = {}): Promise<string> {
    const name = join(dir, String(++files));
    const mnemonic_file = `${name}.mnemonics`;
    await writeFile(mnemonic_file, keys.map((index) => devnet.relayerMnemonics[index]).join("\n"), {
      mode: 0o600,
    });
    const chain = ({ chainId, prefix, gasPrice }: DevnetChain) => ({
      id: chainId,
      prefix,
      gas_price: gasPrice,
      mnemonic_file,
      poll_ms: 100,
    });
    const file = `${name}.toml`;
    const input: ConfigInput = {
      log_level: process.env.SEALGATE_TEST_LOG ? "debug" : "silent",
      queue: { dir: "queue" },
      http: { port: 0 },
      paths: [path],
      ...rest,
      // With clearing out of the way, a test cannot pass by it unless it means to.
      relay: { clear_interval_seconds: 3600, attempts: 2, retry_delay_seconds: 0.05, ...rest.relay },
      chains: [
        { ...chain(devnet.source), kind: "osmosis", rpc: [nodes.source.rpc], ...source },
        { ...chain(devnet.secret), kind: "secret", rpc: [nodes.secret.rpc], ...secret },
      ],
    };
    await writeFile(file, renderConfig(input));
    return file;
  }

  async function envelope(action: object, signer = depositor, paddedLength?: number) {
    const issued = new Date(await onSecret.now());
    const expires = new Date(issued.getTime() + 86_400_000);
    const text = requestText({ ...target, account: signer.address, action, issued, expires });
    const { keyId, encryptionKey: publicKey } = network.gateway;
    return seal(await signText(text, [signer]), { ...target, keyId, publicKey }, { paddedLength }).envelope;
  }

  /** Does not wait for it to be ready. */
  async function launch(settings: Settings = {}, options: RunOptions = {}): Promise<Relayer> {
    const relayer = await startRelayer(await loadConfig(await configFile(settings)), options);
    running.push(relayer);
    return relayer;
  }

  /** Lifts all faults, and stops every relayer. */
  async function reset(): Promise<void> {
    for (const node of [...Object.values(nodes), ...Object.values(spares)]) node.faults.clear();
    devnet.source.resume();
    devnet.secret.resume();
    await Promise.all(running.splice(0).map((relayer) => relayer.stop()));
  }

  return {
    dir,
    devnet,
    network,
    nodes,
    spares,
    onSource,
    onSecret,
    path,
    /** What OSMO is called on Secret. */
    voucher: `ibc/${createHash("sha256").update(`transfer/${path.b.channel}/uosmo`).digest("hex").toUpperCase()}`,
    configFile,
    envelope,
    reset,
    launch,
    async start(settings: Settings = {}, options: RunOptions = {}): Promise<Relayer> {
      const relayer = await launch(settings, options);
      await relayer.ready;
      return relayer;
    },
    /** Opens a further channel, on clients of its own. */
    async openPath(settings: Settings = {}) {
      const ends = await createChannel(await loadConfig(await configFile(settings)), {
        a: path.a.chain,
        b: path.b.chain,
      });
      return {
        ends,
        path: { a: { ...path.a, channel: ends.a.channel }, b: { ...path.b, channel: ends.b.channel } },
      };
    },
    /** A transfer whose memo calls the gateway. */
    async hook(amount = 1, action: object = { deposit: {} }, paddedLength?: number): Promise<Transfer> {
      const sealed = await envelope(action, depositor, paddedLength);
      return { amount, receiver: target.contract, memo: hookMemo(target.contract, sealed) };
    },
    /** Sent from Secret, its acknowledgement fails for ever: the callback names somebody else's contract. */
    poison: { memo: JSON.stringify({ ibc_callback: target.contract }) } satisfies Transfer,
    /** Asks again after each block until the condition holds. */
    async until(
      condition: () => Promise<unknown> | unknown,
      chain = devnet.source as DevnetChain,
    ): Promise<void> {
      while (!(await condition())) await chain.nextBlock();
    },
    async stop(): Promise<void> {
      await Promise.all([reset(), endProcesses()]);
      await stack.stop();
      await rm(dir, { recursive: true, force: true });
    },
  };
}

export async function blocks(chain: DevnetChain, count: number): Promise<void> {
  for (let block = 0; block < count; block++) await chain.nextBlock();
}

/** Moves to ten equal validators, and replaces one of them in each of the blocks that follow. */
export function replaceValidators(chain: DevnetChain, generation: number): void {
  for (let step = 1; step <= 9; step++) {
    const first = 9 * generation + step;
    chain.changeValidators([...Array(first).fill(0), ...Array(10).fill(10)]);
    chain.produceBlock();
  }
  chain.produceBlock();
}
