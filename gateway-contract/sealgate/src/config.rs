//! A deployment's settings, and which code wrote its state.

use cosmwasm_std::{Addr, Storage};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Refusal, Table};

/// The layout of everything this crate stores.
pub(crate) const STATE_VERSION: u32 = 1;

const CONFIG: Table<Config> = Table::new("sealgate/config", 1);

/// The package that a contract was built from.
#[derive(Clone, Copy, Debug)]
pub struct Release {
    pub name: &'static str,
    pub version: &'static str,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[non_exhaustive]
pub struct Config {
    pub admin: Option<Addr>,
    /// Secret's end of the channel that withdrawals take.
    pub channel: String,
    /// The bech32 prefix of the chain at the other end.
    pub withdraw_prefix: String,
    pub accept_ccl: bool,
    /// The domains whose passkeys are accepted. Empty: any.
    pub passkey_relying_parties: Vec<String>,
    /// The name of the package that the code was built from.
    pub contract: String,
    /// The version of that package.
    pub version: String,
    pub state_version: u32,
}

impl Config {
    pub(crate) fn load(storage: &dyn Storage) -> Result<Self, Refusal> {
        CONFIG.load_existing(storage, &[])
    }

    pub(crate) fn save(&self, storage: &mut dyn Storage) -> Result<(), Refusal> {
        CONFIG.save(storage, &[], self)
    }
}
