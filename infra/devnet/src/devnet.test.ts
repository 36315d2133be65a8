import { coins, QueryClient, setupBankExtension, setupStakingExtension } from "@cosmjs/stargate";
import { Comet38Client, connectComet } from "@cosmjs/tendermint-rpc";
import { Client, credentials, Metadata } from "@grpc/grpc-js";
import { QueryAccountRequest } from "cosmjs-types/cosmos/auth/v1beta1/query";
import { QueryBalanceRequest, QueryBalanceResponse } from "cosmjs-types/cosmos/bank/v1beta1/query";
import { GetNodeInfoResponse } from "cosmjs-types/cosmos/base/tendermint/v1beta1/query";
import { SecretNetworkClient, Wallet } from "secretjs";
import { AminoWallet } from "secretjs/dist/wallet_amino.js";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { type Devnet, startDevnet } from "./index.ts";
import { connectWallet, post, rpc, stranger } from "./testing/clients.ts";

let devnet: Devnet;
beforeAll(async () => {
  devnet = await startDevnet({ blockTimeMs: 40 });
});
afterAll(() => devnet.stop());

describe("unmodified CosmJS", () => {
  it.each([
    ["source", "direct", 1],
    ["source", "amino", 2],
    ["secret", "direct", 3],
    ["secret", "amino", 4],
  ])("simulates, sends and finds a transaction on %s in %s mode", async (side, mode, seed) => {
    const chain = devnet[side];
    const { client, address } = await connectWallet(chain, devnet.accounts[seed].mnemonic, mode);
    const to = stranger(chain.prefix, seed);
    const sent = await client.sendTokens(address, to, coins(7, chain.denom), "auto", "<a & é>");
    expect(sent.code).toBe(0);
    expect(Number(sent.gasWanted) / Number(sent.gasUsed)).toBeLessThan(1.6);
    expect(await client.getAllBalances(to)).toEqual(coins(7, chain.denom));
    expect(await client.getAccount(address)).toMatchObject({
      sequence: 1,
      pubkey: { type: "tendermint/PubKeySecp256k1" },
    });
    expect((await client.searchTx(`transfer.recipient='${to}'`)).map(({ hash }) => hash)).toEqual([
      sent.transactionHash,
    ]);
    expect((await client.getBlock(sent.height)).txs).toHaveLength(1);
    expect(await client.getAccount(stranger(chain.prefix, 99))).toBeNull();
    await expect(client.sendTokens(address, to, coins(1, "unone"), "auto")).rejects.toThrow(
      /message index: 0: spendable balance/,
    );
  });

  it("decodes every answer, an absent vote included", async () => {
    const comet = await connectComet(devnet.source.rpc);
    expect(comet).toBeInstanceOf(Comet38Client);
    while (devnet.source.height < 6) devnet.source.produceBlock();
    expect((await comet.commit(5)).commit.signatures.map(({ blockIdFlag }) => blockIdFlag)).toEqual([
      2, 2, 2, 1,
    ]);
    expect((await comet.validatorsAll(5)).validators.map(({ votingPower }) => votingPower)).toEqual([
      40n,
      30n,
      20n,
      10n,
    ]);
    expect((await comet.blockchain(2, 4)).blockMetas.map(({ header }) => header.height)).toEqual([4, 3, 2]);
    expect((await comet.blockResults(2)).height).toBe(2);
    expect((await comet.blockSearchAll({ query: "block.height <= 3" })).totalCount).toBe(3);
    expect((await comet.genesis()).chainId).toBe("osmosis-devnet-1");
    expect((await comet.abciInfo()).lastBlockHeight).toBeGreaterThan(5);
    expect((await comet.numUnconfirmedTxs()).total).toBe(0);
    const query = QueryClient.withExtensions(comet, setupBankExtension, setupStakingExtension);
    expect((await query.staking.params()).params.unbondingTime.seconds).toBe(14n * 86_400n);
    expect((await query.bank.totalSupply()).supply.map(({ denom }) => denom)).toEqual(["uion", "uosmo"]);
  });
});

