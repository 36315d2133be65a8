//! What proposals, auctions and spaces share: a number, a title, a closing time and a paged list.

use cosmwasm_std::Uint64;
use schemars::JsonSchema;
use sealgate::Refusal;
use sealgate::ledger::{check_length, page_size};
use serde::{Deserialize, Serialize};

use crate::names::check_visible;

const MAX_NAME_BYTES: usize = 128;
pub(crate) const MAX_DESCRIPTION_BYTES: usize = 2048;
pub(crate) const MAX_DURATION_SECONDS: u64 = 366 * 24 * 60 * 60;

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Open,
    /// The time is up, and the result stays hidden until somebody closes it.
    AwaitingClose,
    Closed,
}

impl Status {
    pub(crate) fn at(now: u64, closes_at: u64, closed: bool) -> Self {
        match (closed, now < closes_at) {
            (true, _) => Self::Closed,
            (false, true) => Self::Open,
            (false, false) => Self::AwaitingClose,
        }
    }

    pub(crate) fn require_open(self, what: &str) -> Result<(), Refusal> {
        match self {
            Self::Open => Ok(()),
            _ => Err(Refusal::new("closed", format!("the {what}'s time is up"))),
        }
    }

    pub(crate) fn require_due(self, what: &str) -> Result<(), Refusal> {
        match self {
            Self::AwaitingClose => Ok(()),
            Self::Open => Err(Refusal::new("still_open", format!("the {what}'s time is not up yet"))),
            Self::Closed => Err(Refusal::new("already_closed", format!("the {what} is already closed"))),
        }
    }
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Page {
    /// The last id of the page before.
    pub start_after: Option<u64>,
    /// Default 50, at most 100.
    pub limit: Option<u32>,
    /// Newest first.
    pub descending: Option<bool>,
}

impl Page {
    /// The ids on this page of a list numbered from 1 to `count`.
    fn ids(&self, count: u64) -> Vec<u64> {
        let size = page_size(self.limit);
        if self.descending.unwrap_or(false) {
            let first = count.min(self.start_after.unwrap_or(u64::MAX).saturating_sub(1));
            (1..=first).rev().take(size).collect()
        } else {
            (self.start_after.unwrap_or(0).saturating_add(1)..=count).take(size).collect()
        }
    }

    pub(crate) fn read<T>(
        &self,
        count: u64,
        find: impl Fn(u64) -> Result<Option<T>, Refusal>,
    ) -> Result<Vec<(u64, T)>, Refusal> {
        let mut items = Vec::new();
        for id in self.ids(count) {
            items.extend(find(id)?.map(|item| (id, item)));
        }
        Ok(items)
    }
}

/// Kept apart from the rules, so that a long description does not make each ballot or bid dearer.
#[derive(Serialize, Deserialize)]
pub(crate) struct Title {
    pub name: String,
    pub description: String,
}

impl Title {
    pub fn new(name: String, description: String) -> Result<Self, Refusal> {
        check_name(&name)?;
        check_length("the description", &description, MAX_DESCRIPTION_BYTES)?;
        Ok(Self { name, description })
    }
}

pub(crate) fn check_name(name: &str) -> Result<(), Refusal> {
    if name.trim().is_empty() {
        return Err(invalid("the name is empty"));
    }
    check_length("the name", name, MAX_NAME_BYTES)?;
    check_visible("the name", name)
}

/// These take six bytes. A page of texts full of them would not fit in the contract's memory.
pub(crate) fn is_long_in_json(character: char) -> bool {
    character < ' ' && !matches!(character, '\n' | '\r' | '\t')
}

/// For a text that lists show whole.
pub(crate) fn check_listed_text(what: &str, text: &str, most: usize) -> Result<(), Refusal> {
    check_length(what, text, most)?;
    if text.chars().any(is_long_in_json) {
        return Err(invalid(format!("{what} holds a control character")));
    }
    Ok(())
}

pub(crate) fn closing_time(
    now: u64,
    minutes: Option<Uint64>,
    seconds: Option<u64>,
    closes_at: Option<u64>,
) -> Result<u64, Refusal> {
    let duration = match (minutes, seconds, closes_at) {
        (Some(minutes), None, None) => minutes.u64().saturating_mul(60),
        (None, Some(seconds), None) => seconds,
        (None, None, Some(time)) => time.saturating_sub(now),
        _ => return Err(invalid("give exactly one of end_time, duration_seconds and closes_at")),
    };
    match duration {
        0 => Err(invalid("the closing time must be in the future")),
        1..=MAX_DURATION_SECONDS => Ok(now + duration),
        _ => Err(invalid("the closing time must be within 366 days")),
    }
}

pub(crate) fn invalid(message: impl Into<String>) -> Refusal {
    Refusal::new("invalid", message.into())
}

pub(crate) fn not_found(what: &str, id: u64) -> Refusal {
    Refusal::new("not_found", format!("there is no {what} {id}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ids(start_after: Option<u64>, limit: Option<u32>, descending: bool, count: u64) -> Vec<u64> {
        Page { start_after, limit, descending: Some(descending) }.ids(count)
    }

    #[test]
    fn pages_run_both_ways_and_are_capped() {
        assert_eq!(ids(Some(2), Some(2), false, 9), [3, 4]);
        assert_eq!(ids(None, Some(2), true, 9), [9, 8]);
        assert_eq!(ids(Some(3), None, true, 9), [2, 1]);
        assert_eq!(ids(None, None, false, 500).len(), 50);
        assert_eq!(ids(None, Some(u32::MAX), false, 500).len(), 100);
        assert!(ids(Some(u64::MAX), None, false, 9).is_empty());
        assert!(ids(Some(0), None, true, 9).is_empty());
    }

    #[test]
    fn the_closing_time_is_given_once_and_lies_within_366_days() {
        assert_eq!(closing_time(100, Some(Uint64::new(2)), None, None).ok(), Some(220));
        assert_eq!(closing_time(100, None, None, Some(101)).ok(), Some(101));
        assert!(closing_time(100, None, Some(MAX_DURATION_SECONDS), None).is_ok());
        assert!(closing_time(100, None, Some(MAX_DURATION_SECONDS + 1), None).is_err());
        assert!(closing_time(100, Some(Uint64::MAX), None, None).is_err());
        assert!(closing_time(100, None, None, Some(100)).is_err());
        assert!(closing_time(100, None, Some(5), Some(105)).is_err());
        assert!(closing_time(100, None, None, None).is_err());
    }
}
