import { writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type Stack, startStack } from "@sealgate/cli";
import { mnemonicWallet } from "@sealgate/sdk";
import { afterAll, beforeAll, expect, it } from "vitest";
import { sealgate, sealgateJson } from "../support/command.ts";

let stack: Stack;
const fileNamed = (name: string) => join(dirname(stack.networkFile), name);
const mnemonicOf = (index: number) => stack.devnet.accounts[index]?.mnemonic ?? "";
const addressOf = async (index: number) =>
  (await mnemonicWallet(mnemonicOf(index), { prefix: "osmo" })).address;
const as = (index: number, input?: string) => ({
  env: {
    SEALGATE_MNEMONIC: mnemonicOf(index),
    SEALGATE_NETWORK: stack.networkFile,
    XDG_STATE_HOME: fileNamed("state"),
  },
  input,
});

beforeAll(async () => {
  stack = await startStack();
});
afterAll(() => stack?.stop());

it("holds a weighted vote and an auction to their results", async () => {
  const list = fileNamed("members.csv");
  await writeFile(
    list,
    `\uFEFFMembers\r\naddress;weight\r\n${await addressOf(0)};70\r\n${await addressOf(1)};30\r\n`,
    "utf16le",
  );
  await Promise.all([
    sealgateJson(
      [
        "proposal",
        "create",
        "Venue",
        "--duration",
        "1h",
        "--option",
        "Lisbon",
        "Seoul",
        "--electorate",
        list,
        "--quorum",
        "50",
      ],
      as(0),
    ),
    sealgateJson(["auction", "create", "Banner", "--duration", "1h", "--reserve", "1OSMO"], as(2)),
    sealgateJson(["deposit", "5OSMO"], as(3)),
  ]);
  const [stranger] = await Promise.all([
    sealgate(["proposal", "vote", "1", "Seoul", "--electorate", list], as(2)),
    sealgateJson(["proposal", "vote", "1", "Seoul", "--electorate", list, "--via", "secret"], as(0)),
    sealgateJson(["auction", "bid", "1", "2OSMO"], as(3)),
  ]);
  expect(stranger).toMatchObject({ code: 1, stderr: expect.stringContaining("is not in") });

  stack.devnet.advanceClock(3600_000);
  await Promise.all([
    sealgateJson(["proposal", "close", "1"], as(1)),
    sealgateJson(["auction", "close", "1"], as(2)),
  ]);
  const [proposal, ballot, auction] = await Promise.all([
    sealgateJson(["proposal", "show", "1"], as(1)),
    sealgateJson(["proposal", "my-vote", "1"], as(0)),
    sealgateJson(["auction", "list"], as(1)),
  ]);
  expect(proposal.result).toMatchObject({ winner: "Seoul", totals: [{ weight: "0" }, { weight: "70" }] });
  expect(ballot).toEqual({ option: "Seoul", weight: "70" });
  expect(auction.auctions).toMatchObject([{ result: { winner: await addressOf(3), price: "2000000" } }]);
});

it("gives a stored text back byte for byte, with the key in a file as Notepad saves it", async () => {
  const text = "line one\r\n\t“two” <b>\n";
  const keyFile = fileNamed("key.txt");
  await writeFile(keyFile, `\uFEFF${mnemonicOf(4).replaceAll(" ", "\r\n")}\r\n`, "utf16le");
  await sealgateJson(["secret", "store", "notes"], as(4, text));
  expect((await sealgate(["secret", "get", "notes", "--mnemonic-file", keyFile], as(5))).stdout).toBe(text);
});

it("names the cause of bad input, and never prints the mnemonic", async () => {
  const mistyped = mnemonicOf(0).replace(/^\w+/, "zzzzz");
  const [amount, key] = await Promise.all([
    sealgate(["deposit", "1.5uosmo", "--json"], as(0)),
    sealgate(["balance"], { env: { ...as(0).env, SEALGATE_MNEMONIC: mistyped } }),
  ]);
  expect([amount.code, amount.json().error.code]).toEqual([1, "invalid_input"]);
  expect(key).toMatchObject({ code: 1, stderr: expect.stringMatching(/mnemonic/) });
  expect(key.stderr).not.toMatch(new RegExp(`zzzzz|${mistyped.slice(6, 30)}`));
});
