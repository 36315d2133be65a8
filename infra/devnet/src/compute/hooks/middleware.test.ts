import { MsgTransfer } from "cosmjs-types/ibc/applications/transfer/v1/tx";
import type { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import * as channelTx from "cosmjs-types/ibc/core/channel/v1/tx";
import { EncryptionUtilsImpl } from "secretjs/dist/encryption.js";
import * as computeTx from "secretjs/dist/protobuf/secret/compute/v1beta1/msg.js";
import { Key } from "secretjs/dist/protobuf/secret/registration/v1beta1/msg.js";
import { beforeAll, describe, expect, it } from "vitest";
import { FAUCET_KEY } from "../../accounts.ts";
import { type Codec, decodeAddress, encodeAddress, type Message, sha256, toHex } from "../../app/index.ts";
import { channelPath } from "../../ibc/host.ts";
import { attribute, type End, openPath } from "../../ibc/testing/path.ts";
import { createSecret } from "../../nodes.ts";
import { signTransaction } from "../../runtime/signing.ts";
import { ok, PUPPET, submessage, transferMessage } from "../testing/puppet.ts";

const VOUCHER = "ibc/0471F1C4E7AFD3F07702BEF6DC365268D64570F7C1FDC98EA6098DD6DE59817B";
const ZERO_ADDRESS = "secret1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqq3x5k6p";
const errorAck = (code: number) =>
  `{"error":"ABCI code: ${code}: error handling packet: see events for details"}`;

const codecs = { ...channelTx, ...computeTx };
const parts = createSecret();
const { node, contracts } = parts;
const relayer = encodeAddress("secret", FAUCET_KEY.address);
let osmosis: End;
let secret: End;
let contract: string;

/** The enclave believes only what a signed transaction holds. */
function sign(messages: Message[], gasLimit = 1_000_000) {
  const encoded = messages.map(({ typeUrl, value }) => {
    const codec = (codecs as unknown as Record<string, Codec<object>>)[
      typeUrl.slice(typeUrl.lastIndexOf(".") + 1)
    ];
    if (!codec) throw new Error(`no codec for ${typeUrl}`);
    return { typeUrl, value: codec.encode({ ...(value as object), signer: relayer }).finish() };
  });
  const fee = [{ denom: "uscrt", amount: "100000" }];
  return signTransaction(node.app.pendingContext(), FAUCET_KEY, { messages: encoded, fee, gasLimit });
}

function submit(...args: Parameters<typeof sign>) {
  const admitted = node.mempool.submit(sign(...args));
  const result = node.produceBlock().txs[0]?.result;
  if (!result) throw new Error(`not in a block: ${JSON.stringify(admitted)}`);
  const acks = result.events
    .filter(({ type }) => type === "write_acknowledgement")
    .map((event) => attribute([event], event.type, "packet_ack"));
  return { ...result, acks };
}

async function deploy() {
  const sender = FAUCET_KEY.address;
  const run = (name: "MsgStoreCode" | "MsgInstantiateContract", fields: object) =>
    submit([
      {
        typeUrl: `/secret.compute.v1beta1.${name}`,
        value: codecs[name].fromPartial({ sender, ...fields }),
      },
    ]);
  const code_id = attribute(
    run("MsgStoreCode", { wasm_byte_code: PUPPET }).events.toReversed(),
    "message",
    "code_id",
  );
  const { key } = Key.decode(
    node.run((ctx) => ctx.router.query(ctx, "/secret.registration.v1beta1.Query/TxKey", new Uint8Array())),
  );
  const encryption = Object.assign(new EncryptionUtilsImpl(""), { consensusIoPubKey: key });
  const init_msg = await encryption.encrypt(toHex(sha256(PUPPET)), ok());
  const { events } = run("MsgInstantiateContract", { code_id, label: code_id, init_msg });
  contract = attribute(events, "instantiate", "contract_address");
}

const memoFor = (msg: unknown) => JSON.stringify({ wasm: { contract, msg } });
const send = (memo: string, amount = "100") =>
  osmosis.transfer({ receiver: contract, memo, token: { denom: "uosmo", amount } });
const deliver = (memo: string) => submit([secret.receiveMessage(send(memo))]);
const held = () => secret.balance(VOUCHER, decodeAddress("secret", contract));
const reason = ({ events }: ReturnType<typeof submit>) =>
  attribute(events, "ibccallbackerror-ibc-acknowledgement-error", "ibccallbackerror-error-context");

beforeAll(async () => {
  ({ osmosis, secret } = openPath(0n, parts));
  await deploy();
});

describe("an incoming hook", () => {
  it("calls the contract with the funds, and answers in the clear", () => {
    const attributes = [{ key: "choice", value: "yes", encrypted: true }];
    const { acks, events } = deliver(memoFor(ok({ data: "AQI=", attributes })));
    expect(acks).toEqual([
      `{"result":"${btoa('{"contract_result":"AQI=","ibc_ack":"eyJyZXN1bHQiOiJBUT09In0="}')}"}`,
    ]);
    expect(attribute(events, "wasm", "choice")).toBe("yes");
    expect(attribute(events, "fungible_token_packet", "receiver")).toBe(ZERO_ADDRESS);
    expect(held()).toBe(100n);
    expect(atob(JSON.parse(deliver(memoFor(ok())).acks.join()).result)).toContain('"contract_result":null');
  });

  it("turns a contract's error into an error acknowledgement, with the reason in an event", () => {
    const before = held();
    const result = deliver(memoFor({ Err: "expired: too late" }));
    expect(result).toMatchObject({ code: 0, acks: [errorAck(6)] });
    expect(reason(result)).toBe("encrypted: expired: too late: execute contract failed");
    expect(held()).toBe(before);
  });

  it.each(["", "not JSON", '{"other":1}', '{"wasm":{},"n":1e999}'])(
    "is a plain transfer with the memo '%s'",
    (memo) => {
      const [before, calls] = [held(), contracts.calls.length];
      expect(deliver(memo).acks).toEqual(['{"result":"AQ=="}']);
      expect([held(), contracts.calls.length]).toEqual([before + 100n, calls]);
    },
  );

  it.each<[() => unknown, string]>([
    [() => null, "not a valid JSON map object"],
    [() => ({ msg: {} }), 'Could not find key wasm["contract"]'],
    [() => ({ contract: osmosis.user, msg: {} }), "not a valid bech32 address"],
    [() => ({ contract: relayer, msg: {} }), "same as the receiver"],
    [() => ({ contract }), 'Could not find key wasm["msg"]'],
    [() => ({ contract, msg: "text" }), "not a map object"],
  ])("refuses malformed memo %#", (wasm, text) => {
    const result = deliver(JSON.stringify({ wasm: wasm() }));
    expect(result.acks).toEqual([errorAck(2)]);
    expect(reason(result)).toContain(text);
  });

  it("costs a flat 300,000 gas in simulation, where even a failing contract succeeds", () => {
    const simulate = (memo: string) =>
      node.app.examine(sign([secret.receiveMessage(send(memo))]), "simulate").result;
    const hook = simulate(memoFor({ Err: "never run" }));
    expect(attribute(hook.events, "write_acknowledgement", "packet_ack")).toContain("result");
    expect(Math.round((hook.gasUsed - simulate("").gasUsed) / 10_000)).toBe(30);
  });

  it("fails the whole transaction when gas runs out, and leaves the packets relayable", () => {
    const [good, endless] = [memoFor(ok()), memoFor({ loop: {} })].map((memo) =>
      secret.receiveMessage(send(memo)),
    );
    if (!good || !endless) throw new Error("no packets");
    expect(submit([good, endless], 300_000)).toMatchObject({ code: 11, acks: [] });
    expect(submit([good]).acks[0]).toContain("result");
  });

  it("checks funds against the first equal message of the transaction", () => {
    const packets = ["100", "100", "200"].map((amount) => secret.receiveMessage(send(memoFor(ok()), amount)));
    const result = submit(packets);
    expect(result.acks.map((ack) => Object.keys(JSON.parse(ack)))).toEqual([
      ["result"],
      ["result"],
      ["error"],
    ]);
    expect(reason(result)).toContain("failed to verify transaction signature");
  });

  it("is refused when the packet is not among a transaction's own messages", () => {
    const events = secret.run(secret.receiveMessage(send(memoFor(ok()))));
    expect(attribute(events, "write_acknowledgement", "packet_ack")).toBe(errorAck(6));
  });
});

describe("a transfer with a callback", () => {
  const callback = () => JSON.stringify({ ibc_callback: contract });
  const sudoCalls = () => contracts.calls.filter(({ entryPoint, ok }) => entryPoint === "sudo" && ok).length;

  /** Has the contract send 100 straight back. */
  function withdraw(message: object): Packet {
    const { events } = deliver(memoFor(ok({ messages: [submessage(message, "success")] })));
    return secret.sentPacket(events);
  }
  const home = (more: object = {}, to = osmosis.user) =>
    transferMessage(VOUCHER, "100", to, { memo: callback(), ...more });
  const acknowledge = (packet: Packet) =>
    submit([secret.acknowledgeMessage(packet, osmosis.run(osmosis.receiveMessage(packet)))]);

  function expired(): Packet {
    const height = osmosis.node.height + 6;
    const packet = withdraw(home({ timeout: { block: { revision: 1, height }, timestamp: null } }));
    while (osmosis.node.height <= height) osmosis.node.produceBlock();
    return packet;
  }

  it("reaches sudo on success, and after the refund on failure", () => {
    const [before, calls] = [held(), sudoCalls()];
    expect(acknowledge(withdraw(home())).code).toBe(0);
    expect([held(), sudoCalls()]).toEqual([before, calls + 1]);
    expect(acknowledge(withdraw(home({}, "nobody"))).code).toBe(0);
    expect(submit([secret.timeoutMessage(expired())]).code).toBe(0);
    expect([held(), sudoCalls()]).toEqual([before + 200n, calls + 3]);
  });

  it("may be a Stargate message", () => {
    const transfer = MsgTransfer.fromPartial({
      sourcePort: "transfer",
      sourceChannel: "channel-1",
      token: { denom: VOUCHER, amount: "100" },
      sender: contract,
      receiver: osmosis.user,
      timeoutHeight: osmosis.heightAt(1_000_000),
      memo: callback(),
    });
    const value = Buffer.from(MsgTransfer.encode(transfer).finish()).toString("base64");
    const calls = sudoCalls();
    acknowledge(withdraw({ stargate: { type_url: MsgTransfer.typeUrl, value } }));
    expect(sudoCalls()).toBe(calls + 1);
  });

  it("never reaches a contract that did not send it", () => {
    const { log } = acknowledge(secret.transfer({ memo: callback() }));
    expect(log).toMatch(/Ack callback error.*failed to verify transaction signature/);
  });

  it("refunds without a word when timeout callbacks are dropped", () => {
    const [packet, before, calls] = [expired(), held(), sudoCalls()];
    contracts.dropTimeoutCallbacks = true;
    const { events } = submit([secret.timeoutMessage(packet)]);
    contracts.dropTimeoutCallbacks = false;
    expect(attribute(events, "ibc-timeout-callback-error", "message")).toBe(
      `{"ibc_lifecycle_complete":{"ibc_timeout":{"channel":"channel-1","sequence":${packet.sequence}}}}`,
    );
    expect([held(), sudoCalls()]).toEqual([before + 100n, calls]);
  });

  it("fails the acknowledgement when sudo fails, but not the timeout", async () => {
    await deploy();
    deliver(memoFor({ break_sudo: {} }));
    expect(acknowledge(withdraw(home({}, "nobody"))).log).toContain(
      "Ack callback error: encrypted: sudo is broken",
    );
    expect(held()).toBe(100n);
    const { events } = submit([secret.timeoutMessage(expired())]);
    expect(attribute(events, "ibc-timeout-callback-error", "error")).toContain("sudo is broken");
    expect(held()).toBe(200n);
  });

  it("refunds without a word when the channel closes", async () => {
    await deploy();
    const [packet, calls] = [withdraw(home()), sudoCalls()];
    osmosis.node.run((ctx) => osmosis.ibc.closeChannel(ctx, packet.destinationChannel));
    const { value } = secret.timeoutMessage(packet);
    const proofClose = osmosis.prove(channelPath("channelEnds", osmosis.channel), value.proofHeight);
    expect(submit([secret.message(channelTx.MsgTimeoutOnClose, { ...value, proofClose })]).code).toBe(0);
    expect([held(), sudoCalls()]).toEqual([100n, calls]);
  });
});
