// The install check builds such a crate. These need no Rust.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "smol-toml";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { shipped } from "../artifact.ts";
import { buildContract } from "./build.ts";
import { clientSource } from "./client.ts";
import { newContract } from "./new.ts";
import { upgradeContract } from "./upgrade.ts";

const home = mkdtempSync(join(tmpdir(), "sealgate contracts-"));
const at = (...path: string[]) => join(home, ...path);
const read = (...path: string[]) => readFileSync(at(...path), "utf8");

beforeAll(async () => {
  vi.spyOn(process.stdout, "write").mockReturnValue(true);
  await newContract(at("box-office"), {});
});
afterAll(() => rmSync(home, { recursive: true }));

it("a new crate stands alone, and keeps the overflow checks of ours", () => {
  const manifest = parse(read("box-office/Cargo.toml"));
  expect(manifest).toMatchObject({
    package: { name: "box-office" },
    dependencies: { sealgate: { path: "vendor/sealgate/sealgate" } },
    profile: { release: { "overflow-checks": true, package: { sealgate: { "overflow-checks": true } } } },
  });
  expect(JSON.stringify(manifest)).not.toContain('"workspace":true');
  expect(read("box-office/examples/schema.rs")).toContain("box_office::TicketDesk");
});

it.each([
  ["Box Office", "not a crate's name"],
  ["2fast", "not a crate's name"],
  ["serde", "is taken"],
  ["match", "is taken"],
  ["sealgate", "is taken"],
])("refuses the name %s, and writes nothing", async (name, cause) => {
  await expect(newContract(at(name), {})).rejects.toThrow(cause);
  expect(existsSync(at(name))).toBe(false);
});

it("never writes among other files", async () => {
  mkdirSync(at("mine"));
  writeFileSync(at("mine/Cargo.toml"), "precious");
  await expect(newContract(at("mine"), {})).rejects.toThrow("not empty");
  await expect(upgradeContract(at("mine"), {})).rejects.toThrow("holds no copy");
  await expect(buildContract(at("mine"), {})).rejects.toThrow("not the manifest of a contract");
  expect([readdirSync(at("mine")), read("mine/Cargo.toml")]).toEqual([["Cargo.toml"], "precious"]);
});

it("an upgrade replaces our crate, and nothing of theirs", async () => {
  const ours = "box-office/vendor/sealgate/sealgate/src";
  for (const file of [`${ours}/lib.rs`, `${ours}/gone.rs`, "box-office/src/lib.rs"])
    writeFileSync(at(file), "// older");
  await upgradeContract(at("box-office"), {});
  expect(read(ours, "lib.rs")).toBe(readFileSync(shipped("sealgate/src/lib.rs"), "utf8"));
  expect([existsSync(at(ours, "gone.rs")), read("box-office/src/lib.rs")]).toEqual([false, "// older"]);
});

it("the client has a method for each of the contract's own messages", async () => {
  const source = await clientSource(
    readFileSync(shipped("artifacts/schema/example.json"), "utf8"),
    "box-office",
  );
  for (const name of ["function boxOfficeClient", "reserve: act<", "mySeat: (", "event: ("])
    expect(source).toContain(name);
  expect(source).not.toMatch(/(transfer|revokeGrant): act<|(balance|grant): \(/);
  await expect(clientSource("Hello, world!", "box-office")).rejects.toThrow("must print `sealgate::schema`");
});
