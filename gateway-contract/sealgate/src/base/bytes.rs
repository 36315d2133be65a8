//! Byte strings of fixed length, and their JSON forms.

use std::fmt;

use cosmwasm_std::Binary;
use schemars::JsonSchema;
use schemars::r#gen::SchemaGenerator;
use schemars::schema::Schema;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::sha256;

/// Exactly `N` bytes, base64 in JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bytes<const N: usize>(pub [u8; N]);

impl<const N: usize> Serialize for Bytes<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&base64::encode(self.0))
    }
}

impl<'de, const N: usize> Deserialize<'de> for Bytes<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let bytes = Binary::deserialize(deserializer)?;
        let wrong_length = |_| de::Error::custom(format_args!("expected {N} bytes, got {}", bytes.len()));
        bytes.as_slice().try_into().map(Self).map_err(wrong_length)
    }
}

impl<const N: usize> JsonSchema for Bytes<N> {
    fn is_referenceable() -> bool {
        false
    }

    fn schema_name() -> String {
        format!("Bytes{N}")
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        String::json_schema(generator)
    }
}

/// The id of a request or a grant: 64 hex digits in JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, JsonSchema)]
pub struct Id(#[schemars(with = "String")] pub [u8; 32]);

impl Id {
    pub(crate) fn of_text(text: &str) -> Self {
        Self(sha256(&[text.as_bytes()]))
    }
}

impl fmt::Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&hex::encode(self.0))
    }
}

impl Serialize for Id {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&hex::encode(self.0))
    }
}

impl<'de> Deserialize<'de> for Id {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut id = [0; 32];
        hex::decode_to_slice(String::deserialize(deserializer)?, &mut id)
            .map_err(|_| de::Error::custom("expected 64 hex digits"))?;
        Ok(Self(id))
    }
}
