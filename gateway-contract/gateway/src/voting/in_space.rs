//! What a space asks of its proposals: who may make one, rules no weaker than its own, and effects
//! that only a motion can have.

use sealgate::ledger::{Party, Treasury};
use sealgate::{Account, Call, Refusal, local_denom};

use super::msg::{CreateProposal, Payout};
use super::outcome::is_motion;
use super::state::{Details, Rules};
use crate::disclosure::{Reveal, checked_tellers, position_of};
use crate::electorate::weight_of;
use crate::listing::invalid;
use crate::spaces::msg::{Governance, Proposers, SpaceSettings};
use crate::spaces::state::StoredSpace;

const MAX_PAYOUTS: usize = 8;

pub fn check_without_space(request: &CreateProposal) -> Result<(), Refusal> {
    let pays = request.payouts.as_ref().is_some_and(|payouts| !payouts.is_empty());
    if pays || request.amendment.is_some() || request.membership.is_some() {
        return Err(invalid("payouts, an amendment and the proposer's membership need a space"));
    }
    Ok(())
}

/// Fills in the space's rules where the request has none, and refuses weaker ones.
pub fn adopt_rules(call: &Call, space: &StoredSpace, request: &mut CreateProposal) -> Result<(), Refusal> {
    let settings = &space.settings;
    check_proposer(call, space, request)?;
    let own = &settings.electorate;
    let same_electorate = request.electorate.replace(own.clone()).is_none_or(|given| {
        (given.root, given.size, given.total_weight) == (own.root, own.size, own.total_weight)
    });
    let given_tellers = request.tellers.replace(settings.tellers.clone());
    let same_tellers = match given_tellers {
        Some(given) => same_accounts(&checked_tellers(&given)?, &settings.tellers),
        None => true,
    };
    let reveal = *request.reveal.get_or_insert(settings.reveal);
    let noise_points = *request.noise_points.get_or_insert(settings.noise_points);
    let enough_noise = noise_points >= settings.noise_points
        || (reveal, settings.reveal) != (Reveal::Shares, Reveal::Shares);
    [
        (same_electorate, "another electorate"),
        (same_tellers, "other tellers"),
        (*request.quorum_bps.get_or_insert(settings.quorum_bps) >= settings.quorum_bps, "a lower quorum"),
        (
            *request.threshold_bps.get_or_insert(settings.threshold_bps) >= settings.threshold_bps,
            "a lower threshold",
        ),
        (reveal >= settings.reveal, "a fuller disclosure"),
        (enough_noise, "less noise"),
    ]
    .into_iter()
    .try_for_each(|(holds, weakness)| require_no(holds, weakness))
}

/// Checks what needs the finished rules, and adds the motion's effects to its details.
pub fn attach(
    call: &Call,
    space: &StoredSpace,
    rules: &Rules,
    request: &CreateProposal,
    details: &mut Details,
) -> Result<(), Refusal> {
    require_no(
        rules.closes_at - rules.opens_at >= space.settings.min_duration_seconds,
        "a shorter duration",
    )?;
    let payouts = request.payouts.as_deref().unwrap_or_default();
    if payouts.len() > MAX_PAYOUTS {
        return Err(invalid(format!("a motion has at most {MAX_PAYOUTS} payouts, not {}", payouts.len())));
    }
    if (!payouts.is_empty() || request.amendment.is_some()) && !is_motion(&rules.options, rules.approval) {
        return Err(invalid("only a motion, with the options yes and no, can pay or amend"));
    }
    if request.amendment.is_some() && !payouts.is_empty() {
        return Err(invalid("a motion has payouts or an amendment, not both"));
    }
    if request.amendment.is_some() && space.settings.governance != Governance::Motions {
        return Err(Refusal::new("not_allowed", "this space is changed by its admins, not by motions"));
    }
    for (index, payout) in payouts.iter().enumerate() {
        let numbered = |refusal: Refusal| invalid(format!("payout {}: {}", index + 1, refusal.message));
        details.payouts.push(checked(call, payout).map_err(numbered)?);
    }
    details.amendment = request.amendment.clone().map(SpaceSettings::checked).transpose()?;
    (details.space, details.revision) = (Some(space.name.clone()), space.revision);
    Ok(())
}

fn check_proposer(call: &Call, space: &StoredSpace, request: &CreateProposal) -> Result<(), Refusal> {
    let SpaceSettings { proposers, least_weight, electorate, .. } = &space.settings;
    if *proposers == Proposers::Anyone || space.has_admin(call) {
        return Ok(());
    }
    let refused = |message: String| Err(Refusal::new("not_allowed", message));
    if *proposers == Proposers::Admins {
        return refused("only the admins of this space may propose".to_owned());
    }
    match weight_of(call, Some(electorate), request.membership.as_ref()) {
        Ok(weight) if weight >= *least_weight => Ok(()),
        Ok(_) => refused(format!("a member needs a weight of {least_weight} to propose")),
        Err(_) => refused("only members of this space may propose: send a proof of membership".to_owned()),
    }
}

/// Refuses now what could never be paid, so that a passed motion lacks at most the coins.
fn checked(call: &Call, payout: &Payout) -> Result<Payout, Refusal> {
    let to = if payout.withdraw {
        Treasury::receiver(&payout.to, call.config)?
    } else {
        let party = Party::parse(&payout.to)?;
        if Account::parse(call.env.contract.address.as_str()) == Ok(party.account()) {
            return Err(invalid("the recipient is this contract, which could never spend the coins"));
        }
        party.address().to_owned()
    };
    if payout.amount.is_zero() {
        return Err(invalid("the amount must be more than 0"));
    }
    Ok(Payout { to, denom: local_denom(&payout.denom)?, ..*payout })
}

/// Neither list names an account twice.
fn same_accounts(some: &[String], others: &[String]) -> bool {
    let among_others =
        |address: &String| Account::parse(address).is_ok_and(|one| position_of(one, others).is_some());
    some.len() == others.len() && some.iter().all(among_others)
}

fn require_no(holds: bool, weakness: &str) -> Result<(), Refusal> {
    if holds {
        Ok(())
    } else {
        Err(Refusal::new("weaker_rules", format!("a proposal cannot have {weakness} than its space")))
    }
}
