// The sample space of `npm start`: a weighted vote that pays out, and one that is open.
import {
  balances,
  expectExecuted,
  type Gateway,
  type NewProposal,
  type SendOptions,
  voting,
} from "@sealgate/sdk";
import { buildElectorate, publishElectorate } from "@sealgate/sdk/electorate";
import { spaces } from "@sealgate/sdk/spaces";

const NAME = "Harbour Guild";
const DAY_SECONDS = 86_400;
/** For the demo accounts, last first. */
const WEIGHTS = [1200n, 900n, 1600n, 700n, 1100n, 1500n, 1000n, 2000n];

const DESCRIPTION = `A sample space. Its members are the demo accounts: connect one to vote, or to propose a payout.

A vote here may be as short as one minute. The clerk closes it, signs the tally and pays.`;

const AUDIT = `An outside review of the contract, before the next release.

## Scope

- The gateway and its extensions
- A second look at each fix

| Part | Days | OSMO |
| --- | ---: | ---: |
| Review | 10 | 400 |
| Report | 2 | 80 |`;

const RELAYER = `One outage should not delay a vote. This pays an **independent operator** for six months.

1. They run a relayer on their own machines.
2. They publish its metrics to the members.`;

/** `members` are the demo accounts, last first. Gives the id of the motion that ends after `closedSeconds`. */
export async function addSampleSpace(
  members: readonly Gateway[],
  closedSeconds: number,
  tracking: SendOptions,
): Promise<number> {
  const member = (index: number): Gateway & { readonly address: string } => {
    const gateway = members.at(index);
    if (!gateway?.address) throw new Error(`The devnet has no demo account ${index}.`);
    return { ...gateway, address: gateway.address };
  };
  const founder = member(-1);
  const electorate = buildElectorate(WEIGHTS.map((weight, at) => ({ address: member(at).address, weight })));
  const space = { name: NAME, description: DESCRIPTION, electorate, minDurationSeconds: 60 };
  await Promise.all([
    spaces(founder).createSpace(space, tracking).then(expectExecuted),
    balances(member(-2)).deposit("800OSMO", tracking).then(expectExecuted),
  ]);

  const hold = async (proposal: NewProposal, ballots: readonly string[]): Promise<number> => {
    const { proposalId } = expectExecuted(
      await voting(founder).createProposal({ ...proposal, space: NAME }, tracking),
    );
    const votes = ballots.map((option, at) =>
      voting(member(at)).vote(
        { proposalId, option, membership: electorate.membership(member(at).address) },
        tracking,
      ),
    );
    (await Promise.all(votes)).forEach(expectExecuted);
    return proposalId;
  };
  const audit = {
    name: "Pay for an independent security audit",
    description: AUDIT,
    durationSeconds: closedSeconds,
    payouts: [{ to: member(0).address, amount: "480OSMO", withdraw: true }],
  };
  const relayer = {
    name: "Run a second relayer",
    description: RELAYER,
    durationSeconds: 3 * DAY_SECONDS,
    payouts: [
      { to: member(1).address, amount: "150OSMO", withdraw: true },
      { to: member(3).address, amount: "25OSMO" },
    ],
  };
  const [paying] = await Promise.all([
    hold(audit, ["yes", "yes", "no", "yes", "abstain", "yes"]),
    hold(relayer, ["yes", "no", "yes"]),
    spaces(member(-2)).fund(NAME, "800OSMO", tracking).then(expectExecuted),
    publishElectorate(founder.network, electorate, { space: NAME }, tracking),
  ]);
  return paying;
}
