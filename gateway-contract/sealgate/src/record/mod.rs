//! What a call leaves behind: tables, fixed-width records, the journal of its writes, its outcome.
//! Nothing here knows who is calling or what for.

mod config;
mod journal;
pub(crate) mod receipt;
mod records;
mod table;

pub use config::{Config, Release};
pub(crate) use config::{STATE_VERSION, load_ruler, measure_ruler};
pub(crate) use journal::Journal;
pub use records::{Records, Slot};
pub use table::{Table, storage_key};
