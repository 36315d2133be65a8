/**
 * Real ibc-go judges the headers that Sealgate's relayer builds. The devnet makes them, since only there can
 * validators be many, change and fork. The tests run in order on one channel.
 */
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Devnet, startDevnet } from "@sealgate/devnet";
import { createChannel, loadConfig, relayerCommand, renderConfig, startRelayer } from "@sealgate/relayer";
import { Any } from "cosmjs-types/google/protobuf/any.js";
import { Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint.js";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { type End, joinPath } from "./path.ts";
import { type RealChains, startRealChains } from "./real-chains.ts";
import { until } from "./until.ts";

const BLOCK_TIME_MS = 300;
const POWERS = Array.from({ length: 100 }, (_, rank) => Math.round(1e8 / (rank + 4)));

let real: RealChains;
let devnet: Devnet;
let folder: string;
let a: End;
let b: End;
let powers = POWERS;

beforeAll(async () => {
  real = await startRealChains({ blockTimeMs: BLOCK_TIME_MS });
  devnet = await startDevnet({ blockTimeMs: BLOCK_TIME_MS, source: { validators: POWERS } });
  folder = await mkdtemp(join(tmpdir(), "sealgate-conformance-"));
  const ends = await createChannel(await loadConfig(await configFile()), {
    a: devnet.source.chainId,
    b: real.b.chainId,
  });
  ({ a, b } = await joinPath(
    { ...ends.a, chain: devnet.source, mnemonic: devnet.relayerMnemonics[0] ?? "" },
    { ...ends.b, chain: real.b, mnemonic: real.mnemonics[0] ?? "" },
    BLOCK_TIME_MS,
  ));
});

afterAll(async () => {
  await Promise.all([real?.stop(), devnet?.stop()]);
  if (folder) await rm(folder, { recursive: true, force: true });
});

async function configFile(source = devnet.source, key = 1): Promise<string> {
  const mnemonics = [devnet.relayerMnemonics[key], real.mnemonics[key]];
  const chains = [source, real.b].map(async ({ chainId, rpc, prefix, gasPrice }, index) => {
    const mnemonic_file = join(folder, `keys-${key}-${index}`);
    await writeFile(mnemonic_file, mnemonics[index] ?? "", { mode: 0o600 });
    return {
      id: chainId,
      kind: index === 0 ? "osmosis" : "cosmos",
      rpc,
      prefix,
      gas_price: gasPrice,
      mnemonic_file,
    } as const;
  });
  const end = ({ chain, channel }: End) => ({ chain: chain.chainId, channel });
  const paths = a ? [{ a: end(a), b: end(b) }] : [];
  const file = join(folder, `relayer-${key}.toml`);
  await writeFile(
    file,
    renderConfig({ log_level: "warn", http: { port: 0 }, chains: await Promise.all(chains), paths }),
  );
  return file;
}

async function relay(): Promise<void> {
  const relayer = await startRelayer(await loadConfig(await configFile()));
  onTestFinished(() => relayer.stop());
  await relayer.ready;
}

/** The headers that ibc-go accepts while one transfer is relayed. */
async function headersForTransfer(): Promise<Header[]> {
  const [from, before] = [await b.client.currentHeight(), await b.balance(b.voucher)];
  await a.transfer();
  await relay();
  await until("the packet to settle", async () => (await a.pending()) === 0);
  expect(await b.balance(b.voucher)).toBe(before + 100n);
  const query = `update_client.client_id='${b.clientId}' AND tx.height>${from}`;
  const { txs } = await b.client.tm.txSearchAll({ query });
  return txs
    .flatMap(({ result }) => [...result.events].filter(({ type }) => type === "update_client"))
    .flatMap(({ attributes }) => [...attributes].filter(({ key }) => key === "header"))
    .map(({ value }) => Header.decode(Any.decode(Buffer.from(String(value), "hex")).value));
}

test("accepts a header with the votes of only the strongest of 100 validators", async () => {
  const [header] = await headersForTransfer();
  const votes = header?.signedHeader?.commit?.signatures ?? [];
  expect(votes).toHaveLength(100);
  expect(votes.filter(({ signature }) => signature.length > 0)).toHaveLength(31);
});

test("is updated in steps after 90% of the voting power was replaced", async () => {
  const total = POWERS.reduce((sum, power) => sum + power);
  for (let step = 1; step <= 9; step++) {
    // The strongest leave until they make up another tenth, and one newcomer takes their place.
    let gone = 0;
    const staying = POWERS.map((power) => {
      if (gone >= (step * total) / 10) return power;
      gone += power;
      return 0;
    });
    powers = [...staying, ...Array(step).fill(Math.round(total / 10))];
    devnet.source.changeValidators(powers);
    await devnet.source.nextBlock();
  }
  await devnet.source.nextBlock();
  expect((await headersForTransfer()).length).toBeGreaterThan(1);
});

test("freezes on the relayer's evidence of a fork", async () => {
  // The simulator's validator keys follow from the chain id, so a second devnet is a fork of the first.
  const fork = await startDevnet({ blockTimeMs: 3_600_000, source: { validators: powers } });
  onTestFinished(fork.stop);
  await relay();
  const { height } = devnet.source;
  while (fork.source.height < height) fork.source.produceBlock();
  const deceive = [
    "client",
    "update",
    "--chain",
    real.b.chainId,
    "--config",
    await configFile(fork.source, 2),
  ];
  await relayerCommand().parseAsync(deceive, { from: "user" });
  const state = () => b.client.query.ibc.client.stateTm(b.clientId);
  expect((await state()).latestHeight.revisionHeight).toBe(BigInt(height));
  await until("the client to freeze", async () => (await state()).frozenHeight.revisionHeight > 0n);
});
