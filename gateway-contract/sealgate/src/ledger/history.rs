//! Each account's statement. Entries are only ever added; what became of an escrow or a
//! withdrawal is looked up when the entry is read.

use cosmwasm_std::{Binary, Storage, Uint128};
use serde::{Deserialize, Serialize};

use super::limits::page_size;
use super::msg::{EntryKind, History, HistoryEntry};
use super::{Escrow, withdrawals};
use crate::{Account, Id, Refusal, Table};

const COUNTS: Table<u64> = Table::new("ledger/history-counts", 24);
const ENTRIES: Table<Entry> = Table::new("ledger/history", 576);
/// The same table with less padding. Every request that carries a coin writes one of these, and
/// a deposit is public anyway.
const DEPOSIT_ENTRIES: Table<Entry> = Table::new("ledger/history", 256);

#[derive(Serialize, Deserialize)]
struct Entry {
    time: u64,
    denom: String,
    amount: Uint128,
    movement: Movement,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Movement {
    Deposited,
    Sent { to: String, note: Binary },
    Received { from: String, note: Binary },
    Withdrawn(Id),
    WithdrawalReturned(Id),
    Escrowed { escrow: Escrow, held_before: Uint128, note: Binary },
}

pub(super) fn record(
    storage: &mut dyn Storage,
    account: Account,
    time: u64,
    denom: &str,
    amount: Uint128,
    movement: Movement,
) -> Result<(), Refusal> {
    let id = COUNTS.next(storage, &[account.as_bytes()])?;
    let table = if matches!(movement, Movement::Deposited) { DEPOSIT_ENTRIES } else { ENTRIES };
    let entry = Entry { time, denom: denom.to_owned(), amount, movement };
    table.save(storage, &[account.as_bytes(), &id.to_be_bytes()], &entry)
}

pub(super) fn page(
    storage: &dyn Storage,
    account: Account,
    before: Option<u64>,
    limit: Option<u32>,
) -> Result<History, Refusal> {
    let newest =
        COUNTS.count(storage, &[account.as_bytes()])?.min(before.unwrap_or(u64::MAX).saturating_sub(1));
    let mut entries = Vec::new();
    for id in (1..=newest).rev().take(page_size(limit)) {
        if let Some(entry) = ENTRIES.load(storage, &[account.as_bytes(), &id.to_be_bytes()])? {
            entries.push(present(storage, account, id, entry)?);
        }
    }
    let next = entries.last().map(|entry| entry.id).filter(|id| *id > 1);
    Ok(History { entries, next })
}

fn present(storage: &dyn Storage, account: Account, id: u64, entry: Entry) -> Result<HistoryEntry, Refusal> {
    let Entry { time, denom, amount, movement } = entry;
    let plain = HistoryEntry {
        id,
        kind: EntryKind::Deposited,
        denom,
        amount,
        time,
        counterparty: None,
        note: None,
        withdrawal_id: None,
        withdrawal_status: None,
        released: None,
    };
    Ok(match movement {
        Movement::Deposited => plain,
        Movement::Sent { to, note } => {
            HistoryEntry { kind: EntryKind::Sent, counterparty: Some(to), note: text(note), ..plain }
        }
        Movement::Received { from, note } => {
            HistoryEntry { kind: EntryKind::Received, counterparty: Some(from), note: text(note), ..plain }
        }
        Movement::Withdrawn(id) => {
            let (counterparty, withdrawal_status) =
                withdrawals::find(storage, id)?.map(|found| (found.to, found.status)).unzip();
            HistoryEntry {
                kind: EntryKind::Withdrawn,
                counterparty,
                withdrawal_id: Some(id),
                withdrawal_status,
                ..plain
            }
        }
        Movement::WithdrawalReturned(id) => {
            HistoryEntry { kind: EntryKind::WithdrawalReturned, withdrawal_id: Some(id), ..plain }
        }
        Movement::Escrowed { escrow, held_before, note } => {
            // A payment uses up the earliest coins of a hold first.
            let paid = escrow.paid_by(storage, account)?;
            let released = paid.map(|paid| amount.saturating_sub(paid.saturating_sub(held_before)));
            HistoryEntry { kind: EntryKind::Escrowed, note: text(note), released, ..plain }
        }
    })
}

fn text(note: Binary) -> Option<String> {
    String::from_utf8(note.0).ok().filter(|note| !note.is_empty())
}
