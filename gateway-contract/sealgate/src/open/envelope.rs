//! The sealed envelope: ECDH on secp256k1, HKDF-SHA256 and ChaCha20-Poly1305.

use cosmwasm_std::{Binary, Env};
use primitives::{KeyDeriver, decrypt, encrypt};
use schemars::JsonSchema;
use serde::Deserialize;

use super::keys::Key;
use crate::base::limits::{MAX_PLAINTEXT_BYTES, PADDING_BLOCK};
use crate::base::{Bytes, Refusal, require, sha256};

pub(crate) const TAG_BYTES: usize = 16;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Envelope {
    pub key_id: u32,
    /// A compressed secp256k1 key, made for this envelope alone.
    pub ephemeral_key: Bytes<33>,
    pub nonce: Bytes<12>,
    pub ciphertext: Binary,
}

/// The keys that one envelope shares with the gateway.
pub(crate) struct Session {
    secret: KeyDeriver,
    associated_data: String,
}

impl Envelope {
    pub fn check_length(&self) -> Result<(), Refusal> {
        let length = self.ciphertext.len().saturating_sub(TAG_BYTES);
        require(length <= MAX_PLAINTEXT_BYTES, "too_large", "a sealed request is at most 16384 bytes")?;
        let padded = length > 0 && length.is_multiple_of(PADDING_BLOCK);
        require(padded, "malformed", "a sealed request is padded to a multiple of 256 bytes")
    }

    pub fn open(&self, key: &Key, env: &Env) -> Result<(Vec<u8>, Session), Refusal> {
        let shared_point = key.shared_point(&self.ephemeral_key.0)?;
        let session = Session::new(&shared_point, &self.ephemeral_key.0, &key.public.public_key.0, env);
        let aad = session.associated_data.as_bytes();
        let plaintext =
            decrypt(&session.request_key()?, &self.nonce.0, &self.ciphertext, aad).ok_or_else(|| {
                Refusal::new(
                    "undecryptable",
                    "the envelope is damaged, or sealed for another key, chain or contract",
                )
            })?;
        Ok((plaintext, session))
    }
}

impl Session {
    fn new(shared_point: &[u8; 33], ephemeral_key: &[u8; 33], gateway_key: &[u8; 33], env: &Env) -> Self {
        let [_, shared_x @ ..] = shared_point;
        Self {
            secret: KeyDeriver::new([*ephemeral_key, *gateway_key].as_flattened(), shared_x),
            associated_data: format!("sealgate/v1\n{}\n{}", env.block.chain_id, env.contract.address),
        }
    }

    fn request_key(&self) -> Result<[u8; 32], Refusal> {
        self.expand(&[b"sealgate/v1/request"])
    }

    /// The nonce depends on the outcome, so two outcomes for one ephemeral key never share it.
    /// That happens when a client reuses the key, or when a node runs an envelope on a fork.
    pub fn seal_receipt(&self, outcome: &[u8]) -> Result<Binary, Refusal> {
        let synthetic = self.expand(&[b"sealgate/v1/nonce", &sha256(&[outcome])])?;
        let nonce = synthetic.first_chunk().ok_or_else(failure)?;
        let key = self.expand(&[b"sealgate/v1/receipt"])?;
        let sealed = encrypt(&key, nonce, outcome, self.associated_data.as_bytes()).ok_or_else(failure)?;
        Ok(Binary([nonce.as_slice(), &sealed].concat()))
    }

    fn expand(&self, info: &[&[u8]]) -> Result<[u8; 32], Refusal> {
        self.secret.derive(info).ok_or_else(failure)
    }
}

/// The libraries fail only on lengths far beyond ours.
fn failure() -> Refusal {
    Refusal::new("internal", "encryption failed")
}
