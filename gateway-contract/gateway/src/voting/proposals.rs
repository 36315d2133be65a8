use cosmwasm_std::Uint128;
use sealgate::ledger::{Party, check_length};
use sealgate::{Call, Refusal, View};

use super::msg::{CreateProposal, Proposal, ProposalCreated};
use super::outcome::{self, ALL_BPS, MOTION_OPTIONS};
use super::state::{PROPOSAL_COUNT, Poll, RULES, Rules, TITLES, Tally};
use crate::listing::{Page, Title, closing_time, invalid};

const MAX_OPTIONS: usize = 16;
const MAX_OPTION_BYTES: usize = 64;
/// CCL's estimate, kept for the `end_block` that its clients read.
const SECONDS_PER_BLOCK: u64 = 6;

pub fn create(call: &mut Call, request: CreateProposal) -> Result<ProposalCreated, Refusal> {
    let title = Title::new(request.name, request.description)?;
    let closes_at = closing_time(call.now(), request.end_time, request.duration_seconds, request.closes_at)?;
    let options = request.options.unwrap_or_else(|| MOTION_OPTIONS.map(String::from).into());
    let rules = Rules {
        creator: Party::signer(call).address().to_owned(),
        end_block: call.env.block.height.saturating_add((closes_at - call.now()).div_ceil(SECONDS_PER_BLOCK)),
        closes_at,
        quorum_bps: request.quorum_bps.unwrap_or(0),
        threshold_bps: request.threshold_bps.unwrap_or(if outcome::is_motion(&options) {
            ALL_BPS / 2
        } else {
            0
        }),
        min_ballots: request.min_ballots.unwrap_or(0),
        electorate: request.electorate,
        options,
    };
    check_options(&rules.options)?;
    check_counting(&rules)?;

    let id = PROPOSAL_COUNT.next(call.storage, &[])?;
    TITLES.save(call.storage, &[&id.to_be_bytes()], &title)?;
    RULES.save(call.storage, &[&id.to_be_bytes()], &rules)?;
    let tally = Tally { totals: vec![Uint128::zero(); rules.options.len()], turnout: 0, closed: false };
    Poll { id, rules, tally }.save_tally(call.storage)?;
    Ok(ProposalCreated { proposal_id: id })
}

fn check_options(options: &[String]) -> Result<(), Refusal> {
    if !(2..=MAX_OPTIONS).contains(&options.len()) {
        return Err(invalid(format!("a proposal has 2 to {MAX_OPTIONS} options, not {}", options.len())));
    }
    for (position, option) in options.iter().enumerate() {
        let what = format!("option {}", position + 1);
        check_length(&what, option, MAX_OPTION_BYTES)?;
        // A control character is written as six bytes, which would show in an envelope's length.
        if option.is_empty() || option.trim() != option || option.chars().any(char::is_control) {
            return Err(invalid(format!(
                "{what} is empty, has spaces around it or holds a control character"
            )));
        }
        if options.iter().take(position).any(|earlier| earlier.eq_ignore_ascii_case(option)) {
            return Err(invalid(format!("{what} repeats an earlier one")));
        }
    }
    Ok(())
}

fn check_counting(rules: &Rules) -> Result<(), Refusal> {
    if rules.quorum_bps > ALL_BPS || rules.threshold_bps > ALL_BPS {
        return Err(invalid("quorum_bps and threshold_bps are at most 10000"));
    }
    match &rules.electorate {
        Some(electorate) if rules.min_ballots > electorate.size.into() => {
            Err(invalid("min_ballots is more than the electorate has voters"))
        }
        Some(electorate) => electorate.check(),
        None if rules.quorum_bps > 0 => {
            Err(invalid("a quorum is a share of an electorate; in an open vote, use min_ballots"))
        }
        None => Ok(()),
    }
}

/// A node can tell a query any time it likes, so only this transaction unlocks the totals.
pub fn close(call: &mut Call, id: u64) -> Result<(), Refusal> {
    let mut poll = Poll::load(call.storage, id)?;
    poll.status(call.now()).require_due("proposal")?;
    poll.tally.closed = true;
    poll.save_tally(call.storage)
}

pub fn list(view: &View, page: &Page) -> Result<Vec<(u64, Proposal)>, Refusal> {
    page.read(PROPOSAL_COUNT.count(view.storage, &[])?, |id| find(view, id))
}

pub fn find(view: &View, id: u64) -> Result<Option<Proposal>, Refusal> {
    let title = TITLES.load(view.storage, &[&id.to_be_bytes()])?;
    let Some((title, poll)) = title.zip(Poll::find(view.storage, id)?) else { return Ok(None) };
    let status = poll.status(view.now());
    let Poll { rules, tally, .. } = poll;
    Ok(Some(Proposal {
        result: tally.closed.then(|| outcome::decide(&rules, &tally)),
        name: title.name,
        description: title.description,
        creator: rules.creator,
        end_block: rules.end_block,
        options: rules.options,
        closes_at: rules.closes_at,
        turnout: tally.turnout,
        status,
        electorate: rules.electorate,
        quorum_bps: rules.quorum_bps,
        threshold_bps: rules.threshold_bps,
        min_ballots: rules.min_ballots,
    }))
}
