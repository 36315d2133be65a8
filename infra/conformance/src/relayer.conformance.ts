/** Sealgate's relayer between two real chains. The tests run in order on one channel. */
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DirectSecp256k1HdWallet } from "@cosmjs/proto-signing";
import { createChannel, parseConfig, renderConfig, startRelayer } from "@sealgate/relayer";
import { BasicAllowance } from "cosmjs-types/cosmos/feegrant/v1beta1/feegrant.js";
import { MsgGrantAllowance } from "cosmjs-types/cosmos/feegrant/v1beta1/tx.js";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { connect, walletOf } from "./chain.ts";
import { type End, joinPath } from "./path.ts";
import { type RealChains, startRealChains } from "./real-chains.ts";
import { until } from "./until.ts";

const BLOCK_TIME_MS = 300;
const BACKLOG = { transactions: 6, packetsEach: 50 };

let chains: RealChains;
let folder: string;
let a: End;
let b: End;

beforeAll(async () => {
  chains = await startRealChains({ blockTimeMs: BLOCK_TIME_MS });
  folder = await mkdtemp(join(tmpdir(), "sealgate-conformance-"));
  await writeFile(join(folder, "keys"), chains.mnemonics.slice(2, 5).join("\n"), { mode: 0o600 });
});

afterAll(async () => {
  await chains?.stop();
  if (folder) await rm(folder, { recursive: true, force: true });
});

function configuration(ends?: [End, End], settings: object = {}) {
  const side = ({ chain, channel }: End) => ({ chain: chain.chainId, channel });
  const toml = renderConfig({
    queue: { dir: "queue" },
    http: { port: 0 },
    chains: [chains.a, chains.b].map(({ chainId, rpc, prefix, gasPrice }) => ({
      id: chainId,
      kind: "cosmos" as const,
      rpc: [rpc],
      prefix,
      gas_price: gasPrice,
      mnemonic_file: "keys",
      ...settings,
    })),
    paths: ends ? [{ a: side(ends[0]), b: side(ends[1]) }] : [],
  });
  return parseConfig(toml, { baseDir: folder });
}

async function relay(settings: object = {}) {
  const relayer = await startRelayer(configuration([a, b], settings), { logLevel: "warn" });
  onTestFinished(() => relayer.stop());
  await relayer.ready;
  return relayer;
}

const allSettled = () =>
  until("every packet to settle", async () => (await a.pending()) + (await b.pending()) === 0);

test("opens a channel", async () => {
  const ids = { a: chains.a.chainId, b: chains.b.chainId };
  const ends = await createChannel(configuration(), { ...ids, logLevel: "warn" });
  expect([ends.a.channel, ends.b.channel]).toEqual(["channel-88", "channel-1"]);
  const [first = "", second = ""] = chains.mnemonics;
  ({ a, b } = await joinPath(
    { ...ends.a, chain: chains.a, mnemonic: first },
    { ...ends.b, chain: chains.b, mnemonic: second },
    BLOCK_TIME_MS,
  ));
});

test("relays transfers both ways and their acknowledgements, and refunds a refused one", async () => {
  await relay();
  await Promise.all([a.transfer({ memo: '{"note":"<é&>"}' }), b.transfer()]);
  await allSettled();
  expect([await a.balance(a.voucher), await b.balance(b.voucher)]).toEqual([100n, 100n]);

  await a.transfer({ token: { denom: a.voucher, amount: "30" } });
  await a.transfer({ token: { denom: a.voucher, amount: "5" }, receiver: "nobody" });
  await allSettled();
  expect(await a.balance(a.voucher)).toBe(70n);
});

test("times out packets, by height and by time", async () => {
  const token = { denom: b.voucher, amount: "10" };
  await b.transfer({ token, ...(await b.elapsedTimeout()) });
  const deadline = Date.now() + 3_000;
  const timeoutTimestamp = BigInt(deadline) * 1_000_000n;
  await b.transfer({ token, timeoutTimestamp, timeoutHeight: undefined });
  expect(await b.balance(b.voucher)).toBe(80n);
  await until("the deadline to pass", async () => (await a.client.currentTime()).getTime() > deadline);

  await relay();
  await allSettled();
  expect(await b.balance(b.voucher)).toBe(100n);
});

test("clears a backlog that built up while it was stopped", async () => {
  const before = await b.balance(b.voucher);
  const { transactions, packetsEach } = BACKLOG;
  for (let sent = 0; sent < transactions; sent++) {
    const messages = Array.from({ length: packetsEach }, () => a.transferMessage());
    expect(await a.submit(...messages)).toMatchObject({ code: 0 });
  }
  expect(await a.pending()).toBe(transactions * packetsEach);

  await relay();
  await allSettled();
  expect((await b.balance(b.voucher)) - before).toBe(BigInt(100 * transactions * packetsEach));
});

test("relays with a key that holds nothing, on a fee grant", async () => {
  const { mnemonic } = await DirectSecp256k1HdWallet.generate();
  await writeFile(join(folder, "grantee"), mnemonic, { mode: 0o600 });
  const grantee = (await walletOf(mnemonic, "cosmos")).address;
  const granting = chains.mnemonics[5] ?? "";
  const granter = (await walletOf(granting, "cosmos")).address;
  const allowance = {
    typeUrl: BasicAllowance.typeUrl,
    value: BasicAllowance.encode({ spendLimit: [] }).finish(),
  };
  for (const chain of [chains.a, chains.b]) {
    const { sign } = await connect(chain, granting, BLOCK_TIME_MS);
    const grant = { typeUrl: MsgGrantAllowance.typeUrl, value: { granter, grantee, allowance } };
    expect(await sign.signAndBroadcast(granter, [grant], 2)).toMatchObject({ code: 0 });
  }
  const funds = () => Promise.all([a, b].map((end) => end.balance(end.chain.denom, granter)));
  const before = await funds();

  await relay({ mnemonic_file: "grantee", fee_granter: granter });
  await a.transfer();
  await allSettled();
  expect((await funds()).map((left, index) => left < (before[index] ?? 0n))).toEqual([true, true]);
});

test("pays for no failure on a quiet channel, where it hears of packets by event filters alone", async () => {
  const { url } = await relay();
  const samples = async (pattern: RegExp) =>
    (await (await fetch(`${url}/metrics`)).text()).match(pattern) ?? [];
  await until("the sockets", async () => (await samples(/websocket_up\{.*\} 1/g)).length === 2);
  for (let round = 0; round < 6; round++) {
    await a.transfer(round === 4 ? { receiver: "nobody" } : {});
    // Well within the minute after which a search of state would find it.
    await until("the packet to settle", async () => (await a.pending()) === 0, 20_000);
  }
  expect(await samples(/transactions_total\{.*result="(?!succeeded).*/g)).toEqual([]);
});
