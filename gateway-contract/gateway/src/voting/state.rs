use cosmwasm_std::{Storage, Uint128};
use sealgate::{Refusal, Stamp, Table};
use serde::{Deserialize, Serialize};

use super::msg::Electorate;
use crate::listing::{Status, Title, not_found};

pub const PROPOSAL_COUNT: Table<u64> = Table::new("voting/count", 24);
pub const TITLES: Table<Title> = Table::new("voting/titles", 1);
pub const RULES: Table<Rules> = Table::new("voting/rules", 1);
pub const BALLOTS: Table<Ballot> = Table::new("voting/ballots", 144);

#[derive(Serialize, Deserialize)]
pub struct Rules {
    pub creator: String,
    pub end_block: u64,
    pub closes_at: u64,
    pub options: Vec<String>,
    pub electorate: Option<Electorate>,
    pub quorum_bps: u16,
    pub threshold_bps: u16,
    pub min_ballots: u64,
}

#[derive(Serialize, Deserialize)]
pub struct Ballot {
    pub option: u32,
    pub weight: Uint128,
    pub stamp: Stamp,
}

/// All of a proposal's totals in one record, so that every ballot writes the same key.
#[derive(Serialize, Deserialize)]
pub struct Tally {
    pub totals: Vec<Uint128>,
    pub turnout: u64,
    pub closed: bool,
}

/// Pads a tally as if each total had 39 digits.
fn tallies(rules: &Rules) -> Table<Tally> {
    Table::new("voting/tallies", 64 + 42 * rules.options.len())
}

/// A proposal without its title.
pub struct Poll {
    pub id: u64,
    pub rules: Rules,
    pub tally: Tally,
}

impl Poll {
    pub fn find(storage: &dyn Storage, id: u64) -> Result<Option<Self>, Refusal> {
        let Some(rules) = RULES.load(storage, &[&id.to_be_bytes()])? else { return Ok(None) };
        Ok(tallies(&rules).load(storage, &[&id.to_be_bytes()])?.map(|tally| Self { id, rules, tally }))
    }

    pub fn load(storage: &dyn Storage, id: u64) -> Result<Self, Refusal> {
        Self::find(storage, id)?.ok_or_else(|| not_found("proposal", id))
    }

    pub fn save_tally(&self, storage: &mut dyn Storage) -> Result<(), Refusal> {
        tallies(&self.rules).save(storage, &[&self.id.to_be_bytes()], &self.tally)
    }

    pub fn status(&self, now: u64) -> Status {
        Status::at(now, self.rules.closes_at, self.tally.closed)
    }
}
