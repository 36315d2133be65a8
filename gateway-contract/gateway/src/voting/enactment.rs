//! Carries out a passed motion. This is the only code that takes coins from a space's treasury.
//!
//! It is an action of its own, so that a short treasury, or the gas of eight withdrawals, cannot keep
//! a result from being published.

use sealgate::ledger::Party;
use sealgate::{Call, Id, Refusal, sha256};

use super::msg::{EnactmentStatus, Payout};
use super::state::{ENDINGS, Poll};
use crate::spaces::state::StoredSpace;

/// A refusal undoes the payouts before it, so they are made all or none.
pub fn enact(call: &mut Call, id: u64) -> Result<(), Refusal> {
    let poll = Poll::load(call.storage, id)?;
    let (details, mut ending) = (poll.details(call.storage)?, poll.ending(call.storage)?);
    let Some((enactment, space)) = ending.enactment.as_mut().zip(details.space) else {
        return Err(Refusal::new(
            "not_passed",
            "the proposal is not a passed motion with payouts or an amendment",
        ));
    };
    if enactment.status == EnactmentStatus::Enacted {
        return Err(Refusal::new("already_enacted", "the motion has been carried out"));
    }
    if call.now() >= enactment.until {
        return Err(Refusal::new("too_late", "the vote ended over 30 days ago; propose it again"));
    }

    let space = StoredSpace::load(call.storage, &space)?;
    for (position, Payout { to, amount, denom, withdraw }) in details.payouts.iter().enumerate() {
        if *withdraw {
            let withdrawal_id = Id(sha256(&[b"sealgate/v1/payout", &poll.key, &[position as u8]]));
            space.treasury().withdraw(call, withdrawal_id, to, denom, *amount)?;
            enactment.withdrawal_ids.push(withdrawal_id);
        } else {
            let note = format!("{}, proposal {id}", space.name);
            space.treasury().pay(call, &Party::parse(to)?, denom, *amount, &note)?;
        }
    }
    if let Some(settings) = details.amendment {
        // It replaces all the settings, so it would quietly undo a change that was made meanwhile.
        if space.revision != details.revision {
            return Err(Refusal::new("outdated", "the space has changed since this amendment was proposed"));
        }
        space.amend(call.storage, settings)?;
    }
    enactment.status = EnactmentStatus::Enacted;
    ENDINGS.save(call.storage, &[&poll.key], &ending)
}
