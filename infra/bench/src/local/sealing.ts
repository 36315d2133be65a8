import { person, TestGateway } from "@sealgate/testkit";
import { type Spread, spread } from "../statistics.ts";

const REQUESTS = 300;

/** CPU milliseconds to write, sign and seal one ballot, the first and coldest included. */
export async function sealingCpu(): Promise<Spread> {
  const [bench, signer] = [new TestGateway(), person("voter")];
  const vote = (option: string): object => ({ vote: { proposal_id: "1", vote: option } });
  const padAs = vote("x".repeat(128));
  const times: number[] = [];
  while (times.length < REQUESTS) {
    const before = process.cpuUsage();
    await bench.seal(signer, vote("yes"), { padAs });
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }
  return spread(times);
}
