import { join } from "node:path";
import { expectExecuted, keySigner, type NewProposal, voting } from "@sealgate/sdk";
import { buildElectorate } from "@sealgate/sdk/electorate";
import { type NewSpace, spaces } from "@sealgate/sdk/spaces";
import { expect, onTestFinished, test } from "vitest";
import { startSealgate } from "../../support/command.ts";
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

/** A space whose founder is its only member. */
async function found(name: string, settings: Partial<NewSpace> = {}) {
  const founder = await userWith(mnemonicOf(5));
  const electorate = buildElectorate([{ address: founder.address, weight: 1n }]);
  const [client, votes] = [spaces(founder), voting(founder)];
  expectExecuted(await client.createSpace({ name, electorate, minDurationSeconds: 3600, ...settings }));
  return {
    async fund(amount: string) {
      await deposit(5, amount);
      expectExecuted(await client.fund(name, amount));
    },
    async move(fields: Partial<NewProposal> = {}, option = "yes") {
      const { proposalId } = expectExecuted(
        await votes.createProposal({ name: "Pay", space: name, durationSeconds: 3600, ...fields }),
      );
      const membership = "space" in fields ? undefined : electorate.membership(founder.address);
      expectExecuted(await votes.vote({ proposalId, option, membership }));
      return proposalId;
    },
    async standing(ids: number[]) {
      const proposals = await Promise.all(ids.map((id) => votes.proposal(id)));
      return proposals.map((proposal) => proposal?.enactment?.status ?? proposal?.phase);
    },
    treasury: () => client.treasury(name),
  };
}

const payOut = (to: string, amount: string) => ({ payouts: [{ to, amount, withdraw: true }] });

export function clerkCases(): void {
  test("it serves only its own spaces, and spends no fee on a motion until the treasury covers it", async () => {
    const [served, other] = await Promise.all([
      found("Served", { tellers: [] }),
      found("Other", { tellers: [] }),
    ]);
    const payees = Array.from({ length: 8 }, () => keySigner("adr036").address);
    const ids = await Promise.all([
      served.move({ payouts: payees.flatMap((to) => payOut(to, "5uosmo").payouts) }),
      served.move(payOut(payees[0] ?? "", "1uosmo"), "no"),
      served.move({ durationSeconds: 86_400 }),
      other.move(),
      other.move({ space: undefined }),
      served.fund("39uosmo"),
    ]).then((results) => results.filter((id) => id !== undefined));
    await passHours(1);
    const clerk = await runClerk({ spaces: ["served", "Not yet founded"] });
    const rounds = () => clerk.metric('chore_rounds_total{chore="spaces",result="done"}');
    await expect.poll(() => clerk.metric('waiting_proposals{step="funds"}'), PATIENTLY).toBe(1);
    await expect.poll(rounds, PATIENTLY).toBeGreaterThan((await rounds()) + 3);
    expect(await served.standing(ids)).toEqual(["due", "closed", "open", "awaiting_close", "awaiting_close"]);
    expect(await (await fetch(`${clerk.url}/metrics`)).text()).not.toContain('action="enact"');

    await served.fund("1uosmo");
    await expect.poll(() => Promise.all(payees.map(bankBalance)), PATIENTLY).toEqual(payees.map(() => 5n));
    expect(await served.treasury()).toEqual([]);
    expect(await clerk.metric('space_requests_total{action="close",result="executed"}')).toBe(2);
    expect(await clerk.metric('space_requests_total{action="enact",result="executed"}')).toBe(1);
  });

  test("killed with a request under way, it takes up its work and pays each motion once", async () => {
    const space = await found("Survivor");
    const payee = keySigner("adr036").address;
    const [, ...ids] = await Promise.all([
      space.fund("1000uosmo"),
      ...["1uosmo", "10uosmo", "100uosmo"].map((amount) => space.move(payOut(payee, amount))),
    ]);
    const standing = () => space.standing(ids as number[]);
    await passHours(1);
    const start = () => {
      const flags = [
        "--data-dir",
        join(world.dir, "survivor"),
        "--port",
        "0",
        "--poll",
        "1s",
        "--log-level",
        "debug",
      ];
      const env = {
        SEALGATE_NETWORK: world.stack.networkFile,
        SEALGATE_MNEMONIC: world.stack.devnet.clerkMnemonic,
        SEALGATE_CLERK_SPACES: "Survivor",
      };
      const daemon = startSealgate(["clerk", "start", ...flags], { env });
      onTestFinished(async () => void (await daemon.stop("SIGKILL")));
      return daemon;
    };

    for (const action of ["close", "enact"]) {
      const daemon = start();
      await daemon.prints(new RegExp(`"action":"${action}".*a request is under way`));
      await daemon.stop("SIGKILL");
      expect(await standing()).not.toEqual(["enacted", "enacted", "enacted"]);
    }
    const [, url] = await start().prints(/The clerk is at (\S+),/);
    await expect.poll(standing, PATIENTLY).toEqual(["enacted", "enacted", "enacted"]);
    await expect.poll(() => bankBalance(payee), PATIENTLY).toBe(111n);
    expect(await space.treasury()).toEqual([{ denom: "uosmo", amount: 889n }]);
    await expect.poll(async () => (await fetch(`${url}/readyz`)).status, PATIENTLY).toBe(200);
  });
}
