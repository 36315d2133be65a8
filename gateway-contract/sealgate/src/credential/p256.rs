//! ECDSA on P-256. Secret has no host function for it, so it runs in wasm and costs the most gas.

use p256::ecdsa::signature::hazmat::PrehashVerifier;
use p256::ecdsa::{Signature, VerifyingKey};

use super::{compress, mismatch};
use crate::{Account, Refusal};

/// Accepts high S, which authenticators produce about half the time.
pub(super) fn verify(
    public_key: &[u8],
    signature: &Signature,
    digest: &[u8; 32],
) -> Result<Account, Refusal> {
    let account = Account::of_tagged_key("sealgate/p256", &compress(public_key)?);
    let key = VerifyingKey::from_sec1_bytes(public_key).map_err(|_| mismatch())?;
    key.verify_prehash(digest, signature).map(|()| account).map_err(|_| mismatch())
}

#[cfg(feature = "secp256r1")]
pub(super) fn verify_raw(public_key: &[u8], signature: &[u8], text: &[u8]) -> Result<Account, Refusal> {
    let signature = super::exactly::<64>(signature, "a secp256r1 signature is 64 bytes")?;
    verify(public_key, &Signature::from_slice(signature).map_err(|_| mismatch())?, &crate::sha256(&[text]))
}
