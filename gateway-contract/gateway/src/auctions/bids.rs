//! Whether a bid is accepted, and what it reads and writes, never depends on other bids.

use cosmwasm_std::Uint128;
use sealgate::ledger::Party;
use sealgate::{Account, Call, Refusal, View};

use super::msg::{Bid, BidStatus};
use super::state::{BIDS, Lot, TERMS};

pub fn place(call: &mut Call, id: u64, amount: Uint128) -> Result<(), Refusal> {
    let mut lot = Lot::load(call.storage, id)?;
    lot.status(call.now()).require_open("auction")?;
    let bidder = call.account;
    if bidder == lot.terms.seller.account() {
        return Err(Refusal::new("own_auction", "the seller cannot bid"));
    }
    if amount < lot.terms.reserve {
        return Err(Refusal::new("below_reserve", format!("the least bid is {}", lot.terms.reserve)));
    }
    let key: [&[u8]; 2] = [&id.to_be_bytes(), bidder.as_bytes()];
    let earlier = BIDS.load(call.storage, &key)?;
    let raise = amount.saturating_sub(earlier.unwrap_or_default());
    if raise.is_zero() {
        return Err(Refusal::new("bid_not_higher", "a bid can only be raised"));
    }
    lot.terms.escrow.hold(call, raise)?;
    BIDS.save(call.storage, &key, &amount)?;
    lot.standing.bidders += u64::from(earlier.is_none());
    lot.standing.enter(Party::signer(call), amount);
    lot.save_standing(call.storage)
}

pub fn find(view: &View, reader: Account, auction_id: u64) -> Result<Option<Bid>, Refusal> {
    let id = auction_id.to_be_bytes();
    let amount = BIDS.load(view.storage, &[&id, reader.as_bytes()])?;
    let Some((amount, terms)) = amount.zip(TERMS.load(view.storage, &[&id])?) else { return Ok(None) };
    // The price is at least the reserve, and that at least 1: only a loser pays nothing.
    let (status, price) = match terms.escrow.paid_by(view.storage, reader)? {
        None => (BidStatus::Held, None),
        Some(paid) if paid.is_zero() => (BidStatus::Lost, None),
        paid => (BidStatus::Won, paid),
    };
    Ok(Some(Bid { auction_id, amount, status, price }))
}
