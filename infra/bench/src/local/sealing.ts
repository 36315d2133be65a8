import { vote } from "../../../e2e/extensions/actions.ts";
import { Bench, person } from "../../../e2e/extensions/bench.ts";
import { type Spread, spread } from "../statistics.ts";

const REQUESTS = 300;

/** CPU milliseconds to write, sign and seal one ballot, the first and coldest included. */
export async function sealingCpu(): Promise<Spread> {
  const [bench, signer] = [new Bench(), person("voter")];
  const padAs = vote(1, "x".repeat(128));
  const times: number[] = [];
  while (times.length < REQUESTS) {
    const before = process.cpuUsage();
    await bench.seal(signer, vote(1, "yes"), { padAs });
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }
  return spread(times);
}
