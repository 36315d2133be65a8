import { parseNetwork } from "@sealgate/sdk";
import { expect, test } from "vitest";
import { networkJson } from "../testing/network.ts";
import { FormReader } from "./form-reader.ts";

function typed(text: string, denom = "uosmo") {
  const data = new FormData();
  data.set("field", text);
  data.set("field-denom", denom);
  return new FormReader(data, parseNetwork(networkJson));
}

test.each([
  ["1.5", "uosmo", 1_500_000n],
  [" .25 ", "uosmo", 250_000n],
  ["9007199254.740993", "uosmo", 9_007_199_254_740_993n],
  ["12", "transfer/channel-0/uatom", 12n],
])("reads the amount %j of %s exactly", (text, denom, amount) => {
  expect(typed(text, denom).coin("field")).toEqual({ denom, amount });
});

test.each([
  ["", /Enter an amount/],
  ["0.0", /more than zero/],
  ["1,500", /no commas/],
  ["-1", /such as 1.5/],
  ["1e6", /such as 1.5/],
  ["0.0000001", /6 decimals/],
  ["9".repeat(40), /2\^128/],
])("refuses the amount %j beside its field", (text, message) => {
  expect(() => typed(text).coin("field")).toThrow(
    expect.objectContaining({ field: "field", message: expect.stringMatching(message) }),
  );
});

test("percentages become basis points", () => {
  expect(["66.67", "0.29", "50 %", "100", ""].map((text) => typed(text).basisPoints("field"))).toEqual([
    6667,
    29,
    5000,
    10_000,
    undefined,
  ]);
  expect(() => typed("100.01").basisPoints("field")).toThrow("from 0 to 100");
});

test("limits count bytes, as the gateway does", () => {
  expect(typed("éé").text("field", 4)).toBe("éé");
  expect(() => typed("ééé").text("field", 4)).toThrow("6 bytes, and the limit is 4");
});
