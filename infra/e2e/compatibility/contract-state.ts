// Only the contract's own keys and values are saved, so the simulator's formats are free to change.
import { accountOf } from "@sealgate/sdk";
import { OSMO, osmo } from "@sealgate/testkit";
import { Bench } from "../extensions/bench.ts";

/** Where the simulator's compute store keeps contracts' state. */
const STATE_PREFIX = 3;

export type ContractState = ReturnType<typeof saveContract>;

export function saveContract({ chain, key }: Bench) {
  const storage = Array.from(chain.storage, ([name, value]) => [name, Buffer.from(value).toString("base64")]);
  return {
    key,
    timeMs: chain.timeMs,
    height: chain.height,
    bank: String(chain.balance(OSMO)),
    storage: Object.fromEntries(storage) as Record<string, string>,
  };
}

/** Today's code over the saved state, as it is the moment before `migrate` runs. */
export function loadContract({ key, timeMs, height, bank, storage }: ContractState): Bench {
  const bench = new Bench();
  const { chain } = bench;
  const dump = chain.dump();
  const prefix = Buffer.from([STATE_PREFIX, ...accountOf(chain.address)]).toString("latin1");
  const compute = new Map(
    [...(dump.stores.get("compute") ?? [])].filter(([name]) => !name.startsWith(prefix)),
  );
  for (const [name, value] of Object.entries(storage)) {
    compute.set(prefix + Buffer.from(name, "hex").toString("latin1"), Buffer.from(value, "base64"));
  }
  chain.load({ ...dump, stores: new Map([...dump.stores, ["compute", compute]]), timeMs, height });
  chain.mint(osmo(BigInt(bank)));
  return Object.assign(bench, { key });
}
