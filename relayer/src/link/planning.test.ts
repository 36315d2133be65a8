import { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import type { Step } from "../ibc/packet.ts";
import { TxFailure } from "../tx/failures.ts";
import { pickBatch } from "./batching.ts";
import { assignBlame } from "./blame.ts";
import { GasModel } from "./gas-model.ts";
import { involves, profileOf } from "./message-profile.ts";
import type { TransitMessage } from "./transit-message.ts";

const CONFIG = { kind: "secret" as const, gas_margin: 1.1, hook_gas: 300_000, max_hook_gas: 1_000_000 };
const LIMITS = { messages: 100, bytes: 400_000, gas: 6_000_000 };
let sequence = 0;

function message(memo = "", more: Partial<TransitMessage> = {}, step: Step = "recv"): TransitMessage {
  const packet = Packet.fromPartial({
    data: Buffer.from(JSON.stringify({ sender: "me", receiver: "gate", memo })),
  });
  const state = { fresh: false, provableAt: 1, maxBatch: Infinity, notBefore: 0, failedTxs: 0 };
  return {
    sequence: ++sequence,
    height: 1,
    packet,
    step,
    ...profileOf(step, { packet }, "secret"),
    ...state,
    ...more,
  };
}
const call = (msg: string, contract = "gate") => `{"wasm":{"contract":"${contract}","msg":${msg}}}`;
const hooks = (count: number) => Array.from({ length: count }, (_, index) => message(call(`{"n":${index}}`)));

describe("profile", () => {
  it("know a hook only where Secret would run one", () => {
    const memos = [call("{}"), call("{}", "other"), call('"text"'), "not json", "", "null"];
    expect(memos.map((memo) => message(memo).hook)).toEqual([true, false, false, false, false, false]);
  });

  it("suspect a callback to anyone but the sender", () => {
    const ack = (to: string) => message(`{"ibc_callback":"${to}"}`, {}, "ack");
    expect([ack("me"), ack("other")]).toMatchObject([{ hook: true, suspect: false }, { suspect: true }]);
  });

  it("survive a memo nested as deeply as its length allows", () => {
    expect(message(call(`{"a":${"[".repeat(16_000)}${"]".repeat(16_000)}}`)).hook).toBe(true);
  });
});

it("a filter's address counts as a receiver only on its own chain", () => {
  const packet = (sender: string, receiver: string) =>
    Packet.fromPartial({ data: Buffer.from(JSON.stringify({ sender, receiver })) });
  expect(involves(packet("osmo1user", "SECRET1GATE"), ["secret1gate"], "secret")).toBe(true);
  expect(involves(packet("secret1gate", "osmo1user"), ["secret1gate"], "osmo")).toBe(true);
  expect(involves(packet("secret1other", "secret1gate"), ["secret1gate"], "osmo")).toBe(false);
});

describe("a batch", () => {
  it("never holds two equal msgs, however they are spelled", () => {
    const ready = [
      message(call('{"a":1,"b":"<"}')),
      message(call('{ "b":"\\u003c", "a":1 }')),
      message(call('{"a":2}')),
    ];
    expect(pickBatch(ready, LIMITS, () => 1).messages).toEqual([ready[0], ready[2]]);
  });

  it("gives fresh and backlog messages equal room", () => {
    const ready = [false, true].flatMap((fresh) => Array.from({ length: 20 }, () => message("", { fresh })));
    const { messages } = pickBatch(ready, { ...LIMITS, messages: 10 }, () => 1);
    expect(messages.filter(({ fresh }) => fresh)).toHaveLength(5);
  });

  it("is never empty, and keeps every limit unless it is a single message", () => {
    const spec = fc.record({
      bytes: fc.nat(32_000),
      gas: fc.nat(7_000_000),
      maxBatch: fc.constantFrom(1, 3, Infinity),
    });
    const property = fc.property(fc.array(spec, { minLength: 1, maxLength: 40 }), (specs) => {
      const ready = specs.map(({ bytes, gas, maxBatch }) =>
        message("x".repeat(bytes), { maxBatch, hookGas: gas }),
      );
      const { messages } = pickBatch(ready, { ...LIMITS, bytes: 100_000 }, ({ hookGas = 0 }) => hookGas);
      expect(messages[0]).toBe(ready[0]);
      expect(messages.length).toBeLessThanOrEqual(Math.min(...messages.map(({ maxBatch }) => maxBatch)));
      if (messages.length === 1) return;
      expect(messages.reduce((total, { hookGas = 0 }) => total + hookGas, 0)).toBeLessThanOrEqual(LIMITS.gas);
      expect(messages.reduce((total, { packet }) => total + packet.data.length, 0)).toBeLessThan(100_000);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

describe("the gas model", () => {
  const simulated = (count: number) => async () => count * (30_000 + 300_000);

  it("replaces simulation's flat hook gas with what results show", async () => {
    const [model, batch] = [new GasModel(CONFIG), hooks(20)];
    const first = await model.plan(batch, true, simulated(20));
    expect(first).toMatchObject({ base: 600_000, expected: 6_600_000 });
    model.learn(batch, batch, true, first, 20 * 100_000);
    expect((await model.plan(hooks(50), true, simulated(50))).expected).toBeCloseTo(5_000_000);
    expect(model.share(batch[0] as TransitMessage)).toBeCloseTo(110_000);
  });

  it("adds headroom unless a large batch's margin covers it", async () => {
    const limit = async (gas_margin: number, count: number) => {
      const model = new GasModel({ ...CONFIG, kind: "osmosis", gas_margin });
      const batch = hooks(count).map((load) => ({ ...load, hook: false }));
      return (await model.plan(batch, true, async () => 1_000_000)).limit;
    };
    expect([await limit(1.25, 10), await limit(1.25, 2), await limit(1, 10)]).toEqual([
      1_250_000, 1_290_000, 1_040_000,
    ]);
  });

  it("learns beside a few refused calls, but not from a batch of them", async () => {
    const [model, batch] = [new GasModel(CONFIG), hooks(20)];
    const plan = await model.plan(batch, true, simulated(20));
    model.learn(batch, batch.slice(18), true, plan, 700_000);
    expect(model.share(batch[0] as TransitMessage)).toBeCloseTo(363_000);
    model.learn(batch, batch.slice(2), true, plan, 600_000 + 18 * 70_000);
    expect(model.share(batch[0] as TransitMessage)).toBeCloseTo(110_000);
  });

  it("puts no margin on bytes, and follows them in a transaction that it does not simulate", async () => {
    const [model, batch] = [new GasModel({ ...CONFIG, kind: "osmosis" }), [message("", {}, "ack")]];
    model.learn(batch, batch, true, await model.plan(batch, true, async () => 318_000, 200_000), 320_000);
    expect(await model.plan(batch, true, async () => 0, 250_000)).toMatchObject({
      expected: 370_000,
      limit: 382_000,
    });
  });

  it("allows for a refund past Osmosis's rate limiter before it has seen one", async () => {
    const { packet } = message();
    const refund = message(
      "",
      profileOf("ack", { packet, ack: Buffer.from('{"error":"no"}') }, "osmosis"),
      "ack",
    );
    const plan = await new GasModel({ ...CONFIG, kind: "osmosis" }).plan(
      Array(40).fill(refund),
      true,
      async () => 4e6,
      3e6,
    );
    expect(plan.limit).toBeGreaterThan(4e6 + 40 * 97_000);
  });

  it("remembers the dearest hook of a size, but not a freak", async () => {
    const allowanceAfter = async (...costs: number[]) => {
      const [model, batch] = [new GasModel(CONFIG), hooks(1)];
      const plan = () => model.plan(batch, true, simulated(1));
      for (const cost of costs) model.learn(batch, batch, true, await plan(), 30_000 + cost);
      return (await plan()).expected - 30_000;
    };
    const cheap = Array(10).fill(50_000);
    expect(await allowanceAfter(120_000, ...cheap)).toBeCloseTo(120_000);
    expect(await allowanceAfter(900_000, ...cheap)).toBe(CONFIG.hook_gas);
  });

  it("skips simulation for a small batch it has seen succeed, but not after a failure", async () => {
    const [model, batch, simulate] = [new GasModel(CONFIG), hooks(1), vi.fn(simulated(1))];
    model.learn(batch, batch, true, await model.plan(batch, true, simulate), 130_000);
    expect((await model.plan(hooks(1), true, simulate)).expected).toBe(130_000);
    expect(simulate).toHaveBeenCalledTimes(1);
    await model.plan([message(call('{"n":0}'), { failedTxs: 1 })], true, simulate);
    expect(simulate).toHaveBeenCalledTimes(2);
  });
});

describe("blame", () => {
  /** Sends batches until all are settled, and returns those blamed. */
  function deliver(
    messages: TransitMessage[],
    verdict: (batch: TransitMessage[]) => TxFailure | undefined,
  ): TransitMessage[] {
    const [model, blamed] = [new GasModel(CONFIG), [] as TransitMessage[]];
    let waiting = messages;
    while (waiting.length > 0) {
      const batch = pickBatch(waiting, LIMITS, () => 1).messages;
      const failure = verdict(batch);
      const settled = failure ? assignBlame(failure, batch, batch[failure.index ?? -1], model) : batch;
      if (failure) blamed.push(...settled);
      waiting = waiting.filter((each) => !settled.includes(each));
    }
    return blamed;
  }

  it.each(["something odd", "out of gas", "Tx too large"])("finds the one packet behind %j", (log) => {
    const messages = hooks(64);
    const poison = messages[41] as TransitMessage;
    expect(
      deliver(messages, (batch) => (batch.includes(poison) ? new TxFailure({ log }) : undefined)),
    ).toEqual([poison]);
  });

  it("does not pay for a whole batch again for each of many packets that fail", () => {
    const messages = hooks(100);
    const poison = messages.filter((_, index) => index % 2);
    let paidFor = 0;
    const blamed = deliver(messages, (batch) => {
      paidFor += batch.length;
      const index = batch.findIndex((each) => poison.includes(each));
      return index < 0 ? undefined : new TxFailure({ log: `message index: ${index}: Ack callback error` });
    });
    expect(new Set(blamed)).toEqual(new Set(poison));
    // Taking out only the one that is named pays for 3,825.
    expect(paidFor).toBeLessThan(800);
  });

  it("gets a packet past a stream of others that expire just before their block", () => {
    const [model, honest] = [new GasModel(CONFIG), message()];
    const late = new TxFailure({ codespace: "channel", code: 40, log: "message index: 1: timeout elapsed" });
    const nextBatch = () => pickBatch([honest, ...hooks(15)], LIMITS, () => 1).messages;
    for (let block = 0; block < 4; block++) {
      const batch = nextBatch();
      assignBlame(late, batch, batch[1], model);
    }
    expect(nextBatch()).toEqual([honest]);
  });

  it("splits a batch above a node's gas cap instead of raising its gas", () => {
    const messages = hooks(40);
    const overCap = new TxFailure({ codespace: "sdk", code: 11, log: "Too much gas wanted" });
    expect(deliver(messages, (batch) => (batch.length > 12 ? overCap : undefined))).toEqual([]);
    expect(messages.filter(({ hookGas }) => hookGas)).toEqual([]);
  });

  it("gives up on a contract whose error only sounds like a passing one", () => {
    const messages = hooks(3);
    const imitation = new TxFailure({ log: "message index: 0: consensus state not found" });
    expect(deliver(messages, ([first]) => (first === messages[0] ? imitation : undefined))).toEqual([
      messages[0],
    ]);
  });
});
