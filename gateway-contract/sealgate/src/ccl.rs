//! The envelopes and query credentials of Secret's CCL SDK.
//!
//! The format is theirs, the checks are stricter: neither the supplied hash nor the supplied
//! address is believed, and a query credential must name this chain and contract.

use cosmwasm_std::{Api, Binary, Storage};
use primitives::decrypt;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::credential::cosmos;
use crate::envelope::{MAX_PLAINTEXT_BYTES, TAG_BYTES};
use crate::keys::Key;
use crate::refusal::require;
use crate::text::{MAX_SIGNERS, check_destination};
use crate::{Account, Bytes, Config, Refusal, Table, View, json, permit, sha256};

/// A CCL envelope names no key, and each one tried costs a Diffie-Hellman.
const MAX_KEYS_TRIED: usize = 4;

const SEEN: Table<bool> = Table::new("sealgate/ccl-seen", 8);

#[derive(Deserialize, JsonSchema)]
pub(crate) struct CclEnvelope {
    pub payload: Binary,
    payload_signature: Binary,
    payload_hash: Bytes<32>,
    user_key: Bytes<33>,
    nonce: Bytes<12>,
}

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
    pub fn decrypt(&self, keys: impl Iterator<Item = Key>) -> Result<Vec<u8>, Refusal> {
        let fits = self.payload.len() <= MAX_PLAINTEXT_BYTES + TAG_BYTES;
        require(fits, "too_large", "a CCL payload is at most 16384 bytes")?;
        let honest = self.payload_hash.0 == sha256(&[&self.payload]);
        require(honest, "bad_credential", "payload_hash is not the hash of the payload")?;
        for key in keys.take(MAX_KEYS_TRIED) {
            let shared_key = sha256(&[&key.shared_point(&self.user_key.0)?]);
            if let Some(plaintext) = decrypt(&shared_key, &self.nonce.0, &self.payload, &[]) {
                return Ok(plaintext);
            }
        }
        Err(Refusal::new("undecryptable", "the envelope is damaged, or sealed for another key"))
    }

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
    pub fn reader(&self, view: &View) -> Result<Account, Refusal> {
        check_enabled(view.config)?;
        require(self.credentials.len() <= MAX_SIGNERS, "too_large", "at most 8 credentials")?;
        let signers = self.credentials.iter().map(|credential| credential.signer(view));
        let signers = signers.collect::<Result<Vec<_>, _>>()?;
        let primary = signers.get(usize::from(self.primary_index.unwrap_or(0)));
        primary.copied().ok_or_else(|| Refusal::malformed("there is no credential at primary_index"))
    }
}

impl CclCredential {
    fn signer(&self, view: &View) -> Result<Account, Refusal> {
        let signer = cosmos::verify(view.api, &self.pubkey, &self.signature, &self.hrp, &self.message)?;
        let signed: DataToSign = json::parse(&self.message).map_err(|_| {
            Refusal::bad_credential(
                "the signed message must be JSON of chain_id, contract_address, nonce and data",
            )
        })?;
        check_destination(view.env, &signed.chain_id, &signed.contract_address)?;
        permit::check_not_revoked(view.storage, signer, &signed.nonce).map(|()| signer)
    }
}
