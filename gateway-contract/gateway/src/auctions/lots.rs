use cosmwasm_std::Uint128;
use sealgate::ledger::{Escrow, Party, Payment};
use sealgate::{Call, Refusal, View, local_denom};

use super::msg::{Auction, AuctionCreated, AuctionOutcome, AuctionResult, CreateAuction, Pricing};
use super::state::{AUCTION_COUNT, Lot, Progress, RESULTS, STANDINGS, TERMS, TITLES, Terms};
use crate::first_state;
use crate::listing::{Page, Status, Title, closing_time};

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
    call.save(STANDINGS.load_openly(call.storage, &[&id.to_be_bytes()])?);
    Ok(AuctionCreated { auction_id: id })
}

pub fn close(call: &mut Call, id: u64) -> Result<(), Refusal> {
    let mut lot = Lot::load(call.storage, id)?;
    lot.status(call.now()).require_due("auction")?;
    let standing = lot.standing.value;
    let winner = match standing.progress.bidders {
        0 => None,
        _ => Some(Party::parse(standing.leaders_address.reveal_vartime().as_str())?),
    };
    let amount = lot.price().reveal_vartime().into();
    lot.terms
        .escrow
        .settle(call, winner.as_ref().map(|from| Payment { from, to: &lot.terms.seller, amount }))?;
    let sale = winner.map(|winner| (winner.address().to_owned(), standing.highest.reveal_vartime().into()));
    RESULTS.save(call.storage, &[&id.to_be_bytes()], &result(lot.terms.pricing, sale))?;
    lot.standing.value.progress.closed = true;
    call.save(lot.standing);
    Ok(())
}

pub fn list(view: &View, page: &Page) -> Result<Vec<(u64, Auction)>, Refusal> {
    page.read(AUCTION_COUNT.count(view.storage, &[])?, |id| find(view, id))
}

pub fn find(view: &View, id: u64) -> Result<Option<Auction>, Refusal> {
    let key: &[&[u8]] = &[&id.to_be_bytes()];
    let Some((title, terms)) = TITLES.load(view.storage, key)?.zip(TERMS.load(view.storage, key)?) else {
        return Ok(None);
    };
    let mut earlier_result = None;
    let Progress { bidders, closed } = STANDINGS.public_part(view.storage, key, |json| {
        let (bidders, closed) = first_state::count_and_closed(json);
        earlier_result =
            closed.then(|| result(terms.pricing, (bidders > 0).then(|| sale_in(json)).flatten()));
        Progress { bidders, closed }
    });
    Ok(Some(Auction {
        status: Status::at(view.now(), terms.closes_at, closed),
        result: if closed { RESULTS.load(view.storage, key)?.or(earlier_result) } else { None },
        name: title.name,
        description: title.description,
        seller: terms.seller.address().to_owned(),
        denom: terms.denom,
        pricing: terms.pricing,
        reserve: terms.reserve,
        closes_at: terms.closes_at,
        bidders,
    }))
}

/// The winner and the winning bid in a closed standing of state version 1. The losing bid comes after
/// them, and is not reached: `{"leader":{"account":"…","address":"WINNER"},"highest":"BID",…`.
fn sale_in(json: &[u8]) -> Option<(String, Uint128)> {
    let mut between_quotes = json.split(|byte| *byte == b'"').map(str::from_utf8);
    Some((between_quotes.nth(9)?.ok()?.to_owned(), between_quotes.nth(3)?.ok()?.parse().ok()?))
}

fn result(pricing: Pricing, sale: Option<(String, Uint128)>) -> AuctionResult {
    let (winner, winning_bid) = sale.unzip();
    AuctionResult {
        outcome: if winner.is_some() { AuctionOutcome::Sold } else { AuctionOutcome::Unsold },
        price: winning_bid.filter(|_| pricing == Pricing::FirstPrice),
        winner,
        winning_bid,
    }
}
