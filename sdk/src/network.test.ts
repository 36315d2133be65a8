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
  expect(() => parseNetwork('{"mnemonic": abandon')).toThrow(
    /^The network file is not JSON: it goes wrong at line 1, column 14\.$/,
  );
  expect(() => parseNetwork("[".repeat(200_000))).toThrow("is not JSON");
});

it.each([
  ["a missing comma", '{\r\n  "version": 1\r\n  "source": {}\r\n}', "at line 3, column 3"],
  ["a trailing comma", '{\n  "version": 1,\n}', "at line 3"],
  ["a comment", "{\n\n\n  // ours\n}", "at line 4"],
  [
    "a string left open",
    '{"a": [1, {"b": null}, []],\n"rpc": "http://a,\n"rest": ""}',
    "at line 2, column 8",
  ],
  ["a bracket too many", '{"a": {}}\n}', "at line 2, column 1"],
  ["curly quotes", "{\n  “version”: 1\n}", "at line 2"],
  ["a file cut short", '{\n  "version": 1', "at line 2"],
])("names the line of %s", (_name, text, message) => {
  expect(() => parseNetwork(text)).toThrow(message);
});
