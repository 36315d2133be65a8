//! Sealed, signed cross-chain requests for Secret Network contracts.
//!
//! Implement [`Extension`] and call [`entry_points!`]. The crate opens envelopes, verifies
//! credentials, stops replays, credits attached coins, rolls a refused action back and seals the
//! receipt. The bytes on the wire are specified in `docs/protocol.md`.

mod account;
mod admin;
mod auth;
mod bytes;
mod call;
mod ccl;
mod config;
mod credential;
mod denom;
mod dispatch;
mod envelope;
mod execute;
mod extension;
mod gas;
mod grants;
mod json;
mod keys;
pub mod ledger;
mod msg;
mod permit;
mod query;
mod receipt;
mod refusal;
mod routing;
mod stamp;
mod storage;
mod text;

#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod entry;
#[cfg(not(target_arch = "wasm32"))]
mod schema;
#[cfg(not(target_arch = "wasm32"))]
pub mod testing;
#[cfg(test)]
mod tests;

pub use account::{Account, decode_bech32};
pub use admin::{instantiate, migrate};
pub use bytes::{Bytes, Id};
pub use call::{Call, Route, View};
pub use config::{Config, Release};
pub use denom::local_denom;
pub use execute::{execute, reply, sudo};
pub use extension::{Answers, Extension, Nothing};
pub use json::Data;
pub use primitives::sha256;
pub use query::query;
pub use refusal::Refusal;
#[cfg(not(target_arch = "wasm32"))]
pub use schema::schema;
pub use stamp::Stamp;
pub use storage::{Table, storage_key};

/// Exports every entry point of a contract built on the given [`Extension`].
///
/// The calling package's name is stored, and a migration to another name is refused.
#[macro_export]
macro_rules! entry_points {
    ($extension:ty) => {
        #[cfg(target_arch = "wasm32")]
        const _: () = {
            const RELEASE: $crate::Release =
                $crate::Release { name: env!("CARGO_PKG_NAME"), version: env!("CARGO_PKG_VERSION") };

            #[unsafe(no_mangle)]
            extern "C" fn instantiate(env: u32, info: u32, msg: u32) -> u32 {
                unsafe { $crate::entry::instantiate(RELEASE, env, info, msg) }
            }
            #[unsafe(no_mangle)]
            extern "C" fn execute(env: u32, info: u32, msg: u32) -> u32 {
                unsafe { $crate::entry::execute::<$extension>(env, info, msg) }
            }
            #[unsafe(no_mangle)]
            extern "C" fn query(env: u32, msg: u32) -> u32 {
                unsafe { $crate::entry::query::<$extension>(env, msg) }
            }
            #[unsafe(no_mangle)]
            extern "C" fn migrate(env: u32, msg: u32) -> u32 {
                unsafe { $crate::entry::migrate::<$extension>(RELEASE, env, msg) }
            }
            #[unsafe(no_mangle)]
            extern "C" fn sudo(env: u32, msg: u32) -> u32 {
                unsafe { $crate::entry::sudo(env, msg) }
            }
            #[unsafe(no_mangle)]
            extern "C" fn reply(env: u32, msg: u32) -> u32 {
                unsafe { $crate::entry::reply(env, msg) }
            }
        };
    };
}
