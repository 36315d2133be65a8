// The gateway's own messages, declared for the leak test. The test kit declares the crate's.
import { HOUR, OSMO_TRACE, type Scene, secret, type Topic } from "@sealgate/testkit";
import { spaces } from "./spaces.ts";
import { ASKS_NOTHING, LISTING, voting } from "./voting.ts";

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

export const GATEWAY: readonly Topic[] = [voting, spaces, auctions, secrets];
