import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import type { Transcript } from "./transcript.ts";

const FILE = new URL("./ibc-go-8.7.0.json", import.meta.url);

export function record(transcript: Transcript): void {
  writeFileSync(FILE, `${JSON.stringify(transcript, null, 2)}\n`);
}

/** Outcomes, events and responses must be those that ibc-go gave; gas may differ by `gasTolerance`. */
export function expectAsRecorded(transcript: Transcript, gasTolerance: number): void {
  const recorded: Transcript = JSON.parse(readFileSync(FILE, "utf8"));
  expect(Object.keys(transcript)).toEqual(Object.keys(recorded));
  for (const [label, { gas, ...expected }] of Object.entries(recorded)) {
    const { gas: used, ...observed } = transcript[label] ?? {};
    expect.soft(observed, label).toEqual(expected);
    if (gas)
      expect
        .soft(Math.abs((used ?? 0) / gas - 1), `${label}: gas ${used}, recorded ${gas}`)
        .toBeLessThan(gasTolerance);
  }
}
