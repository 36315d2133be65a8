//! Ethereum accounts: EIP-191, EIP-712, and ADR-036 as ethsecp256k1 chains sign it.

use cosmwasm_std::Api;
use primitives::keccak256 as keccak;

use super::{mismatch, secp256k1};
use crate::base::{Account, Refusal};

/// The enclave recovers a compressed key and the unit-test mock a full one; both are taken.
fn account_of(public_key: &[u8]) -> Result<Account, Refusal> {
    let coordinates = primitives::secp256k1::coordinates(public_key).ok_or_else(mismatch)?;
    keccak(&[&coordinates]).last_chunk().copied().map(Account::from_bytes).ok_or_else(mismatch)
}

/// <https://eips.ethereum.org/EIPS/eip-191>
#[cfg(feature = "eip191")]
pub(super) fn eip191_digest(text: &[u8]) -> [u8; 32] {
    keccak(&[b"\x19Ethereum Signed Message:\n", text.len().to_string().as_bytes(), text])
}

/// <https://eips.ethereum.org/EIPS/eip-712>. The domain has no chain id, because wallets refuse
/// one that is not their active network; the text names the chain.
#[cfg(feature = "eip712")]
pub(super) fn eip712_digest(text: &[u8]) -> [u8; 32] {
    let domain_type = keccak(&[b"EIP712Domain(string name,string version)"]);
    let domain = keccak(&[&domain_type, &keccak(&[b"Sealgate"]), &keccak(&[b"1"])]);
    let statement = keccak(&[&keccak(&[b"Statement(string text)"]), &keccak(&[text])]);
    keccak(&[b"\x19\x01", &domain, &statement])
}

/// Nearly any signature recovers some account: the caller compares it with the one expected.
#[cfg(any(feature = "eip191", feature = "eip712"))]
pub(super) fn recover(api: &dyn Api, digest: &[u8; 32], signature: &[u8]) -> Result<Account, Refusal> {
    let [r_and_s @ .., v] = super::exactly::<65>(signature, "an Ethereum signature is 65 bytes")?;
    let odd = match v {
        0 | 27 => false,
        1 | 28 => true,
        _ => return Err(Refusal::bad_credential("an Ethereum signature ends in 0, 1, 27 or 28")),
    };
    let (low, flipped) = secp256k1::with_low_s(r_and_s)?;
    account_of(&api.secp256k1_recover_pubkey(digest, &low, u8::from(odd != flipped)).map_err(|_| mismatch())?)
}

#[cfg(feature = "adr036-keccak")]
pub(super) fn verify_adr036(
    api: &dyn Api,
    public_key: &[u8],
    signature: &[u8],
    prefix: &str,
    data: &[u8],
) -> Result<Account, Refusal> {
    let account = account_of(&super::compress(public_key)?)?;
    let digest = keccak(&[super::cosmos::sign_document(account, prefix, data)?.as_bytes()]);
    secp256k1::verify(api, &digest, signature, public_key).map(|()| account)
}
