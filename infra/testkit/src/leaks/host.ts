// The operator of a modified node, who runs calls again in private and lies about storage.
import type { CallResult, HarnessMessage } from "@sealgate/devnet/harness";
import { describeCall, type Sighting } from "./finding.ts";
import type { HostRun } from "./plan.ts";
import { opaqueFields } from "./probe.ts";
import { Pseudonyms } from "./pseudonyms.ts";
import { Random } from "./random.ts";
import { Records } from "./records.ts";
import {
  both,
  bothAsync,
  firstDifference,
  hostView,
  nodeView,
  type Pair,
  publicView,
  type View,
} from "./view.ts";
import type { Made, World } from "./world.ts";

/** How often a read is answered with another value than the stored one, and with none. */
const LIES = [
  { other: 0, none: 0 },
  { other: 0.3, none: 0.03 },
  { other: 0.5, none: 0.15 },
];

/** A private chain that starts from some past state of a world. */
class PrivateChain {
  readonly #records: Records;
  readonly #names: Pseudonyms;
  readonly #nowMs: number;

  constructor(readonly world: World) {
    this.#records = new Records(world.records);
    this.#names = new Pseudonyms(world.names);
    this.#nowMs = world.gateway.chain.timeMs;
  }

  async run({ seed, call }: HostRun): Promise<{ made: Made; view: View; told: string }> {
    const { world } = this;
    const { chain } = world.gateway;
    const random = new Random(seed);
    const again = random.oneOf(world.past);
    // It can submit any past block again, but cannot make up a later one.
    const times = [again.before.timeMs, this.#nowMs, random.between(world.stage.startMs, this.#nowMs)];
    chain.timeMs = random.oneOf(times);
    const made = call ? await world.make(call) : again.sent.made;
    const message = call ? await world.plain(made) : again.sent.message;
    const { result, lies, writes } = this.#lying(message, random);

    const access = { own: call !== undefined, encrypted: false, opaque: opaqueFields([world, world]) };
    const view: View = [
      ...publicView(result, access),
      ...nodeView(result, this.#names),
      ["places of the first equal values written", writes.sort().join()],
      ...hostView(result),
    ];
    const when = `${Math.round((chain.timeMs - world.stage.startMs) / 1000)} s after the setup`;
    return { made, view, told: [when, ...lies].join(", ") };
  }

  #lying(message: HarnessMessage, random: Random): { result: CallResult; lies: string[]; writes: string[] } {
    const { chain } = this.world.gateway;
    const odds = random.oneOf(LIES);
    const [lies, writes]: [string[], string[]] = [[], []];
    let reads = 0;
    chain.operator = {
      read: (key, stored) => {
        reads++;
        const versions = this.#records.of(key);
        if (versions.length === 0) return stored;
        if (random.chance(odds.none)) {
          lies.push(`read ${reads} finds nothing`);
          return undefined;
        }
        if (!random.chance(odds.other)) return stored;
        const lastReal = Math.max(this.world.records.of(key).length - 1, 0);
        const version = random.oneOf([lastReal, versions.length - 1, random.between(0, versions.length - 1)]);
        if (versions.length > 1 || !stored)
          lies.push(`read ${reads} gets value ${version + 1} of ${versions.length}`);
        return versions[version];
      },
      write: (key, value) =>
        writes.push(`${this.#records.add(key, value) + 1} of ${this.#records.of(key).length}`),
    };
    const [result] = chain.transaction([message]).results;
    chain.operator = undefined;
    if (!result) throw new Error("the transaction ran no message");
    return { result, lies, writes };
  }
}

export async function hostSession(
  worlds: Pair<World>,
  seed: string,
  runs: readonly HostRun[],
): Promise<Sighting[]> {
  const now = both(worlds, ({ gateway }) => gateway.chain.dump());
  const chains = both(worlds, (world) => new PrivateChain(world));
  const { length } = worlds[0].past;
  const start = Math.floor((new Random(seed).between(0, 999) / 1000) * (length + 1));
  both(worlds, ({ gateway, past }, side) => gateway.chain.load(past[start]?.before ?? now[side]));
  const calls = [`in private, from the state after ${start} of those requests:`];
  try {
    for (const run of runs) {
      const seen = await bothAsync(chains, (chain) => chain.run(run));
      const made = both(seen, (each) => each.made);
      calls.push(`  ${run.call ? "" : "again, "}${describeCall(worlds, made)} (${seen[0].told})`);
      const difference = firstDifference(
        "host",
        both(seen, ({ view }) => view),
      );
      if (difference)
        return [{ ...difference, seenIn: made[0].call.message.name, using: ["private run"], calls }];
    }
    return [];
  } finally {
    both(worlds, ({ gateway }, side) => gateway.chain.load(now[side]));
  }
}
