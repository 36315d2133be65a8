import { existsSync } from "node:fs";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { generateMnemonic } from "@scure/bip39";
import { wordlist } from "@scure/bip39/wordlists/english.js";
import { withNetwork } from "../chain/network.ts";
import { loadConfig } from "../config/load.ts";
import { readMnemonics } from "../config/mnemonics.ts";
import { renderConfig, renderPath } from "../config/render.ts";
import { type ConfigInput, parseCoin } from "../config/schema.ts";
import { readTextFile } from "../config/text-file.ts";
import { createChannel } from "../create-channel.ts";
import { ConfigError } from "../errors.ts";
import { Account } from "../tx/account.ts";
import { loadKeys } from "../tx/key.ts";
import type { Flags } from "./flags.ts";
import { print, quietly } from "./output.ts";

const mnemonic_file = "relayer.mnemonics";
const MAINNET: ConfigInput = {
  chains: [
    {
      id: "osmosis-1",
      kind: "osmosis",
      rpc: ["http://127.0.0.1:26657"],
      prefix: "osmo",
      gas_price: "0.03uosmo",
      mnemonic_file,
    },
    {
      id: "secret-4",
      kind: "secret",
      rpc: ["http://127.0.0.1:36657"],
      prefix: "secret",
      gas_price: "0.1uscrt",
      mnemonic_file,
    },
  ],
  paths: [
    { a: { chain: "osmosis-1", channel: "channel-88" }, b: { chain: "secret-4", channel: "channel-1" } },
  ],
};

export async function init(flags: Flags): Promise<void> {
  if (existsSync(flags.config)) throw new ConfigError(`${flags.config} exists already`);
  await mkdir(dirname(flags.config), { recursive: true });
  await writeFile(flags.config, renderConfig(MAINNET), { flag: "wx" });
  print(flags, {}, [
    `Wrote ${flags.config}. Set each chain's rpc, run "keys new", fund the keys, then run "doctor".`,
  ]);
}

export async function listKeys(flags: Flags): Promise<void> {
  const config = await loadConfig(flags.config);
  const rows = await withNetwork(config, quietly(flags), async (network) => {
    const ofChains = config.chains.map(async (chainConfig) => {
      const keys = await loadKeys(chainConfig, process.env);
      const chain = network.chain(chainConfig.id);
      await chain.heads.reach(1, 3000).catch(() => undefined);
      const { denom } = parseCoin(chainConfig.gas_price);
      const describe = async (
        account: Account,
      ): Promise<{ chain: string; address: string; balance: string | null }> => {
        const balance = await account.balance().then(
          (amount) => `${amount}${denom}`,
          () => null,
        );
        return { chain: chain.id, address: account.key.address, balance };
      };
      return Promise.all(keys.map((key) => describe(new Account(chain, key))));
    });
    return (await Promise.all(ofChains)).flat();
  });
  print(
    flags,
    rows,
    rows.map((row) => `${row.chain}  ${row.address}  ${row.balance ?? "(chain out of reach)"}`),
  );
}

/** The mnemonic goes to the file and nowhere else. */
export async function newKey(flags: Flags): Promise<void> {
  const { chains } = await loadConfig(flags.config);
  const chosen = chains.filter(({ id, mnemonic_file }) => mnemonic_file && id === (flags.chain ?? id));
  if (chosen.length === 0)
    throw new ConfigError(`${flags.chain ?? "no chain"} is not configured with a mnemonic_file`);
  const lines: string[] = [];
  for (const [file = "", chain] of new Map(chosen.map((chain) => [chain.mnemonic_file, chain]))) {
    const text = existsSync(file) ? await readTextFile(file) : "";
    const comments = text.match(/#.*/g) ?? [];
    const existing = text.replace(/#.*/g, "").trim() ? await readMnemonics(chain) : [];
    // A lone mnemonic may be spread over lines, which would not be read beside a second.
    const kept = existing.length === 1 ? [...comments, ...existing] : [text.trimEnd()].filter(Boolean);
    await writeFile(`${file}.new`, `${[...kept, generateMnemonic(wordlist, 256)].join("\n")}\n`, {
      mode: 0o600,
      flush: true,
    });
    await rename(`${file}.new`, file);
    lines.push(`Added a mnemonic to ${file}. Back that file up, and fund:`);
    for (const user of chains.filter(({ mnemonic_file }) => mnemonic_file === file)) {
      lines.push(`  ${user.id}  ${(await loadKeys(user, {})).at(-1)?.address}`);
    }
  }
  print(flags, {}, lines);
}

export async function create(flags: Flags): Promise<void> {
  const config = await loadConfig(flags.config);
  const others = config.chains.map(({ id }) => id).filter((id) => id !== flags.a && id !== flags.b);
  const a = flags.a ?? others.shift() ?? "";
  const b = flags.b ?? others.shift() ?? a;
  const opened = await createChannel(config, {
    a,
    b,
    logLevel: flags.logLevel,
    trustingPeriodSeconds: flags.trustingPeriod,
  });
  const path = { a: { chain: a, channel: opened.a.channel }, b: { chain: b, channel: opened.b.channel } };
  print(flags, opened, [`# The channel is open. Add this to ${flags.config}:`, renderPath(path)]);
}
