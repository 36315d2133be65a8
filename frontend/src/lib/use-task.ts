import { useState } from "react";
import { messageOf } from "./text.ts";

interface Task {
  readonly busy: boolean;
  readonly problem: string | undefined;
  run(work: () => Promise<unknown>): Promise<void>;
}

/** The busy and failed states of something a button starts. */
export function useTask(): Task {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  async function run(work: () => Promise<unknown>): Promise<void> {
    if (busy) return;
    setBusy(true);
    setProblem(undefined);
    try {
      await work();
    } catch (error) {
      setProblem(messageOf(error));
    } finally {
      setBusy(false);
    }
  }
  return { busy, problem, run };
}
