import { startDevnet } from "@sealgate/devnet";
import { onTestFinished, test } from "vitest";
import { openPath } from "../path.ts";
import { expectAsRecorded } from "./recording.ts";
import { runScenario } from "./scenario.ts";

const BLOCK_TIME_MS = 20;
const GAS_PER_BYTE = 30;

test("driven by stock ts-relayer, the devnet answers as ibc-go did", async () => {
  const { source, secret, relayerMnemonics, stop } = await startDevnet({ blockTimeMs: BLOCK_TIME_MS });
  onTestFinished(stop);
  const [first = "", second = ""] = relayerMnemonics;
  const path = await openPath(
    { chain: source, mnemonic: first },
    { chain: secret, mnemonic: second },
    BLOCK_TIME_MS,
  );
  expectAsRecorded(await runScenario(path, GAS_PER_BYTE), 0.1);
});
