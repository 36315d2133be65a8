//! How a vote ends.
//!
//! A node can tell a query any time it likes, so only a transaction reveals a result. A host can run
//! that transaction on a private copy with whichever ballots it picks, so tellers must first sign the
//! hash of the tally that the real chain holds. Nothing gets round them by waiting: a host can wait too.

use sealgate::{Call, Id, Refusal, sha256};

use super::msg::{Enactment, EnactmentStatus, Phase, ProposalOutcome};
use super::outcome;
use super::state::{ENDINGS, Ending, Poll, Tally, cancelled};
use crate::disclosure::{GAS_PER_ADDRESS, position_of};
use crate::spaces::state::StoredSpace;

/// From the closing time. From the result, a teller could keep a claim on the treasury for years.
const ENACTMENT_SECONDS: u64 = 30 * 24 * 60 * 60;

pub fn close(call: &mut Call, id: u64) -> Result<(), Refusal> {
    let poll = Poll::load(call.storage, id)?;
    let mut tally = poll.tally(call.storage)?;
    match poll.phase(tally.value.progress, call.now()) {
        Phase::AwaitingClose => tally.value.progress.frozen = true,
        Phase::Scheduled | Phase::Open => {
            return Err(Refusal::new("still_open", "the proposal's time is not up yet"));
        }
        Phase::AwaitingTellers | Phase::Closed => return Err(already_closed()),
        Phase::Cancelled => return Err(cancelled()),
    }
    publish(call, &poll, &tally.value)?;
    call.save(tally);
    Ok(())
}

pub fn certify(call: &mut Call, id: u64, rules: Id, tally_hash: Id) -> Result<(), Refusal> {
    let poll = Poll::load(call.storage, id)?;
    poll.require_rules(rules)?;
    // A host can hide a revocation, so no grant stands in for a teller.
    if call.under_grant() {
        return Err(Refusal::new("out_of_scope", "only the teller itself may certify"));
    }
    let tellers = poll.details(call.storage)?.tellers;
    call.allow_gas(GAS_PER_ADDRESS * tellers.len() as u32);
    let position = position_of(call.account, &tellers);
    let bit = 1
        << position
            .ok_or_else(|| Refusal::new("not_a_teller", "this account is not a teller of the proposal"))?;

    let mut tally = poll.tally(call.storage)?;
    match poll.phase(tally.value.progress, call.now()) {
        Phase::AwaitingTellers => {}
        Phase::Closed => return Err(already_closed()),
        Phase::Cancelled => return Err(cancelled()),
        _ => return Err(Refusal::new("not_closed", "close the proposal first")),
    }
    if hash_of(&tally.value) != tally_hash {
        return Err(Refusal::new("other_tally", "the proposal's tally has another hash"));
    }
    if tally.value.progress.certified & bit != 0 {
        return Err(Refusal::new("already_certified", "this teller has certified the tally"));
    }
    tally.value.progress.certified |= bit;
    publish(call, &poll, &tally.value)?;
    call.save(tally);
    Ok(())
}

pub fn cancel(call: &mut Call, id: u64) -> Result<(), Refusal> {
    let poll = Poll::load(call.storage, id)?;
    let mut entitled = vec![poll.rules.creator.clone()];
    if let Some(space) = poll.details(call.storage)?.space {
        entitled.extend(StoredSpace::load(call.storage, &space)?.settings.admins);
    }
    call.allow_gas(GAS_PER_ADDRESS * entitled.len() as u32);
    if position_of(call.account, &entitled).is_none() {
        return Err(Refusal::new(
            "not_allowed",
            "only its creator, or an admin of its space, may cancel a proposal",
        ));
    }
    let mut tally = poll.tally(call.storage)?;
    match poll.phase(tally.value.progress, call.now()) {
        Phase::Scheduled => tally.value.progress.cancelled = true,
        Phase::Cancelled => return Err(cancelled()),
        _ => return Err(Refusal::new("too_late", "a proposal can be cancelled only before it opens")),
    }
    call.save(tally);
    Ok(())
}

/// Writes all that may be known of a frozen tally.
fn publish(call: &mut Call, poll: &Poll, tally: &Tally) -> Result<(), Refusal> {
    let mut ending =
        Ending { tally_hash: (poll.rules.tellers > 0).then(|| hash_of(tally)), ..Ending::default() };
    if poll.phase(tally.progress, call.now()) == Phase::Closed {
        let details = poll.details(call.storage)?;
        call.allow_gas(outcome::gas_to_decide(&poll.rules));
        let result = outcome::decide(&poll.rules, tally);
        let has_effect = !details.payouts.is_empty() || details.amendment.is_some();
        ending.enactment = (has_effect && result.outcome == ProposalOutcome::Passed).then(|| Enactment {
            status: EnactmentStatus::Due,
            until: poll.rules.closes_at + ENACTMENT_SECONDS,
            withdrawal_ids: Vec::new(),
        });
        ending.result = Some(result);
    }
    ENDINGS.save(call.storage, &[&poll.key], &ending)
}

fn hash_of(tally: &Tally) -> Id {
    Id(sha256(&[b"sealgate/v1/tally", &tally.history.reveal_vartime()]))
}

fn already_closed() -> Refusal {
    Refusal::new("already_closed", "the proposal is already closed")
}
