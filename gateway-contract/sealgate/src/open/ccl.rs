//! The envelope of Secret's CCL SDK. The format is theirs, but its hash is not believed.

use cosmwasm_std::Binary;
use primitives::decrypt;
use schemars::JsonSchema;
use serde::Deserialize;

use super::envelope::TAG_BYTES;
use super::keys::Key;
use crate::base::limits::MAX_PLAINTEXT_BYTES;
use crate::base::{Bytes, Refusal, require, sha256};

/// A CCL envelope names no key, and each one tried costs a Diffie-Hellman.
const MAX_KEYS_TRIED: usize = 4;

#[derive(Deserialize, JsonSchema)]
pub(crate) struct CclEnvelope {
    pub payload: Binary,
    pub payload_signature: Binary,
    pub payload_hash: Bytes<32>,
    user_key: Bytes<33>,
    nonce: Bytes<12>,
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
}
