//! Casting a ballot reads and writes the same keys and lengths whatever the option.

use cosmwasm_std::Uint128;
use sealgate::{Account, Call, Refusal, View};

use super::electorate::weight_of;
use super::msg::{CastVote, Vote};
use super::state::{BALLOTS, Ballot, Poll, RULES};

pub fn cast(call: &mut Call, vote: CastVote) -> Result<(), Refusal> {
    let mut poll = Poll::load(call.storage, vote.proposal_id.u64())?;
    poll.status(call.now()).require_open("proposal")?;
    let weight = weight_of(poll.rules.electorate.as_ref(), call.account, vote.membership.as_ref())?;
    let option = poll.rules.options.iter().position(|option| *option == vote.vote);
    let option = option.ok_or_else(|| Refusal::new("unknown_option", "the proposal has no such option"))?;

    let voter = call.account;
    let key: [&[u8]; 2] = [&poll.id.to_be_bytes(), voter.as_bytes()];
    match BALLOTS.load(call.storage, &key)? {
        None => poll.tally.turnout += 1,
        Some(earlier) if call.stamp.supersedes(&earlier.stamp) => {
            if let Some(total) = poll.tally.totals.get_mut(earlier.option as usize) {
                *total = total.saturating_sub(earlier.weight);
            }
        }
        Some(_) => {
            return Err(Refusal::new("superseded", "a ballot that was signed later is already counted"));
        }
    }
    count(&mut poll, option, weight)?;
    BALLOTS.save(call.storage, &key, &Ballot { option: option as u32, weight, stamp: call.stamp })?;
    poll.save_tally(call.storage)
}

/// The limit is on the sum of all totals. One on a single total would tell how that option stands.
fn count(poll: &mut Poll, option: usize, weight: Uint128) -> Result<(), Refusal> {
    let most = poll.rules.electorate.as_ref().map_or(Uint128::MAX, |electorate| electorate.total_weight);
    let room = poll.tally.totals.iter().fold(most, |room, total| room.saturating_sub(*total));
    let total = poll.tally.totals.get_mut(option).filter(|_| weight <= room).ok_or_else(|| {
        Refusal::new("not_eligible", "the electorate's weights add up to more than its total_weight")
    })?;
    *total = total.saturating_add(weight);
    Ok(())
}

pub fn find(view: &View, reader: Account, proposal_id: u64) -> Result<Option<Vote>, Refusal> {
    let id = proposal_id.to_be_bytes();
    let ballot = BALLOTS.load(view.storage, &[&id, reader.as_bytes()])?;
    Ok(ballot.zip(RULES.load(view.storage, &[&id])?).and_then(|(ballot, rules)| {
        let vote = rules.options.into_iter().nth(ballot.option as usize)?;
        Some(Vote { vote, proposal_id, weight: ballot.weight })
    }))
}
