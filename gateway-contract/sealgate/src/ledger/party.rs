use serde::{Deserialize, Serialize};

use crate::{Account, Call, Refusal};

/// Bech32 with a prefix of 20 characters, which is too short to hold another address.
const MAX_SHOWN_BYTES: usize = 59;

/// An account with the address people know it by.
///
/// The spelling cannot be worked out from the account: an Ethereum account written as `osmo1…`
/// would look like an address its owner holds on Osmosis. In JSON a party takes at most 160 bytes.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq)]
pub struct Party {
    pub(super) account: Account,
    pub(super) address: String,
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
            address.len() <= MAX_SHOWN_BYTES && address.bytes().all(|byte| byte.is_ascii_alphanumeric());
        let address =
            if plain { address.to_owned() } else { format!("0x{}", hex::encode(account.as_bytes())) };
        Self { account, address }
    }
}
