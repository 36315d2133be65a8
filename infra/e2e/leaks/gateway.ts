// The gateway's own messages, declared for the leak test. The test kit declares the crate's.
import { buildElectorate } from "@sealgate/sdk/electorate";
import { HOUR, OSMO_TRACE, type Scene, secret, type Topic } from "@sealgate/testkit";

const ASKS_NOTHING = "The question holds nothing secret.";
const LISTING = { name: "Budget", description: "", duration_seconds: HOUR / 1000 };
const OPTIONS = ["yes", "no", "abstain", "no_with_veto"];
const MOST_WEIGHT = String(2n ** 128n - 1n);

const voting: Topic = ({ gateway, people, observer, organiser }) => {
  const weights = [7n, 7n, 10n ** 30n - 1n, 993n, 1n, 2n ** 64n, 9n];
  const list = buildElectorate(
    [...people, observer].map(({ address }, index) => ({ address, weight: weights[index] ?? 1n })),
  );
  const electorate = { root: list.root, size: list.size, total_weight: list.totalWeight };
  const propose = (terms: object): number =>
    gateway.must<{ proposal_id: number }>(organiser, { create_proposal: { ...LISTING, ...terms } })
      .proposal_id;
  const [open, weighted, withheld] = [propose({}), propose({ electorate }), propose({ min_ballots: 100 })];
  const id = ({ pick }: Scene): number => pick([open, weighted, withheld]);
  const shown = (at: typeof gateway, proposalId: unknown) =>
    at.publicly<{ turnout: number; result: unknown } | null>({
      proposal: { proposal_id: Number(proposalId) },
    });

  return {
    create_proposal: {
      noSecrets: "A proposal is public.",
      publicSigner: "Its creator is listed.",
      fields: LISTING,
    },
    vote: {
      secrets: { vote: secret.oneOf(OPTIONS) },
      fields(scene) {
        const proposal = id(scene);
        const membership = proposal === weighted ? list.membership(scene.signer.address) : undefined;
        return { proposal_id: String(proposal), membership };
      },
      padAs: (fields) => ({
        ...fields,
        membership: fields.membership && { ...fields.membership, weight: MOST_WEIGHT },
      }),
      publishes: (at, { proposal_id }) => shown(at, proposal_id)?.turnout,
    },
    close: {
      noSecrets: "It names only the proposal.",
      fields: (scene) => ({ proposal_id: String(id(scene)) }),
      after: HOUR,
      publishes: (at, { proposal_id }) => shown(at, proposal_id)?.result,
    },
    proposal: { noSecrets: ASKS_NOTHING, fields: (scene) => ({ proposal_id: id(scene) }) },
    proposals: { noSecrets: ASKS_NOTHING },
    my_vote: { noSecrets: ASKS_NOTHING, fields: (scene) => ({ proposal_id: id(scene) }) },
  };
};

const auctions: Topic = ({ gateway, organiser }) => {
  const lot = { ...LISTING, denom: OSMO_TRACE };
  const ids = ["first_price", "second_price"].map(
    (pricing) =>
      gateway.must<{ auction_id: number }>(organiser, { create_auction: { ...lot, pricing } }).auction_id,
  );
  const shown = (at: typeof gateway, auctionId: unknown) =>
    at.publicly<{ bidders: number; result: unknown } | null>({ auction: { auction_id: Number(auctionId) } });

  return {
    create_auction: {
      noSecrets: "An auction is public.",
      publicSigner: "Its seller is listed.",
      fields: { ...lot, pricing: "first_price" },
    },
    bid: {
      secrets: { amount: secret.amount() },
      fields: ({ pick }) => ({ auction_id: String(pick(ids)) }),
      hidesRefusals: [
        "insufficient_funds",
        "over_cap",
        "below_reserve",
        "bid_not_higher",
        "own_auction",
        "too_many_holds",
      ],
      publishes: (at, { auction_id }) => shown(at, auction_id)?.bidders,
    },
    close_auction: {
      noSecrets: "It names only the auction.",
      fields: ({ pick }) => ({ auction_id: String(pick(ids)) }),
      after: HOUR,
      pays: true,
      publishes: (at, { auction_id }) => shown(at, auction_id)?.result,
    },
    auction: { noSecrets: ASKS_NOTHING, fields: ({ pick }) => ({ auction_id: pick(ids) }) },
    auctions: { noSecrets: ASKS_NOTHING },
    my_bid: { noSecrets: ASKS_NOTHING, fields: ({ pick }) => ({ auction_id: pick(ids) }) },
  };
};

const secrets: Topic = () => {
  const named = ({ pick }: Scene) => ({ name: pick(["pin", "recovery phrase"]) });
  // Its length shows, so the texts have one.
  const text = secret.drawn((random) => random.bytes(100).toString("hex"));
  return {
    store_secret: { secrets: { text }, fields: named },
    delete_secret: { noSecrets: "A name is only a label.", fields: named },
    get_secret: { noSecrets: ASKS_NOTHING, fields: named },
    secret_names: { noSecrets: ASKS_NOTHING },
  };
};

export const GATEWAY: readonly Topic[] = [voting, auctions, secrets];
