//! Creating a proposal.

use sealgate::ledger::{Party, check_length};
use sealgate::secret::Secret;
use sealgate::{Call, Refusal, sha256};

use super::msg::{CreateProposal, ProposalCreated};
use super::outcome::{self, MOTION_OPTIONS};
use super::state::{DETAILS, Details, MAX_OPTIONS, PROPOSAL_COUNT, Poll, REMAINDERS, RULES, Rules};
use super::{in_space, rules_hash};
use crate::disclosure::{DEFAULT_NOISE_POINTS, Reveal, check_noise, checked_tellers};
use crate::electorate::{ALL_BPS, check_shares};
use crate::listing::{
    MAX_DESCRIPTION_BYTES, MAX_DURATION_SECONDS, check_name, closing_time, invalid, is_long_in_json,
};
use crate::names::{check_visible, imitates, visible_form};
use crate::spaces::state::{self, StoredSpace};

const MAX_OPTION_BYTES: usize = 64;
const MAX_TEXT_BYTES: usize = 8_000;
/// CCL's estimate, kept for the `end_block` that its clients read.
const SECONDS_PER_BLOCK: u64 = 6;

pub fn create(call: &mut Call, mut request: CreateProposal) -> Result<ProposalCreated, Refusal> {
    check_name(&request.name)?;
    check_length("the description", &request.description, MAX_TEXT_BYTES)?;
    let space = request.space.as_deref().map(|name| StoredSpace::load(call.storage, name)).transpose()?;
    match &space {
        Some(space) => in_space::adopt_rules(call, space, &mut request)?,
        None => in_space::check_without_space(&request)?,
    }
    let mut details = Details {
        electorate_source: request.electorate.as_ref().and_then(|electorate| electorate.source.clone()),
        tellers: checked_tellers(request.tellers.as_deref().unwrap_or_default())?,
        ..Details::default()
    };
    let mut rules = rules_of(call, &request, details.tellers.len())?;
    if let Some(space) = &space {
        in_space::attach(call, space, &rules, &request, &mut details)?;
    }
    (details.name, details.description) = (request.name, request.description);

    let id = PROPOSAL_COUNT.next(call.storage, &[])?;
    call.allow_gas(details.description.len() as u32 / 4);
    rules.hash = Some(rules_hash::of(id, &rules, &details));
    store(call, id, Poll::new(id, rules), details)?;
    if let Some(space) = space {
        let key = space.key();
        let position = state::PROPOSALS.next(call.storage, &[key.as_bytes()])?;
        state::PROPOSALS.save(call.storage, &[key.as_bytes(), &position.to_be_bytes()], &id)?;
    }
    Ok(ProposalCreated { proposal_id: id })
}

fn rules_of(call: &Call, request: &CreateProposal, tellers: usize) -> Result<Rules, Refusal> {
    let opens_at = request.opens_at.unwrap_or(0).max(call.now());
    if opens_at - call.now() > MAX_DURATION_SECONDS {
        return Err(invalid("the opening time must be within 366 days"));
    }
    if request.opens_at.zip(request.closes_at).is_some_and(|(opens, closes)| closes <= opens) {
        return Err(invalid("the closing time must be after the opening time"));
    }
    let closes_at = closing_time(opens_at, request.end_time, request.duration_seconds, request.closes_at)?;
    let options = request.options.clone().unwrap_or_else(|| MOTION_OPTIONS.map(String::from).into());
    check_options(&options)?;
    let (approval, reveal) = (request.approval.unwrap_or(false), request.reveal.unwrap_or_default());
    let noise_points = check_noise(request.noise_points.unwrap_or(DEFAULT_NOISE_POINTS))?;
    let usual_threshold = if outcome::is_motion(&options, approval) { ALL_BPS / 2 } else { 0 };
    let mut rules = Rules {
        creator: Party::signer(call).address().to_owned(),
        end_block: call.env.block.height.saturating_add((closes_at - call.now()).div_ceil(SECONDS_PER_BLOCK)),
        closes_at,
        options,
        electorate: request.electorate.clone(),
        quorum_bps: request.quorum_bps.unwrap_or(0),
        threshold_bps: request.threshold_bps.unwrap_or(usual_threshold),
        min_ballots: request.min_ballots.unwrap_or(0),
        hash: None,
        opens_at,
        approval,
        reveal,
        noise_points: if reveal == Reveal::Shares { noise_points } else { 0 },
        tellers: tellers as u8,
        in_space: request.space.is_some(),
    };
    check_counting(&rules)?;
    rules.electorate.iter_mut().for_each(|electorate| electorate.source = None);
    Ok(rules)
}

fn store(call: &mut Call, id: u64, poll: Poll, mut details: Details) -> Result<(), Refusal> {
    let mut tally = poll.tally_slot(call.storage)?;
    // Bound to the rules, or a host could learn the noise from a copy of the proposal without tellers.
    let seed = sha256(&[&call.secret_seed()?.reveal_vartime(), &poll.key]);
    (tally.value.seed, tally.value.history) = (Secret::new(seed), Secret::new(sha256(&[&poll.key, &seed])));
    call.save(tally);

    let remainder = details.description.split_off(listed_length(&details.description));
    details.has_remainder = !remainder.is_empty();
    if details.has_remainder {
        REMAINDERS.save(call.storage, &[&poll.key], &remainder)?;
    }
    DETAILS.save(call.storage, &[&poll.key], &details)?;
    RULES.save(call.storage, &[&id.to_be_bytes()], &poll.rules)
}

/// How much of a description lists show: 2,048 bytes, or fewer if JSON would more than double them.
fn listed_length(description: &str) -> usize {
    let (mut length, mut escaped) = (0, 0);
    for character in description.chars() {
        escaped += if is_long_in_json(character) { 6 } else { character.len_utf8().max(2) };
        if length + character.len_utf8() > MAX_DESCRIPTION_BYTES || escaped > 2 * MAX_DESCRIPTION_BYTES {
            break;
        }
        length += character.len_utf8();
    }
    length
}

fn check_options(options: &[String]) -> Result<(), Refusal> {
    if !(2..=MAX_OPTIONS).contains(&options.len()) {
        return Err(invalid(format!("a proposal has 2 to {MAX_OPTIONS} options, not {}", options.len())));
    }
    let mut earlier = Vec::new();
    for (position, option) in options.iter().enumerate() {
        let what = format!("option {}", position + 1);
        check_length(&what, option, MAX_OPTION_BYTES)?;
        if option.is_empty() || option.trim() != option {
            return Err(invalid(format!("{what} is empty or has spaces around it")));
        }
        // One hidden or foreign letter in `no_with_veto` would turn a motion into a plurality vote.
        check_visible(&what, option)?;
        if let Some(word) = MOTION_OPTIONS.into_iter().find(|word| imitates(option, word)) {
            return Err(invalid(format!("{what} passes for `{word}`, with letters of another alphabet")));
        }
        let form = visible_form(option);
        if earlier.contains(&form) {
            return Err(invalid(format!("{what} repeats an earlier one")));
        }
        earlier.push(form);
    }
    Ok(())
}

fn check_counting(rules: &Rules) -> Result<(), Refusal> {
    check_shares(rules.quorum_bps, rules.threshold_bps)?;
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
