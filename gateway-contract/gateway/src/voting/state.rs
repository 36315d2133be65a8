//! A proposal's records.
//!
//! Only its rules are stored under its id. The rest lies under the hash of the rules, because a host
//! can serve any record ever written for a key, its own private proposal of that id included.

use cosmwasm_std::{Storage, Uint128};
use sealgate::secret::{Amount, Choice, Fixed, Secret, choice};
use sealgate::{Account, Id, Records, Refusal, Slot, Stamp, Table, record};
use serde::{Deserialize, Serialize};

use super::msg::{Enactment, Payout, Phase, ProposalResult};
use crate::disclosure::Reveal;
use crate::electorate::Electorate;
use crate::first_state;
use crate::listing::not_found;
use crate::spaces::msg::SpaceSettings;

pub const MAX_OPTIONS: usize = 16;

pub const PROPOSAL_COUNT: Table<u64> = Table::new("voting/count", 24);
pub const RULES: Table<Rules> = Table::new("voting/rules", 1);
pub const DETAILS: Table<Details> = Table::new("voting/titles", 1);
/// The part of a description that lists leave out.
pub const REMAINDERS: Table<String> = Table::new("voting/remainders", 1);
pub const ENDINGS: Table<Ending> = Table::new("voting/endings", 1);
const TALLIES: Records<Tally> = Records::new("voting/tallies").replacing::<TallyV1>(0);
const BALLOTS: Records<Ballot> = Records::new("voting/ballots").replacing::<BallotV1>(144);

/// What every ballot reads, so it is kept short. State version 1 has the fields up to `min_ballots`.
#[derive(Serialize, Deserialize, Default)]
#[serde(default)]
pub struct Rules {
    pub creator: String,
    pub end_block: u64,
    pub closes_at: u64,
    pub options: Vec<String>,
    /// Without its source.
    pub electorate: Option<Electorate>,
    pub quorum_bps: u16,
    pub threshold_bps: u16,
    pub min_ballots: u64,
    pub hash: Option<Id>,
    pub opens_at: u64,
    #[serde(skip_serializing_if = "is_default")]
    pub approval: bool,
    pub reveal: Reveal,
    #[serde(skip_serializing_if = "is_default")]
    pub noise_points: u8,
    /// How many there are.
    #[serde(skip_serializing_if = "is_default")]
    pub tellers: u8,
    #[serde(skip_serializing_if = "is_default")]
    pub in_space: bool,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// The rest of what was proposed. State version 1 has the name and the description.
#[derive(Serialize, Deserialize, Default)]
#[serde(default)]
pub struct Details {
    pub name: String,
    /// Its first 2,048 bytes.
    pub description: String,
    pub has_remainder: bool,
    pub electorate_source: Option<String>,
    pub tellers: Vec<String>,
    pub space: Option<String>,
    /// Of the space, when the proposal was made.
    pub revision: u32,
    pub payouts: Vec<Payout>,
    pub amendment: Option<SpaceSettings>,
}

/// What `close` and the steps after it have published.
#[derive(Serialize, Deserialize, Default)]
pub struct Ending {
    pub tally_hash: Option<Id>,
    pub result: Option<ProposalResult>,
    pub enactment: Option<Enactment>,
}

record! {
    /// All that a public query reads of a tally. It lies in the tally so that a host cannot pair one
    /// vote's turnout or certificates with another's totals.
    pub struct Progress {
        pub turnout: u64,
        pub frozen: bool,
        pub cancelled: bool,
        /// A bit for each teller who has certified this tally.
        pub certified: u16,
    }
}

record! {
    /// All of a proposal's totals in one record, so that every ballot writes the same key.
    pub struct Tally {
        pub progress: Progress,
        /// Fixes the noise.
        pub seed: Secret<[u8; 32]>,
        /// A hash chain from the seed over every change, so the totals are a function of it.
        pub history: Secret<[u8; 32]>,
        pub cast: Amount,
        pub totals: [Amount; MAX_OPTIONS],
    }
}

record! {
    pub struct Ballot {
        pub stamp: Stamp,
        pub weight: Amount,
        pub marks: [Choice; MAX_OPTIONS],
    }
}

#[derive(Deserialize)]
struct TallyV1 {
    totals: Vec<Uint128>,
    turnout: u64,
    closed: bool,
}

impl From<TallyV1> for Tally {
    fn from(old: TallyV1) -> Self {
        let mut tally = Self::blank();
        (tally.progress.turnout, tally.progress.frozen) = (old.turnout, old.closed);
        tally.totals.iter_mut().zip(old.totals).for_each(|(total, weight)| *total = weight.into());
        Self { cast: tally.totals.into_iter().fold(Amount::ZERO, Amount::plus), ..tally }
    }
}

#[derive(Deserialize)]
struct BallotV1 {
    option: u32,
    weight: Uint128,
    stamp: Stamp,
}

impl From<BallotV1> for Ballot {
    fn from(old: BallotV1) -> Self {
        let marks = std::array::from_fn(|position| choice(position as u32 == old.option));
        Self { stamp: old.stamp, weight: old.weight.into(), marks }
    }
}

/// A proposal's rules, and through them the way to its other records.
pub struct Poll {
    pub rules: Rules,
    /// The hash of the rules. A proposal of state version 1 has none, and uses its id.
    pub key: Vec<u8>,
}

impl Poll {
    pub fn new(id: u64, rules: Rules) -> Self {
        Self { key: rules.hash.map_or(id.to_be_bytes().to_vec(), |hash| hash.0.to_vec()), rules }
    }

