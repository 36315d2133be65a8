//! Makes the gas that a call uses independent of its secrets, at any gas limit.
//!
//! This is the second defence, for what must be parsed as text. The first is [`crate::secret`].
//! It knows nothing of what is being computed, and must never be told a secret length.
//!
//! Secret keeps two accounts of a call. Storage reads are charged to the transaction at once, the
//! wasm counts its own instructions against the same limit, and the bill is the greater of the two
//! plus the writes. A call dies when either passes the limit, and its public gas then shows where.
//! A contract cannot read its limit, but it can prove one account by running up the other:
//!
//! - Before a stretch of computation, it reads an absent key that costs as much as the stretch may.
//! - Before a read whose cost is a secret, it burns wasm gas up to the most that the read may cost.
//! - Before the writes, it makes a deposit that covers them all, which the chain gives back.
//!
//! Each stretch ends by burning up to its allowance, to the thousandth. Figures are in SDK gas.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]

mod host;
mod meter;
mod ruler;

#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub(crate) use host::Region;
#[cfg_attr(not(target_arch = "wasm32"), allow(unused_imports))]
pub(crate) use meter::{MeteredStorage, finish};
pub(crate) use meter::{allow, begin, excuse, hiding_up_to, prove_ahead, with_budget};
pub(crate) use ruler::Ruler;
