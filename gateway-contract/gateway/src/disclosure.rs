//! What a vote publishes, and who must agree before it does.

use schemars::JsonSchema;
use sealgate::ledger::Party;
use sealgate::{Account, Refusal};
use serde::{Deserialize, Serialize};

use crate::listing::invalid;

pub(crate) const DEFAULT_NOISE_POINTS: u8 = 5;
const MAX_NOISE_POINTS: u8 = 25;
const MAX_TELLERS: usize = 9;
/// Reading one address.
pub(crate) const GAS_PER_ADDRESS: u32 = 250;

/// From the most that is published to the least.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Reveal {
    /// Exact weights. With a weighted electorate they can show how everybody voted.
    #[default]
    Totals,
    /// Whole percent, after noise.
    Shares,
    /// The outcome and the winner alone.
    Outcome,
}

impl Reveal {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Totals => "totals",
            Self::Shares => "shares",
            Self::Outcome => "outcome",
        }
    }
}

pub(crate) fn check_noise(points: u8) -> Result<u8, Refusal> {
    match points {
        1..=MAX_NOISE_POINTS => Ok(points),
        _ => Err(invalid(format!("noise_points is 1 to {MAX_NOISE_POINTS}, not {points}"))),
    }
}

pub(crate) fn checked_tellers(addresses: &[String]) -> Result<Vec<String>, Refusal> {
    distinct_addresses("teller", addresses, MAX_TELLERS)
}

/// Up to `most` addresses of different accounts, as they will be shown.
pub(crate) fn distinct_addresses(
    role: &str,
    addresses: &[String],
    most: usize,
) -> Result<Vec<String>, Refusal> {
    if addresses.len() > most {
        return Err(invalid(format!("there are at most {most} {role}s, not {}", addresses.len())));
    }
    let mut parties: Vec<Party> = Vec::new();
    for (index, address) in addresses.iter().enumerate() {
        let problem = |problem: &str| invalid(format!("{role} {}: {problem}", index + 1));
        let party = Party::parse(address).map_err(|refusal| problem(&refusal.message))?;
        if parties.iter().any(|earlier| earlier.account() == party.account()) {
            return Err(problem("this account is named twice"));
        }
        parties.push(party);
    }
    Ok(parties.iter().map(|party| party.address().to_owned()).collect())
}

/// Where an account stands in a list of checked addresses.
pub(crate) fn position_of(account: Account, addresses: &[String]) -> Option<usize> {
    addresses.iter().position(|address| Account::parse(address) == Ok(account))
}
