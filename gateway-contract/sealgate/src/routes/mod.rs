//! The contract's messages, each led through the rooms in order: open, authenticate, dispatch,
//! record. Nothing else imports this.

mod admin;
mod allowances;
mod callbacks;
mod execute;
mod execution;
pub(crate) mod msg;
mod query;

pub use admin::{instantiate, migrate};
pub use callbacks::{reply, sudo};
pub use execute::execute;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use execution::{Action, PrivateQuery, PublicQuery, Whole};
pub use query::query;
