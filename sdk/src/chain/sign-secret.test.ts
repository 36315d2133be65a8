import { AuthInfo, TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { afterEach, expect, it, vi } from "vitest";
import { mnemonicWallet } from "../signers/mnemonic.ts";
import { fetchAnswering, NETWORK } from "../testing/fixtures.ts";
import { Compute } from "./compute.ts";
import { executeCall, signSecretTx } from "./sign-secret.ts";

afterEach(() => vi.unstubAllGlobals());

it("signs with secretjs for the exact fee, and leaves the program's fetch as it was", async () => {
  const ownFetch = fetchAnswering(() => ({ balances: [{ denom: "uscrt", amount: "1000000" }] }));
  vi.stubGlobal("fetch", ownFetch);
  const wallet = await mnemonicWallet(`${"abandon ".repeat(11)}about`, { prefix: "secret" });
  // In floating point, 100 × 0.07 is a little over 7.
  const compute = new Compute({ ...NETWORK.secret, gasPrice: "0.07uscrt", ioKey: btoa("k".repeat(32)) });
  const call = executeCall(wallet.address, NETWORK.gateway, {
    gasLimit: 100,
    input: await compute.encrypt("ab".repeat(32), {}),
  });
  const tx = await signSecretTx({ compute, wallet, address: wallet.address }, call, {
    accountNumber: 1,
    sequence: 0,
  });
  expect(AuthInfo.decode(TxRaw.decode(tx).authInfoBytes).fee.amount).toEqual([
    { denom: "uscrt", amount: "7" },
  ]);
  expect(globalThis.fetch).toBe(ownFetch);
});