describe("unmodified secretjs", () => {
  it.each([
    ["direct", Wallet, 5],
    ["amino", AminoWallet, 6],
  ])("transacts and queries in %s mode, from coin type 529", async (_, Kind, seed) => {
    const wallet = new Kind(devnet.accounts[seed].mnemonic);
    const { rest: url, chainId } = devnet.secret;
    const client = new SecretNetworkClient({ url, chainId, wallet, walletAddress: wallet.address });
    const to_address = stranger("secret", seed);
    const message = { from_address: wallet.address, to_address, amount: coins(9, "uscrt") };
    const simulated = await client.tx.bank.send.simulate(message);
    const tx = await client.tx.bank.send(message, { broadcastCheckIntervalMs: 30 });
    expect(tx.code).toBe(0);
    expect(Number(simulated.gas_info.gas_used)).toBeGreaterThan(tx.gasUsed / 2);
    expect(tx.arrayLog).toContainEqual({ msg: 0, type: "transfer", key: "recipient", value: to_address });
    expect((await client.query.bank.balance({ address: to_address, denom: "uscrt" })).balance.amount).toBe(
      "9",
    );
    expect(await client.query.txsQuery(`transfer.recipient='${to_address}'`)).toHaveLength(1);
    expect(await client.query.getTx("00".repeat(32))).toBeNull();
    expect((await client.query.tendermint.getLatestBlock({})).block.header.chain_id).toBe(chainId);
  });
});

describe("REST", () => {
  const get = async (path, headers = {}) => (await fetch(devnet.source.rest + path, { headers })).json();

  it("pages in both directions and reads past heights", async () => {
    const address = stranger("osmo", 10);
    const before = String(devnet.source.height);
    await devnet.source.fund(address, "3ccc,1aaa,2bbb");
    const path = `/cosmos/bank/v1beta1/balances/${address}`;
    const first = await get(
      `${path}?pagination.limit=2&pagination.count_total=true&pagination.reverse=false`,
    );
    expect(first).toEqual({
      balances: [...coins(1, "aaa"), ...coins(2, "bbb")],
      pagination: { next_key: "Y2Nj", total: "3" },
    });
    expect(await get(`${path}?pagination.key=Y2Nj`)).toEqual({
      balances: coins(3, "ccc"),
      pagination: { next_key: null, total: "0" },
    });
    expect(
      (await get(`${path}?pagination.key=YmJi&pagination.reverse=true`)).balances.map(({ denom }) => denom),
    ).toEqual(["bbb", "aaa"]);
    expect((await get(path, { "x-cosmos-block-height": before })).balances).toEqual([]);
  });

  it("answers errors with gRPC codes, and any origin", async () => {
    expect(await get(`/cosmos/auth/v1beta1/accounts/${stranger("osmo", 98)}`)).toMatchObject({ code: 5 });
    expect(await get(`/cosmos/bank/v1beta1/balances/${stranger("secret", 1)}`)).toMatchObject({ code: 3 });
    expect(await get("/cosmos/bank/v1beta1/balances/%E0?pagination.limit=x")).toMatchObject({ code: 3 });
    expect(await get("/nothing")).toMatchObject({ code: 12 });
    expect((await post(`${devnet.source.rest}/cosmos/tx/v1beta1/txs`, "{")).status).toBe(400);
    const preflight = await fetch(devnet.source.rest, { method: "OPTIONS" });
    expect(preflight.headers.get("access-control-allow-origin")).toBe("*");
  });

  it("shows a spike of the base fee, as RPC does", async () => {
    devnet.source.setBaseFee("0.5", 1_000);
    expect(await get("/osmosis/txfees/v1beta1/cur_eip_base_fee")).toEqual({
      base_fee: "0.500000000000000000",
    });
    const answer = await fetch(
      `${devnet.source.rpc}/abci_query?path="/osmosis.txfees.v1beta1.Query/GetEipBaseFee"`,
    );
    expect(atob((await answer.json()).result.response.value)).toBe("\n\x12500000000000000000");
    devnet.source.setBaseFee("0.03");
  });
});

