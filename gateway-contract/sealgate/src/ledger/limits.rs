//! Limits on texts and lists, and the counters that stand in for Secret's missing iterators.

use cosmwasm_std::{Binary, Storage};

use crate::{Refusal, Table};

pub const MAX_NOTE_BYTES: usize = 128;
const DEFAULT_PAGE: u32 = 50;
const MAX_PAGE: u32 = 100;

/// How many items a page holds: 50 unless asked otherwise, and always 1 to 100.
pub fn page_size(limit: Option<u32>) -> usize {
    limit.unwrap_or(DEFAULT_PAGE).clamp(1, MAX_PAGE) as usize
}

/// Refuses a text of more than `most` bytes, calling it `what`.
pub fn check_length(what: &str, text: &str, most: usize) -> Result<(), Refusal> {
    if text.len() > most {
        return Err(Refusal::new("invalid", format!("{what} has {} bytes; the most is {most}", text.len())));
    }
    Ok(())
}

/// Notes are kept as base64, because JSON escapes could make one six times as long.
pub(super) fn note(text: &str) -> Result<Binary, Refusal> {
    check_length("the note", text, MAX_NOTE_BYTES)?;
    Ok(text.as_bytes().into())
}

impl Table<u64> {
    /// Reads a counter: 0 until it is first raised.
    pub fn count(&self, storage: &dyn Storage, key: &[&[u8]]) -> Result<u64, Refusal> {
        Ok(self.load(storage, key)?.unwrap_or(0))
    }

    /// Raises a counter by one and returns it.
    pub fn next(&self, storage: &mut dyn Storage, key: &[&[u8]]) -> Result<u64, Refusal> {
        let next = self.count(storage, key)?.saturating_add(1);
        self.save(storage, key, &next)?;
        Ok(next)
    }
}
