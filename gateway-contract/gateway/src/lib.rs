//! The deployable gateway. Envelopes, credentials, receipts and balances come from the `sealgate`
//! crate; each module here is one extension. `docs/extensions.md` states their rules.

pub mod auctions;
pub mod listing;
pub mod secrets;
pub mod voting;

pub type Gateway = (voting::Voting, auctions::Auctions, secrets::Secrets);

sealgate::entry_points!(Gateway);
