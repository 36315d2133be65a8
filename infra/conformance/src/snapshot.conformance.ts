// Snapshots of a real Cosmos SDK chain, on which a validator is slashed for downtime.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type EncodeObject, encodePubkey } from "@cosmjs/proto-signing";
import { calculateFee, SigningStargateClient } from "@cosmjs/stargate";
import { bech32 } from "@scure/base";
import { repeatSnapshot, type Snapshot, takeSnapshot } from "@sealgate/sdk/electorate";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { walletOf } from "./chain.ts";
import { type RealChains, startRealChains } from "./real-chains.ts";
import { until } from "./until.ts";

const MILLION = 1_000_000n;
/** More than one page of holders. */
const CROWD = 1100;
const STAKED = { staked: true } as const;

let chains: RealChains;
let network: Parameters<typeof takeSnapshot>[0];
let users: Awaited<ReturnType<typeof userOf>>[];
let before: Snapshot;

const hash = (text: string) => createHash("sha256").update(text).digest();
const coin = (amount: bigint) => ({ denom: chains.a.denom, amount: String(amount) });
const weightsOf = ({ entries }: Snapshot) => new Map(entries.map(({ address, weight }) => [address, weight]));
const ask = async (path: string) =>
  (await fetch(chains.a.rest + path)).json() as Promise<Record<string, Record<string, unknown>[]>>;

async function userOf(mnemonic: string) {
  const { signer, address } = await walletOf(mnemonic, chains.a.prefix);
  const client = await SigningStargateClient.connectWithSigner(chains.a.rpc, signer, {
    broadcastPollIntervalMs: 100,
  });
  const send = async (typeUrl: string, value: EncodeObject["value"], gas = 500_000): Promise<void> => {
    const result = await client.signAndBroadcast(
      address,
      [{ typeUrl, value }],
      calculateFee(gas, chains.a.gasPrice),
    );
    expect(result.code, result.rawLog).toBe(0);
  };
  const delegate = (validatorAddress: unknown, amount: bigint) =>
    send("/cosmos.staking.v1beta1.MsgDelegate", {
      delegatorAddress: address,
      validatorAddress,
      amount: coin(amount),
    });
  return { address, client, send, delegate };
}

beforeAll(async () => {
  chains = await startRealChains({ blockTimeMs: 100 });
  network = { source: { ...chains.a, channel: "channel-88" }, secret: { ...chains.b, channel: "channel-1" } };
  users = await Promise.all(chains.mnemonics.slice(1, 4).map(userOf));
  const [whale, operator, both] = users;
  if (!whale || !operator || !both) throw new Error("three accounts must be funded");
  const honest = (await ask("/cosmos/staking/v1beta1/validators")).validators?.[0]?.operator_address;
  await whale.delegate(honest, 900_000n * MILLION);

  // No node has this validator's key, so it misses every block.
  const absent = bech32.encodeFromBytes("cosmosvaloper", bech32.decodeToBytes(operator.address).bytes);
  await operator.send("/cosmos.staking.v1beta1.MsgCreateValidator", {
    description: { moniker: "absent" },
    commission: { rate: "0", maxRate: "0", maxChangeRate: "0" },
    minSelfDelegation: "1",
    validatorAddress: absent,
    pubkey: encodePubkey({ type: "tendermint/PubKeyEd25519", value: hash("absent").toString("base64") }),
    value: coin(100n * MILLION),
  });
  await both.delegate(absent, 300n * MILLION);
  await both.delegate(honest, 7n * MILLION);
  before = await takeSnapshot(network, STAKED);
  await until(
    "the validator to be jailed",
    async () =>
      (await ask("/cosmos/staking/v1beta1/validators")).validators?.some(({ jailed }) => jailed) ?? false,
    600_000,
  );
});
afterAll(() => chains?.stop());

it("stake is what the chain says after a slash, and what it was at an earlier height", async () => {
  const after = await takeSnapshot(network, STAKED);
  const weights = (snapshot: Snapshot) => users.map(({ address }) => weightsOf(snapshot).get(address));
  expect(weights(before)).toEqual([900_000n * MILLION, 100n * MILLION, 307n * MILLION]);
  // Downtime costs 1%.
  expect(weights(after)).toEqual([900_000n * MILLION, 99n * MILLION, 304n * MILLION]);
  for (const { address, client } of users) {
    expect(String(weightsOf(after).get(address))).toBe((await client.getBalanceStaked(address))?.amount);
  }
  expect(after.warnings).toEqual(["Stake with jailed or inactive validators is counted: 396000000 in all."]);
  expect(weights(await takeSnapshot(network, { staked: true, bondedOnly: true }))).toEqual([
    900_000n * MILLION,
    undefined,
    7n * MILLION,
  ]);
  expect((await repeatSnapshot(network, before.list.source)).list.root).toBe(before.list.root);
});

it("holders come over several pages, without modules, contracts and escrow, by REST and by RPC", async () => {
  const { escrow_address } = await ask(
    "/ibc/apps/transfer/v1/channels/channel-88/ports/transfer/escrow_address",
  );
  const crowd = Array.from({ length: CROWD }, (_, at) =>
    bech32.encodeFromBytes("cosmos", hash(String(at)).subarray(0, 20)),
  );
  const keyless = [String(escrow_address), bech32.encodeFromBytes("cosmos", hash("a contract"))];
  const outputs = [...crowd, ...keyless].map((address) => ({ address, coins: [coin(5n)] }));
  const inputs = [{ address: users[1]?.address, coins: [coin(5n * BigInt(outputs.length))] }];
  await users[1]?.send("/cosmos.bank.v1beta1.MsgMultiSend", { inputs, outputs }, 60_000_000);

  const holders = await takeSnapshot(network, { holders: chains.a.denom });
  const funded = await Promise.all(
    chains.mnemonics.map(async (mnemonic) => (await walletOf(mnemonic, "cosmos")).address),
  );
  expect([...weightsOf(holders).keys()].sort()).toEqual([...funded, ...crowd].sort());

  const closed = createServer((_, response) => response.writeHead(501).end("{}")).listen(0, "127.0.0.1");
  onTestFinished(() => closed.close().closeAllConnections());
  await once(closed, "listening");
  const rpcOnly = {
    ...network,
    source: { ...network.source, rest: `http://127.0.0.1:${(closed.address() as AddressInfo).port}` },
  };
  for (const { list } of [holders, before])
    expect((await repeatSnapshot(rpcOnly, list.source)).list.root).toBe(list.root);
});
