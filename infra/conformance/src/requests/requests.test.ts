import { readFileSync } from "node:fs";
import { type Devnet, startDevnet } from "@sealgate/devnet";
import { mnemonicWallet } from "@sealgate/sdk";
import { deployGateway } from "@sealgate/sdk/deploy";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { TxFailure } from "../../../../relayer/src/tx/failures.ts";
import { NODE_TEXTS } from "../../../../sdk/src/chain/node-texts.ts";
import { alternativesOf, relayersCodes, relayersPatterns, requestsMade } from "./clients.ts";
import { REFUSALS, type Refusal } from "./refusals.ts";
import { type NodeRequest, REQUESTS } from "./requests.ts";
import { TEXTS } from "./texts.ts";

const isNamed = ({ name, rest = [] }: NodeRequest, found: string) =>
  name === found || rest.includes(found) || (/^[A-Z]/.test(found) && name.endsWith(`/${found}`));

describe("the list", () => {
  const made = requestsMade();

  it("has every request that a client makes", () => {
    const unlisted = made.filter(
      ({ client, found }) =>
        !REQUESTS.some((request) => isNamed(request, found) && request.by.some((by) => by === client)),
    );
    expect(unlisted).toEqual([]);
  });

  it("has none that no client makes", () => {
    const unused = REQUESTS.filter(
      (request) => !request.through && !made.some(({ found }) => isNamed(request, found)),
    );
    expect(unused.map(({ name }) => name)).toEqual([]);
  });
});

describe("the clients", () => {
  const real = [...REFUSALS, ...TEXTS];

  it("listen for no text and no code that a real node does not give", () => {
    const patterns = [...Object.values(NODE_TEXTS), ...relayersPatterns()].flatMap(alternativesOf);
    expect(patterns.length).toBeGreaterThan(Object.keys(NODE_TEXTS).length * 2);
    // The status of a proxy's refusal, in the SDK's own words.
    const texts = [...real.map(({ text }) => text), "HTTP 413"];
    expect(patterns.filter((pattern) => !texts.some((text) => pattern.test(text)))).toEqual([]);
    expect(relayersCodes().filter((code) => !TEXTS.some((known) => known.code === code))).toEqual([]);
  });

  it("the SDK takes each real answer to a query for what it is, and for nothing else", () => {
    for (const { text, means } of REFUSALS) {
      const taken = Object.entries(NODE_TEXTS).flatMap(([name, pattern]) =>
        pattern.test(text) ? [name] : [],
      );
      expect(taken, text).toEqual(means ? [means] : []);
    }
  });

  it("the SDK and the relayer take each real failure for what it is", () => {
    for (const { text, code: id = "/0", means, kind } of TEXTS) {
      const [codespace, code] = id.split("/");
      if (means) expect(text).toMatch(NODE_TEXTS[means]);
      if (kind) expect(new TxFailure({ log: text, codespace, code: Number(code) }).kind, text).toBe(kind);
    }
  });
});

describe("the simulator", () => {
  let devnet: Devnet;
  let contract: string;

  beforeAll(async () => {
    devnet = await startDevnet({ blockTimeMs: 50 });
    const { chainId, rpc, rest, prefix, denom, gasPrice } = devnet.secret;
    const { gateway } = await deployGateway({
      secret: { chainId, rpc, rest, prefix, denom, gasPrice, channel: "channel-1" },
      withdrawPrefix: "osmo",
      wallet: await mnemonicWallet(devnet.accounts[0]?.mnemonic ?? "", { prefix }),
      wasm: readFileSync(new URL("../../../../gateway-contract/artifacts/example.wasm", import.meta.url)),
    });
    contract = gateway.address;
    while (devnet.source.height < 4) devnet.source.produceBlock();
    for (const chain of [devnet.source, devnet.secret]) chain.halt();
  });
  afterAll(() => devnet?.stop());

  async function rpc(url: string, method: string, params: object): Promise<string> {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const { error, result } = await (await fetch(url, { method: "POST", body })).json();
    return error ? (error.data ?? error.message) : (result.response?.log ?? "");
  }

  async function answerTo({ chain, ask, height }: Refusal): Promise<{ status?: number; text: string }> {
    if (typeof ask !== "string") return { text: await rpc(devnet[chain].rpc, ...ask) };
    const path = ask.replace("{contract}", contract).replace("{undecryptable}", "A".repeat(128));
    const headers: Record<string, string> = height ? { "x-cosmos-block-height": String(height) } : {};
    const response = await fetch(devnet[chain].rest + path, { headers });
    return { status: response.status, text: (await response.json()).message };
  }

  it.each(REFUSALS)("$chain says: $text", async (refusal) => {
    const { faults, height } = devnet[refusal.chain];
    faults.clear();
    faults.set(refusal.faults ?? {});
    const answer = await answerTo(refusal);
    faults.clear();
    expect(answer).toEqual({ status: refusal.status, text: refusal.text.replace("#", String(height)) });
  });

  it("serves every request of the list, by each of its routes", async () => {
    const unserved: string[] = [];
    for (const { name, rest = [] } of REQUESTS.filter((request) => request.name !== "subscribe")) {
      // Osmosis has no fee grants.
      const node = /^\/secret\.|feegrant/.test(name) ? devnet.secret : devnet.source;
      const text = name.startsWith("/")
        ? await rpc(node.rpc, "abci_query", { path: name, data: name.startsWith("/store/") ? "00" : "" })
        : await rpc(node.rpc, name, {});
      if (/unknown query path|Method not found/.test(text) && name !== "abci_query") unserved.push(name);
      for (const route of rest) {
        const request = name.endsWith("/Simulate") ? { method: "POST", body: "{}" } : {};
        if ((await fetch(node.rest + route.replaceAll("*", "1"), request)).status === 501)
          unserved.push(route);
      }
    }
    expect(unserved).toEqual([]);
  });
});
