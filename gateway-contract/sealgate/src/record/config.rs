//! A deployment's settings, and which code wrote its state.

use cosmwasm_std::{Addr, Env, Storage};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::table::Table;
use crate::base::Refusal;
use crate::gas::Ruler;

/// The layout of everything this crate stores.
pub(crate) const STATE_VERSION: u32 = 2;

const CONFIG: Table<Config> = Table::new("sealgate/config", 1);
/// By code hash, so that a host cannot serve the measurements of earlier code.
const RULERS: Table<Ruler> = Table::new("sealgate/rulers", 1);
const HAS_GAS: bool = cfg!(target_arch = "wasm32");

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

/// Measures the code that is running, for the calls to come.
pub(crate) fn measure_ruler(storage: &mut dyn Storage, env: &Env) -> Result<(), Refusal> {
    if HAS_GAS {
        RULERS.save(storage, &[env.contract.code_hash.as_bytes()], &Ruler::measure())
    } else {
        Ok(())
    }
}

/// On the chain there must be one: a host could otherwise switch the levelling off.
pub(crate) fn load_ruler(storage: &dyn Storage, env: &Env) -> Result<Option<Ruler>, Refusal> {
    HAS_GAS.then(|| RULERS.load_existing(storage, &[env.contract.code_hash.as_bytes()])).transpose()
}
