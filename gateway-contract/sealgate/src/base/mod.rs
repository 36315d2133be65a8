//! The words that every other room uses. Nothing here touches storage or the host.

mod account;
mod bytes;
mod denom;
pub(crate) mod json;
pub(crate) mod limits;
mod refusal;
pub(crate) mod routing;
mod stamp;

pub use account::{Account, decode_bech32};
pub use bytes::{Bytes, Id};
pub use denom::local_denom;
pub use json::Data;
pub use primitives::sha256;
pub use refusal::Refusal;
pub(crate) use refusal::require;
pub use stamp::Stamp;
pub(crate) use stamp::block_ms;
