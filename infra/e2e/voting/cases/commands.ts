import { readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { mnemonicWallet } from "@sealgate/sdk";
import { expect, it } from "vitest";
import { sealgate } from "../../support/command.ts";
import { closeAll, shown, user, world } from "../world.ts";

export function commandCases(): void {
  it("promise 10: an organiser is told of exposure, a voter of what is published, and a teller signs an approval vote", async () => {
    const { networkFile, network, devnet } = world.stack;
    const mnemonic = devnet.accounts[0]?.mnemonic ?? "";
    const { address } = await mnemonicWallet(mnemonic, { prefix: "osmo" });
    const env = { SEALGATE_NETWORK: networkFile, SEALGATE_MNEMONIC: mnemonic, XDG_STATE_HOME: world.dir };
    const run = async (...args: string[]) => {
      const ended = await sealgate(["proposal", ...args], { env });
      expect(ended.code, ended.stderr).toBe(0);
      return ended;
    };
    const file = join(world.dir, "voters.csv");
    await writeFile(file, `address,weight\n${address},700\n${user().address},211\n${user().address},89\n`);
    const [sent, listed] = [
      ["--via", "secret", "--json"],
      ["--electorate", file],
    ];
    const create = (...args: string[]) =>
      run("create", "Menu", "--duration", "1h", "--no-publish", ...listed, ...sent, ...args);

    const unaware = await create();
    expect(unaware.stderr).toMatch(/--reveal totals +typically 3 of 3/);
    expect(unaware.stderr).toMatch(new RegExp(`too large to hide:\\n +${address} +70% of the weight`));
    expect(unaware.stderr).toContain("warning: This weighted vote will publish its exact totals");
    const created = await create(
      "--reveal",
      "shares",
      "--approval",
      "--teller",
      address,
      "--option",
      "soup",
      "fish",
      "cake",
    );
    expect(created.stderr).not.toContain("warning:");
    const { proposalId } = created.json().data;
    const id = String(proposalId);

    const voted = await run("vote", id, "cake", "soup", ...listed, ...sent);
    expect(voted.stderr).toMatch(/off by up to 5 points.*\n.*signed by the teller.*\nYou hold over half/);
    await closeAll(proposalId);
    const { tallyHash = "", result } = await shown(proposalId);
    expect(result).toBeUndefined();
    await run("certify", id, "--tally", tallyHash, "--witnesses", network.secret.rest, ...sent);
    expect(await readdir(join(world.dir, "sealgate/certified"), { recursive: true })).toContainEqual(
      expect.stringMatching(`/${id}.json$`),
    );
    const { stdout } = await run("show", id, ...listed);
    expect(stdout).toContain(`${address} has signed`);
    expect(stdout).toMatch(/(9[5-9]|100)% ± 5 for soup\n +[0-5]% ± 5 for fish\n +(9[5-9]|100)% ± 5 for cake/);
  });
}
