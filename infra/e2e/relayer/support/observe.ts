// What a relayer says of itself over HTTP.
import { setTimeout as sleep } from "node:timers/promises";

interface Served {
  readonly url: string;
}

/** On a connection of its own: while the simulator holds this thread, the relayer may close a kept one unnoticed. */
function get(url: string): Promise<Response> {
  return fetch(url, { headers: { connection: "close" } });
}

/** The sum of a metric's series whose labels hold all the given values. */
export async function metric({ url }: Served, name: string, ...labels: string[]): Promise<number> {
  const lines = (await (await get(`${url}/metrics`)).text()).split("\n");
  if (!lines.some((line) => line.startsWith(`# TYPE sealgate_relayer_${name.replace(/_count$/, "")} `))) {
    throw new Error(`there is no metric ${name}`);
  }
  return lines
    .filter((line) => line.split(/[{ ]/)[0] === `sealgate_relayer_${name}`)
    .filter((line) => labels.every((label) => line.includes(`"${label}"`)))
    .reduce((total, line) => total + Number(line.split(" ").at(-1)), 0);
}

export async function readiness({
  url,
}: Served): Promise<{ ready: boolean; role: string; problems: string[] }> {
  return (await get(`${url}/readyz`)).json();
}

export async function packetStatus(
  { url }: Served,
  { chain, channel }: { chain: string; channel: string },
  sequence: number | undefined,
): Promise<{ status: string; received: boolean; deadLetter?: { step: string; reason: string } }> {
  return (await get(`${url}/v1/packets/${chain}/${channel}/${sequence}`)).json();
}

/** Resolves with the first of `/readyz`'s problems that matches. */
export async function complaint(relayer: Served, pattern: RegExp): Promise<string> {
  for (;;) {
    const found = (await readiness(relayer)).problems.find((problem) => pattern.test(problem));
    if (found) return found;
    await sleep(25);
  }
}
