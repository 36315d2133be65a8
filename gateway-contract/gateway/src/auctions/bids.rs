//! What a bid reads and writes never depends on its amount, on other bids, or on whether it is refused.

use sealgate::ledger::Party;
use sealgate::secret::{Amount, choice, pick};
use sealgate::{Account, Call, Data, Refusal, View};

use super::msg::BidStatus;
use super::state::{BIDS, Lot, TERMS};

pub fn place(call: &mut Call, id: u64, amount: Amount) -> Result<(), Refusal> {
    let lot = Lot::load(call.storage, id)?;
    lot.status(call.now()).require_open("auction")?;
    let Lot { terms, mut standing } = lot;
    let mut bid = BIDS.load(call.storage, &[&id.to_be_bytes(), call.account.as_bytes()])?;

    let is_seller = call.account == terms.seller.account();
    call.require_quietly(choice(!is_seller), Refusal::new("own_auction", "the seller cannot bid"));
    let too_low = Refusal::new("below_reserve", format!("the least bid is {}", terms.reserve));
    call.require_quietly(!Amount::from(terms.reserve).exceeds(amount), too_low);
    call.require_quietly(
        amount.exceeds(bid.value),
        Refusal::new("bid_not_higher", "a bid can only be raised"),
    );
    terms.escrow.hold_quietly(call, amount.minus(bid.value))?;

    standing.value.progress.bidders += u64::from((!bid.exists).unwrap_u8());
    standing.value.enter(&Party::signer(call), amount);
    bid.value = amount;
    call.save(bid);
    call.save(standing);
    Ok(())
}

/// Answers `Option<Bid>`.
pub fn find(view: &View, reader: Account, auction_id: u64) -> Result<Data, Refusal> {
    let id = auction_id.to_be_bytes();
    let Some(terms) = TERMS.load(view.storage, &[&id])? else { return Ok(Data::NONE) };
    let bid = BIDS.load(view.storage, &[&id, reader.as_bytes()])?;
    let (settled, paid) = terms.escrow.paid_secretly_by(view.storage, reader)?;
    // The price is at least the reserve, and that at least 1: only a loser pays nothing.
    let won = !paid.is_zero();
    let ending = pick(won, &Data::of(&BidStatus::Won)?, &Data::of(&BidStatus::Lost)?);
    let answer = Data::object(&[
        ("auction_id", Data::of(&auction_id)?),
        ("amount", bid.value.to_data()),
        ("status", pick(settled, &ending, &Data::of(&BidStatus::Held)?)),
        ("price", pick(won, &paid.to_data(), &Data::NONE)),
    ]);
    Ok(pick(bid.exists, &answer, &Data::NONE))
}
