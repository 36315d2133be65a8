use cosmwasm_std::Storage;
use sealgate::ledger::Treasury;
use sealgate::{Call, Refusal, Table};
use serde::{Deserialize, Serialize};

use super::msg::SpaceSettings;
use crate::disclosure::{GAS_PER_ADDRESS, position_of};
use crate::listing::invalid;

const MAX_NAME_BYTES: usize = 48;

pub const SPACE_COUNT: Table<u64> = Table::new("spaces/count", 1);
/// By number, for the list.
pub const NAMES: Table<String> = Table::new("spaces/names", 1);
/// By a space's key: how many proposals it has, and their ids by position.
pub const PROPOSALS: Table<u64> = Table::new("spaces/proposals", 1);
const SPACES: Table<StoredSpace> = Table::new("spaces/spaces", 1);

#[derive(Serialize, Deserialize)]
pub struct StoredSpace {
    pub name: String,
    pub creator: String,
    pub revision: u32,
    pub settings: SpaceSettings,
}

impl StoredSpace {
    pub fn find(storage: &dyn Storage, name: &str) -> Result<Option<Self>, Refusal> {
        SPACES.load(storage, &[key_of(name).as_bytes()])
    }

    pub fn load(storage: &dyn Storage, name: &str) -> Result<Self, Refusal> {
        Self::find(storage, name)?.ok_or_else(|| Refusal::new("not_found", "there is no space of this name"))
    }

    pub fn save(&self, storage: &mut dyn Storage) -> Result<(), Refusal> {
        SPACES.save(storage, &[self.key().as_bytes()], self)
    }

    /// The settings must have been checked.
    pub fn amend(self, storage: &mut dyn Storage, settings: SpaceSettings) -> Result<(), Refusal> {
        Self { revision: self.revision.wrapping_add(1), settings, ..self }.save(storage)
    }

    pub fn key(&self) -> String {
        key_of(&self.name)
    }

    pub fn treasury(&self) -> Treasury {
        Treasury::named(&["spaces/", &self.key()].concat())
    }

    pub fn has_admin(&self, call: &Call) -> bool {
        call.allow_gas(GAS_PER_ADDRESS * self.settings.admins.len() as u32);
        position_of(call.account, &self.settings.admins).is_some()
    }
}

fn is_separator(character: char) -> bool {
    matches!(character, ' ' | '-' | '_' | '.')
}

/// `Acme DAO` and `acme-dao` are one name, so that neither can pass for the other.
fn key_of(name: &str) -> String {
    name.chars()
        .filter(|character| !is_separator(*character))
        .map(|letter| letter.to_ascii_lowercase())
        .collect()
}

pub fn check_name(name: &str) -> Result<(), Refusal> {
    let is_word = |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if name.len() <= MAX_NAME_BYTES && name.split(is_separator).all(is_word) {
        return Ok(());
    }
    Err(invalid(
        "a space's name has 1 to 48 ASCII letters and digits, with single spaces, -, _ or . between them",
    ))
}
