//! The order of requests, which is not the order in which they arrive.

use serde::{Deserialize, Serialize};

use crate::{Bytes, Id};

/// When a request was made. Store it with an entry that a later request may replace.
///
/// A signed request carries its issue time, and a direct transaction gets the block time. A CCL
/// envelope says nothing of its age, so it ranks below both and by arrival among its own kind.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp(Bytes<{ Stamp::LENGTH }>);

impl Stamp {
    pub const LENGTH: usize = 41;

    /// Whether a request with this stamp may replace an entry written with `stored`.
    pub fn supersedes(&self, stored: &Self) -> bool {
        self.0 > stored.0
    }

    pub const fn to_bytes(self) -> [u8; Self::LENGTH] {
        self.0.0
    }

    pub const fn from_bytes(bytes: [u8; Self::LENGTH]) -> Self {
        Self(Bytes(bytes))
    }

    pub(crate) fn signed(issued_ms: u64, request_id: Id) -> Self {
        Self::new(true, issued_ms, &request_id.0)
    }

    pub(crate) fn direct(block_ms: u64, arrival: u64) -> Self {
        Self::new(true, block_ms, &arrival.to_be_bytes())
    }

    pub(crate) fn undated(block_ms: u64, arrival: u64) -> Self {
        Self::new(false, block_ms, &arrival.to_be_bytes())
    }

    pub(crate) fn millis(&self) -> u64 {
        self.0.0.iter().skip(1).take(8).fold(0, |millis, byte| millis << 8 | u64::from(*byte))
    }

    fn new(dated: bool, millis: u64, tie_break: &[u8]) -> Self {
        let mut bytes = [0; Self::LENGTH];
        let fields = [&[u8::from(dated)], millis.to_be_bytes().as_slice(), tie_break].concat();
        bytes.iter_mut().zip(fields).for_each(|(slot, byte)| *slot = byte);
        Self(Bytes(bytes))
    }
}
