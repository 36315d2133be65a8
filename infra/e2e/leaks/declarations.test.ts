// The leak test must not pass by testing nothing.
import { describeLeaks, findLeaks, type Topic } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { RELEASED, subject } from "./subjects.ts";

const released = subject(RELEASED);
const withMore = (topic: Topic) => ({ ...released, topics: [...released.topics, topic] });

test.each(["action", "public_query", "private_query", "execute", "query"])(
  "a new %s fails it until it is declared",
  async (kind) => {
    const schema = structuredClone(released.schema) as { properties: Record<string, unknown> };
    schema.properties[kind] = { oneOf: [schema.properties[kind], { required: ["peek"] }] };
    const report = await findLeaks({ ...released, schema });
    expect(describeLeaks(report)).toMatch(/^peek is in the schema and not declared/);
  },
);

test("a declaration names secrets, or gives a reason", async () => {
  const report = await findLeaks(withMore(() => ({ bid: { secrets: {} }, close: { noSecrets: " " } })));
  expect(report.undeclared).toEqual(["close", "bid"]);
});

test("a secret whose calls are all refused is reported as untested", async () => {
  const misspelt: Topic = () => ({ delete_secret: { noSecrets: "None.", fields: { nome: "pin" } } });
  const report = await findLeaks({
    ...withMore(misspelt),
    only: ["delete_secret"],
    rounds: 0,
    ignore: () => true,
  });
  expect(report.untested).toEqual(["delete_secret.signer"]);
});

test("an unknown name or schema is an error", async () => {
  await expect(findLeaks({ ...released, only: ["vot"] })).rejects.toThrow(/no secret vot\..*bid\.signer/);
  await expect(findLeaks({ ...released, schema: {} })).rejects.toThrow(
    /not the schema of a Sealgate contract/,
  );
});

test("a seed gives the same report again", async () => {
  const run = () => findLeaks({ ...released, only: ["bid.amount"], seed: 5, onFinding: () => true });
  const first = await run();
  expect(first.findings).toHaveLength(1);
  expect(await run()).toEqual(first);
});
