// Replies recorded from a real CometBFT 0.38 node, so that the simulator is not the only witness.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { outsideVectors } from "../../../scripts/test-support.ts";
import { fetchAnswering } from "../testing/fixtures.ts";
import { broadcast, searchTxs, status } from "./rpc.ts";
import { watch } from "./watch.ts";

const folder = outsideVectors("ibc/comet38/replies");
const chain = { chainId: "dockerchain", rpc: "http://node.invalid" };
const recorded = (name) => JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8"));
const reply = (name) =>
  vi.stubGlobal(
    "fetch",
    fetchAnswering(() => recorded(name)),
  );

afterEach(() => vi.unstubAllGlobals());

describe.skipIf(!folder)("a real node's replies", () => {
  it("status, search and broadcast are understood", async () => {
    reply("status");
    expect(await status(chain)).toEqual({
      height: 232,
      time: Date.parse("2023-05-17T14:14:48.530Z"),
      indexesTransactions: true,
    });
    reply("tx_search_no_prove");
    expect((await searchTxs(chain, "tx.height > 1"))[0]).toMatchObject({
      height: 223,
      code: 0,
      hash: expect.stringMatching(/^9F28904F/),
    });
    reply("broadcast_tx_sync");
    expect(await broadcast(chain, "AAAA")).toEqual({ code: 0, codespace: "", log: "" });
  });

  it("a transaction event gives the hash that the node itself reports", async () => {
    const event = recorded("subscribe_txs_0");
    class Socket {
      constructor() {
        queueMicrotask(() => this.onopen());
      }
      send = (text) => this.onmessage({ data: JSON.stringify({ ...event, id: JSON.parse(text).id }) });
      close = vi.fn();
    }
    vi.stubGlobal("WebSocket", Socket);
    const tx = await watch(chain, {
      topics: ["tm.event='Tx'"],
      match: (seen) => seen,
      look: async () => undefined,
    });
    expect(tx).toMatchObject({ height: 243, hash: event.result.events["tx.hash"][0] });
  });
});
