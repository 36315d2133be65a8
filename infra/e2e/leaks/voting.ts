// Votes, declared for the leak test.
import { buildElectorate } from "@sealgate/sdk/electorate";
import {
  type Declaration,
  HOUR,
  type Observer,
  person,
  type Scene,
  secret,
  type TestGateway,
  type Topic,
} from "@sealgate/testkit";

type Cast = Parameters<Topic>[0];
type Fields = Readonly<Record<string, unknown>>;

export const ASKS_NOTHING = "The question holds nothing secret.";
export const LISTING = { name: "Budget", description: "", duration_seconds: HOUR / 1000 };
export const OPTIONS = ["yes", "no", "abstain", "no_with_veto"];
export const TELLERS = ["tom", "tess", "tariq"].map((name) => person(name, "secp256k1"));

const MOST_WEIGHT = String(2n ** 128n - 1n);
const WEIGHTS = [7n, 7n, 10n ** 30n - 1n, 993n, 1n, 2n ** 64n, 9n];

interface Shown {
  readonly options: string[];
  readonly turnout: number;
  readonly result: unknown;
  readonly electorate: unknown;
  readonly approval?: boolean;
  readonly tellers?: string[];
  readonly rules_hash?: string;
  readonly tally_hash?: string | null;
  readonly enactment?: { status: string } | null;
}

/** Release 0.1.0 has only the old ballot, and no tellers or spaces. */
export function isFirstRelease(gateway: TestGateway): boolean {
  return gateway.chain.query<{ state_version: number }>({ config: {} }).state_version === 1;
}

export function shown(gateway: TestGateway, proposalId: unknown): Shown | null {
  return gateway.publicly({ proposal: { proposal_id: Number(proposalId) } });
}

/** Makes proposals, and declares the messages that act on them. */
export function proposals({ gateway, people, observer, organiser }: Cast) {
  const list = buildElectorate(
    [...people, observer].map(({ address }, index) => ({ address, weight: WEIGHTS[index] ?? 1n })),
  );
  const rules = new Map<unknown, Shown | null>();
  const naming = (ids: string[]) => (scene: Scene) => ({ proposal_id: scene.pick(ids) });

  function ballot(
    ids: string[],
    secrets: NonNullable<Declaration["secrets"]>,
    more = (_id: string) => ({}),
  ): Declaration {
    return {
      secrets,
      fields({ pick, signer }) {
        const id = pick(ids);
        return {
          proposal_id: id,
          ...more(id),
          membership: rules.get(id)?.electorate ? list.membership(signer.address) : undefined,
        };
      },
      padAs: (fields) => ({
        ...fields,
        membership: fields.membership && { ...fields.membership, weight: MOST_WEIGHT },
      }),
      publishes: (at, { proposal_id }) => shown(at, proposal_id)?.turnout,
    };
  }

  const withTellers = ({ proposal_id }: Fields): Observer =>
    rules.get(proposal_id)?.tellers?.length ? "host" : "node";
  const publishes: Declaration["publishes"] = (at, { proposal_id }) => shown(at, proposal_id)?.result;

  return {
    list,
    electorate: { root: list.root, size: list.size, total_weight: list.totalWeight },

    propose(terms: object, by: { address: string } = organiser): string {
      const id = String(
        gateway.must<{ proposal_id: number }>(by, { create_proposal: { ...LISTING, ...terms } }).proposal_id,
      );
      rules.set(id, shown(gateway, id));
      return id;
    },

    oldBallot: (ids: string[], hiddenFrom: Observer = "node") =>
      ballot(ids, { vote: secret.oneOf(OPTIONS, { hiddenFrom }) }),

    markedBallot(ids: string[], hiddenFrom: Observer | typeof withTellers = withTellers) {
      const marks = secret.drawn(
        (random, { proposal_id }) => {
          const { options = [], approval } = rules.get(proposal_id) ?? {};
          const chosen = random.oneOf(options);
          return options.map(
            (option) => `${option}: ${Number(approval ? random.chance(0.5) : option === chosen)}`,
          );
        },
        { hiddenFrom },
      );
      return ballot(ids, { marks }, (id) => ({ rules: rules.get(id)?.rules_hash }));
    },

    close: (ids: string[]): Declaration => ({
      noSecrets: "It names only the proposal.",
      fields: naming(ids),
      after: HOUR,
      publishes,
    }),

    certify: (ids: string[]): Declaration => ({
      noSecrets: "It names hashes that are public.",
      publicSigner: "The tellers who have signed are listed.",
      fields({ gateway: at, pick }) {
        const id = pick(ids);
        return {
          proposal_id: id,
          rules: rules.get(id)?.rules_hash,
          tally: shown(at, id)?.tally_hash ?? "0".repeat(64),
        };
      },
      by: TELLERS,
      needs: ["close"],
      after: HOUR,
      publishes,
    }),

    query: (ids: string[]): Declaration => ({
      noSecrets: ASKS_NOTHING,
      fields: ({ pick }) => ({ proposal_id: Number(pick(ids)) }),
      opaque: ["tally_hash"],
    }),
  };
}

/** Short, so that a host can close one of its own. */
export const CREATE: Declaration = {
  noSecrets: "A proposal is public.",
  publicSigner: "Its creator is listed.",
  fields: { ...LISTING, duration_seconds: 60 },
};

export const voting: Topic = (cast) => {
  const { propose, electorate, oldBallot, markedBallot, close, certify, query } = proposals(cast);
  const isOld = isFirstRelease(cast.gateway);
  const ids = [propose({}), propose({ electorate }), propose({ min_ballots: 100 })];
  const untold = [...ids];
  if (!isOld) {
    const tellers = TELLERS.map(({ address }) => address);
    const options = ["a", "b".repeat(64), "投票".repeat(10), ..."defghijklmnop"];
    ids.push(
      propose({ electorate, reveal: "shares" }),
      propose({ electorate, reveal: "outcome", options }),
      propose({ tellers }),
      propose({ tellers, electorate, reveal: "outcome", quorum_bps: 1 }),
      propose({ tellers, electorate, reveal: "shares" }),
      propose({ tellers, electorate, reveal: "outcome", options: options.slice(0, 5), approval: true }),
    );
  }
  return {
    create_proposal: CREATE,
    ...(!isOld && { vote: markedBallot(ids) }),
    "vote/old": oldBallot(untold),
    close: close(ids),
    certify: certify(ids),
    proposal: query(ids),
    proposals: { noSecrets: ASKS_NOTHING },
    my_vote: query(ids),
  };
};
