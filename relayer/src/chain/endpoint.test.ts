import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { WebSocketServer } from "ws";
import { resolveEndpoints } from "../config/endpoints.ts";
import type { ChainConfig } from "../config/schema.ts";
import { deferred } from "../wait.ts";
import { Endpoint, Oversized, Throttled, TimedOut } from "./endpoint.ts";
import { Subscription } from "./subscription.ts";

const KEY = "s3cr3t-Key";

async function serve(handle: RequestListener, timeoutMs = 60_000) {
  const server = createServer(handle);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const chain = { rpc: [`http://${host}/\${KEY}`], rpc_headers: { [host]: { "x-api-key": `\${KEY}` } } };
  const [address] = resolveEndpoints(chain as ChainConfig, { KEY: `${KEY}\n` });
  const endpoint = new Endpoint(address as NonNullable<typeof address>, { timeoutMs, responseBytes: 1000 });
  onTestFinished(() => {
    endpoint.close();
    server.close().closeAllConnections();
  });
  return { server, endpoint };
}

it("takes keys from the environment, and keeps them out of errors", async () => {
  const seen: unknown[] = [];
  const { endpoint } = await serve(({ url, headers }, response) => {
    seen.push(url, headers["x-api-key"]);
    response.end(JSON.stringify({ error: { message: `${KEY} is over its quota` } }));
  });
  await expect(endpoint.call("status", {})).rejects.toThrow(/^127\.0\.0\.1:\d+: \*\*\* is over its quota$/);
  expect(seen).toEqual([`/${KEY}`, KEY]);
  expect(() => resolveEndpoints({ id: "c", rpc: [`http://127.0.0.1/\${KEY}`] } as ChainConfig, {})).toThrow(
    "KEY is not set",
  );
});

it("stops reading an answer that has no end, at its size or at its deadline", async () => {
  const flood = await serve((_, response) => response.write("x".repeat(2000)));
  await expect(flood.endpoint.call("block_results", {})).rejects.toThrow(Oversized);
  const trickle = await serve((_, response) => {
    const timer = setInterval(() => response.write(" "), 10);
    response.on("close", () => clearInterval(timer));
  }, 100);
  await expect(trickle.endpoint.call("block_results", {})).rejects.toThrow(TimedOut);
});

it.each([
  [429, () => "120", 120],
  [503, () => new Date(Date.now() + 300_000).toUTCString(), 300],
  [429, () => "86400", 600],
  [429, () => "soon", 0],
])("reads Retry-After (case %#)", async (status, header, seconds) => {
  const { endpoint } = await serve((_, response) =>
    response.writeHead(status, { "retry-after": header() }).end(),
  );
  await expect(endpoint.call("status", {})).rejects.toThrow(Throttled);
  expect(endpoint.pausedMs / 1000).toBeCloseTo(seconds, -2);
});

it("still follows headers where event filters are refused, and does not rely on those", async () => {
  const { server, endpoint } = await serve(() => undefined);
  new WebSocketServer({ server }).on("connection", (socket, { headers }) => {
    socket.on("message", (data) => {
      const { id } = JSON.parse(String(data));
      const send = (message: object) => socket.send(JSON.stringify(message));
      if (id === 1) return send({ id, result: {} });
      send({ id, error: { message: "max_subscriptions_per_client 1 reached" } });
      const header = { height: headers["x-api-key"] === KEY ? "7" : "1", time: "2026-01-01T00:00:00Z" };
      send({ id: 1, result: { data: { value: { header } } } });
    });
  });
  const head = deferred<{ height: number }>();
  const subscription = new Subscription(endpoint, ["a.b='c'"], 1, {
    onHead: head.resolve,
    onMatch() {},
    onChange() {},
  });
  onTestFinished(() => subscription.close());
  expect((await head.promise).height).toBe(7);
  expect([subscription.live, subscription.filteringFrom]).toEqual([true, Infinity]);
});
