//! The payloads and query credentials of Secret's CCL SDK.
//!
//! The format is theirs, the checks are stricter: the supplied address is not believed, and
//! a query credential must name this chain and contract.

use cosmwasm_std::{Api, Binary, Deps, Env, Storage};
use schemars::JsonSchema;
use serde::Deserialize;

use super::credential::cosmos;
use super::permit;
use super::text::{MAX_SIGNERS, check_destination};
use crate::base::{Account, Refusal, json, require};
use crate::open::ccl::CclEnvelope;
use crate::record::{Config, Table};

const SEEN: Table<bool> = Table::new("sealgate/ccl-seen", 8);

#[derive(Deserialize)]
struct Payload {
    user_address: String,
    user_pubkey: Binary,
    hrp: String,
    msg: Binary,
}

/// The one execute message that a payload may hold.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Inner<Action> {
    Extension { msg: Action },
}

pub(crate) struct Opened {
    pub account: Account,
    pub address: String,
    pub message: Binary,
}

pub(crate) fn check_enabled(config: &Config) -> Result<(), Refusal> {
    require(config.accept_ccl, "ccl_disabled", "this gateway does not accept CCL messages")
}

impl CclEnvelope {
    pub fn authenticate(&self, api: &dyn Api, plaintext: &[u8]) -> Result<Opened, Refusal> {
        let payload: Payload = json::parse_sealed(plaintext, "the envelope does not hold a CCL payload")?;
        let Payload { user_address, user_pubkey, hrp, msg } = payload;
        let account = cosmos::verify(api, &user_pubkey, &self.payload_signature, &hrp, &self.payload_hash.0)?;
        let own_address = Account::read(&user_address) == Some(account);
        require(own_address, "bad_credential", "user_address is not the address of user_pubkey")?;
        Ok(Opened { account, address: user_address, message: msg })
    }

    /// Keyed by what was signed. CCL's own set of nonces would let anyone use up another's.
    pub fn consume(&self, storage: &mut dyn Storage) -> Result<(), Refusal> {
        let fresh = SEEN.load(storage, &[&self.payload_hash.0])?.is_none();
        require(fresh, "replayed", "this envelope was already delivered")?;
        SEEN.save(storage, &[&self.payload_hash.0], &true)
    }
}

#[derive(Deserialize, JsonSchema)]
pub(crate) struct AuthData {
    credentials: Vec<CclCredential>,
    primary_index: Option<u8>,
}

#[derive(Deserialize, JsonSchema)]
struct CclCredential {
    pubkey: Binary,
    signature: Binary,
    /// The JSON `{chain_id, contract_address, nonce, data}`, signed with ADR-036.
    message: Binary,
    hrp: String,
}

/// Other fields would mean that it was signed for some other purpose.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct DataToSign {
    chain_id: String,
    contract_address: String,
    nonce: String,
    #[serde(rename = "data")]
    _data: String,
}

impl AuthData {
    pub fn reader(&self, deps: Deps, env: &Env, config: &Config) -> Result<Account, Refusal> {
        check_enabled(config)?;
        require(self.credentials.len() <= MAX_SIGNERS, "too_large", "at most 8 credentials")?;
        let signers = self.credentials.iter().map(|credential| credential.signer(deps, env));
        let signers = signers.collect::<Result<Vec<_>, _>>()?;
        let primary = signers.get(usize::from(self.primary_index.unwrap_or(0)));
        primary.copied().ok_or_else(|| Refusal::malformed("there is no credential at primary_index"))
    }
}

impl CclCredential {
    fn signer(&self, deps: Deps, env: &Env) -> Result<Account, Refusal> {
        let signer = cosmos::verify(deps.api, &self.pubkey, &self.signature, &self.hrp, &self.message)?;
        let signed: DataToSign = json::parse(&self.message).map_err(|_| {
            Refusal::bad_credential(
                "the signed message must be JSON of chain_id, contract_address, nonce and data",
            )
        })?;
        check_destination(env, &signed.chain_id, &signed.contract_address)?;
        permit::check_not_revoked(deps.storage, signer, &signed.nonce).map(|()| signer)
    }
}
