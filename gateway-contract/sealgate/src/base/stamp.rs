//! The order of requests, which is not the order in which they arrive.

use cosmwasm_std::Env;
use serde::{Deserialize, Serialize};

use super::{Bytes, Id};

const UNDATED: u8 = 0;
const DATED: u8 = 1;
const GRANTED: u8 = 2;

/// Where the fields lie. Only a grantee's stamp has the last two, in place of half its id.
const ISSUED: usize = 1;
const DELIVERED: usize = 25;
const GRANT: usize = 33;

/// When a request was made. Store it with an entry that a later request may replace.
///
/// A signed request carries its issue time, and a direct transaction gets the block time. A CCL
/// envelope says nothing of its age, so it ranks below both and by arrival among its own kind.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp(Bytes<{ Stamp::LENGTH }>);

impl Stamp {
    pub const LENGTH: usize = 41;

    /// Whether a request with this stamp may replace an entry written with `stored`.
    ///
    /// A grantee chooses its own issue time, and could date an entry ahead to keep the owner out.
    /// So against anyone but itself, its entry is no younger than its delivery.
    pub fn supersedes(&self, stored: &Self) -> bool {
        let same_grant = self.kind() == GRANTED && self.number(GRANT) == stored.number(GRANT);
        let signed_since = stored.kind() == GRANTED
            && self.kind() != UNDATED
            && !same_grant
            && self.millis() >= stored.number(DELIVERED);
        signed_since || self.rank() > stored.rank()
    }

    pub const fn to_bytes(self) -> [u8; Self::LENGTH] {
        self.0.0
    }

    pub const fn from_bytes(bytes: [u8; Self::LENGTH]) -> Self {
        Self(Bytes(bytes))
    }

    pub(crate) fn signed(issued_ms: u64, request_id: Id) -> Self {
        Self::new(DATED, issued_ms, &request_id.0)
    }

    pub(crate) fn granted(issued_ms: u64, request_id: Id, block_ms: u64, grant_id: Id) -> Self {
        let (half_id, _) = request_id.0.split_at(16);
        Self::new(GRANTED, issued_ms, &[half_id, &block_ms.to_be_bytes(), &grant_id.0].concat())
    }

    pub(crate) fn direct(block_ms: u64, arrival: u64) -> Self {
        Self::new(DATED, block_ms, &arrival.to_be_bytes())
    }

    pub(crate) fn undated(block_ms: u64, arrival: u64) -> Self {
        Self::new(UNDATED, block_ms, &arrival.to_be_bytes())
    }

    pub(crate) fn millis(&self) -> u64 {
        self.number(ISSUED)
    }

    fn kind(&self) -> u8 {
        self.0.0[0]
    }

    fn number(&self, start: usize) -> u64 {
        self.0.0.iter().skip(start).take(8).fold(0, |number, byte| number << 8 | u64::from(*byte))
    }

    fn rank(&self) -> (bool, &[u8]) {
        let [kind, time_and_id @ ..] = &self.0.0;
        (*kind != UNDATED, time_and_id)
    }

    fn new(kind: u8, millis: u64, tie_break: &[u8]) -> Self {
        let mut bytes = [0; Self::LENGTH];
        let fields = [&[kind], millis.to_be_bytes().as_slice(), tie_break].concat();
        bytes.iter_mut().zip(fields).for_each(|(slot, byte)| *slot = byte);
        Self(Bytes(bytes))
    }
}

pub(crate) fn block_ms(env: &Env) -> u64 {
    env.block.time.nanos() / 1_000_000
}
