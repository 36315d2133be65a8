import type { Signer } from "@sealgate/sdk/seal";
import { KINDS, osmo, person } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { Gateway, vote } from "./gateway.ts";

const OPTIONS = ["yes", "no", "abstain", "no_with_veto"];
const gateway = new Gateway();
const start = gateway.chain.dump();

/** The gas of each option's ballot, and of anyone's replay of it, from the same state. */
async function gasByOption(signer: Signer, atLeast: number) {
  const cast = new Set<number>();
  const replayed = new Set<number>();
  for (const option of OPTIONS) {
    gateway.chain.load(start);
    const sealed = gateway.sealAny(await gateway.sign(signer, vote(option)), { atLeast });
    const first = gateway.deliver(sealed);
    const second = gateway.deliver(sealed, osmo(1));
    expect([first.code, second.code]).toEqual(["executed", "error replayed"]);
    cast.add(first.result.gasUsed);
    replayed.add(second.result.gasUsed);
  }
  return { cast: [...cast], replayed: [...replayed] };
}

test.each(KINDS)(
  "promise 5: a %s ballot, and a replay of it, use the same gas whatever the option",
  async (kind) => {
    const { cast, replayed } = await gasByOption(person("alice", kind), 1280);
    expect([cast.length, replayed.length]).toEqual([1, 1]);
    expect(cast[0]).toBeLessThanOrEqual(80_000);
  },
);

test("promise 5: so does a ballot under a grant", async () => {
  const session = await gateway.grant(person("alice"), person("session", "ed25519"), { actions: ["vote"] });
  const { cast, replayed } = await gasByOption(session, 1536);
  expect([cast.length, replayed.length]).toEqual([1, 1]);
});

test("promise 5: so does a padded direct transaction", () => {
  const gas = OPTIONS.map((option) => {
    gateway.chain.load(start);
    return gateway.chain.execute({
      extension: { msg: vote(option), padding: " ".repeat(20 - option.length) },
    });
  });
  expect(gas.map(({ ok, gasUsed }) => [ok, gasUsed])).toEqual(OPTIONS.map(() => [true, gas[0]?.gasUsed]));
});

test("promise 5: receipts have one size, and nothing else is shown", async () => {
  gateway.chain.load(start);
  for (const action of [vote("yes"), vote("perhaps"), { vote: { ["\u0001é".repeat(400)]: 1 } }]) {
    const { result, receipt } = gateway.deliver(gateway.sealAny(await gateway.sign(person("alice"), action)));
    expect(receipt).toBeDefined();
    expect(result.data).toHaveLength(12 + 512 + 16);
    expect(result).toMatchObject({ attributes: [], events: [], messages: [] });
  }
});
