import { onTestFinished, test } from "vitest";
import { openPath } from "../path.ts";
import { startRealChains } from "../real-chains.ts";
import { expectAsRecorded, record } from "./recording.ts";
import { runScenario } from "./scenario.ts";

const BLOCK_TIME_MS = 100;
const GAS_PER_BYTE = 10;

// With RECORD=1 this rewrites the recording, which is needed after any change to the scenario.
test("real chains answer as recorded", { timeout: 1_200_000 }, async () => {
  const { a, b, mnemonics, stop } = await startRealChains({ blockTimeMs: BLOCK_TIME_MS });
  onTestFinished(stop);
  const [first = "", second = ""] = mnemonics;
  const path = await openPath({ chain: a, mnemonic: first }, { chain: b, mnemonic: second }, BLOCK_TIME_MS);
  const transcript = await runScenario(path, GAS_PER_BYTE);
  if (process.env.RECORD === "1") record(transcript);
  expectAsRecorded(transcript, 0.02);
});
