//! Sealed, signed cross-chain requests for Secret Network contracts.
//!
//! Implement [`Extension`] and call [`entry_points!`]. The crate opens envelopes, verifies
//! credentials, stops replays, credits attached coins, rolls a refused action back and seals the
//! receipt. The bytes on the wire are specified in `docs/protocol.md`.
//!
//! `routes` leads a request through `open`, `authenticate`, `dispatch` and `record`, in that order.
//! They stand on `secret`, `gas` and `base`, and [`ledger`] is the crate's own extension.

mod authenticate;
mod base;
mod dispatch;
mod gas;
pub mod ledger;
mod open;
mod record;
mod routes;
pub mod secret;

#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod entry;
#[cfg(not(target_arch = "wasm32"))]
mod schema;
#[cfg(not(target_arch = "wasm32"))]
pub mod testing;
#[cfg(test)]
mod tests;

pub use base::{Account, Bytes, Data, Id, Refusal, Stamp, decode_bech32, local_denom, sha256};
pub use dispatch::{Answers, Call, Extension, Nothing, Route, View};
pub use record::{Config, Records, Release, Slot, Table, storage_key};
pub use routes::{execute, instantiate, migrate, query, reply, sudo};
#[cfg(not(target_arch = "wasm32"))]
pub use schema::schema;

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
