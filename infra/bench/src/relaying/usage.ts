import { readFile } from "node:fs/promises";

const TICKS_PER_SECOND = 100;

export interface Usage {
  readonly peakMegabytes: number;
  readonly residentMegabytes: number;
  readonly cpuSeconds: number;
}

/** What a process has used since it began, on all its threads. Only Linux tells. */
export async function usageOf(pid: number | undefined): Promise<Usage | undefined> {
  const read = (file: string): Promise<string> => readFile(`/proc/${pid}/${file}`, "utf8").catch(() => "");
  const status = await read("status");
  if (!status.includes("VmHWM")) return undefined;
  const megabytes = (field: string): number =>
    (Number(new RegExp(`^${field}:\\s*(\\d+)`, "m").exec(status)?.[1]) * 1024) / 1e6;
  // The fields after the program's name, which can hold spaces.
  const [user, system] = (await read("stat"))
    .replace(/^.*\) /, "")
    .split(" ")
    .slice(11, 13);
  return {
    peakMegabytes: megabytes("VmHWM"),
    residentMegabytes: megabytes("VmRSS"),
    cpuSeconds: (Number(user) + Number(system)) / TICKS_PER_SECOND,
  };
}
