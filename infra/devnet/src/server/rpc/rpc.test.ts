import { readFileSync } from "node:fs";
import { calculateExistenceRoot, ics23 } from "@confio/ics23";
import { Comet38Client } from "@cosmjs/tendermint-rpc";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { outsideVectors } from "../../../../../scripts/test-support.ts";
import { toBase64, toHex, toUpperHex } from "../../app/index.ts";
import { faucetSend, post, signedSend, stranger } from "../../testing/clients.ts";
import { type Bench, openBench } from "../../testing/endpoint.ts";

const vectors = outsideVectors("ibc/comet38");
let bench: Bench;

// Blocks 2 to 22 hold five sends each: of 1 to 105 uscrt.
beforeAll(async () => {
  bench = await openBench();
  const { node } = bench;
  for (let n = 1; n <= 105; n++) {
    node.mempool.submit(signedSend(node, { messages: [faucetSend(node.app.pendingContext(), `${n}uscrt`)] }));
    if (n % 5 === 0) node.produceBlock();
  }
});
afterAll(() => bench.close());

describe("searching", () => {
  const search = (query, more = {}) => bench.call("tx_search", { query, ...more });
  const recipient = `transfer.recipient='${stranger("secret", 1)}'`;

  it.each([
    ["tx.height=3", 5],
    ["tx.height >= 3 AND tx.height<5", 10],
    [`${recipient} AND transfer.amount = '7uscrt'`, 1],
    [`${recipient} AND transfer.amount > 100 AND tx.height > 2`, 5],
    [`${recipient} AND transfer.amount CONTAINS '10'`, 7],
    ["tx.fee EXISTS", 105],
    ["nothing.here EXISTS", 0],
    // Both hold for every transaction, but in different events.
    [`${recipient} AND message.module='bank'`, 0],
  ])("%s finds %i", async (query, count) => {
    expect((await search(query)).result.total_count).toBe(String(count));
  });

  it("pages by 30, caps a page at 100, orders, and refuses a page past the end", async () => {
    expect((await search(recipient)).result.txs).toHaveLength(30);
    expect((await search(recipient, { per_page: "500" })).result.txs).toHaveLength(100);
    const [last] = (await search(recipient, { order_by: "desc" })).result.txs;
    expect(last).toMatchObject({ height: "22", index: 4 });
    expect((await search(`tx.hash='${last.hash}'`)).result.txs).toEqual([last]);
    expect((await search(recipient, { page: "5" })).error.data).toBe(
      "page should be within [1, 4] range, given 5",
    );
  });

  it.each(["", "a.b", "a.b=c", "a.b<'c'", "a.b=1 AND", "a.b=1 OR a.c=2", `a.b='${"x".repeat(512)}'`])(
    "refuses the query %#",
    async (query) => {
      expect((await search(query)).error.data).toMatch(/failed to parse query|maximum query length/);
    },
  );
});

describe("calls", () => {
  it("come as POST, by position, as GET and in batches of ten", async () => {
    const named = (await bench.call("header", { height: "3" })).result;
    expect((await bench.call("header", ["3"])).result).toEqual(named);
    expect(await (await fetch(`${bench.rpc}/header?height=3`)).json()).toEqual({
      jsonrpc: "2.0",
      id: -1,
      result: named,
    });
    const batch = (length) =>
      post(
        bench.rpc,
        Array.from({ length }, (_, id) => ({ jsonrpc: "2.0", id, method: "health" })),
      );
    expect(await (await batch(10)).json()).toHaveLength(10);
    expect((await (await batch(11)).json()).error.code).toBe(-32600);
  });

  it("fail as CometBFT's do", async () => {
    expect((await bench.call("block", { height: "99" })).error.data).toContain(
      "current blockchain height 22",
    );
    expect((await bench.call("block", { height: 3 })).error.code).toBe(-32602);
    expect((await bench.call("constructor")).error.code).toBe(-32601);
    expect((await fetch(`${bench.rpc}/block?height=0`)).status).toBe(500);
    expect((await (await post(bench.rpc, "{")).json()).error.code).toBe(-32700);
    expect((await (await post(bench.rpc, " ".repeat(1_000_001))).json()).error.data).toContain(
      "request body too large",
    );
  });

  it("know the tip", async () => {
    expect((await bench.call("commit")).result.canonical).toBe(false);
    expect((await bench.call("validators", { height: "23" })).result.total).toBe("4");
    expect((await bench.call("blockchain")).result.block_metas).toHaveLength(20);
  });

  it("prove the state after a block against the next header", async () => {
    const data = `00${toHex(Buffer.from("uscrt"))}`;
    const query = async (height) =>
      (await bench.call("abci_query", { path: "store/bank/key", data, height, prove: true })).result.response;
    const { ops } = (await query("7")).proofOps;
    expect(ops.map(({ type }) => type)).toEqual(["ics23:iavl", "ics23:simple"]);
    const root = calculateExistenceRoot(
      ics23.CommitmentProof.decode(Buffer.from(ops[1].data, "base64")).exist,
    );
    expect(toUpperHex(root)).toBe((await bench.call("header", { height: "8" })).result.header.app_hash);
    expect((await query("1")).log).toContain("cannot query with proof when height <= 1");
  });
});

