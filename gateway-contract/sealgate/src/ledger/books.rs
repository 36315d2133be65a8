//! Balances and what they add up to. Each step touches a bounded number of records, so nothing
//! that others send to an account makes its own actions dearer.

use cosmwasm_std::{Storage, Uint128};

use super::escrow::Holds;
use super::history::{self, Movement};
use super::limits::page_size;
use super::msg::{Balance, Balances, Liabilities};
use crate::{Account, Call, Refusal, Table};

/// The most the contract owes in one token. Every balance is a part of that sum, so once coins
/// are in, no transfer, payout or refund can overflow.
const MAX_OWED: Uint128 = Uint128::new(u128::MAX >> 1);

const LIABILITIES: Table<Liabilities> = Table::new("ledger/liabilities", 112);
/// A balance of zero stays stored: removing it would show that the account sent all it had.
const BALANCES: Table<Uint128> = Table::new("ledger/balances", 48);
const DENOM_COUNTS: Table<u64> = Table::new("ledger/denom-counts", 24);
const DENOMS: Table<String> = Table::new("ledger/denoms", 144);

pub(super) fn add(a: Uint128, b: Uint128) -> Result<Uint128, Refusal> {
    a.checked_add(b).map_err(|_| unbalanced())
}

pub(super) fn subtract(a: Uint128, b: Uint128) -> Result<Uint128, Refusal> {
    a.checked_sub(b).map_err(|_| unbalanced())
}

fn unbalanced() -> Refusal {
    Refusal::new("internal", "the ledger does not add up")
}

pub(super) fn liabilities(storage: &dyn Storage, denom: &str) -> Result<Liabilities, Refusal> {
    Ok(LIABILITIES.load(storage, &[denom.as_bytes()])?.unwrap_or_default())
}

pub(super) fn change_liabilities(
    storage: &mut dyn Storage,
    denom: &str,
    change: impl FnOnce(Liabilities) -> Result<Liabilities, Refusal>,
) -> Result<(), Refusal> {
    let changed = change(liabilities(storage, denom)?)?;
    LIABILITIES.save(storage, &[denom.as_bytes()], &changed)
}

/// Counts coins that enter the contract.
pub(super) fn take_in(storage: &mut dyn Storage, denom: &str, amount: Uint128) -> Result<(), Refusal> {
    change_liabilities(storage, denom, |Liabilities { held, under_way }| {
        if amount > subtract(MAX_OWED, add(held, under_way)?)? {
            return Err(Refusal::new("too_large", "the contract holds at most 2^127 - 1 of one token"));
        }
        Ok(Liabilities { held: add(held, amount)?, under_way })
    })
}

/// Adds coins that the liabilities already count to a balance, and notes why.
pub(super) fn credit(
    storage: &mut dyn Storage,
    account: Account,
    now: u64,
    denom: &str,
    amount: Uint128,
    movement: Movement,
) -> Result<(), Refusal> {
    let key = [account.as_bytes(), denom.as_bytes()];
    let before = BALANCES.load(storage, &key)?;
    if before.is_none() {
        let position = DENOM_COUNTS.next(storage, &[account.as_bytes()])?;
        DENOMS.save(storage, &[account.as_bytes(), &position.to_be_bytes()], &denom.to_owned())?;
    }
    BALANCES.save(storage, &key, &add(before.unwrap_or_default(), amount)?)?;
    history::record(storage, account, now, denom, amount, movement)
}

/// The one way coins leave a balance. It first collects what settled escrows gave back, and
/// returns the holds that remain.
pub(super) fn debit(call: &mut Call, denom: &str, amount: Uint128) -> Result<Holds, Refusal> {
    if amount.is_zero() {
        return Err(Refusal::new("invalid", "the amount must be more than 0"));
    }
    call.authorize_spend(denom, amount)?;
    let account = call.account;
    let (available, holds) = spendable(call.storage, account, denom)?;
    // The message gives no figure: a grantee that may spend need not be allowed to read.
    let left = available.checked_sub(amount).map_err(|_| {
        Refusal::new("insufficient_funds", "the private balance is less than the amount; deposit more first")
    })?;
    BALANCES.save(call.storage, &[account.as_bytes(), denom.as_bytes()], &left)?;
    holds.forget_settled(call.storage, account, denom)?;
    Ok(holds)
}

fn spendable(storage: &dyn Storage, account: Account, denom: &str) -> Result<(Uint128, Holds), Refusal> {
    let stored = BALANCES.load(storage, &[account.as_bytes(), denom.as_bytes()])?.unwrap_or_default();
    let holds = Holds::review(storage, account, denom)?;
    Ok((add(stored, holds.released.unwrap_or_default())?, holds))
}

pub(super) fn balance(storage: &dyn Storage, account: Account, denom: String) -> Result<Balance, Refusal> {
    let (amount, holds) = spendable(storage, account, &denom)?;
    Ok(Balance { denom, amount, in_escrow: holds.total()? })
}

pub(super) fn balances(
    storage: &dyn Storage,
    account: Account,
    start_after: Option<u64>,
    limit: Option<u32>,
) -> Result<Balances, Refusal> {
    let count = DENOM_COUNTS.count(storage, &[account.as_bytes()])?;
    let skipped = start_after.unwrap_or(0).min(count);
    let last = count.min(skipped.saturating_add(page_size(limit) as u64));
    let mut balances = Vec::new();
    for position in skipped + 1..=last {
        let denom =
            DENOMS.load(storage, &[account.as_bytes(), &position.to_be_bytes()])?.ok_or_else(unbalanced)?;
        balances.push(balance(storage, account, denom)?);
    }
    Ok(Balances { balances, next: (last < count).then_some(last) })
}
