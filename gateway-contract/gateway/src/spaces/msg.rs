//! Messages and answers of the spaces extension.

use cosmwasm_std::Uint128;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::disclosure::Reveal;
use crate::electorate::Electorate;
use crate::listing::Page;

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum SpaceAction {
    /// The name has 1 to 48 ASCII letters and digits, with single spaces, `-`, `_` or `.` between them.
    /// Its letters and digits alone, in any case, make it unique.
    CreateSpace { name: String, settings: SpaceSettings },
    /// By an admin's own signature, in a space that its admins govern.
    UpdateSpace { space: String, settings: SpaceSettings },
    /// Pays the treasury from the private balance. Its balance is public, so the amount shows.
    FundSpace { space: String, amount: Uint128, denom: String },
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum SpaceQuery {
    Spaces(Page),
    Space {
        name: String,
    },
    /// Answers `Balances`.
    Treasury {
        space: String,
        start_after: Option<u64>,
        limit: Option<u32>,
    },
}

/// Whoever can change these can empty the treasury.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SpaceSettings {
    /// At most 2,048 bytes.
    pub description: String,
    /// Up to 16. They may always propose, and cancel a proposal before it opens.
    pub admins: Vec<String>,
    pub governance: Governance,
    pub proposers: Proposers,
    /// What a member needs to propose.
    pub least_weight: Uint128,
    pub electorate: Electorate,
    pub quorum_bps: u16,
    pub threshold_bps: u16,
    pub min_duration_seconds: u64,
    pub reveal: Reveal,
    pub noise_points: u8,
    pub tellers: Vec<String>,
}

/// What changes a space's settings.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Governance {
    Admins,
    Motions,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Proposers {
    Admins,
    Members,
    Anyone,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct SpaceCreated {
    pub name: String,
    /// The treasury's address. A transfer to it funds the space too.
    pub treasury: String,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Space {
    pub name: String,
    pub creator: String,
    pub treasury: String,
    /// 1 at first, and one more with each change of the settings.
    pub revision: u32,
    /// How many it has.
    pub proposals: u64,
    pub settings: SpaceSettings,
}
