//! Limits on texts and lists.

use super::Refusal;

/// Plaintexts and answers are filled to a multiple of this.
pub(crate) const PADDING_BLOCK: usize = 256;
pub(crate) const MAX_PLAINTEXT_BYTES: usize = 16_384;
pub const MAX_NOTE_BYTES: usize = 128;
pub(crate) const MAX_DENOM_BYTES: usize = 128;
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