    pub fn find(storage: &dyn Storage, id: u64) -> Result<Option<Self>, Refusal> {
        Ok(RULES.load(storage, &[&id.to_be_bytes()])?.map(|rules| Self::new(id, rules)))
    }

    pub fn load(storage: &dyn Storage, id: u64) -> Result<Self, Refusal> {
        Self::find(storage, id)?.ok_or_else(|| not_found("proposal", id))
    }

    pub fn require_rules(&self, hash: Id) -> Result<(), Refusal> {
        if self.rules.hash == Some(hash) {
            return Ok(());
        }
        Err(Refusal::new("other_rules", "this was signed for other rules than the proposal has"))
    }

    pub fn details(&self, storage: &dyn Storage) -> Result<Details, Refusal> {
        DETAILS.load(storage, &[&self.key])?.ok_or_else(incomplete)
    }

    pub fn ending(&self, storage: &dyn Storage) -> Result<Ending, Refusal> {
        Ok(ENDINGS.load(storage, &[&self.key])?.unwrap_or_default())
    }

    /// For creating it.
    pub fn tally_slot(&self, storage: &dyn Storage) -> Result<Slot<Tally>, Refusal> {
        TALLIES.without_last(self.unused_places() * Amount::WIDTH).load_openly(storage, &[&self.key])
    }

    pub fn tally(&self, storage: &dyn Storage) -> Result<Slot<Tally>, Refusal> {
        Some(self.tally_slot(storage)?).filter(|tally| tally.exists.into()).ok_or_else(incomplete)
    }

    pub fn progress(&self, storage: &dyn Storage) -> Progress {
        TALLIES.public_part(storage, &[&self.key], |json| {
            let (turnout, frozen) = first_state::count_and_closed(json);
            Progress { turnout, frozen, ..Progress::blank() }
        })
    }

    pub fn ballot(&self, storage: &dyn Storage, voter: Account) -> Result<Slot<Ballot>, Refusal> {
        BALLOTS.without_last(self.unused_places()).load(storage, &[&self.key, voter.as_bytes()])
    }

    pub fn phase(&self, progress: Progress, now: u64) -> Phase {
        let has_majority = 2 * progress.certified.count_ones() > self.rules.tellers.into();
        match progress {
            Progress { cancelled: true, .. } => Phase::Cancelled,
            Progress { frozen: true, .. } if self.rules.tellers == 0 || has_majority => Phase::Closed,
            Progress { frozen: true, .. } => Phase::AwaitingTellers,
            _ if now < self.rules.opens_at => Phase::Scheduled,
            _ if now < self.rules.closes_at => Phase::Open,
            _ => Phase::AwaitingClose,
        }
    }

    fn unused_places(&self) -> usize {
        MAX_OPTIONS.saturating_sub(self.rules.options.len())
    }
}

fn incomplete() -> Refusal {
    Refusal::new("internal", "a record of the proposal is missing")
}

pub fn cancelled() -> Refusal {
    Refusal::new("cancelled", "the proposal was cancelled")
}
