// Secret binds a transaction's ciphertext to the code alone, so anyone can send the same message again.
import { OSMO_TRACE, onSecret, person, TestGateway } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { bid } from "../extensions/actions.ts";
import { marked, propose } from "../extensions/polls.ts";

const [alice, mallory] = [person("alice"), person("mallory")];

test("promise 5: a direct ballot counts only for the sender that it names, and must name one", () => {
  const gateway = new TestGateway();
  const msg = marked(gateway, propose(gateway), ["no"]);
  const send = (by: typeof alice, extension: object) =>
    gateway.chain.execute({ extension }, { sender: onSecret(by) }).error;
  expect(send(mallory, { msg, sender: onSecret(alice) })).toMatch(/^unauthorized/);
  expect(send(mallory, { msg })).toMatch(/must name its sender/);
  expect(send(alice, { msg, sender: onSecret(alice) })).toBeUndefined();
});

test("promise 6: a copy of a signed bid that runs out of gas while it is read says nothing of its digits", async () => {
  const gateway = new TestGateway();
  const lot = {
    name: "Lamp",
    description: "",
    duration_seconds: 60,
    denom: OSMO_TRACE,
    pricing: "first_price",
  };
  gateway.must(mallory, { create_auction: lot });
  const messages = [];
  for (const amount of [1n, 10n ** 19n]) {
    const signed = await gateway.sign(alice, bid(1, amount));
    messages.push(Buffer.from(JSON.stringify({ signed }).padEnd(1024)));
  }
  const telling = [];
  for (let limit = 21_000; limit < 25_000; limit += 20) {
    gateway.chain.gasLimit = limit;
    const results = messages.map((message) => gateway.chain.execute(message, { sender: onSecret(mallory) }));
    expect(results.map(({ outOfGas }) => outOfGas)).toEqual([true, true]);
    if (results[0]?.gasUsed !== results[1]?.gasUsed) telling.push(limit);
  }
  expect(telling).toEqual([]);
});
