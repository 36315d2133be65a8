import { expect, it } from "vitest";
import { TxFailure, wasCharged } from "./failures.ts";

const inMessage = (text: string) => `failed to execute message; message index: 2: ${text}`;

it.each([
  ["sdk", 11, "out of gas in location: WriteFlat; gasWanted: 1, gasUsed: 2", "out_of_gas"],
  ["sdk", 11, "Too much gas wanted: 70000000, maximum is 60000000: out of gas", "too_large"],
  ["channel", 22, "packet messages are redundant", "redundant"],
  ["sdk", 22, "key not found", "other"],
  ["sdk", 13, "insufficient fees; got: 1uosmo required: 2uosmo", "low_fee"],
  ["sdk", 5, "spendable balance 0uscrt is smaller than 9uscrt: insufficient funds", "account"],
  ["sdk", 5, inMessage("insufficient funds"), "other"],
  ["channel", 40, inMessage("timeout elapsed"), "timing"],
  ["client", 29, inMessage("client state is not active"), "client"],
  ["compute", 3, inMessage("a contract says: mempool is full, out of gas"), "other"],
  ["", 0, inMessage("a contract says: account sequence mismatch, expected 1, got 2"), "other"],
  ["", 0, inMessage("consensus state not found"), "client"],
  ["undefined", 111222, "recovered: a packet says: insufficient funds", "other"],
  ["", 0, "recovered: a packet says: message index: 1: timeout elapsed", "other"],
  ["", 0, "Internal error: tx already exists in cache", "known"],
  ["", 0, "Internal error: mempool is full: number of txs 5000", "mempool_full"],
  ["undefined", 1, "failed to insert tx into mempool: pool reached max tx capacity", "mempool_full"],
  ["sdk", 38, "a does not allow to pay fees for b: fee-grant not found: not found", "account"],
  ["", 0, "request body too large (HTTP 413)", "too_large"],
])("%s/%d %s is %s", (codespace, code, log, kind) => {
  expect(new TxFailure({ codespace, code, log }).kind).toBe(kind);
});

it("reads the expected sequence and the blamed message", () => {
  expect(new TxFailure({ log: "account sequence mismatch, expected 7, got 9" }).expectedSequence).toBe(7n);
  expect(new TxFailure({ log: inMessage("no") }).index).toBe(2);
});

it.each([
  [0, "", true],
  [11, "out of gas in location: WriteFlat", true],
  [5, inMessage("insufficient funds"), true],
  [32, "account sequence mismatch, expected 7, got 8", false],
  [30, "block height: 9, timeout height: 8: tx timeout height", false],
  [5, "spendable balance 0uscrt is smaller than 9uscrt: insufficient funds", false],
])("in a block, code %d (%s) paid its fee: %s", (code, log, charged) => {
  expect(wasCharged({ codespace: "sdk", code, log })).toBe(charged);
});
