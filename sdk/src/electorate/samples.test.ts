import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { describe, expect, it } from "vitest";
import { ElectorateError, formatElectorate, type ReadOptions, readElectorate } from "./index.ts";

interface Expected {
  readonly options?: string[];
  readonly voters?: Record<string, string>;
  readonly refuse?: string;
}

const sample = (name: string) => readFileSync(new URL(`../testing/electorates/${name}`, import.meta.url));
const expected = Object.entries<Expected>(JSON.parse(sample("expected.json").toString()));
const REFUSALS = {
  "delegations-to-page.json": /"next_key" shows that this is only one page/,
  "delegations-to.yaml": /YAML.*--output json/,
  "icns-first.txt": /line 1: "alice.osmo" is not an address/,
  "multi-denom.csv": /--denom.*2 tokens, "uosmo" and "uion"/s,
};

function optionsOf(args: string[] = []): ReadOptions {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    strict: false,
    options: { "address-column": text, "weight-column": text, decimals: text },
  });
  return Object.fromEntries(
    Object.entries(values).map(([flag, value]) => [
      flag.replace(/-./g, (dashed) => dashed.slice(1).toUpperCase()),
      flag === "decimals" ? Number(value) : value,
    ]),
  );
}

async function votersOf(file: Uint8Array | string, options?: ReadOptions) {
  const { entries } = await readElectorate(file, options);
  return Object.fromEntries(entries.map(({ address, weight }) => [address, String(weight)]));
}

describe.each(expected.filter(([, { voters }]) => voters))("%s", (name, { options, voters }) => {
  it("is read rightly, and written clean", async () => {
    expect(await votersOf(sample(name), optionsOf(options))).toEqual(voters);
    const reading = await readElectorate(sample(name), optionsOf(options));
    for (const clean of [
      formatElectorate(reading),
      formatElectorate(reading, "json"),
      reading.list.encode(),
    ]) {
      expect(await readElectorate(clean)).toMatchObject({ list: { root: reading.list.root }, warnings: [] });
    }
  });

  if (!options) return;
  it("without its options is read the same, or refused with its columns and the option", async () => {
    const result = await votersOf(sample(name)).catch((error) => error);
    if (!(result instanceof ElectorateError)) return expect(result).toEqual(voters);
    expect(result.message).toContain(options[0]);
    for (const column of result.preview?.columns ?? ["none"]) expect(result.message).toContain(`"${column}"`);
  });
});

it.each(expected.filter(([, { refuse }]) => refuse))("%s is refused", async (name) => {
  await expect(readElectorate(sample(name))).rejects.toThrow(REFUSALS[name] ?? "a reason to expect");
});
