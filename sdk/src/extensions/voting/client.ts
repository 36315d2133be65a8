import { checkChannel } from "../../chain/channel.ts";
import type { Gateway } from "../../gateway/gateway.ts";
import type { Composed, SendOptions } from "../../gateway/send.ts";
import type * as Wire from "../../generated/gateway.ts";
import { lazily } from "../../lazily.ts";
import type { Outcome } from "../../tracking/outcome.ts";
import { checkId, contractOf, type Page, pageFields, requireCurrent } from "../common.ts";
import type { ApprovalBallot, Ballot } from "./ballot.ts";
import { forgetRules, noteRules, rulesOf } from "./known-rules.ts";
import type { NewProposal } from "./proposal-fields.ts";
import { readProposal, toProposal } from "./read.ts";
import type { Certification } from "./tellers.ts";
import type { CastBallot, Proposal } from "./types.ts";

export interface VotingClient {
  createProposal(proposal: NewProposal, options?: SendOptions): Promise<Outcome<{ proposalId: number }>>;
  /** A later ballot replaces an earlier one. */
  vote(ballot: Ballot | ApprovalBallot, options?: SendOptions): Promise<Outcome<null>>;
  /** Publishes the result, or with tellers the hash for them to sign. Anyone may, once the time is up. */
  close(proposalId: number, options?: SendOptions): Promise<Outcome<null>>;
  /** Signs the frozen tally as a teller. The signature that makes a majority publishes the result. */
  certify(certification: Certification, options?: SendOptions): Promise<Outcome<null>>;
  /** For its creator or an admin of its space, before it opens. */
  cancel(proposalId: number, options?: SendOptions): Promise<Outcome<null>>;
  /** Makes a passed motion's payouts or amendment. Anyone may. Many withdrawals need more gas than a sponsor gives. */
  enact(proposalId: number, options?: SendOptions): Promise<Outcome<null>>;
  proposals(page?: Page): Promise<Proposal[]>;
  proposal(proposalId: number): Promise<Proposal | undefined>;
  myVote(proposalId: number): Promise<CastBallot | undefined>;
}

/** Eight withdrawals take about 600,000 on the simulator. */
const ENACT_GAS = 1_000_000;

const loadRequests = lazily(() => import("./requests.ts"));

export function voting(gateway: Gateway): VotingClient {
  const contract = contractOf(gateway);
  const numbered = (id: number): { proposal_id: string } => ({ proposal_id: checkId(id).toString() });
  return {
    async createProposal(proposal, options) {
      const decode = (data: unknown): { proposalId: number } => ({
        proposalId: (data as Wire.ProposalCreated).proposal_id,
      });
      const create_proposal = await (await loadRequests()).proposalFields(gateway, proposal);
      return contract.send({ create_proposal }, { ...options, decode });
    },
    async vote(ballot, options) {
      const compose = async (): Promise<Composed> => (await loadRequests()).composeBallot(gateway, ballot);
      const outcome = await gateway.send<null>({ vote: {} }, { ...options, compose });
      if (outcome.status === "refused" && outcome.code === "other_rules")
        forgetRules(gateway, ballot.proposalId);
      return outcome;
    },
    close: async (id, options) => contract.send({ close: numbered(id) }, options),
    async certify(certification, options) {
      const certify = await (await loadRequests()).certificateOf(gateway, certification);
      return gateway.send({ certify }, options);
    },
    async cancel(id, options) {
      const cancel = numbered(id);
      await requireCurrent(gateway, "cancelling a proposal");
      return gateway.send({ cancel }, options);
    },
    async enact(id, options) {
      const enact = numbered(id);
      await requireCurrent(gateway, "enacting a motion");
      // A motion is enacted once, even if every withdrawal comes straight back.
      if ((await readProposal(gateway, id))?.payouts.some(({ withdraw }) => withdraw))
        await checkChannel(gateway.network);
      return gateway.send({ enact }, { ...options, leastGas: ENACT_GAS });
    },
    async proposals(page) {
      const pairs = await contract.query<[number, Wire.Proposal][]>({ proposals: pageFields(page) });
      return Promise.all(pairs.map(([id, proposal]) => toProposal(gateway, id, proposal)));
    },
    async proposal(id) {
      const proposal = await readProposal(gateway, id);
      if (proposal) noteRules(gateway, proposal);
      return proposal;
    },
    async myVote(id) {
      const ballot = await contract.privateQuery<Wire.Vote | null>({ my_vote: { proposal_id: checkId(id) } });
      // Read whatever the answer was, or the node would learn something of it.
      const rules = await rulesOf(gateway, id);
      if (!ballot) return undefined;
      return {
        option: ballot.vote,
        weight: BigInt(ballot.weight),
        ...(rules?.approval && { options: rules.options.filter((_, at) => ballot.marks?.[at]) }),
      };
    },
  };
}
