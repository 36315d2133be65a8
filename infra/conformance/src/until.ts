import { setTimeout as sleep } from "node:timers/promises";

const LONGEST_PAUSE_MS = 250;

/** Polls, because the programs under test share no events with this process. */
export async function until(what: string, holds: () => Promise<boolean>, limitMs = 200_000): Promise<void> {
  const deadline = Date.now() + limitMs;
  let pause = 15;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`waited ${limitMs / 1000} s for ${what}`);
    await sleep(pause);
    pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS);
  }
}
