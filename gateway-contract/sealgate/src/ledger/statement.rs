//! What an account reads of its own books. Each balance and each entry has one length. What became
//! of an escrow or a withdrawal is looked up when its entry is read.

use cosmwasm_std::Uint128;

use super::books::{self, Book, TokenList};
use super::history::{Entry, kind};
use super::holds::{Places, Settlement};
use super::msg::{EntryKind, HistoryEntry};
use super::withdrawals;
use crate::base::limits::{MAX_DENOM_BYTES, page_size};
use crate::base::{Account, Data, Refusal};
use crate::dispatch::View;
use crate::gas;
use crate::secret::Amount;

/// The longest that an entry's JSON can be, with every byte of its note escaped.
const ENTRY_BYTES: usize = 1_408;
/// For each stretch of a balance. Less than a query's own, so that a full page stays within the limit.
const BALANCE_BUDGET: u32 = 400;

pub fn balance(view: &View, account: Account, denom: &str) -> Result<Data, Refusal> {
    gas::with_budget(BALANCE_BUDGET, || {
        let mut places = Places::load(view.storage, account, denom)?.value;
        let released = places.release(view.storage, account, places.in_use_vartime())?;
        let amount = Book::load(view.storage, account, denom)?.balance(view.config, denom).plus(released);
        Ok(Data::object(&[
            ("denom", Data::of(denom)?.padded(MAX_DENOM_BYTES + 2)),
            ("amount", amount.to_data()),
            ("in_escrow", places.total().to_data()),
        ]))
    })
}

pub fn balances(
    view: &View,
    account: Account,
    start_after: Option<u64>,
    limit: Option<u32>,
) -> Result<Data, Refusal> {
    let tokens = TokenList::load(view.storage, view.config, account)?;
    let skipped = start_after.unwrap_or(0).min(tokens.count());
    let last = tokens.count().min(skipped.saturating_add(page_size(limit) as u64));
    let mut balances = Vec::new();
    for position in skipped + 1..=last {
        balances.push(balance(view, account, tokens.get(view.storage, position)?.as_str())?);
    }
    page("balances", &balances, (last < tokens.count()).then_some(last))
}

pub fn history(
    view: &View,
    account: Account,
    before: Option<u64>,
    limit: Option<u32>,
) -> Result<Data, Refusal> {
    let newest = books::entry_count(view.storage, account)?.min(before.unwrap_or(u64::MAX).saturating_sub(1));
    let oldest = newest.saturating_sub(page_size(limit) as u64) + 1;
    let mut entries = Vec::new();
    for id in (oldest..=newest).rev() {
        let entry = present(view, account, id, &Entry::load(view.storage, account, id)?)?;
        entries.push(Data::of(&entry)?.padded(ENTRY_BYTES));
    }
    page("entries", &entries, (oldest > 1).then_some(oldest))
}

fn page(name: &str, items: &[Data], next: Option<u64>) -> Result<Data, Refusal> {
    gas::allow(items.len() as u32 * 100);
    Ok(Data::object(&[(name, Data::list(items)), ("next", Data::of(&next)?)]))
}

/// An entry is mostly text, so here it is the levelling that hides it.
fn present(view: &View, account: Account, id: u64, entry: &Entry) -> Result<HistoryEntry, Refusal> {
    let Entry { kind, time, denom, amount, details } = entry;
    let plain = |amount: Amount| Uint128::new(amount.reveal_vartime());
    let text = |text: &str| (!text.is_empty()).then(|| text.to_owned());
    let mut shown = HistoryEntry {
        id,
        kind: EntryKind::Deposited,
        denom: denom.as_str().to_owned(),
        amount: plain(*amount),
        time: *time,
        counterparty: text(details.counterparty.as_str()),
        note: text(details.note.as_str()),
        withdrawal_id: None,
        withdrawal_status: None,
        released: None,
    };
    match *kind {
        kind::POSTAGE => (shown.denom, shown.amount) = (books::postage_denom(view.config), Uint128::one()),
        kind::SENT => shown.kind = EntryKind::Sent,
        kind::RECEIVED => shown.kind = EntryKind::Received,
        kind::WITHDRAWN => {
            (shown.kind, shown.withdrawal_id) = (EntryKind::Withdrawn, Some(details.withdrawal));
            (shown.counterparty, shown.withdrawal_status) =
                withdrawals::find(view.storage, details.withdrawal)?
                    .map(|found| (found.to, found.status))
                    .unzip();
        }
        kind::WITHDRAWAL_RETURNED => {
            (shown.kind, shown.withdrawal_id) = (EntryKind::WithdrawalReturned, Some(details.withdrawal));
        }
        kind::ESCROWED => {
            let settlement = Settlement::load(view.storage, details.escrow)?;
            // A payment uses up the earliest coins of a hold first.
            let paid = settlement.value.paid_by(account).max(details.held_before).minus(details.held_before);
            shown.kind = EntryKind::Escrowed;
            shown.released = bool::from(settlement.exists).then_some(plain(amount.minus(paid.min(*amount))));
        }
        _ => {}
    }
    Ok(shown)
}
