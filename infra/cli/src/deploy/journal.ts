import { rm } from "node:fs/promises";
import type { JournalStore } from "@sealgate/sdk/deploy";
import { readTextIfPresent, writeAtomically } from "../files.ts";
import { printNote } from "../output.ts";

export interface FileJournal extends JournalStore {
  remove(): Promise<void>;
}

/** Records what has been paid for, so that the same command resumes after an interruption. */
export function fileJournal(path: string): FileJournal {
  return {
    read: () => readTextIfPresent(path, "the journal"),
    write: (text) => writeAtomically(path, text, 0o600),
    remove: () => rm(path, { force: true }),
  };
}

export function printStep({ step, state, txHash }: { step: string; state: string; txHash?: string }): void {
  printNote(`${step}: ${state === "found" ? "already done" : state}${txHash ? `, tx ${txHash}` : ""}`);
}
