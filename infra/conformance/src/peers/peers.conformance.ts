import { describe, test } from "vitest";
import { GET_HERMES, hermesVersion, startHermes } from "./hermes.ts";
import { carrySealedVote } from "./sealed-vote.ts";
import { startTsRelayer } from "./ts-relayer.ts";

const BLOCK_TIME_MS = 500;

const hermes = await hermesVersion();
if (!hermes) process.stderr.write(`SKIPPED: the runs that need Hermes. To run them: ${GET_HERMES}.\n`);

test("stock ts-relayer carries a sealed vote", () => carrySealedVote(startTsRelayer, BLOCK_TIME_MS));

describe.skipIf(!hermes)(`stock Hermes ${hermes ?? "(not installed)"}`, () => {
  test.each(["push", "pull"] as const)("carries a sealed vote in %s mode", (events) =>
    carrySealedVote((options) => startHermes({ ...options, events }), BLOCK_TIME_MS),
  );
});
