//! The contract's outer messages.

use cosmwasm_std::Binary;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::authenticate::ccl::AuthData;
use crate::authenticate::permit::Permit;
use crate::authenticate::signed::Signed;
use crate::base::Id;
use crate::open::ccl::CclEnvelope;
use crate::open::envelope::Envelope;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct InstantiateMsg {
    /// At least 32 random bytes. The gateway key depends on them: do not keep a copy.
    pub entropy: Binary,
    /// Rotates keys and switches CCL on or off. Default: the sender.
    pub admin: Option<String>,
    /// Secret's end of the channel that withdrawals take.
    pub channel: String,
    /// The bech32 prefix of the chain at the other end.
    pub withdraw_prefix: String,
    /// Default: true.
    pub accept_ccl: Option<bool>,
    /// The domains whose passkeys are accepted. Empty or absent: any.
    pub passkey_relying_parties: Option<Vec<String>>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct MigrateMsg {}

#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[schemars(rename = "ExecuteMsg")]
pub(crate) enum ExecuteMsg<Action> {
    /// A signed request in an envelope. Answers a sealed receipt.
    Sealed(Envelope),
    /// An envelope in the format of Secret's CCL SDK. Answers nothing.
    Encrypted(CclEnvelope),
    /// A signed request in an encrypted Secret transaction. Answers the outcome.
    Signed(Signed),
    /// An action by the sender of an encrypted Secret transaction. Answers the action's data.
    Extension {
        msg: Action,
        /// The sender's own address. Secret does not bind a ciphertext to its sender, so without this
        /// anyone can send the same bytes as their own and read what they did.
        sender: Option<String>,
        /// Ignored. It lets messages of different content have one length.
        #[serde(rename = "padding")]
        _padding: Option<String>,
    },
    /// Mixes bytes into every later gateway key. Anyone may send it.
    AddEntropy { entropy: Binary },
    /// Admin only. Makes a new gateway key; the old one opens envelopes for seven more days.
    ResetEncryptionKey { entropy: Option<Binary> },
    /// Admin only. With `null`, nobody can administer the contract again.
    ChangeAdmin {
        // Without this, leaving the field out would give up the contract.
        #[serde(deserialize_with = "Option::deserialize")]
        admin: Option<String>,
    },
    /// Admin only. Switches `encrypted` and `with_auth_data` on or off.
    SetCcl { accept: bool },
}

#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[schemars(rename = "QueryMsg")]
pub(crate) enum QueryMsg<Public, Private> {
    /// The current gateway key.
    EncryptionKey {},
    /// Gateway keys, oldest first, each endorsed by the one before.
    Keys {
        start_after: Option<u32>,
        limit: Option<u32>,
    },
    Config {},
    /// The outcome of a signed request. Knowing the id is the permission to read it.
    Receipt {
        request_id: Id,
    },
    Withdrawal {
        request_id: Id,
    },
    /// What the contract owes of one token.
    Liabilities {
        denom: String,
    },
    Extension {
        query: Public,
    },
    /// A private query, in a signed query text.
    Signed(Signed),
    /// A private query under a SNIP-24 permit.
    WithPermit {
        permit: Permit,
        /// Ignored: every prefix spells the same account.
        #[serde(rename = "hrp")]
        _prefix: Option<String>,
        query: Private,
    },
    /// A private query under CCL credentials.
    WithAuthData {
        auth_data: AuthData,
        query: Private,
    },
}
