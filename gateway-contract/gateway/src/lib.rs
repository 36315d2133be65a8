//! The deployable gateway. Envelopes, credentials, receipts and balances come from the `sealgate`
//! crate. Each folder here is one extension, and the files beside them are what extensions share.
//! `docs/extensions.md` states their rules.

pub mod auctions;
pub mod disclosure;
pub mod electorate;
mod first_state;
pub mod listing;
mod names;
pub mod secrets;
pub mod spaces;
pub mod voting;

pub type Gateway = (voting::Voting, auctions::Auctions, secrets::Secrets, spaces::Spaces);

sealgate::entry_points!(Gateway);
