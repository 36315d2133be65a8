//! JSON with limits on the way in and padding on the way out.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::Refusal;

/// The longest memo that ibc-go sends.
pub(crate) const MAX_MESSAGE_BYTES: usize = 32_768;
const MAX_DEPTH: u8 = 16;

/// The JSON that an action or a query answers with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Data(Option<Vec<u8>>);

impl Data {
    /// `null`.
    pub const NONE: Self = Self(None);

    pub fn of<T: Serialize + ?Sized>(value: &T) -> Result<Self, Refusal> {
        encode(value).map(Self::of_json)
    }

    pub fn as_json(&self) -> &[u8] {
        self.0.as_deref().unwrap_or(b"null")
    }

    /// Fills the JSON with spaces to a multiple of `length` bytes. Give the most that it can take,
    /// and its length says nothing.
    pub fn padded(self, length: usize) -> Self {
        Self::of_json(pad(self.into_json(), length))
    }

    /// An object of the given fields, whose names need no escaping.
    pub fn object(fields: &[(&str, Self)]) -> Self {
        let field = |(name, value): &(&str, Self)| [b"\"", name.as_bytes(), b"\":", value.as_json()].concat();
        Self::joined(b"{", &fields.iter().map(field).collect::<Vec<_>>(), b"}")
    }

    pub fn list(items: &[Self]) -> Self {
        Self::joined(b"[", &items.iter().map(|item| item.as_json().to_vec()).collect::<Vec<_>>(), b"]")
    }

    fn joined(open: &[u8], parts: &[Vec<u8>], close: &[u8]) -> Self {
        Self::of_json([open, &parts.join(&b','), close].concat())
    }

    pub(crate) fn into_json(self) -> Vec<u8> {
        self.0.unwrap_or_else(|| b"null".to_vec())
    }

    pub(crate) fn of_json(json: Vec<u8>) -> Self {
        Self(Some(json))
    }
}

pub(crate) fn encode<T: Serialize + ?Sized>(value: &T) -> Result<Vec<u8>, Refusal> {
    serde_json_wasm::to_vec(value).map_err(|error| Refusal::new("internal", error.to_string()))
}

/// Parses what the contract stored itself.
pub(crate) fn decode<T: DeserializeOwned>(json: &[u8]) -> Option<T> {
    serde_json_wasm::from_slice(json).ok()
}

/// Parses outside input. The error may quote it: for anything sealed, use [`parse_sealed`].
pub(crate) fn parse<T: DeserializeOwned>(json: &[u8]) -> Result<T, Refusal> {
    check_limits(json)?;
    serde_json_wasm::from_slice(json).map_err(|error| Refusal::malformed(error.to_string()))
}

/// Parses outside input, with an error that repeats nothing of it.
pub(crate) fn parse_sealed<T: DeserializeOwned>(json: &[u8], problem: &'static str) -> Result<T, Refusal> {
    parse(json).map_err(|refusal| Refusal::new(refusal.code, problem))
}

/// Appends spaces up to a multiple of `block` bytes.
pub(crate) fn pad(mut json: Vec<u8>, block: usize) -> Vec<u8> {
    let length = json.len().checked_next_multiple_of(block).unwrap_or(json.len());
    json.reserve_exact(length - json.len());
    json.resize(length, b' ');
    json
}

#[derive(Clone, Copy, PartialEq)]
enum After {
    Punctuation,
    String,
    Scalar,
}

/// Bounds size and nesting before a recursive parser sees the input.
///
/// The parser skips an unknown scalar by running to the next `,`, `]` or `}`. A quote inside such
/// a run would make it disagree with this scan about where strings are, so that is refused too.
fn check_limits(json: &[u8]) -> Result<(), Refusal> {
    if json.len() > MAX_MESSAGE_BYTES {
        let message = format!("a message is at most {MAX_MESSAGE_BYTES} bytes, got {}", json.len());
        return Err(Refusal::new("too_large", message));
    }
    let (mut depth, mut after) = (0u8, After::Punctuation);
    let mut bytes = json.trim_ascii_end().iter();
    while let Some(byte) = bytes.next() {
        after = match (byte, after) {
            (b' ' | b'\t' | b'\n' | b'\r', _) => after,
            (b',', _) | (b':', After::String) => After::Punctuation,
            (b']' | b'}', _) => {
                depth = depth.saturating_sub(1);
                After::Punctuation
            }
            (b'[' | b'{', After::Punctuation) if depth == MAX_DEPTH => {
                return Err(Refusal::new("too_large", format!("JSON nests at most {MAX_DEPTH} deep")));
            }
            (b'[' | b'{', After::Punctuation) => {
                depth += 1;
                After::Punctuation
            }
            (b'"', After::Punctuation) => {
                while bytes.find(|byte| matches!(byte, b'"' | b'\\')) == Some(&b'\\') {
                    bytes.next();
                }
                After::String
            }
            (b'[' | b'{' | b'"' | b':', _) => return Err(Refusal::malformed("not JSON")),
            _ => After::Scalar,
        };
    }
    Ok(())
}
