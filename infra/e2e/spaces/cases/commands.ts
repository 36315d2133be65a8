import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { balances, connect, expectExecuted, keySigner, voting } from "@sealgate/sdk";
import { spaces } from "@sealgate/sdk/spaces";
import { expect, test } from "vitest";
import { sealgate, sealgateJson } from "../../support/command.ts";
import {
  bankBalance,
  deposit,
  mnemonicOf,
  PATIENTLY,
  passHours,
  runClerk,
  userWith,
  world,
} from "../world.ts";

const as = (index: number) => ({
  env: {
    SEALGATE_MNEMONIC: mnemonicOf(index),
    SEALGATE_NETWORK: world.stack.networkFile,
    XDG_STATE_HOME: join(world.dir, "state"),
  },
});

/** The accounts 1, 2 and 3. Account 0 founds the spaces and is no member. */
async function membersFile(name: string, weights: number[]): Promise<{ file: string; rows: string[] }> {
  const file = join(world.dir, name);
  const rows = await Promise.all(
    weights.map(async (weight, at) => `${(await userWith(mnemonicOf(at + 1))).address},${weight}`),
  );
  await writeFile(file, ["address,weight", ...rows].join("\n"));
  return { file, rows };
}

async function refusal(index: number, ...args: string[]): Promise<string> {
  const { code, stderr } = await sealgate(args, as(index));
  expect([code, stderr]).toEqual([1, expect.not.stringMatching(/signed/i)]);
  return stderr;
}

export function commandCases(): void {
  test("found, fund, propose and vote: the coins reach Osmosis with nobody sending close", async () => {
    await runClerk();
    const [auditor, helper] = [keySigner("adr036"), keySigner("eip191")];
    const { file, rows } = await membersFile("guild.csv", [20, 50, 30]);
    const [founded] = await Promise.all([
      sealgateJson(["space", "create", "Harbour Guild", "--electorate", file], as(0)),
      deposit(4, "100OSMO"),
    ]);
    expect(founded).toMatchObject({ data: { name: "Harbour Guild" }, published: true });
    const payouts = ["--pay-out", `${auditor.address}=12.5OSMO`, "--pay", `${helper.address}=1OSMO`];
    const [gift, proposed] = await Promise.all([
      sealgate(["space", "fund", "harbour-guild", "100OSMO"], as(4)),
      sealgateJson(["proposal", "create", "Audit", "--space", "Harbour Guild", ...payouts], as(0)),
    ]);
    expect([gift.code, gift.stderr]).toEqual([
      0,
      expect.stringContaining("the amount and its time will show"),
    ]);
    const id = String(proposed.data.proposalId);
    const ballots = await Promise.all(
      ["no", "yes", "yes"].map((option, at) => sealgate(["proposal", "vote", id, option], as(at + 1))),
    );
    for (const { code, stderr } of ballots)
      expect([code, stderr]).toEqual([0, expect.stringContaining(`12.5 OSMO to ${auditor.address}`)]);

    await passHours(24);
    await expect.poll(() => bankBalance(auditor.address), PATIENTLY).toBe(12_500_000n);
    expect((await balances(connect(world.stack.network, { signer: helper })).balance()).amount).toBe(
      1_000_000n,
    );
    const [shown, listed, members] = await Promise.all([
      sealgateJson(["space", "show", "HARBOUR GUILD"], as(0)),
      sealgate(["space", "proposals", "Harbour Guild"], as(0)),
      sealgate(["space", "members", "Harbour Guild"], as(0)),
    ]);
    expect(shown).toMatchObject({
      balances: [{ denom: "uosmo", amount: "86500000" }],
      settings: {
        ...{ governance: "motions", quorumBps: 3340, minDurationSeconds: 86_400, reveal: "shares" },
        tellers: [world.stack.network.clerk?.address],
      },
    });
    expect(listed.stdout).toMatch(/passed, enacted +Audit/);
    expect(members.stdout.trim().split("\n")).toEqual(["address,weight", rows[1], rows[2], rows[0]]);
  });

  test("a member's file proves that they may propose, and does not publish the space's list", async () => {
    await runClerk();
    const { file } = await membersFile("private.csv", [7, 11]);
    await sealgateJson(["space", "create", "Private", "--electorate", file, "--no-publish"], as(0));
    const { data } = await sealgateJson(
      ["proposal", "create", "Lunch", "--space", "Private", "--electorate", file],
      as(1),
    );
    const { electorateCheck } = await sealgateJson(["proposal", "show", String(data.proposalId)], as(2));
    expect(electorateCheck.status).toBe("unchecked");
  });

  test("an amendment with a false total is flagged, fails verification, and can be voted down", async () => {
    await runClerk();
    const { file } = await membersFile("uneven.csv", [90, 10]);
    await sealgateJson(["space", "create", "Uneven", "--electorate", file], as(0));
    const founder = await userWith(mnemonicOf(0));
    const { settings } = await spaces(founder).space("Uneven");
    const amendment = { ...settings, electorate: { ...settings.electorate, totalWeight: 10n } };
    const motion = { space: "Uneven", name: "Tidy up", durationSeconds: 86_400, amendment };
    const id = String(expectExecuted(await voting(founder).createProposal(motion)).proposalId);
    const [show, verify, vote] = await Promise.all([
      sealgateJson(["proposal", "show", id], as(1)),
      sealgate(["proposal", "verify", id, "--json"], as(1)),
      sealgate(["proposal", "vote", id, "no"], as(1)),
    ]);
    expect(show).toMatchObject({
      electorateCheck: { status: "verified" },
      amendmentCheck: { status: "misstated" },
    });
    expect([verify.code, verify.json().error?.reason]).toEqual([1, "misstated"]);
    expect([vote.code, vote.stderr]).toEqual([0, expect.stringMatching(/New list +MISSTATED/)]);
  });

  test("admins change a space until they hand it to motions, and then a member's amendment does", async () => {
    await runClerk();
    const { file } = await membersFile("club.csv", [60, 5]);
    const rules = ["--governance", "admins", "--min-duration", "1h", "--least-weight", "10", "--no-tellers"];
    await sealgateJson(["space", "create", "Club", "--electorate", file, ...rules], as(0));
    const early = await Promise.all([
      refusal(1, "space", "create", "c.l.u.b", "--electorate", file),
      refusal(1, "space", "update", "Club", "--quorum", "0"),
      refusal(2, "proposal", "create", "Mine", "--space", "Club"),
    ]);
    expect(early).toEqual(
      ["taken by the space Club", "not an admin", "needs a weight of 10"].map((text) =>
        expect.stringContaining(text),
      ),
    );

    await sealgateJson(["space", "update", "Club", "--governance", "motions"], as(0));
    const grown = await membersFile("grown.csv", [60, 5, 35]);
    const [late, { data, published }] = await Promise.all([
      refusal(0, "space", "update", "Club", "--quorum", "0"),
      sealgateJson(["space", "amend", "Club", "--quorum", "40", "--electorate", grown.file], as(1)),
    ]);
    expect([late, published]).toEqual([expect.stringContaining("Only a passed motion"), true]);
    await sealgateJson(["proposal", "vote", String(data.proposalId), "yes"], as(1));
    await passHours(1);
    await expect
      .poll(async () => (await spaces(connect(world.stack.network)).space("Club"))?.settings, PATIENTLY)
      .toMatchObject({
        quorumBps: 4000,
        electorate: { size: 3 },
        leastWeight: 10n,
        minDurationSeconds: 3600,
        tellers: [],
      });
  });
}
