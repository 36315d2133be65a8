import { readFile } from "node:fs/promises";

const TICKS_PER_SECOND = 100;

export interface Usage {
  readonly peakMegabytes: number;
  readonly cpuSeconds: number;
}

/** What a process has used since it began, on all its threads. Only Linux tells. */
export async function usageOf(pid: number | undefined): Promise<Usage | undefined> {
  const read = (file: string): Promise<string> => readFile(`/proc/${pid}/${file}`, "utf8").catch(() => "");
  const kibibytes = /^VmHWM:\s*(\d+)/m.exec(await read("status"))?.[1];
  if (!kibibytes) return undefined;
  // The fields after the program's name, which can hold spaces.
  const [user, system] = (await read("stat"))
    .replace(/^.*\) /, "")
    .split(" ")
    .slice(11, 13);
  return {
    peakMegabytes: (Number(kibibytes) * 1024) / 1e6,
    cpuSeconds: (Number(user) + Number(system)) / TICKS_PER_SECOND,
  };
}
