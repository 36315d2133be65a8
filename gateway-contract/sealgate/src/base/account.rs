//! Accounts, and the addresses that spell them.

use bech32::primitives::decode::CheckedHrpstring;
use bech32::{Bech32, Hrp};
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{Refusal, sha256};

const MAX_ADDRESS_BYTES: usize = 90;

/// The 20 bytes behind every spelling of an address. Written as `0x` and 40 hex digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, JsonSchema)]
pub struct Account(#[schemars(with = "String")] [u8; 20]);

impl Account {
    pub const fn from_bytes(bytes: [u8; 20]) -> Self {
        Self(bytes)
    }

    pub const fn as_bytes(&self) -> &[u8; 20] {
        &self.0
    }

    /// Reads bech32 with any prefix, `0x` and 40 hex digits, or the base58 of an ed25519 key.
    pub fn parse(address: &str) -> Result<Self, Refusal> {
        Self::read(address).ok_or_else(|| {
            let forms = "bech32 of 20 bytes, 0x and 40 hex digits, or base58 of an ed25519 key";
            Refusal::new("invalid", format!("not an address: expected {forms}"))
        })
    }

    pub fn to_bech32(&self, prefix: &str) -> Result<String, Refusal> {
        Hrp::parse(prefix)
            .ok()
            .and_then(|prefix| bech32::encode::<Bech32>(prefix, &self.0).ok())
            .ok_or_else(|| Refusal::new("invalid", "not a bech32 prefix"))
    }

    pub(crate) fn read(address: &str) -> Option<Self> {
        if address.len() > MAX_ADDRESS_BYTES {
            return None;
        }
        let mut bytes = [0; 20];
        if address.strip_prefix("0x").is_some_and(|digits| hex::decode_to_slice(digits, &mut bytes).is_ok()) {
            return Some(Self(bytes));
        }
        if let Some((prefix, data)) = decode_bech32(address) {
            // With a `1` in it, the prefix could be somebody else's whole address.
            return data.try_into().ok().filter(|_| !prefix.contains('1')).map(Self);
        }
        // A mistyped bech32 address can be valid base58, but unlike a key it is nearly all in one case.
        let has_several = |in_case: fn(&u8) -> bool| address.bytes().filter(in_case).count() > 2;
        if !has_several(u8::is_ascii_lowercase) || !has_several(u8::is_ascii_uppercase) {
            return None;
        }
        let key: [u8; 32] = bs58::decode(address).into_vec().ok()?.try_into().ok()?;
        Some(Self::of_ed25519(&key))
    }

    pub(crate) fn of_secp256k1(compressed_key: &[u8; 33]) -> Self {
        Self(primitives::ripemd160(&sha256(&[compressed_key])))
    }

    pub(crate) fn of_ed25519(key: &[u8; 32]) -> Self {
        Self::of_tagged_key("sealgate/ed25519", key)
    }

    /// For key types that have no 20-byte address of their own. The tag keeps the types apart.
    pub(crate) fn of_tagged_key(tag: &str, key: &[u8]) -> Self {
        let [account @ .., _, _, _, _, _, _, _, _, _, _, _, _] = sha256(&[tag.as_bytes(), key]);
        Self(account)
    }
}

/// The lower-case prefix and the data of a bech32 string.
pub fn decode_bech32(text: &str) -> Option<(String, Vec<u8>)> {
    let checked = CheckedHrpstring::new::<Bech32>(text).ok()?;
    checked.validate_segwit_padding().ok()?;
    Some((checked.hrp().to_lowercase(), checked.byte_iter().collect()))
}

impl Serialize for Account {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&format!("0x{}", hex::encode(self.0)))
    }
}

impl<'de> Deserialize<'de> for Account {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::parse(&String::deserialize(deserializer)?).map_err(|refusal| de::Error::custom(refusal.message))
    }
}
