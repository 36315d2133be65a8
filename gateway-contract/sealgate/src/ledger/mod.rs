//! Private balances. Every contract built on this crate has them, with deposit, transfer and
//! withdrawal, so coins that come with a request can always leave again.
//!
//! An extension moves coins with [`pay`], [`Escrow`] and [`Treasury`]. None can make or destroy a
//! coin, or take from a key's account unless it signed, within the cap of its grant.

mod books;
mod escrow;
mod history;
mod holds;
mod liabilities;
mod msg;
mod party;
mod payments;
mod spending;
mod statement;
mod treasury;
mod withdrawals;

pub(crate) use books::credit_funds;
pub use escrow::{Escrow, Payment};
pub use holds::MAX_HOLDS;
pub use party::{MAX_ADDRESS_BYTES, Party};
pub(crate) use payments::{Payments, liabilities, withdrawal};
pub use spending::{pay, pay_quietly};
pub use treasury::Treasury;
pub(crate) use withdrawals::{reply, sudo};

pub use crate::base::limits::{MAX_NOTE_BYTES, check_length, page_size};
