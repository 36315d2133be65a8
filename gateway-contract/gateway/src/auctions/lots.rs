use cosmwasm_std::Uint128;
use sealgate::ledger::{Escrow, Party, Payment};
use sealgate::{Call, Refusal, View, local_denom};

use super::msg::{Auction, AuctionCreated, AuctionOutcome, AuctionResult, CreateAuction, Pricing};
use super::state::{AUCTION_COUNT, Lot, Standing, TERMS, TITLES, Terms};
use crate::listing::{Page, Title, closing_time};

pub fn create(call: &mut Call, request: CreateAuction) -> Result<AuctionCreated, Refusal> {
    let title = Title::new(request.name, request.description)?;
    let id = AUCTION_COUNT.next(call.storage, &[])?;
    let terms = Terms {
        seller: Party::signer(call),
        denom: local_denom(&request.denom)?,
        pricing: request.pricing,
        reserve: request.reserve.unwrap_or_default().max(Uint128::one()),
        closes_at: closing_time(call.now(), request.end_time, request.duration_seconds, request.closes_at)?,
        escrow: Escrow::open(call, &request.denom, &format!("auction {id}"))?,
    };
    TITLES.save(call.storage, &[&id.to_be_bytes()], &title)?;
    TERMS.save(call.storage, &[&id.to_be_bytes()], &terms)?;
    Lot { id, terms, standing: Standing::default() }.save_standing(call.storage)?;
    Ok(AuctionCreated { auction_id: id })
}

pub fn close(call: &mut Call, id: u64) -> Result<(), Refusal> {
    let mut lot = Lot::load(call.storage, id)?;
    lot.status(call.now()).require_due("auction")?;
    let payment =
        lot.standing.leader.as_ref().map(|from| Payment { from, to: &lot.terms.seller, amount: lot.price() });
    lot.terms.escrow.settle(call, payment)?;
    lot.standing.closed = true;
    lot.save_standing(call.storage)
}

pub fn list(view: &View, page: &Page) -> Result<Vec<(u64, Auction)>, Refusal> {
    page.read(AUCTION_COUNT.count(view.storage, &[])?, |id| find(view, id))
}

pub fn find(view: &View, id: u64) -> Result<Option<Auction>, Refusal> {
    let title = TITLES.load(view.storage, &[&id.to_be_bytes()])?;
    Ok(title.zip(Lot::find(view.storage, id)?).map(|(title, lot)| Auction {
        status: lot.status(view.now()),
        result: lot.standing.closed.then(|| result(&lot)),
        name: title.name,
        description: title.description,
        seller: lot.terms.seller.address().to_owned(),
        denom: lot.terms.denom,
        pricing: lot.terms.pricing,
        reserve: lot.terms.reserve,
        closes_at: lot.terms.closes_at,
        bidders: lot.standing.bidders,
    }))
}

fn result(lot: &Lot) -> AuctionResult {
    let winner = lot.standing.leader.as_ref().map(|leader| leader.address().to_owned());
    let winning_bid = winner.is_some().then_some(lot.standing.highest);
    AuctionResult {
        outcome: if winner.is_some() { AuctionOutcome::Sold } else { AuctionOutcome::Unsold },
        price: winning_bid.filter(|_| lot.terms.pricing == Pricing::FirstPrice),
        winner,
        winning_bid,
    }
}
