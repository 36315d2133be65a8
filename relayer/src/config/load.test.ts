import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { withDefaults } from "./defaults.ts";
import { loadConfig, parseConfig } from "./load.ts";
import { renderConfig } from "./render.ts";
import type { ConfigInput } from "./schema.ts";

const GATEWAY = "secret1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqq3x5k6p";
const rpc = ["http://127.0.0.1:1"];
const INPUT: ConfigInput = {
  chains: [
    { id: "a-1", kind: "osmosis", rpc, prefix: "osmo", gas_price: "0.03uosmo", mnemonic_file: "clés" },
    { id: "b-1", kind: "secret", rpc, prefix: "secret", gas_price: "0.1uscrt", mnemonic_env: "KEYS" },
  ],
  paths: [{ a: { chain: "a-1", channel: "channel-88" }, b: { chain: "b-1", channel: "channel-1" } }],
  sponsor: {
    enabled: true,
    chain: "b-1",
    gateway: GATEWAY,
    code_hash: "AB".repeat(32),
    daily_budget: "5uscrt",
  },
};
const TEXT = renderConfig(INPUT);

const dir = mkdtempSync(join(tmpdir(), "sealgate-config-"));
afterAll(() => rmSync(dir, { recursive: true }));

function load(bytes: Uint8Array) {
  writeFileSync(join(dir, "relayer.toml"), bytes);
  return loadConfig(join(dir, "relayer.toml"));
}

describe("a rendered configuration", () => {
  it("reads back with safe defaults, and with file names relative to its folder", () => {
    expect(parseConfig(TEXT, { baseDir: "base" })).toMatchObject({
      queue: { dir: resolve("base/relayer-data") },
      http: { host: "127.0.0.1" },
      chains: [{ mnemonic_file: resolve("base/clés") }, { mnemonic_env: "KEYS" }],
      paths: [{ a: { port: "transfer" } }],
      sponsor: { code_hash: "ab".repeat(32), trusted_proxies: 0 },
    });
    expect(parseConfig(renderConfig({ chains: INPUT.chains })).sponsor.enabled).toBe(false);
  });

  it("keeps nested settings", () => {
    const rpc_headers = { "127.0.0.1:1": { "x-api-key": "k" } };
    const chains = INPUT.chains.map((chain) => ({ ...chain, rpc_headers }));
    const paths = INPUT.paths?.map(({ a, b }) => ({ a: { ...a, excluded_sequences: [3, "5-9"] }, b }));
    expect(parseConfig(renderConfig({ chains, paths }))).toMatchObject({
      chains: [{ rpc_headers }, {}],
      paths,
    });
  });

  it("shows the true defaults in its comments", () => {
    const uncommented = TEXT.replace(/^# (?!redis|mnemonic)(\w+ = .+)$/gm, "$1");
    expect(uncommented).toContain("\nmax_messages = 100\n");
    expect(parseConfig(uncommented)).toEqual(parseConfig(TEXT));
  });
});

it("a configuration object of release 0.1.0 gets the later settings' defaults", () => {
  const config = parseConfig(TEXT);
  const { max_wait_seconds, misbehaviour, ...relay } = config.relay;
  const chains = config.chains.map(({ max_response_bytes, max_clock_drift_seconds, ...chain }) => chain);
  expect(withDefaults({ ...config, relay, chains })).toEqual(config);
});

describe("errors name the field", () => {
  it.each([
    ['"0.1uscrt"', '"cheap"', "chains[1].gas_price: expected an amount and a denom"],
    ['prefix = "osmo"', "", "chains[0].prefix: is required"],
    ["# port = 7600", 'port = "7600"', "http.port: expected number"],
    ["# max_gas =", "maxgas =", "chains[0].maxgas: there is no such setting"],
    ['"http://127.0.0.1:1"', '"127.0.0.1:1"', "chains[0].rpc[0]: expected an http:// or https:// URL"],
    ['chain = "a-1"', 'chain = "c-1"', 'paths[0].a.chain: "c-1" is not among the chains'],
    ['id = "b-1"', 'id = "a-1"', 'chains[1].id: "a-1" is listed twice'],
    ["# max_gas_price =", 'max_gas_price = "1uion"', "chains[0].max_gas_price: expected at least 0.03uosmo"],
    ['mnemonic_env = "KEYS"', "", "chains[1].mnemonic_file: give either this or mnemonic_env"],
    ['"5uscrt"', '"5uosmo"', "sponsor.daily_budget: expected an amount of uscrt"],
    [`gateway = "${GATEWAY}"`, "", "sponsor.gateway: is required when the sponsor is enabled"],
    [
      "# daily_fee_limit =",
      'daily_fee_limit = "1uion"',
      "chains[0].daily_fee_limit: expected an amount of uosmo",
    ],
    [
      "# fee_granter =",
      `fee_granter = "${GATEWAY}"`,
      "chains[0].fee_granter: expected an address starting with osmo1",
    ],
    [
      "# rpc_headers =",
      'rpc_headers = { typo = { a = "b" } }',
      "chains[0].rpc_headers: expected only hosts that are in rpc",
    ],
    [
      '"channel-88"',
      '"channel-88", excluded_sequences = ["9-5"]',
      "paths[0].a.excluded_sequences[0]: expected a sequence or a range",
    ],
    ["version = 1", "version = 2", "version: this release reads version 1"],
    ["version = 1", "version == 1", "line 4, column"],
  ])("%s changed to %s", (from, to, message) => {
    expect(() => parseConfig(TEXT.replace(from, to))).toThrow(message);
  });

  it.each([
    'mnemonic = "hidden words"',
    'mnemonic_env = "hidden words"',
    'mnemonic_env = "hidden words',
    `mnemonic_file = "${"hidden ".repeat(12)}"`,
  ])("and do not repeat a secret: %s", (line) => {
    const attempt = () => parseConfig(TEXT.replace('mnemonic_env = "KEYS"', line));
    expect(attempt).toThrow(/chains\[1\]\.mnemonic|line \d+/);
    expect(attempt).not.toThrow("hidden");
  });
});

describe("files as editors save them", () => {
  const windows = `\uFEFF${TEXT.replaceAll("\n", "\r\n")}`;
  it.each([
    ["UTF-8 with a mark and CRLF", Buffer.from(windows)],
    ["UTF-16LE", Buffer.from(windows, "utf16le")],
    ["UTF-16BE", Buffer.from(windows, "utf16le").swap16()],
    ["UTF-16LE with no mark", Buffer.from(TEXT, "utf16le")],
    ["CR line ends", Buffer.from(TEXT.replaceAll("\n", "\r"))],
    ["a legacy code page in a comment", Buffer.concat([Buffer.from("# clé\n", "latin1"), Buffer.from(TEXT)])],
  ])("%s", async (_, bytes) => {
    expect(await load(bytes)).toEqual(parseConfig(TEXT, { baseDir: dir }));
  });

  it("refuses a legacy code page in a value, a huge file and a missing one", async () => {
    await expect(load(Buffer.from(TEXT, "latin1"))).rejects.toThrow(/line \d+ is not UTF-8/);
    await expect(load(Buffer.alloc(2 << 20, "#"))).rejects.toThrow("larger than 1 MiB");
    await expect(loadConfig(join(dir, "absent"))).rejects.toThrow("there is no such file");
  });
});