describe("gRPC", () => {
  const call = (path, bytes, height) =>
    new Promise((resolve, reject) => {
      const client = new Client(new URL(devnet.source.grpc).host, credentials.createInsecure(), {
        "grpc.enable_http_proxy": 0,
      });
      const metadata = new Metadata();
      if (height) metadata.set("x-cosmos-block-height", String(height));
      client.makeUnaryRequest(path, Buffer.from, Buffer.from, bytes, metadata, (error, answer) => {
        client.close();
        if (error) reject(error);
        else resolve(answer);
      });
    });

  it("serves queries at a height, with status codes", async () => {
    const address = stranger("osmo", 11);
    const before = devnet.source.height;
    await devnet.source.fund(address, coins(4, "uosmo"));
    const request = QueryBalanceRequest.encode({ address, denom: "uosmo" }).finish();
    const amountAt = async (height) =>
      QueryBalanceResponse.decode(await call("/cosmos.bank.v1beta1.Query/Balance", request, height)).balance
        .amount;
    expect([await amountAt(before), await amountAt()]).toEqual(["0", "4"]);
    await expect(amountAt(9_999_999)).rejects.toThrow("height in the future");
    const unknown = QueryAccountRequest.encode({ address: stranger("osmo", 97) }).finish();
    await expect(call("/cosmos.auth.v1beta1.Query/Account", unknown)).rejects.toMatchObject({ code: 5 });
    await expect(call("/no.Such/Method", unknown)).rejects.toMatchObject({ code: 12 });
    const info = GetNodeInfoResponse.decode(
      await call("/cosmos.base.tendermint.v1beta1.Service/GetNodeInfo", Uint8Array.of()),
    );
    expect(info.applicationVersion.buildDeps.map(({ path }) => path)).toContain(
      "github.com/cosmos/ibc-go/v8",
    );
  });
});

describe("the faucet", () => {
  it("sends real transactions on the chain that the prefix names, several at once", async () => {
    const addresses = [stranger("osmo", 20), stranger("osmo", 21), stranger("secret", 22)];
    const gifts = await Promise.all(
      addresses.map(async (address) => (await post(devnet.faucet, { address })).json()),
    );
    expect(gifts.map((gift) => [gift.chainId, gift.coins.length])).toEqual([
      ["osmosis-devnet-1", 2],
      ["osmosis-devnet-1", 2],
      ["secret-devnet-1", 1],
    ]);
    const found = await rpc(devnet.source.rpc, "tx_search", {
      query: `transfer.recipient='${addresses[1]}'`,
    });
    expect(found.result.txs).toMatchObject([{ hash: gifts[1].txHash, tx_result: { code: 0 } }]);
  });

  it.each(["{", { address: "osmo1nope" }, { address: stranger("cosmos", 1) }])("refuses %j", async (body) => {
    const answer = await post(devnet.faucet, body);
    expect([answer.status, (await answer.json()).error.code]).toEqual([400, "malformed"]);
  });
});

describe("controls", () => {
  it("halts one chain while the other goes on, and moves its clock", async () => {
    devnet.secret.halt();
    const height = devnet.secret.height;
    for (let n = 0; n < 3; n++) await devnet.source.nextBlock();
    expect(devnet.secret.height).toBe(height);
    devnet.secret.advanceClock(86_400_000);
    devnet.secret.resume();
    expect(await devnet.secret.nextBlock()).toBe(height + 1);
    const { result } = await rpc(devnet.secret.rpc, "header");
    expect(Math.round((Date.parse(result.header.time) - Date.now()) / 3_600_000)).toBe(24);
  });

  it("starts in the past and catches up", async () => {
    const early = await startDevnet({ clockOffsetMs: -7_200_000 });
    const hoursAgo = async (chain) => {
      const { result } = await rpc(chain.rpc, "header", { height: String(chain.produceBlock()) });
      return Math.round(Math.abs(Date.now() - Date.parse(result.header.time)) / 3_600_000);
    };
    const before = [await hoursAgo(early.source), await hoursAgo(early.secret)];
    early.advanceClock(7_200_000);
    const after = [await hoursAgo(early.source), await hoursAgo(early.secret)];
    await early.stop();
    expect([...before, ...after]).toEqual([2, 2, 0, 0]);
  });

  it("names what is wrong with its input", async () => {
    await expect(startDevnet({ blockTimeMs: 0 })).rejects.toThrow("blockTimeMs");
    await expect(devnet.source.fund(stranger("secret", 1), "1uosmo")).rejects.toThrow(
      "expected osmo, got secret",
    );
    await expect(devnet.source.closeChannel("channel-5")).rejects.toThrow("channel not found");
    expect(() => devnet.advanceClock(-1)).toThrow("only moves forward");
    expect(() => devnet.source.faults.set({ lag: 1 })).toThrow("lag");
  });

  it("frees its ports when it cannot start, and when it stops", async () => {
    const first = await startDevnet();
    const port = Number(new URL(first.source.rpc).port);
    const waiting = expect(first.source.nextBlock()).rejects.toThrow("has been stopped");
    await first.stop();
    await waiting;
    const source = { ports: { rpc: port } };
    await expect(startDevnet({ source, faucetPort: port })).rejects.toThrow("EADDRINUSE");
    await (await startDevnet({ source })).stop();
  });
});
