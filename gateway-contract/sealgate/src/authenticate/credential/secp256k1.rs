//! ECDSA on secp256k1, by the host.

use cosmwasm_std::Api;

use super::{compress, exactly, holds, mismatch};
use crate::base::{Account, Refusal};

/// Verifies r and s, and gives the key's Cosmos account.
pub(crate) fn verify_for_account(
    api: &dyn Api,
    digest: &[u8; 32],
    signature: &[u8],
    public_key: &[u8],
) -> Result<Account, Refusal> {
    let account = account_of(public_key)?;
    verify(api, digest, signature, public_key).map(|()| account)
}

pub(super) fn account_of(public_key: &[u8]) -> Result<Account, Refusal> {
    compress(public_key).map(|key| Account::of_secp256k1(&key))
}

pub(super) fn verify(
    api: &dyn Api,
    digest: &[u8; 32],
    signature: &[u8],
    public_key: &[u8],
) -> Result<(), Refusal> {
    let (signature, _) = with_low_s(exactly(signature, "a secp256k1 signature is 64 bytes")?)?;
    holds(api.secp256k1_verify(digest, &signature, public_key))
}

/// The low-S twin of a signature, and whether that is the other one.
///
/// The enclave refuses high S and the unit-test mock accepts it; this makes them agree. Nothing
/// is keyed by signature bytes, so accepting both twins is safe.
pub(super) fn with_low_s(signature: &[u8; 64]) -> Result<([u8; 64], bool), Refusal> {
    primitives::secp256k1::with_low_s(signature).ok_or_else(mismatch)
}
