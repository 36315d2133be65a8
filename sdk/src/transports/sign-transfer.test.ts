import { base64 } from "@scure/base";
import { Tx } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { MsgTransfer } from "cosmjs-types/ibc/applications/transfer/v1/tx";
import { afterEach, expect, it, vi } from "vitest";
import { DeclinedError } from "../errors.ts";
import { keySigner } from "../signers/key.ts";
import { fetchAnswering, NETWORK, testKey } from "../testing/fixtures.ts";
import { signTransfer } from "./sign-transfer.ts";

afterEach(() => vi.unstubAllGlobals());

it("promise 7: no node has seen the envelope of a transfer that the user declines", async () => {
  const memo = '{"wasm":{"msg":"the envelope"}}';
  const simulated = [];
  const answer = fetchAnswering((url) => {
    if (url.endsWith("/simulate")) return { gas_info: { gas_used: "100000" } };
    return url.includes("/balances/") ? { balances: [{ denom: "uosmo", amount: "1000000" }] } : undefined;
  });
  vi.stubGlobal("fetch", (url, { body }) => {
    if (body) {
      const [message] = Tx.decode(base64.decode(JSON.parse(body).tx_bytes)).body.messages;
      simulated.push(MsgTransfer.decode(message.value).memo);
    }
    return answer(url);
  });
  const { address, publicKey: pubkey } = keySigner("adr036", testKey(1));
  const wallet = {
    getAccounts: async () => [{ address, pubkey, algo: "secp256k1" }],
    signDirect: () => Promise.reject(new Error("Request rejected")),
  };
  const signing = signTransfer(NETWORK.source, wallet, {
    payer: { address, pubkey },
    account: { accountNumber: 1, sequence: 0 },
    receiver: NETWORK.gateway.address,
    token: { denom: "uosmo", amount: 1n },
    memo,
    timeout: new Date(),
  });
  await expect(signing).rejects.toThrow(DeclinedError);
  expect(simulated).toEqual(["0".repeat(memo.length)]);
});
