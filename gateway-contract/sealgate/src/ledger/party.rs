use serde::{Deserialize, Serialize};

use crate::base::{Account, Refusal};
use crate::dispatch::Call;

/// The longest address of a [`Party`]: bech32 with a prefix of 20 characters, which is too short to hold another address.
pub const MAX_ADDRESS_BYTES: usize = 59;

/// An account with the address people know it by.
///
/// The spelling cannot be worked out from the account: an Ethereum account written as `osmo1…`
/// would look like an address its owner holds on Osmosis. In JSON a party takes at most 160 bytes.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq)]
pub struct Party {
    account: Account,
    address: String,
}

impl Party {
    pub fn parse(address: &str) -> Result<Self, Refusal> {
        Ok(Self::spelled(Account::parse(address)?, address))
    }

    /// The account that a call acts for.
    pub fn signer(call: &Call) -> Self {
        Self::spelled(call.account, call.address)
    }

    pub fn account(&self) -> Account {
        self.account
    }

    pub fn address(&self) -> &str {
        &self.address
    }

    /// Bech32 allows long prefixes and punctuation in them, which would let an address carry a
    /// message, or pass for another, in other people's records. Such an address is shown as hex.
    fn spelled(account: Account, address: &str) -> Self {
        let plain =
            address.len() <= MAX_ADDRESS_BYTES && address.bytes().all(|byte| byte.is_ascii_alphanumeric());
        if plain { Self { account, address: address.to_owned() } } else { Self::in_hex(account) }
    }

    pub(super) fn in_hex(account: Account) -> Self {
        Self { account, address: format!("0x{}", hex::encode(account.as_bytes())) }
    }
}
