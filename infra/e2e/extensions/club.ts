// A funded space on the compiled gateway, and the steps of its motions.
import { buildElectorate } from "@sealgate/sdk/electorate";
import type { Signer } from "@sealgate/sdk/seal";
import { HOUR, OSMO, OSMO_TRACE, person, TestGateway, type Verdict } from "@sealgate/testkit";
import { close } from "./actions.ts";

export const admin = person("admin");
export const [ann, ben, cat] = [person("ann"), person("ben"), person("cat")];
export const mallory = person("mallory");
export const payee = person("payee");
export const FUNDS = 1000n;

type Who = { readonly address: string };

export function listOf(...voters: [Who, bigint][]) {
  const list = buildElectorate(voters.map(([{ address }, weight]) => ({ address, weight })));
  const stated = { root: list.root, size: list.size, total_weight: String(list.totalWeight) };
  return { stated, membership: ({ address }: Who) => list.membership(address) };
}

export const members = listOf([ann, 50n], [ben, 30n], [cat, 20n]);
export const malloryAlone = listOf([mallory, 100n]);

export const SETTINGS = {
  description: "A club",
  admins: [admin.address],
  governance: "motions",
  proposers: "anyone",
  least_weight: "0",
  electorate: members.stated,
  quorum_bps: 5000,
  threshold_bps: 6000,
  min_duration_seconds: 3600,
  reveal: "shares",
  noise_points: 5,
  tellers: [] as string[],
};

export const pay = (to: Who, amount: bigint | number, denom = OSMO_TRACE) => ({
  to: to.address,
  amount: String(amount),
  denom,
  withdraw: false,
});
export const payOut = (to: Who, amount: bigint | number) => ({ ...pay(to, amount), withdraw: true });
export const enact = (id: number) => ({ enact: { proposal_id: String(id) } });
export const cancel = (id: number) => ({ cancel: { proposal_id: String(id) } });
export const fund = (amount: bigint | number, space = "Club") => ({
  fund_space: { space, amount: String(amount), denom: OSMO_TRACE },
});
export const update = (changes: object) => ({
  update_space: { space: "Club", settings: { ...SETTINGS, ...changes } },
});
export const motion = (fields: object = {}) => ({
  create_proposal: { name: "Pay", description: "", duration_seconds: 3600, space: "Club", ...fields },
});

export class Club extends TestGateway {
  readonly address: string;

  constructor(changes: object = {}) {
    super();
    this.address = this.must<{ treasury: string }>(admin, this.founding("Club", changes)).treasury;
    this.deposit(admin, FUNDS);
    this.must(admin, fund(FUNDS));
  }

  founding(name: string, changes: object = {}): object {
    return { create_space: { name, settings: { ...SETTINGS, ...changes } } };
  }

  treasury(space = "Club", denom = OSMO): bigint {
    const { balances } = this.publicly<{ balances: { denom: string; amount: string }[] }>({
      treasury: { space },
    });
    return BigInt(balances.find((balance) => balance.denom === denom)?.amount ?? 0);
  }

  space(name = "Club") {
    return this.publicly<{ name: string; revision: number; settings: typeof SETTINGS }>({ space: { name } });
  }

  proposal(id: number) {
    type Shown = { options: string[]; rules_hash: string; tally_hash: string; result?: { outcome: string } };
    type Enactment = { status: string; until: number; withdrawal_ids: string[] };
    return this.publicly<Shown & { enactment: Enactment | null }>({ proposal: { proposal_id: id } });
  }

  move(fields: object = {}, proposer: Who = admin): number {
    return this.must<{ proposal_id: number }>(proposer, motion(fields)).proposal_id;
  }

  ballot(id: number, voter: Who, choice: string, list = members): object {
    const { options, rules_hash } = this.proposal(id);
    const marks = options.map((option) => `${option}: ${Number(option === choice)}`);
    return {
      vote: { proposal_id: String(id), marks, rules: rules_hash, membership: list.membership(voter) },
    };
  }

  cast(id: number, voter: Who, choice: string, list = members): Verdict {
    return this.direct(voter, this.ballot(id, voter, choice, list));
  }

  /** Casts the ballots, lets the time run out and closes. Gives the outcome. */
  decide(id: number, ballots: [Who, string][], list = members): string | undefined {
    for (const [voter, choice] of ballots) this.must(voter, this.ballot(id, voter, choice, list));
    this.chain.advance(HOUR);
    this.must(mallory, close(id));
    return this.proposal(id).result?.outcome;
  }

  /** A motion that has passed, or that only waits for its tellers. */
  carry(fields: object): number {
    const id = this.move(fields);
    this.decide(id, [[ann, "yes"]]);
    return id;
  }

  certificate(id: number): object {
    const { rules_hash, tally_hash } = this.proposal(id);
    return { certify: { proposal_id: String(id), rules: rules_hash, tally: tally_hash } };
  }

  async held(owner: Signer): Promise<bigint> {
    return (await this.balance(owner))[0];
  }
}
