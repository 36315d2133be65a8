import { startDevnet } from "@sealgate/devnet";
import { describe, expect, onTestFinished, test } from "vitest";
import { openPath } from "../path.ts";
import { until } from "../until.ts";
import { GET_HERMES, hermesVersion, startHermes } from "./hermes.ts";
import { peerEnd } from "./peer.ts";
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

  test("finds the chains healthy, and at start clears one packet and times out another", async () => {
    const { source, secret, relayerMnemonics, stop } = await startDevnet({ blockTimeMs: 200 });
    onTestFinished(stop);
    const [user = "", mnemonic = ""] = relayerMnemonics;
    const { a, b } = await openPath(
      { chain: source, mnemonic: user },
      { chain: secret, mnemonic: user },
      200,
    );
    await a.transfer(await a.elapsedTimeout());
    await b.transfer();
    const before = await a.balance(source.denom);

    const ends = { source: await peerEnd(source, a.channel), secret: await peerEnd(secret, b.channel) };
    const peer = await startHermes({ ...ends, mnemonic, blockTimeMs: 200 });
    onTestFinished(peer.stop);
    await until(
      "both packets to settle",
      async () => (await a.pending()) + (await b.pending()) === 0,
      60_000,
    );
    expect([await a.balance(source.denom), await a.balance(a.voucher)]).toEqual([before + 100n, 100n]);
    expect(peer.output().match(/chain is healthy/g), peer.output()).toHaveLength(2);
    expect(peer.output()).not.toContain("ERROR");
  });
});
