import { person } from "@sealgate/testkit";
import { beforeEach, expect, test } from "vitest";
import { Bench } from "./bench.ts";

const alice = person("alice");
let bench: Bench;

const store = (text: string, name?: string) => ({ store_secret: { text, name } });
const remove = (name?: string) => ({ delete_secret: { name } });
const read = (name?: string, reader = alice) => bench.privately(reader, { get_secret: { name } });
const names = (page = {}) =>
  bench.privately<{ names: string[]; next: string | null }>(alice, { secret_names: page });

beforeEach(() => {
  bench = new Bench();
});

test("secrets are kept as written, by name, for their owner alone", async () => {
  const text = ' "quoted" \\ \n\u0000\u202e 🗝 ';
  await bench.send(alice, store(text));
  await bench.send(alice, store("hunter2", "wifi"));
  expect([await read(), await read("wifi"), await read("other")]).toEqual([text, "hunter2", ""]);
  expect(await read("wifi", person("bob"))).toBe("");
  expect(await names()).toEqual({ names: ["", "wifi"], next: null });
});

test("promise 3: an older request neither overwrites, deletes nor brings back a secret", async () => {
  const late = async (action: object) =>
    bench.deliver(await bench.seal(alice, action, { issued: bench.at(-1) })).code;
  await bench.send(alice, store("new", "kept"));
  expect([await late(store("old", "kept")), await late(remove("kept"))]).toEqual([
    "superseded",
    "superseded",
  ]);

  expect((await bench.send(alice, remove("gone"))).code).toBe("executed");
  expect(await late(store("old", "gone"))).toBe("superseded");
  expect([await read("kept"), await read("gone"), (await names()).names]).toEqual(["new", "", ["kept"]]);
});

test("an account keeps 100 secrets, deleting makes room, and names come in pages", async () => {
  const all = Array.from({ length: 100 }, (_, index) => `name ${199 - index}`);
  for (const name of all) bench.must(alice, store(name, name));
  expect(bench.direct(alice, store("x", "one more")).code).toBe("too_many_secrets");
  bench.must(alice, store("replaced", "name 150"));

  const removed = ["name 199", "name 100", "name 101", "name 150"];
  for (const name of removed) bench.must(alice, remove(name));
  bench.must(alice, store("x", "one more"));
  const first = await names();
  const rest = await names({ start_after: first.next });
  expect([first.names.length, rest.next]).toEqual([50, null]);
  expect([...first.names, ...rest.names]).toEqual(
    [...all.filter((name) => !removed.includes(name)), "one more"].sort(),
  );
  expect([await read("name 150"), await read("name 102")]).toEqual(["", "name 102"]);
});

test("texts and names are limited in bytes", async () => {
  expect(bench.direct(alice, store("x".repeat(4097))).result.error).toMatch(/4097 bytes; the most is 4096/);
  expect(bench.direct(alice, store("x", "n".repeat(65))).result.error).toMatch(/65 bytes; the most is 64/);
  expect((await bench.send(alice, store("é".repeat(2048), "n".repeat(64)))).code).toBe("executed");
});
