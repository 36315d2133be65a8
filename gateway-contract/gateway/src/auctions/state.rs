use cosmwasm_std::{Storage, Uint128};
use sealgate::ledger::{Escrow, MAX_ADDRESS_BYTES, Party};
use sealgate::secret::{Amount, Fixed, Secret, Text};
use sealgate::{Records, Refusal, Slot, Table, record};
use serde::{Deserialize, Serialize};

use super::msg::{AuctionResult, Pricing};
use crate::listing::{Status, Title, not_found};

pub const AUCTION_COUNT: Table<u64> = Table::new("auctions/count", 24);
pub const TITLES: Table<Title> = Table::new("auctions/titles", 1);
pub const TERMS: Table<Terms> = Table::new("auctions/terms", 1);
pub const RESULTS: Table<AuctionResult> = Table::new("auctions/results", 1);
pub const BIDS: Records<Amount> = Records::new("auctions/bids").replacing::<Uint128>(48);
pub const STANDINGS: Records<Standing> = Records::new("auctions/standings").replacing::<StandingV1>(336);

#[derive(Serialize, Deserialize)]
pub struct Terms {
    pub seller: Party,
    pub denom: String,
    pub pricing: Pricing,
    pub reserve: Uint128,
    pub closes_at: u64,
    pub escrow: Escrow,
}

record! {
    /// All that a public query reads of a standing.
    pub struct Progress {
        pub bidders: u64,
        pub closed: bool,
    }
}

record! {
    /// The top two bids. Every bid writes this record again, whether it changed or not.
    pub struct Standing {
        pub progress: Progress,
        leader: Secret<[u8; 20]>,
        pub leaders_address: Secret<Text<MAX_ADDRESS_BYTES>>,
        pub highest: Amount,
        /// The highest bid of any other account. Bids only rise, so no third is ever needed.
        runner_up: Amount,
    }
}

#[derive(Deserialize)]
struct StandingV1 {
    leader: Option<Party>,
    highest: Uint128,
    runner_up: Uint128,
    bidders: u64,
    closed: bool,
}

impl From<StandingV1> for Standing {
    fn from(old: StandingV1) -> Self {
        let mut standing = Self::blank();
        old.leader.inspect(|leader| standing.enter(leader, old.highest.into()));
        let progress = Progress { bidders: old.bidders, closed: old.closed };
        Self { progress, runner_up: old.runner_up.into(), ..standing }
    }
}

impl Standing {
    /// On a tie, the bid that reached the amount first stays ahead.
    pub fn enter(&mut self, bidder: &Party, amount: Amount) {
        let account = *bidder.account().as_bytes();
        let (is_rival, leads) = (!self.leader.equals(&account), amount.exceeds(self.highest));
        self.runner_up = self.runner_up.max(self.highest.min(amount).only_if(is_rival));
        self.leader.replace_if(leads, Secret::new(account));
        self.leaders_address.replace_if(leads, Secret::new(Text::new(bidder.address())));
        self.highest.replace_if(leads, amount);
    }
}

/// An auction without its title.
pub struct Lot {
    pub terms: Terms,
    pub standing: Slot<Standing>,
}

impl Lot {
    pub fn load(storage: &dyn Storage, id: u64) -> Result<Self, Refusal> {
        let key = id.to_be_bytes();
        let terms = TERMS.load(storage, &[&key])?.ok_or_else(|| not_found("auction", id))?;
        Ok(Self { terms, standing: STANDINGS.load_openly(storage, &[&key])? })
    }

    pub fn status(&self, now: u64) -> Status {
        Status::at(now, self.terms.closes_at, self.standing.value.progress.closed)
    }

    pub fn price(&self) -> Amount {
        match self.terms.pricing {
            Pricing::FirstPrice => self.standing.value.highest,
            Pricing::SecondPrice => self.standing.value.runner_up.max(self.terms.reserve.into()),
        }
    }
}
