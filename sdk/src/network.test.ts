import { expect, it } from "vitest";
import { parseNetwork } from "./network.ts";
import { NETWORK } from "./testing/fixtures.ts";

it("reads a file with a byte-order mark, fills in defaults and keeps unknown fields", () => {
  const file = {
    ...NETWORK,
    version: undefined,
    gateway: { ...NETWORK.gateway, keyId: undefined },
    relayer: { url: "" },
    note: 1,
  };
  expect(parseNetwork(`\uFEFF${JSON.stringify(file)}`)).toEqual({
    ...NETWORK,
    relayer: { url: "" },
    note: 1,
  });
});

it("names every bad field", () => {
  const file = { ...NETWORK, source: { ...NETWORK.source, rpc: "localhost:26657" }, secret: undefined };
  expect(() => parseNetwork(file)).toThrow(
    "source.rpc: expected an http or https URL; secret: expected object",
  );
});

it("refuses a later version, and text that is not JSON without quoting it", () => {
  expect(() => parseNetwork({ ...NETWORK, version: 2 })).toThrow("Upgrade @sealgate/sdk");
  expect(() => parseNetwork('{"mnemonic": abandon')).toThrow(/^The network file is not JSON\.$/);
});
