//! Storing and deleting take the same steps whether or not the account, or the name, is new.

use std::collections::BTreeSet;

use cosmwasm_std::Binary;
use sealgate::ledger::{check_length, page_size};
use sealgate::{Account, Call, Data, Refusal, Stamp, Table, View};
use serde::{Deserialize, Serialize};

use super::msg::SecretNames;

const MAX_TEXT_BYTES: usize = 4096;
const MAX_NAME_BYTES: usize = 64;
const MAX_SECRETS: u64 = 100;
/// A stored text grows in steps that hold this many bytes of it.
const STEP_BYTES: usize = 384;
/// JSON writes a control character as six bytes.
const MOST_GROWTH: usize = 6;

const ENTRIES: Table<Entry> = Table::new("secrets/entries", 192);
/// Texts and names are kept as base64, so that their stored length ignores what is in them.
const TEXTS: Table<Binary> = Table::new("secrets/texts", 512);
/// An account's names fill the slots from 1 to its count, in no order.
const SLOTS: Table<Binary> = Table::new("secrets/slots", 96);
const COUNTS: Table<u64> = Table::new("secrets/counts", 24);

/// Outlives the text, so that a late, older request cannot bring a deleted secret back.
#[derive(Serialize, Deserialize)]
struct Entry {
    stamp: Stamp,
    slot: Option<u64>,
}

pub fn put(call: &mut Call, name: &str, text: &str) -> Result<(), Refusal> {
    check_length("the secret", text, MAX_TEXT_BYTES)?;
    let owner = call.account;
    let (slot, count) = (slot_if_newer(call, name)?, COUNTS.count(call.storage, &[owner.as_bytes()])?);
    let slot = slot.unwrap_or(count + 1);
    if slot > MAX_SECRETS {
        let message = format!("an account keeps at most {MAX_SECRETS} secrets; delete one first");
        return Err(Refusal::new("too_many_secrets", message));
    }
    call.allow_gas(2 * stored_room(text) as u32);
    SLOTS.save(call.storage, &[owner.as_bytes(), &slot.to_be_bytes()], &name.as_bytes().into())?;
    COUNTS.save(call.storage, &[owner.as_bytes()], &count.max(slot))?;
    let key = [owner.as_bytes(), name.as_bytes()];
    TEXTS.save(call.storage, &key, &text.as_bytes().into())?;
    ENTRIES.save(call.storage, &key, &Entry { stamp: call.stamp, slot: Some(slot) })
}

/// Succeeds for an unknown name too: the request that stores it may still be on its way.
pub fn delete(call: &mut Call, name: &str) -> Result<(), Refusal> {
    let account = call.account;
    let owner = account.as_bytes();
    let (freed, count) = (slot_if_newer(call, name)?, COUNTS.count(call.storage, &[owner])?);
    let last_name = SLOTS.load(call.storage, &[owner, &count.to_be_bytes()])?.unwrap_or_default();
    let last_entry = ENTRIES.load(call.storage, &[owner, &last_name])?;

    // The name in the last slot fills the gap. Without a gap, the same writes go to keys that mean nothing.
    let gap = freed.filter(|slot| *slot < count);
    let moved = Entry { stamp: last_entry.map_or(call.stamp, |entry| entry.stamp), slot: gap };
    let moved_key: &[&[u8]] = if gap.is_some() { &[owner, &last_name] } else { &[owner] };
    SLOTS.save(call.storage, &[owner, &gap.unwrap_or(0).to_be_bytes()], &last_name)?;
    ENTRIES.save(call.storage, moved_key, &moved)?;

    let left = count.saturating_sub(freed.is_some().into());
    SLOTS.remove(call.storage, &[owner, &(left + 1).to_be_bytes()]);
    COUNTS.save(call.storage, &[owner], &left)?;
    TEXTS.remove(call.storage, &[owner, name.as_bytes()]);
    ENTRIES.save(call.storage, &[owner, name.as_bytes()], &Entry { stamp: call.stamp, slot: None })
}

fn slot_if_newer(call: &Call, name: &str) -> Result<Option<u64>, Refusal> {
    check_length("the name", name, MAX_NAME_BYTES)?;
    match ENTRIES.load(call.storage, &[call.account.as_bytes(), name.as_bytes()])? {
        Some(entry) if !call.stamp.supersedes(&entry.stamp) => {
            Err(Refusal::new("superseded", "a request that was signed later has already changed this secret"))
        }
        entry => Ok(entry.and_then(|entry| entry.slot)),
    }
}

/// The most that a text of this stored length can have.
fn stored_room(text: &str) -> usize {
    (text.len() + 3).next_multiple_of(STEP_BYTES)
}

pub fn get(view: &View, owner: Account, name: &str) -> Result<Data, Refusal> {
    let secret =
        TEXTS.load(view.storage, &[owner.as_bytes(), name.as_bytes()])?.map(text).unwrap_or_default();
    let room = MOST_GROWTH * stored_room(&secret);
    view.allow_gas(room as u32 / 2);
    Ok(Data::of(&secret)?.padded(room))
}

pub fn names(
    view: &View,
    owner: Account,
    start_after: Option<String>,
    limit: Option<u32>,
) -> Result<Data, Refusal> {
    let count = COUNTS.count(view.storage, &[owner.as_bytes()])?;
    let mut later = BTreeSet::new();
    for slot in 1..=count {
        let name = SLOTS.load(view.storage, &[owner.as_bytes(), &slot.to_be_bytes()])?.map(text);
        later.extend(name.filter(|name| Some(name) > start_after.as_ref()));
    }
    let room = (count as usize + 2) * (MOST_GROWTH * MAX_NAME_BYTES + 3);
    view.allow_gas(room as u32 / 2);
    let names: Vec<_> = later.iter().take(page_size(limit)).cloned().collect();
    let next = names.last().filter(|_| names.len() < later.len()).cloned();
    Ok(Data::of(&SecretNames { names, next })?.padded(room))
}

fn text(bytes: Binary) -> String {
    String::from_utf8(bytes.0).unwrap_or_default()
}
