import type { Question, Report } from "./report.ts";

/** In a worker: a list of 100,000 voters takes seconds to hash. The file never leaves the browser. */
export function examineList(question: Question): Promise<Report> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Promise<Report>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Report>) => resolve(data);
    worker.onerror = () => resolve({ failure: "The file could not be read. Reload the page and try again." });
    worker.postMessage(question);
  }).finally(() => worker.terminate());
}

const keyOf = (root: string): string => `sealgate/v1/electorate/${root}`;

/** Lists are kept under their root, so one file serves every proposal with the same voters. */
export async function rememberList(root: string, file: Blob): Promise<void> {
  const { set } = await import("idb-keyval");
  // Without storage the list is only asked for again.
  await set(keyOf(root), await file.arrayBuffer()).catch(() => undefined);
}

export async function recallList(root: string): Promise<Blob | undefined> {
  const { get } = await import("idb-keyval");
  const bytes = await get<ArrayBuffer>(keyOf(root)).catch(() => undefined);
  return bytes && new Blob([bytes]);
}
