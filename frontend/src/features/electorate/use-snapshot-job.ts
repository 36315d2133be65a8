import type { SnapshotProgress } from "@sealgate/sdk/electorate";
import { useEffect, useRef, useState } from "react";
import { formatCount, messageOf } from "../../lib/text.ts";
import type { Watch } from "./jobs.ts";

interface SnapshotJob {
  /** In words, while it runs. */
  readonly progress: string | undefined;
  readonly problem: string | undefined;
  run(work: (watch: Watch) => Promise<void>): Promise<void>;
  stop(): void;
}

/** Reading a chain may take minutes, so it shows progress, can be stopped, and stops when the page is left. */
export function useSnapshotJob(): SnapshotJob {
  const [progress, setProgress] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const stop = (): void => {
    running.current?.abort();
    setProgress(undefined);
    setProblem(undefined);
  };
  async function run(work: (watch: Watch) => Promise<void>): Promise<void> {
    stop();
    running.current = new AbortController();
    const { signal } = running.current;
    setProgress("Asking the node");
    try {
      await work({ signal, onProgress: (step) => signal.aborted || setProgress(inWords(step)) });
    } catch (error) {
      if (!signal.aborted) setProblem(messageOf(error));
    }
    if (!signal.aborted) setProgress(undefined);
  }
  return { progress, problem, run, stop };
}

function inWords({ height, rows, validators }: SnapshotProgress): string {
  const read = validators ? `delegations, ${validators.done} of ${validators.total} validators` : "balances";
  return `Height ${height}: ${formatCount(rows)} ${read}`;
}
