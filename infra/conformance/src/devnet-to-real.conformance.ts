import { startDevnet } from "@sealgate/devnet";
import { expect, onTestFinished, test } from "vitest";
import { openPath } from "./path.ts";
import { startRealChains } from "./real-chains.ts";

const BLOCK_TIME_MS = 100;

test("ibc-go and the devnet verify each other's headers and proofs", async () => {
  const real = await startRealChains({ blockTimeMs: BLOCK_TIME_MS });
  onTestFinished(real.stop);
  const devnet = await startDevnet({ blockTimeMs: BLOCK_TIME_MS });
  onTestFinished(devnet.stop);
  const { a, b, link } = await openPath(
    { chain: devnet.source, mnemonic: devnet.relayerMnemonics[0] ?? "" },
    { chain: real.b, mnemonic: real.mnemonics[0] ?? "" },
    BLOCK_TIME_MS,
  );

  // New voting powers, so that ibc-go also skips across a change of the devnet's validators.
  devnet.source.changeValidators([40, 30, 20, 10, 35]);
  await Promise.all([a.transfer({ memo: "<&>" }), b.transfer({ memo: "<&>" })]);
  await link.relayAll();
  expect([await a.balance(a.voucher), await b.balance(b.voucher)]).toEqual([100n, 100n]);

  // A timeout is a proof of absence.
  for (const end of [a, b]) {
    const token = { denom: end.voucher, amount: "60" };
    const packet = await end.transfer({ token, ...(await end.elapsedTimeout()) });
    expect(await end.balance(end.voucher)).toBe(40n);
    expect(await end.submit(await end.timeoutMessage(packet))).toMatchObject({ code: 0 });
    expect([await end.balance(end.voucher), await end.pending()]).toEqual([100n, 0]);
  }
});
