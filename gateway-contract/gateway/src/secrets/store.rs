use std::collections::BTreeSet;

use cosmwasm_std::{Binary, Storage};
use sealgate::ledger::{check_length, page_size};
use sealgate::{Account, Call, Refusal, Stamp, Table};
use serde::{Deserialize, Serialize};

use super::msg::SecretNames;

const MAX_TEXT_BYTES: usize = 4096;
const MAX_NAME_BYTES: usize = 64;
const MAX_SECRETS: u64 = 100;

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
    let slot = match slot_if_newer(call, name)? {
        Some(slot) => slot,
        None => take_slot(call.storage, owner, name)?,
    };
    let key = [owner.as_bytes(), name.as_bytes()];
    TEXTS.save(call.storage, &key, &text.as_bytes().into())?;
    ENTRIES.save(call.storage, &key, &Entry { stamp: call.stamp, slot: Some(slot) })
}

/// Succeeds for an unknown name too: the request that stores it may still be on its way.
pub fn delete(call: &mut Call, name: &str) -> Result<(), Refusal> {
    let owner = call.account;
    let key = [owner.as_bytes(), name.as_bytes()];
    if let Some(slot) = slot_if_newer(call, name)? {
        free_slot(call.storage, owner, slot)?;
        TEXTS.remove(call.storage, &key);
    }
    ENTRIES.save(call.storage, &key, &Entry { stamp: call.stamp, slot: None })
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

fn take_slot(storage: &mut dyn Storage, owner: Account, name: &str) -> Result<u64, Refusal> {
    let slot = COUNTS.next(storage, &[owner.as_bytes()])?;
    if slot > MAX_SECRETS {
        let message = format!("an account keeps at most {MAX_SECRETS} secrets; delete one first");
        return Err(Refusal::new("too_many_secrets", message));
    }
    SLOTS.save(storage, &[owner.as_bytes(), &slot.to_be_bytes()], &name.as_bytes().into())?;
    Ok(slot)
}

/// Fills the gap with the name from the last slot.
fn free_slot(storage: &mut dyn Storage, owner: Account, slot: u64) -> Result<(), Refusal> {
    let owner = owner.as_bytes();
    let last = COUNTS.count(storage, &[owner])?;
    if let Some(name) = SLOTS.load(storage, &[owner, &last.to_be_bytes()])?
        && let Some(entry) = ENTRIES.load(storage, &[owner, &name])?
    {
        SLOTS.save(storage, &[owner, &slot.to_be_bytes()], &name)?;
        ENTRIES.save(storage, &[owner, &name], &Entry { slot: Some(slot), ..entry })?;
    }
    SLOTS.remove(storage, &[owner, &last.to_be_bytes()]);
    COUNTS.save(storage, &[owner], &last.saturating_sub(1))
}

pub fn get(storage: &dyn Storage, owner: Account, name: &str) -> Result<String, Refusal> {
    Ok(TEXTS.load(storage, &[owner.as_bytes(), name.as_bytes()])?.map(text).unwrap_or_default())
}

pub fn names(
    storage: &dyn Storage,
    owner: Account,
    start_after: Option<String>,
    limit: Option<u32>,
) -> Result<SecretNames, Refusal> {
    let mut later = BTreeSet::new();
    for slot in 1..=COUNTS.count(storage, &[owner.as_bytes()])? {
        let name = SLOTS.load(storage, &[owner.as_bytes(), &slot.to_be_bytes()])?.map(text);
        later.extend(name.filter(|name| Some(name) > start_after.as_ref()));
    }
    let names: Vec<_> = later.iter().take(page_size(limit)).cloned().collect();
    let next = names.last().filter(|_| names.len() < later.len()).cloned();
    Ok(SecretNames { names, next })
}

fn text(bytes: Binary) -> String {
    String::from_utf8(bytes.0).unwrap_or_default()
}
