//! What the contract owes in each token. It follows from deposits and withdrawals, so it is public.

use cosmwasm_std::{Storage, Uint128};

use super::msg::Liabilities;
use crate::base::Refusal;
use crate::record::{Journal, Records};

/// The most the contract owes in one token. Every balance is a part of that sum, so once coins
/// are in, no transfer, payout or refund can overflow.
const MAX_OWED: Uint128 = Uint128::new(u128::MAX >> 1);

const OWED: Records<Owed> = Records::new("ledger/liabilities").replacing::<Liabilities>(112);

crate::record! {
    struct Owed {
        held: u128,
        under_way: u128,
    }
}

impl From<Liabilities> for Owed {
    fn from(Liabilities { held, under_way }: Liabilities) -> Self {
        Self { held: held.u128(), under_way: under_way.u128() }
    }
}

impl Owed {
    fn shown(self) -> Liabilities {
        Liabilities { held: self.held.into(), under_way: self.under_way.into() }
    }
}

pub fn add(a: Uint128, b: Uint128) -> Result<Uint128, Refusal> {
    a.checked_add(b).map_err(|_| unbalanced())
}

pub fn subtract(a: Uint128, b: Uint128) -> Result<Uint128, Refusal> {
    a.checked_sub(b).map_err(|_| unbalanced())
}

fn unbalanced() -> Refusal {
    Refusal::new("internal", "the ledger does not add up")
}

pub fn load(storage: &dyn Storage, denom: &str) -> Result<Liabilities, Refusal> {
    Ok(OWED.load_openly(storage, &[denom.as_bytes()])?.value.shown())
}

pub fn change(
    journal: &Journal,
    denom: &str,
    change: impl FnOnce(Liabilities) -> Result<Liabilities, Refusal>,
) -> Result<(), Refusal> {
    let mut owed = OWED.load_openly(&journal, &[denom.as_bytes()])?;
    owed.value = change(owed.value.shown())?.into();
    journal.save(owed);
    Ok(())
}

/// Counts coins that enter the contract.
pub fn take_in(journal: &Journal, denom: &str, amount: Uint128) -> Result<(), Refusal> {
    change(journal, denom, |Liabilities { held, under_way }| {
        if amount > subtract(MAX_OWED, add(held, under_way)?)? {
            return Err(Refusal::new("too_large", "the contract holds at most 2^127 - 1 of one token"));
        }
        Ok(Liabilities { held: add(held, amount)?, under_way })
    })
}
