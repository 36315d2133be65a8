//! Proposals as anyone may read them. Nothing here decodes a total that is not yet public.

use sealgate::{Refusal, View};

use super::msg::{EnactmentStatus, Phase, Proposal, ProposalOutcome};
use super::outcome;
use super::state::{Ending, PROPOSAL_COUNT, Poll, Progress, REMAINDERS};
use crate::electorate::Electorate;
use crate::listing::{Page, Status};
use crate::spaces::state::{self, StoredSpace};

pub fn list(view: &View, page: &Page) -> Result<Vec<(u64, Proposal)>, Refusal> {
    page.read(PROPOSAL_COUNT.count(view.storage, &[])?, |id| find(view, id, false))
}

pub fn list_in_space(view: &View, space: &str, page: &Page) -> Result<Vec<(u64, u64, Proposal)>, Refusal> {
    let key = StoredSpace::load(view.storage, space)?.key();
    let found = page.read(state::PROPOSALS.count(view.storage, &[key.as_bytes()])?, |position| {
        let id = state::PROPOSALS.count(view.storage, &[key.as_bytes(), &position.to_be_bytes()])?;
        Ok(find(view, id, false)?.map(|proposal| (id, proposal)))
    })?;
    Ok(found.into_iter().map(|(position, (id, proposal))| (position, id, proposal)).collect())
}

pub fn find(view: &View, id: u64, whole_text: bool) -> Result<Option<Proposal>, Refusal> {
    let Some(poll) = Poll::find(view.storage, id)? else { return Ok(None) };
    let (mut details, progress) = (poll.details(view.storage)?, poll.progress(view.storage));
    if whole_text && details.has_remainder {
        details.description += &REMAINDERS.load(view.storage, &[&poll.key])?.unwrap_or_default();
    }
    let mut truncated = details.has_remainder && !whole_text;
    if let Some(settings) = details.amendment.as_mut().filter(|_| !whole_text) {
        truncated |= !std::mem::take(&mut settings.description).is_empty();
    }
    let phase = poll.phase(progress, view.now());
    let Ending { tally_hash, result, mut enactment } = ending(view, &poll, progress)?;
    if let Some(due) =
        enactment.as_mut().filter(|it| it.status == EnactmentStatus::Due && view.now() >= it.until)
    {
        due.status = EnactmentStatus::Lapsed;
    }
    let has_certified = |(position, _): &(usize, _)| progress.certified >> position & 1 == 1;
    let certified_by = details.tellers.iter().cloned().enumerate().filter(has_certified);
    let rules = poll.rules;
    Ok(Some(Proposal {
        name: details.name,
        description: details.description,
        creator: rules.creator,
        end_block: rules.end_block,
        options: rules.options,
        closes_at: rules.closes_at,
        turnout: progress.turnout,
        status: match phase {
            Phase::Scheduled | Phase::Open => Status::Open,
            Phase::AwaitingClose | Phase::AwaitingTellers => Status::AwaitingClose,
            Phase::Closed | Phase::Cancelled => Status::Closed,
        },
        phase,
        electorate: rules.electorate.map(|known| Electorate { source: details.electorate_source, ..known }),
        quorum_bps: rules.quorum_bps,
        threshold_bps: rules.threshold_bps,
        min_ballots: rules.min_ballots,
        result,
        rules_hash: rules.hash,
        opens_at: rules.opens_at,
        approval: rules.approval,
        reveal: rules.reveal,
        noise_points: rules.noise_points,
        certified_by: certified_by.map(|(_, teller)| teller).collect(),
        tellers: details.tellers,
        tally_hash,
        space: details.space,
        payouts: details.payouts,
        amendment: details.amendment,
        enactment,
        truncated,
    }))
}

fn ending(view: &View, poll: &Poll, progress: Progress) -> Result<Ending, Refusal> {
    if !progress.frozen {
        return Ok(Ending::default());
    }
    let mut ending = poll.ending(view.storage)?;
    // State version 1 stored no result. Its close made the totals public, unless ballots were too few.
    if poll.rules.hash.is_none() && ending.result.is_none() {
        ending.result = Some(if progress.turnout < poll.rules.min_ballots {
            outcome::without_figures(ProposalOutcome::TooFewBallots)
        } else {
            outcome::decide(&poll.rules, &poll.tally(view.storage)?.value)
        });
    }
    Ok(ending)
}
