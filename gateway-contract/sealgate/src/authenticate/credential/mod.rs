//! Signatures over a text, and the account that each one proves.
// The wire format keeps every kind, also those that a build leaves out.
#![cfg_attr(not(feature = "default"), allow(dead_code, unused_variables))]

pub(crate) mod cosmos;
#[cfg(any(feature = "adr036-keccak", feature = "eip191", feature = "eip712"))]
mod ethereum;
#[cfg(feature = "passkey")]
pub(crate) mod passkey;
pub(crate) mod secp256k1;

use cosmwasm_std::{Api, Binary};
use schemars::JsonSchema;
use serde::Deserialize;

pub(crate) use cosmos::is_plain_prefix;

use crate::base::{Account, Refusal};

#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Credential {
    /// A Cosmos wallet's `signArbitrary`. `keccak` is for ethsecp256k1 accounts.
    Adr036 { public_key: Binary, signature: Binary, prefix: String, keccak: Option<bool> },
    /// An Ethereum wallet's `personal_sign`: r, s and v.
    Eip191 { signature: Binary },
    /// An Ethereum wallet's signature over the typed data `Statement(string text)`.
    Eip712 { signature: Binary },
    /// A WebAuthn assertion whose challenge is the SHA-256 of the text.
    Passkey(Assertion),
    /// Over the text itself, as Solana wallets sign.
    Ed25519 { public_key: Binary, signature: Binary },
    /// r and s, over the SHA-256 of the text.
    Secp256k1 { public_key: Binary, signature: Binary },
    /// r and s, over the SHA-256 of the text.
    Secp256r1 { public_key: Binary, signature: Binary },
    /// The sender of the Secret transaction. Valid only in the `signed` execute message.
    Sender {},
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Assertion {
    pub public_key: Binary,
    /// DER, as the browser returns it.
    pub signature: Binary,
    pub authenticator_data: Binary,
    /// The browser's bytes, unchanged.
    pub client_data: Binary,
    pub rp_id: String,
}

/// What verification depends on besides the text.
pub(crate) struct Verifier<'a> {
    pub api: &'a dyn Api,
    pub relying_parties: &'a [String],
    /// Set only where the sender has seen the text. A sponsor submits envelopes blind.
    pub sender: Option<Account>,
}

impl Verifier<'_> {
    pub fn verify(&self, credential: &Credential, text: &[u8]) -> Result<Account, Refusal> {
        match credential {
            #[cfg(feature = "adr036")]
            Credential::Adr036 { public_key, signature, prefix, keccak: None | Some(false) } => {
                cosmos::verify(self.api, public_key, signature, prefix, text)
            }
            #[cfg(feature = "adr036-keccak")]
            Credential::Adr036 { public_key, signature, prefix, keccak: Some(true) } => {
                ethereum::verify_adr036(self.api, public_key, signature, prefix, text)
            }
            #[cfg(feature = "eip191")]
            Credential::Eip191 { signature } => {
                ethereum::recover(self.api, &ethereum::eip191_digest(text), signature)
            }
            #[cfg(feature = "eip712")]
            Credential::Eip712 { signature } => {
                ethereum::recover(self.api, &ethereum::eip712_digest(text), signature)
            }
            #[cfg(feature = "passkey")]
            Credential::Passkey(assertion) => {
                passkey::verify(assertion, &crate::base::sha256(&[text]), self.relying_parties)
            }
            #[cfg(feature = "ed25519")]
            Credential::Ed25519 { public_key, signature } => {
                let key = exactly(public_key, "an ed25519 key is 32 bytes")?;
                let signature: &[u8; 64] = exactly(signature, "an ed25519 signature is 64 bytes")?;
                holds(self.api.ed25519_verify(text, signature, key)).map(|()| Account::of_ed25519(key))
            }
            #[cfg(feature = "secp256k1")]
            Credential::Secp256k1 { public_key, signature } => {
                secp256k1::verify_for_account(self.api, &crate::base::sha256(&[text]), signature, public_key)
            }
            #[cfg(feature = "secp256r1")]
            Credential::Secp256r1 { public_key, signature } => {
                let signature = exactly(signature, "a secp256r1 signature is 64 bytes")?;
                verify_p256(public_key, signature, &crate::base::sha256(&[text]))
            }
            #[cfg(feature = "sender")]
            Credential::Sender {} => self.sender.ok_or_else(|| {
                Refusal::bad_credential("the sender is a credential only in a `signed` transaction")
            }),
            #[cfg_attr(feature = "default", allow(unreachable_patterns))]
            _ => Err(Refusal::bad_credential("this contract was built without that kind of credential")),
        }
    }
}

#[cfg(any(feature = "passkey", feature = "secp256r1"))]
fn verify_p256(public_key: &[u8], signature: &[u8; 64], digest: &[u8; 32]) -> Result<Account, Refusal> {
    let account = Account::of_tagged_key("sealgate/p256", &compress(public_key)?);
    primitives::p256::verifies(public_key, signature, digest).then_some(account).ok_or_else(mismatch)
}

fn exactly<'a, const N: usize>(bytes: &'a [u8], problem: &'static str) -> Result<&'a [u8; N], Refusal> {
    bytes.try_into().map_err(|_| Refusal::bad_credential(problem))
}

pub(crate) fn mismatch() -> Refusal {
    Refusal::bad_credential("a signature does not match its text and signer")
}

/// The host reports some bad signatures as errors and others as `false`.
fn holds<E>(verdict: Result<bool, E>) -> Result<(), Refusal> {
    if matches!(verdict, Ok(true)) { Ok(()) } else { Err(mismatch()) }
}

/// The compressed form of a SEC1 key. It does not check that the point is on a curve.
fn compress(key: &[u8]) -> Result<[u8; 33], Refusal> {
    let problem = "a public key is 33 bytes starting with 2 or 3, or 65 bytes starting with 4";
    let (tag, x) = match key {
        [tag @ (2 | 3), x @ ..] => (*tag, x),
        [4, coordinates @ .., last] if key.len() == 65 => (2 | (last & 1), coordinates.split_at(32).0),
        _ => return Err(Refusal::bad_credential(problem)),
    };
    exactly(&[&[tag], x].concat(), problem).copied()
}
