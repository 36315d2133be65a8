//! Confidential voting: turnout is public, totals appear at `close`, single ballots never do.

mod ballots;
mod electorate;
pub mod msg;
mod outcome;
mod proposals;
mod state;

use sealgate::{Account, Answers, Call, Data, Extension, Refusal, View};

use msg::{Proposal, ProposalCreated, Vote, VotingAction, VotingPrivateQuery, VotingPublicQuery};

pub struct Voting;

impl Extension for Voting {
    type Action = VotingAction;
    type PublicQuery = VotingPublicQuery;
    type PrivateQuery = VotingPrivateQuery;

    fn execute(call: &mut Call, action: VotingAction) -> Result<Data, Refusal> {
        match action {
            VotingAction::CreateProposal(request) => Data::of(&proposals::create(call, request)?),
            VotingAction::Vote(vote) => ballots::cast(call, vote).map(|()| Data::NONE),
            VotingAction::Close { proposal_id } => {
                proposals::close(call, proposal_id.u64()).map(|()| Data::NONE)
            }
        }
    }

    fn public_query(view: &View, query: VotingPublicQuery) -> Result<Data, Refusal> {
        match query {
            VotingPublicQuery::Proposals(page) => Data::of(&proposals::list(view, &page)?),
            VotingPublicQuery::Proposal { proposal_id } => Data::of(&proposals::find(view, proposal_id)?),
        }
    }

    fn private_query(view: &View, reader: Account, query: VotingPrivateQuery) -> Result<Data, Refusal> {
        let VotingPrivateQuery::MyVote { proposal_id } = query;
        Data::of(&ballots::find(view, reader, proposal_id)?)
    }

    fn open_to_ccl(action: &VotingAction) -> bool {
        matches!(action, VotingAction::CreateProposal(_) | VotingAction::Vote(_))
    }

    /// All proofs for one electorate have one length.
    fn gas_budget(action: &VotingAction) -> u32 {
        match action {
            VotingAction::Vote(vote) => {
                700 + 60 * vote.membership.as_ref().map_or(0, |own| own.proof.len() as u32)
            }
            _ => 2_000,
        }
    }

    fn describe(answers: &mut Answers) {
        answers.add::<ProposalCreated>("create_proposal");
        answers.add::<Vec<(u64, Proposal)>>("proposals");
        answers.add::<Option<Proposal>>("proposal");
        answers.add::<Option<Vote>>("my_vote");
    }
}
