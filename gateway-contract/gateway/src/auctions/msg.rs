//! Messages and answers of the auction extension.

use cosmwasm_std::{Uint64, Uint128};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::listing::{Page, Status};

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum AuctionAction {
    CreateAuction(CreateAuction),
    /// Bids, or raises a bid to `amount`, from the private balance.
    Bid {
        auction_id: Uint64,
        amount: Uint128,
    },
    /// Pays the seller and frees the other bids. Anyone may send it once the time is up.
    CloseAuction {
        auction_id: Uint64,
    },
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum AuctionPublicQuery {
    Auctions(Page),
    Auction { auction_id: u64 },
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum AuctionPrivateQuery {
    MyBid { auction_id: u64 },
}

/// Give exactly one of `end_time`, `duration_seconds` and `closes_at`.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreateAuction {
    /// 1 to 128 bytes.
    pub name: String,
    /// At most 2,048 bytes.
    pub description: String,
    /// Minutes from now.
    pub end_time: Option<Uint64>,
    pub duration_seconds: Option<u64>,
    /// Unix seconds.
    pub closes_at: Option<u64>,
    pub denom: String,
    pub pricing: Pricing,
    /// The least bid and the least price. It is public. Default: 1.
    pub reserve: Option<Uint128>,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Pricing {
    FirstPrice,
    SecondPrice,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct AuctionCreated {
    pub auction_id: u64,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Auction {
    pub name: String,
    pub description: String,
    pub seller: String,
    pub denom: String,
    pub pricing: Pricing,
    pub reserve: Uint128,
    /// Unix seconds.
    pub closes_at: u64,
    /// How many accounts have bid.
    pub bidders: u64,
    pub status: Status,
    /// Null until `close_auction`.
    pub result: Option<AuctionResult>,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct AuctionResult {
    pub outcome: AuctionOutcome,
    pub winner: Option<String>,
    pub winning_bid: Option<Uint128>,
    /// Null under second price, where it is a losing bid: the winner reads it with `my_bid`,
    /// the seller in `history`.
    pub price: Option<Uint128>,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum AuctionOutcome {
    Sold,
    Unsold,
}

/// The reader's own bid.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Bid {
    pub auction_id: u64,
    pub amount: Uint128,
    pub status: BidStatus,
    /// Set when the bid won.
    pub price: Option<Uint128>,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum BidStatus {
    Held,
    Won,
    Lost,
}
