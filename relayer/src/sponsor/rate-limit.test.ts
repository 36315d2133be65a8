import type { IncomingMessage } from "node:http";
import { inspect } from "node:util";
import { expect, it } from "vitest";
import { RateLimit } from "./rate-limit.ts";

function admits(limit: RateLimit, remoteAddress: string, forwarded?: string): Promise<boolean> {
  const request = { socket: { remoteAddress }, headers: { "x-forwarded-for": forwarded } };
  return limit.admit(request as unknown as IncomingMessage).then(
    () => true,
    () => false,
  );
}
const limitOf = (trusted_proxies: number, total_per_minute = 100) =>
  new RateLimit({ per_client_per_minute: 1, total_per_minute, trusted_proxies });

it.each([
  ["192.0.2.1", "::ffff:192.0.2.1", false],
  ["192.0.2.1", "192.0.2.1:4711", false],
  ["192.0.2.1", "192.0.2.2", true],
  ["2001:db8::1", "[2001:0DB8:0:0:ffff::2]:443", false],
  ["2001:db8::1", "2001:db8:0:1::1", true],
])("after %s, %s is admitted: %s", async (first, second, expected) => {
  const limit = limitOf(1);
  await admits(limit, "127.0.0.1", first);
  expect(await admits(limit, "127.0.0.1", second)).toBe(expected);
});

it("does not let a refused client use up everyone's limit, and keeps no address", async () => {
  const limit = limitOf(0, 2);
  const results = [];
  for (const last of [1, 1, 1, 2, 3]) results.push(await admits(limit, `192.0.2.${last}`));
  expect(results).toEqual([true, false, false, true, false]);
  expect(inspect(limit, { depth: 6 })).not.toContain("192.0.2");
});
