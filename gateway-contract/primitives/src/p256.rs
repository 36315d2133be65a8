//! ECDSA on P-256, for which Secret has no host function.

use p256::ecdsa::signature::hazmat::PrehashVerifier;
use p256::ecdsa::{Signature, VerifyingKey};

/// r ‖ s of a DER signature.
#[inline(never)]
pub fn from_der(der: &[u8]) -> Option<[u8; 64]> {
    Signature::from_der(der).ok().map(|signature| signature.to_bytes().into())
}

/// Accepts high S, which authenticators produce about half the time.
#[inline(never)]
pub fn verifies(public_key: &[u8], signature: &[u8; 64], digest: &[u8; 32]) -> bool {
    let parsed = VerifyingKey::from_sec1_bytes(public_key).ok().zip(Signature::from_slice(signature).ok());
    parsed.is_some_and(|(key, signature)| key.verify_prehash(digest, &signature).is_ok())
}