describe("the WebSocket", () => {
  it("feeds CosmJS headers, blocks and matching transactions", async () => {
    const client = await Comet38Client.connect(bench.rpc.replace("http", "ws"));
    const streams = [
      client.subscribeNewBlockHeader(),
      client.subscribeNewBlock(),
      client.subscribeTx("message.module='bank'"),
    ];
    const firsts = streams.map(
      (stream) => new Promise((next, error) => stream.take(1).addListener({ next, error })),
    );
    const { hash } = await client.broadcastTxSync({ tx: signedSend(bench.node) });
    const { height } = bench.node.produceBlock();
    expect(await Promise.all(firsts)).toMatchObject([{ height }, { header: { height } }, { height, hash }]);
    client.disconnect();
  });

  it("limits subscriptions, and ends them on request", async () => {
    const socket = await bench.socket();
    for (let n = 0; n < 5; n++)
      await socket.call("subscribe", { query: `tm.event='Tx' AND tx.height > ${n}` });
    expect((await socket.call("subscribe", { query: "tm.event='NewBlock'" })).error.data).toBe(
      "max_subscriptions_per_client 5 reached",
    );
    await socket.call("unsubscribe_all");
    await bench.broadcast();
    bench.node.produceBlock();
    expect(await socket.call("health")).toEqual({ jsonrpc: "2.0", id: "call", result: {} });
  });

  it("cancels a subscription that falls 200 events behind", async () => {
    const socket = await bench.socket();
    await socket.call("subscribe", { query: "tm.event='NewBlockHeader'" }, "mine");
    for (let n = 0; n < 202; n++) bench.node.produceBlock();
    for (let n = 0; n < 201; n++) await socket.next();
    expect(await socket.next()).toMatchObject({
      id: "mine",
      error: { data: expect.stringContaining("not pulling") },
    });
  });
});

describe.skipIf(!vectors)("answers have the shape of a real node's", () => {
  const file = (name) => JSON.parse(readFileSync(`${vectors}/replies/${name}.json`, "utf8"));

  /** The members of `real` that `ours` lacks or gives another type. */
  function differences(real, ours, path = "") {
    if (real === null || (ours === null && typeof real !== "number")) return ours === undefined ? [path] : [];
    if (typeof real !== typeof ours || Array.isArray(real) !== Array.isArray(ours)) return [path];
    if (Array.isArray(real))
      return real.length > 0 && ours.length > 0 ? differences(real[0], ours[0], `${path}[]`) : [];
    if (typeof real !== "object") return [];
    const names = Object.keys(real).filter((name) => !name.startsWith("app."));
    return names.flatMap((name) => differences(real[name], ours[name], `${path}.${name}`));
  }

  it.each([
    ["status", "status", {}],
    ["abci_info", "abci_info", {}],
    ["genesis", "genesis", {}],
    ["consensus_params", "consensus_params", {}],
    ["commit_at_height_10", "commit", { height: "10" }],
    ["block_at_height_10", "block", { height: "10" }],
    ["block_at_height_0", "block", { height: "0" }],
    ["block_results_at_height_10", "block_results", { height: "10" }],
    ["blockchain_from_1_to_10", "blockchain", { minHeight: "1", maxHeight: "10" }],
    ["tx_search_with_prove", "tx_search", { query: "tx.height > 1", prove: true }],
    ["abci_query_with_existing_key", "abci_query", { path: "/store/acc/key", data: "02" }],
    ["broadcast_tx_sync", "broadcast_tx_sync", { tx: "AA==" }],
  ])("%s", async (name, method, params) => {
    expect(differences(file(name), { ...(await bench.call(method, params)), id: "" })).toEqual([]);
  });

  it("events and broadcast_tx_commit", async () => {
    const socket = await bench.socket();
    for (const kind of ["NewBlock", "Tx"]) await socket.call("subscribe", { query: `tm.event = '${kind}'` });
    const committer = await bench.socket();
    const committed = committer.call("broadcast_tx_commit", { tx: toBase64(signedSend(bench.node)) });
    await expect.poll(() => bench.node.mempool.pending.size).toBe(1);
    bench.node.produceBlock();
    expect(differences(file("subscribe_newblock_0"), await socket.next())).toEqual([]);
    expect(differences(file("subscribe_txs_0"), await socket.next())).toEqual([]);
    expect(differences(file("broadcast_tx_commit"), await committed)).toEqual([]);
  });
});
