use cosmwasm_std::{Storage, Uint128};
use sealgate::ledger::{Escrow, Party};
use sealgate::{Refusal, Table};
use serde::{Deserialize, Serialize};

use super::msg::Pricing;
use crate::listing::{Status, Title, not_found};

pub const AUCTION_COUNT: Table<u64> = Table::new("auctions/count", 24);
pub const TITLES: Table<Title> = Table::new("auctions/titles", 1);
pub const TERMS: Table<Terms> = Table::new("auctions/terms", 1);
pub const BIDS: Table<Uint128> = Table::new("auctions/bids", 48);
const STANDINGS: Table<Standing> = Table::new("auctions/standings", 336);

#[derive(Serialize, Deserialize)]
pub struct Terms {
    pub seller: Party,
    pub denom: String,
    pub pricing: Pricing,
    pub reserve: Uint128,
    pub closes_at: u64,
    pub escrow: Escrow,
}

/// The top two bids. Every bid writes this record again, whether it changed or not.
#[derive(Serialize, Deserialize, Default)]
pub struct Standing {
    pub leader: Option<Party>,
    pub highest: Uint128,
    /// The highest bid of any other account. Bids only rise, so no third is ever needed.
    pub runner_up: Uint128,
    pub bidders: u64,
    pub closed: bool,
}

impl Standing {
    /// On a tie, the bid that reached the amount first stays ahead.
    pub fn enter(&mut self, bidder: Party, amount: Uint128) {
        if self.leader.as_ref().is_none_or(|leader| leader.account() != bidder.account()) {
            self.runner_up = self.runner_up.max(self.highest.min(amount));
        }
        if amount > self.highest {
            (self.leader, self.highest) = (Some(bidder), amount);
        }
    }
}

/// An auction without its title.
pub struct Lot {
    pub id: u64,
    pub terms: Terms,
    pub standing: Standing,
}

impl Lot {
    pub fn find(storage: &dyn Storage, id: u64) -> Result<Option<Self>, Refusal> {
        let key = id.to_be_bytes();
        let records = TERMS.load(storage, &[&key])?.zip(STANDINGS.load(storage, &[&key])?);
        Ok(records.map(|(terms, standing)| Self { id, terms, standing }))
    }

    pub fn load(storage: &dyn Storage, id: u64) -> Result<Self, Refusal> {
        Self::find(storage, id)?.ok_or_else(|| not_found("auction", id))
    }

    pub fn save_standing(&self, storage: &mut dyn Storage) -> Result<(), Refusal> {
        STANDINGS.save(storage, &[&self.id.to_be_bytes()], &self.standing)
    }

    pub fn status(&self, now: u64) -> Status {
        Status::at(now, self.terms.closes_at, self.standing.closed)
    }

    pub fn price(&self) -> Uint128 {
        match self.terms.pricing {
            Pricing::FirstPrice => self.standing.highest,
            Pricing::SecondPrice => self.standing.runner_up.max(self.terms.reserve),
        }
    }
}
