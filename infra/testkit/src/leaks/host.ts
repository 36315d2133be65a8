// The operator of a modified node, who runs calls again in private and lies about storage.
import type { CallResult, HarnessMessage } from "@sealgate/devnet/harness";
import { describeCall, type Sighting } from "./finding.ts";
import type { HostRun, HostSession } from "./plan.ts";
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
const LIES = {
  never: { other: 0, none: 0 },
  sometimes: { other: 0.25, none: 0.02 },
  often: { other: 0.5, none: 0.1 },
};

/** A private chain that starts from some past state of a world. */
class PrivateChain {
  readonly #records: Records;
  readonly #names: Pseudonyms;
  readonly #nowMs: number;

  constructor(
    readonly world: World,
    readonly lies: HostSession["lies"],
  ) {
    this.#records = new Records(world.records);
    this.#names = new Pseudonyms(world.names);
    this.#nowMs = world.gateway.chain.timeMs;
  }

  async run({ seed, call, inTurn }: HostRun): Promise<{ made: Made; view: View; told: string }> {
    const { world } = this;
    const { chain } = world.gateway;
    const random = new Random(seed);
    const secret = random.oneOf(world.past.filter(({ sent }) => sent.made.call.differs));
    const again = call === "any" ? random.oneOf(world.past) : secret;
    const own = typeof call === "string" ? undefined : call;
    // It can submit any past block again, but cannot make up a later one.
    const suits =
      own && (own.message.after || own.message.kind !== "action") ? this.#nowMs : again.before.timeMs;
    chain.timeMs = inTurn
      ? suits
      : random.oneOf([suits, this.#nowMs, random.between(world.stage.startMs, this.#nowMs)]);
    const made = own ? await world.make(own) : again.sent.made;
    const message = own ? await world.plain(made) : again.sent.message;
    const { result, lies, writes } = this.#lying(message, random);

    const access = { own: own !== undefined, encrypted: false, opaque: world.stage.opaque };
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
    const odds = LIES[this.lies];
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
  { seed, rewinds, lies, runs }: HostSession,
): Promise<Sighting[]> {
  const now = both(worlds, ({ gateway }) => gateway.chain.dump());
  const chains = both(worlds, (world) => new PrivateChain(world, lies));
  const setup = rewinds === undefined ? [] : (worlds[0].stage.setupStates[rewinds] ?? []);
  const start = new Random(seed).between(0, setup.length > 0 ? setup.length - 1 : worlds[0].past.length);
  both(worlds, ({ gateway, past }, side) =>
    gateway.chain.load(setup[start] ?? past[start]?.before ?? now[side]),
  );
  const calls = [
    `in private, from the state after ${start} ${setup[start] ? "calls of the topic's setup" : "of those requests"}:`,
  ];
  try {
    for (const run of runs) {
      const seen = await bothAsync(chains, (chain) => chain.run(run));
      const made = both(seen, (each) => each.made);
      calls.push(
        `  ${typeof run.call === "string" ? "again, " : ""}${describeCall(worlds, made)} (${seen[0].told})`,
      );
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
