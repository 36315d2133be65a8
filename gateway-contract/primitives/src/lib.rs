//! RustCrypto's algorithms behind functions that are not generic.
//!
//! Generic code is compiled with the settings of the crate that uses it. A contract is compiled
//! for size, so these get a crate of their own, which the release profile compiles for speed.

#[cfg(feature = "p256")]
pub mod p256;
pub mod secp256k1;

use chacha20poly1305::aead::{Aead, Payload};
use chacha20poly1305::{ChaCha20Poly1305, KeyInit};
use hkdf::Hkdf;
use sha2::{Digest, Sha256};

/// SHA-256 of the parts, joined with nothing between them.
#[inline(never)]
pub fn sha256(parts: &[&[u8]]) -> [u8; 32] {
    digest::<Sha256>(parts).into()
}

#[cfg(feature = "keccak")]
#[inline(never)]
pub fn keccak256(parts: &[&[u8]]) -> [u8; 32] {
    digest::<sha3::Keccak256>(parts).into()
}

#[inline(never)]
pub fn ripemd160(bytes: &[u8]) -> [u8; 20] {
    ripemd::Ripemd160::digest(bytes).into()
}

fn digest<D: Digest>(parts: &[&[u8]]) -> sha2::digest::Output<D> {
    let mut hash = D::new();
    parts.iter().for_each(|part| hash.update(part));
    hash.finalize()
}

/// HKDF-SHA256 after its extract step.
pub struct KeyDeriver(Hkdf<Sha256>);

impl KeyDeriver {
    #[inline(never)]
    pub fn new(salt: &[u8], secret: &[u8]) -> Self {
        Self(Hkdf::new(Some(salt), secret))
    }

    #[inline(never)]
    pub fn derive(&self, info: &[&[u8]]) -> Option<[u8; 32]> {
        let mut key = [0; 32];
        self.0.expand_multi_info(info, &mut key).ok().map(|()| key)
    }
}

/// ChaCha20-Poly1305: the ciphertext, then the tag.
#[inline(never)]
pub fn encrypt(key: &[u8; 32], nonce: &[u8; 12], msg: &[u8], aad: &[u8]) -> Option<Vec<u8>> {
    ChaCha20Poly1305::new(key.into()).encrypt(nonce.into(), Payload { msg, aad }).ok()
}

#[inline(never)]
pub fn decrypt(key: &[u8; 32], nonce: &[u8; 12], msg: &[u8], aad: &[u8]) -> Option<Vec<u8>> {
    ChaCha20Poly1305::new(key.into()).decrypt(nonce.into(), Payload { msg, aad }).ok()
}
