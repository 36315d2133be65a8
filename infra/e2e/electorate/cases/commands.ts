import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { freePort } from "@sealgate/cli/ports";
import { connect, mnemonicWallet, voting } from "@sealgate/sdk";
import { buildElectorate, publishElectorate, takeSnapshot } from "@sealgate/sdk/electorate";
import { expect, it } from "vitest";
import { sealgate, sealgateJson } from "../../support/command.ts";
import { freshList, propose, world } from "../world.ts";

const mnemonicOf = (index: number) => world.stack.devnet.accounts[index]?.mnemonic ?? "";
const walletOf = (index: number) => mnemonicWallet(mnemonicOf(index), { prefix: "osmo" });
const as = (index: number) => ({
  cwd: world.dir,
  env: {
    SEALGATE_MNEMONIC: mnemonicOf(index),
    SEALGATE_NETWORK: world.stack.networkFile,
    XDG_STATE_HOME: world.dir,
  },
});
const words = (line: string) => line.split(" ");

export function commandCases(): void {
  it("a snapshot becomes a proposal that anyone can verify, and a voter needs no file", async () => {
    const taken = await sealgateJson(
      words("electorate snapshot --staked --min-weight 500000000 --out stakers.csv"),
      as(0),
    );
    const created = await sealgateJson(
      words("proposal create Budget --duration 1h --electorate stakers.csv"),
      as(0),
    );
    expect([taken.size, created.published]).toEqual([4, true]);
    const id = created.data.proposalId;
    const [voter, outsider, verified] = await Promise.all([
      sealgate(words(`proposal vote ${id} yes`), as(1)),
      sealgate(words(`proposal vote ${id} yes`), as(7)),
      sealgateJson(words(`proposal verify ${id} --out again.csv`), as(7)),
    ]);
    expect(voter).toMatchObject({ code: 0, stderr: expect.stringContaining("Your weight is 890000000") });
    expect(outsider).toMatchObject({ code: 1, stderr: expect.stringContaining("You are not listed") });
    expect(verified).toMatchObject({
      verified: true,
      against: "chain",
      root: taken.root,
      source: taken.source,
    });
    const [first, again] = await Promise.all(
      ["stakers.csv", "again.csv"].map((name) => readFile(join(world.dir, name), "utf8")),
    );
    expect(again).toBe(first);
  });

  it("an electorate that is not the snapshot it names fails verification", async () => {
    const { list } = await takeSnapshot(world.stack.network, { staked: true });
    const { proposalId } = await propose({ ...freshList(1n), source: list.source });
    const run = await sealgate(words(`proposal verify ${proposalId} --json`), as(0));
    expect([run.code, run.json().error.reason]).toEqual([1, "false_source"]);
  });

  it("a false total is refused and flagged", async () => {
    const { network } = world.stack;
    const [large, small] = await Promise.all([walletOf(0), walletOf(1)]);
    const list = buildElectorate([
      { address: large.address, weight: 90n },
      { address: small.address, weight: 10n },
    ]);
    const { proposalId } = await propose({ ...list, totalWeight: 10n });
    await publishElectorate(network, list, { proposalId });
    const [vote, show] = await Promise.all([
      sealgate(words(`proposal vote ${proposalId} yes --json`), as(1)),
      sealgate(words(`proposal show ${proposalId}`), as(1)),
    ]);
    expect([vote.code, vote.json().error.reason]).toEqual([1, "misstated"]);
    expect(show.stdout).toMatch(
      /MISSTATED.*total weight of 10, but its list has 2 voters with a total weight of 100/,
    );
    const client = voting(connect(network, { signer: small.signer }));
    await expect(
      client.vote({ proposalId, option: "yes", membership: list.membership(small.address) }),
    ).rejects.toMatchObject({ reason: "misstated" });
    expect((await client.proposal(proposalId))?.turnout).toBe(0);
  });

  it("the doctor warns of a clerk that is down", async () => {
    const clerk = { url: `http://127.0.0.1:${await freePort()}` };
    await writeFile(join(world.dir, "down.json"), JSON.stringify({ ...world.stack.network, clerk }));
    const { healthy, checks } = await sealgateJson(words("doctor --network down.json"), as(0));
    expect([healthy, checks.at(-1)]).toMatchObject([true, { name: "clerk", status: "warning" }]);
  });

  it("a proposal stands when its upload fails, which can be repeated", async () => {
    const { network } = world.stack;
    const { address } = await walletOf(2);
    await writeFile(join(world.dir, "export.csv"), `Holder,Locked,Earned\n${address},1.25,7\n`);
    await writeFile(
      join(world.dir, "no-clerk.json"),
      JSON.stringify({ ...network, clerk: { url: network.relayer?.url } }),
    );
    const reading = "export.csv --weight-column locked --decimals 2";
    const [built, created] = await Promise.all([
      sealgateJson(words(`electorate build ${reading} --out clean.json`), as(2)),
      sealgate(
        words(`proposal create Lost --duration 1h --network no-clerk.json --json --electorate ${reading}`),
        as(2),
      ),
    ]);
    expect(built).toMatchObject({
      totalWeight: "125",
      columns: { address: "Holder", weight: "Locked" },
      warnings: [],
    });
    expect([created.code, created.json().published]).toEqual([0, false]);
    const repeat = /sealgate (electorate publish .*)/.exec(created.stderr)?.[1] ?? "";
    expect(await sealgateJson(words(repeat.replace("FILE", "clean.json")), as(2))).toEqual({
      root: built.root,
      published: true,
    });
  });
}
