//! Sealed-bid auctions. Every bid stays in escrow until the close, because an early refund would
//! tell its owner how the auction stands.

mod bids;
mod lots;
pub mod msg;
mod state;

use sealgate::{Account, Answers, Call, Data, Extension, Refusal, View};

use msg::{Auction, AuctionAction, AuctionCreated, AuctionPrivateQuery, AuctionPublicQuery, Bid};

pub struct Auctions;

impl Extension for Auctions {
    type Action = AuctionAction;
    type PublicQuery = AuctionPublicQuery;
    type PrivateQuery = AuctionPrivateQuery;

    fn execute(call: &mut Call, action: AuctionAction) -> Result<Data, Refusal> {
        match action {
            AuctionAction::CreateAuction(request) => Data::of(&lots::create(call, request)?),
            AuctionAction::Bid { auction_id, amount } => {
                bids::place(call, auction_id.u64(), amount.into()).map(|()| Data::NONE)
            }
            AuctionAction::CloseAuction { auction_id } => {
                lots::close(call, auction_id.u64()).map(|()| Data::NONE)
            }
        }
    }

    fn public_query(view: &View, query: AuctionPublicQuery) -> Result<Data, Refusal> {
        match query {
            AuctionPublicQuery::Auctions(page) => Data::of(&lots::list(view, &page)?),
            AuctionPublicQuery::Auction { auction_id } => Data::of(&lots::find(view, auction_id)?),
        }
    }

    fn private_query(view: &View, reader: Account, query: AuctionPrivateQuery) -> Result<Data, Refusal> {
        let AuctionPrivateQuery::MyBid { auction_id } = query;
        bids::find(view, reader, auction_id)
    }

    fn gas_budget(action: &AuctionAction) -> u32 {
        if matches!(action, AuctionAction::CreateAuction(_)) { 1_000 } else { 400 }
    }

    fn describe(answers: &mut Answers) {
        answers.add::<AuctionCreated>("create_auction");
        answers.add::<Vec<(u64, Auction)>>("auctions");
        answers.add::<Option<Auction>>("auction");
        answers.add::<Option<Bid>>("my_bid");
    }
}
