//! Confidential voting: turnout is public, the result appears at the end, single ballots never do.

mod ballots;
mod closing;
mod enactment;
mod in_space;
pub mod msg;
mod notices;
mod outcome;
mod proposals;
mod rules_hash;
mod shares;
mod state;
#[cfg(test)]
mod tests;

use sealgate::{Account, Answers, Call, Data, Extension, Refusal, View};

use crate::listing::Page;
use msg::{Proposal, ProposalCreated, Vote, VotingAction, VotingPrivateQuery, VotingPublicQuery};

pub struct Voting;

impl Extension for Voting {
    type Action = VotingAction;
    type PublicQuery = VotingPublicQuery;
    type PrivateQuery = VotingPrivateQuery;

    fn execute(call: &mut Call, action: VotingAction) -> Result<Data, Refusal> {
        match action {
            VotingAction::CreateProposal(request) => return Data::of(&proposals::create(call, *request)?),
            VotingAction::Vote(vote) => ballots::cast(call, vote)?,
            VotingAction::Close { proposal_id } => closing::close(call, proposal_id.u64())?,
            VotingAction::Certify { proposal_id, rules, tally } => {
                closing::certify(call, proposal_id.u64(), rules, tally)?
            }
            VotingAction::Cancel { proposal_id } => closing::cancel(call, proposal_id.u64())?,
            VotingAction::Enact { proposal_id } => enactment::enact(call, proposal_id.u64())?,
        }
        Ok(Data::NONE)
    }

    fn public_query(view: &View, query: VotingPublicQuery) -> Result<Data, Refusal> {
        match query {
            VotingPublicQuery::Proposals(page) => Data::of(&notices::list(view, &page)?),
            VotingPublicQuery::Proposal { proposal_id } => Data::of(&notices::find(view, proposal_id, true)?),
            VotingPublicQuery::SpaceProposals { space, start_after, limit, descending } => {
                Data::of(&notices::list_in_space(view, &space, &Page { start_after, limit, descending })?)
            }
        }
    }

    fn private_query(view: &View, reader: Account, query: VotingPrivateQuery) -> Result<Data, Refusal> {
        let VotingPrivateQuery::MyVote { proposal_id } = query;
        ballots::find(view, reader, proposal_id)
    }

    fn open_to_ccl(action: &VotingAction) -> bool {
        match action {
            VotingAction::CreateProposal(request) => request.space.is_none(),
            VotingAction::Vote(vote) => vote.marks.is_none(),
            _ => false,
        }
    }

    fn gas_budget(action: &VotingAction) -> u32 {
        match action {
            VotingAction::Vote(_) => 130,
            VotingAction::CreateProposal(_) => 1_000,
            _ => 600,
        }
    }

    fn describe(answers: &mut Answers) {
        answers.add::<ProposalCreated>("create_proposal");
        answers.add::<Vec<(u64, Proposal)>>("proposals");
        answers.add::<Vec<(u64, u64, Proposal)>>("space_proposals");
        answers.add::<Option<Proposal>>("proposal");
        answers.add::<Option<Vote>>("my_vote");
    }
}
