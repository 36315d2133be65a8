//! The parts of secp256k1 that Secret's host does not offer.

use k256::elliptic_curve::PrimeField;
use k256::elliptic_curve::scalar::IsHigh;
use k256::elliptic_curve::sec1::ToEncodedPoint;
use k256::{ProjectivePoint, PublicKey, Scalar, SecretKey};

/// The compressed public key.
#[inline(never)]
pub fn public_key(secret: &[u8; 32]) -> Option<[u8; 33]> {
    multiply(ProjectivePoint::GENERATOR, secret)
}

/// The compressed Diffie-Hellman point.
#[inline(never)]
pub fn shared_point(secret: &[u8; 32], their_key: &[u8; 33]) -> Option<[u8; 33]> {
    multiply(decode(their_key)?.to_projective(), secret)
}

/// x and y of a compressed or uncompressed key.
#[inline(never)]
pub fn coordinates(key: &[u8]) -> Option<[u8; 64]> {
    decode(key)?.to_encoded_point(false).as_bytes().last_chunk().copied()
}

/// The low-S twin of the signature r ‖ s, and whether that is the other one.
#[inline(never)]
pub fn with_low_s(signature: &[u8; 64]) -> Option<([u8; 64], bool)> {
    let mut twin = *signature;
    let s_bytes = twin.last_chunk_mut::<32>()?;
    let s = Scalar::from_repr((*s_bytes).into()).into_option()?;
    let high = bool::from(s.is_high());
    if high {
        *s_bytes = (-s).to_repr().into();
    }
    Some((twin, high))
}

#[inline(never)]
fn decode(key: &[u8]) -> Option<PublicKey> {
    // The decoder also takes the "compact" tag 5, which would be a second spelling of a key.
    PublicKey::from_sec1_bytes(key).ok().filter(|_| matches!(key, [2..=4, ..]))
}

#[inline(never)]
fn multiply(point: ProjectivePoint, secret: &[u8; 32]) -> Option<[u8; 33]> {
    let scalar = SecretKey::from_bytes(secret.into()).ok()?.to_nonzero_scalar();
    (point * *scalar).to_affine().to_encoded_point(true).as_bytes().try_into().ok()
}
