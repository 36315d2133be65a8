//! A ballot is a vector of marks, and counting adds it to the totals. From the envelope to the tally
//! no step depends on which marks are set.

use sealgate::secret::{Amount, Choice, Fixed, Secret, choice, pick};
use sealgate::{Account, Call, Data, Refusal, Route, View, sha256};

use super::msg::{CastVote, Phase};
use super::state::{Ballot, MAX_OPTIONS, Poll, Rules, Tally, cancelled};
use crate::electorate::weight_of;
use crate::listing::invalid;

type Marks = [Choice; MAX_OPTIONS];

pub fn cast(call: &mut Call, vote: CastVote) -> Result<(), Refusal> {
    let poll = Poll::load(call.storage, vote.proposal_id.u64())?;
    vote.rules.map_or(Ok(()), |hash| poll.require_rules(hash))?;
    let mut tally = poll.tally(call.storage)?;
    match poll.phase(tally.value.progress, call.now()) {
        Phase::Open => {}
        Phase::Scheduled => return Err(Refusal::new("not_open_yet", "the proposal opens later")),
        Phase::Cancelled => return Err(cancelled()),
        _ => return Err(Refusal::new("closed", "the proposal's time is up")),
    }
    let weight = weight_of(call, poll.rules.electorate.as_ref(), vote.membership.as_ref())?.into();
    let marks = match (&vote.marks, vote.rules, &vote.vote) {
        (Some(_), ..) if call.is_copyable() => {
            return Err(invalid(
                "a direct transaction must name its sender, or anyone could read its ballot",
            ));
        }
        (Some(marks), Some(_), None) => read_marks(&poll.rules, marks)?,
        (None, None, Some(option)) => mark_one(&poll.rules, call.route, option)?,
        _ => return Err(invalid("a ballot has marks and rules, or else vote")),
    };

    let mut slot = poll.ballot(call.storage, call.account)?;
    let (earlier, ballot) = (slot.value, Ballot { stamp: call.stamp, weight, marks });
    if bool::from(slot.exists & !choice(ballot.stamp.supersedes(&earlier.stamp))) {
        return Err(Refusal::new("superseded", "a ballot that was signed later is already counted"));
    }
    tally.value.progress.turnout += u64::from((!slot.exists).unwrap_u8());
    count(&poll.rules, &mut tally.value, call.account, &earlier, &ballot)?;
    slot.value = ballot;
    call.save(slot);
    call.save(tally);
    Ok(())
}

/// Each mark is its option's name, a colon, a space and a digit.
fn read_marks(rules: &Rules, texts: &[String]) -> Result<Marks, Refusal> {
    let mismatch = || {
        Refusal::new("unknown_option", "give each option's mark in their order, as `NAME: 1` or `NAME: 0`")
    };
    if texts.len() != rules.options.len() {
        return Err(mismatch());
    }
    let (mut marks, mut marked) = (Marks::blank(), 0);
    for ((mark, text), option) in marks.iter_mut().zip(texts).zip(&rules.options) {
        // The two digits differ in their lowest bit alone, which no branch looks at.
        let Some([b':', b' ', digit]) = text.as_bytes().strip_prefix(option.as_bytes()) else {
            return Err(mismatch());
        };
        if digit | 1 != b'1' {
            return Err(mismatch());
        }
        *mark = Choice::from(digit & 1);
        marked += mark.unwrap_u8();
    }
    if !rules.approval && marked != 1 {
        return Err(invalid("mark exactly one option"));
    }
    Ok(marks)
}

/// The older ballot. It names no rules, so a host could count it in a proposal of its own, and how
/// long its option takes to read shows there too.
fn mark_one(rules: &Rules, route: Route, name: &str) -> Result<Marks, Refusal> {
    if rules.tellers > 0 {
        return Err(Refusal::new(
            "needs_marks",
            "a proposal with tellers takes only ballots with marks and rules",
        ));
    }
    if rules.in_space && route == Route::Ccl {
        return Err(Refusal::new("needs_marks", "a ballot that was signed blind has no say in a space"));
    }
    let position = rules.options.iter().position(|option| option == name);
    let position =
        position.ok_or_else(|| Refusal::new("unknown_option", "the proposal has no such option"))?;
    Ok(std::array::from_fn(|index| choice(index == position)))
}

/// `earlier` is blank for a first ballot.
fn count(
    rules: &Rules,
    tally: &mut Tally,
    voter: Account,
    earlier: &Ballot,
    ballot: &Ballot,
) -> Result<(), Refusal> {
    // The limit is on the weight cast. One on a single total would tell how that option stands.
    let most = rules.electorate.as_ref().map_or(u128::MAX, |electorate| electorate.total_weight.u128());
    let others = tally.cast.minus(earlier.weight);
    if bool::from(ballot.weight.exceeds(Amount::new(most).minus(others))) {
        return Err(Refusal::new(
            "not_eligible",
            "the electorate's weights add up to more than its total_weight",
        ));
    }
    tally.cast = others.plus(ballot.weight);
    for ((total, was), is) in tally.totals.iter_mut().zip(earlier.marks).zip(ballot.marks) {
        *total = total.minus(earlier.weight.only_if(was)).plus(ballot.weight.only_if(is));
    }
    // Whole ballots, not request ids: a host can give a direct transaction of its own the id of another.
    let changes =
        [&tally.history.reveal_vartime()[..], voter.as_bytes(), &earlier.to_vec(), &ballot.to_vec()];
    tally.history = Secret::new(sha256(&changes));
    Ok(())
}

/// Answers `Option<Vote>`.
pub fn find(view: &View, reader: Account, proposal_id: u64) -> Result<Data, Refusal> {
    let Some(poll) = Poll::find(view.storage, proposal_id)? else { return Ok(Data::NONE) };
    let ballot = poll.ballot(view.storage, reader)?;
    view.allow_gas(150 * poll.rules.options.len() as u32);
    let (one, zero) = (Data::of(&1_u8)?, Data::of(&0_u8)?);
    let (mut first_marked, mut marks) = (Data::of("")?, Vec::new());
    for (option, mark) in poll.rules.options.iter().zip(ballot.value.marks).rev() {
        first_marked = pick(mark, &Data::of(option)?, &first_marked);
        marks.insert(0, pick(mark, &one, &zero));
    }
    let mut fields = vec![
        ("vote", first_marked),
        ("proposal_id", Data::of(&proposal_id)?),
        ("weight", ballot.value.weight.to_data()),
    ];
    fields.extend(poll.rules.approval.then(|| ("marks", Data::list(&marks))));
    Ok(pick(ballot.exists, &Data::object(&fields), &Data::NONE))
}
