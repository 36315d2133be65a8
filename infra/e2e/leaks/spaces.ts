// Spaces and their treasuries, declared for the leak test.
import { HOUR, numbered, OSMO_TRACE, osmo, type Topic } from "@sealgate/testkit";
import { ASKS_NOTHING, isFirstRelease, LISTING, proposals, shown } from "./voting.ts";

export const spaces: Topic = (cast): ReturnType<Topic> => {
  const { gateway, people, organiser } = cast;
  if (isFirstRelease(gateway)) return {};
  const { propose, list, electorate, markedBallot, close, query } = proposals(cast);
  const admins = people.slice(2, 5);
  const settings = {
    description: "",
    admins: [...admins, organiser].map(({ address }) => address),
    governance: "admins",
    proposers: "anyone",
    least_weight: "0",
    electorate,
    quorum_bps: 0,
    threshold_bps: 5000,
    min_duration_seconds: 1,
    reveal: "outcome",
    noise_points: 5,
    tellers: [],
  };
  const [space, other] = ["Guild", "Choir"];
  for (const name of [space, other]) gateway.must(organiser, { create_space: { name, settings } });
  gateway.must(organiser, { fund_space: { space, amount: "9000", denom: OSMO_TRACE } }, osmo(9000));

  const payouts = [people[4], people[0], numbered(9)].map((to, index) => ({
    to: to?.address,
    amount: "100",
    denom: OSMO_TRACE,
    withdraw: index === 2,
  }));
  const motions = [propose({ space, payouts })];
  // The largest holder carries the motion, unless a trial has them change their mind.
  const [largest = organiser] = admins;
  gateway.must(largest, {
    vote: { proposal_id: motions[0], vote: "yes", membership: list.membership(largest.address) },
  });
  const scheduled = propose({ space: other, opens_at: gateway.at(100 * HOUR).getTime() / 1000 });

  return {
    create_space: {
      noSecrets: "A space is public.",
      publicSigner: "Its creator is listed.",
      fields: ({ random }) => ({ name: `Club ${random.between(1000, 9999)}`, settings }),
    },
    update_space: { noSecrets: "The settings are public.", fields: { space: other, settings }, by: admins },
    fund_space: {
      noSecrets: "The treasury's balance is public.",
      fields: ({ random }) => ({ space, amount: random.amount(), denom: OSMO_TRACE }),
      hidesRefusals: ["insufficient_funds", "over_cap"],
      publishes: (at) => at.publicly({ treasury: { space } }),
    },
    "create_proposal/space": {
      noSecrets: "A proposal is public.",
      publicSigner: "Its creator is listed.",
      fields: { ...LISTING, space, payouts },
    },
    cancel: { noSecrets: "It names only the proposal.", fields: { proposal_id: scheduled }, by: admins },
    "vote/space": markedBallot(motions),
    "close/space": close(motions),
    enact: {
      noSecrets: "The payouts are public.",
      fields: { proposal_id: motions[0] },
      needs: ["close/space"],
      after: HOUR,
      pays: true,
      publishes: (at) => shown(at, motions[0])?.enactment?.status,
    },
    space: { noSecrets: ASKS_NOTHING, fields: { name: space } },
    spaces: { noSecrets: ASKS_NOTHING },
    space_proposals: { noSecrets: ASKS_NOTHING, fields: { space } },
    treasury: { noSecrets: ASKS_NOTHING, fields: { space } },
    "proposal/space": query(motions),
  };
};
