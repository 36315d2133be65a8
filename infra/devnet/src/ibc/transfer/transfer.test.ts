import { MsgTransfer } from "cosmjs-types/ibc/applications/transfer/v1/tx";
import { beforeEach, describe, expect, test } from "vitest";
import { encodeAddress, toText } from "../../app/index.ts";
import { goJson } from "../go-json.ts";
import { attribute, type End, openPath, refusal, STARTING_BALANCE } from "../testing/path.ts";
import { escrowAddress, localDenom, parseTrace } from "./denom.ts";

/** OSMO on Secret's mainnet, where it also arrives over channel-1. */
const VOUCHER = "ibc/0471F1C4E7AFD3F07702BEF6DC365268D64570F7C1FDC98EA6098DD6DE59817B";

let osmosis: End;
let secret: End;

beforeEach(() => {
  ({ osmosis, secret } = openPath());
});

const escrowed = () => osmosis.balance("uosmo", escrowAddress(osmosis.channel));
const voucherSupply = () => secret.node.run((ctx) => ctx.bank.supply(ctx, VOUCHER));

test("tokens are escrowed and minted on the way out, burned and released on the way home", () => {
  osmosis.relay(osmosis.transfer());
  expect([escrowed(), secret.balance(VOUCHER)]).toEqual([100n, 100n]);

  const home = secret.transfer({ token: { denom: VOUCHER, amount: "30" } });
  expect(JSON.parse(toText(home.data)).denom).toBe("transfer/channel-1/uosmo");
  secret.relay(home);
  expect([escrowed(), voucherSupply(), osmosis.balance()]).toEqual([70n, 70n, STARTING_BALANCE - 70n]);
});

test("an error acknowledgement mints nothing, renames the events and refunds", () => {
  const { received } = osmosis.relay(osmosis.transfer({ receiver: "nobody" }));
  expect(attribute(received, "ibccallbackerror-fungible_token_packet", "ibccallbackerror-success")).toBe(
    "false",
  );
  expect([voucherSupply(), escrowed(), osmosis.balance()]).toEqual([0n, 0n, STARTING_BALANCE]);
});

test("a refused voucher is minted again", () => {
  osmosis.relay(osmosis.transfer());
  secret.relay(secret.transfer({ token: { denom: VOUCHER, amount: "30" }, receiver: "nobody" }));
  expect([secret.balance(VOUCHER), escrowed()]).toEqual([100n, 100n]);
});

test("a second receive or acknowledgement changes nothing and emits nothing", () => {
  const packet = osmosis.transfer();
  const receive = secret.receiveMessage(packet);
  const acknowledge = osmosis.acknowledgeMessage(packet, secret.run(receive));
  osmosis.run(acknowledge);
  expect([secret.run(receive), osmosis.run(acknowledge)]).toEqual([[], []]);
  expect(secret.balance(VOUCHER)).toBe(100n);
});

test("limits count bytes", () => {
  osmosis.transfer({ memo: "é".repeat(16_384), receiver: "é".repeat(1024) });
  expect(refusal(() => osmosis.transfer({ memo: `${"é".repeat(16_384)}x` }))).toMatch(/^transfer\/11/);
  expect(refusal(() => osmosis.transfer({ receiver: `${"é".repeat(1024)}x` }))).toMatch(/^ibc\/5/);
});

test("the greatest amount sends the whole balance", () => {
  osmosis.transfer({ token: { denom: "uosmo", amount: String(2n ** 256n - 1n) } });
  expect(escrowed()).toBe(STARTING_BALANCE);
});

test("amino leaves out empty fields and keeps the timeout height", () => {
  const token = { denom: "uosmo", amount: "1" };
  const message = osmosis.message(MsgTransfer, { token, timeoutTimestamp: 5n });
  const { signer: _, ...value } = { signer: "", ...message.value };
  expect(osmosis.node.app.registry.amino({ ...message, value })).toEqual({
    type: "cosmos-sdk/MsgTransfer",
    value: { token, timeout_height: {}, timeout_timestamp: "5" },
  });
});

describe("ibc_callback on Osmosis", () => {
  test("is cut from the memo, and the packet's keys change order", () => {
    const { data } = osmosis.transfer({ memo: `{"z": "<", "ibc_callback": "${osmosis.user}", "a": 1.0}` });
    expect(toText(data)).toBe(
      `{"denom":"uosmo","amount":"100","sender":"${osmosis.user}","receiver":"${secret.user}","memo":"{\\"a\\":1,\\"z\\":\\"\\\\u003c\\"}"}`,
    );
  });

  test("fails the acknowledgement when it names no contract", () => {
    const packet = osmosis.transfer({ memo: `{"ibc_callback":"${osmosis.user}"}` });
    expect(toText(packet.data)).not.toContain("memo");
    expect(refusal(() => osmosis.relay(packet))).toMatch(/^wasm\/22/);
  });
});

test("denoms and escrow addresses are those of the real networks", () => {
  expect(localDenom("transfer/channel-0/uatom")).toBe(
    "ibc/27394FB092D2ECCD56123C74F36E4C1F926001CEADA9CA97EA622B25F41E5EB2",
  );
  expect(encodeAddress("cosmos", escrowAddress({ portId: "transfer", channelId: "channel-0" }))).toBe(
    "cosmos1a53udazy8ayufvy0s434pfwjcedzqv34kvz9tw",
  );
  expect(parseTrace("transfer/channel-1/gamm/pool/1")).toEqual({
    path: "transfer/channel-1",
    baseDenom: "gamm/pool/1",
  });
});

test("Go's JSON sorts keys by their bytes and escapes HTML", () => {
  expect(goJson({ "😀": 1, "\uffff": [-0, null], 10: "a&b\u2028", 9: "\ud800" })).toBe(
    '{"10":"a\\u0026b\\u2028","9":"\ufffd","\uffff":[-0,null],"😀":1}',
  );
});
