//! Coins that many accounts lock until one decision, such as the end of an auction.
//!
//! Settling writes the decision once. Each holder's balance picks it up when next read or spent
//! from, so settling costs the same for two holders as for a million and touches none of those
//! who get everything back.

use cosmwasm_std::{Binary, Storage, Uint128};
use serde::{Deserialize, Serialize};

use super::books::{self, add, subtract};
use super::history::{self, Movement};
use super::{Party, limits};
use crate::{Account, Call, Refusal, Table, local_denom};

/// How many unsettled escrows an account can be in, for each token.
pub const MAX_HOLDS: usize = 16;

const ESCROW_COUNT: Table<u64> = Table::new("ledger/escrow-count", 24);
const TERMS: Table<Terms> = Table::new("ledger/escrow-terms", 336);
const SETTLEMENTS: Table<Settlement> = Table::new("ledger/settlements", 112);
const HOLDS: Table<Vec<(Escrow, Uint128)>> = Table::new("ledger/holds", MAX_HOLDS * 66);

/// A handle to keep in the extension's own state. Coins in an escrow stay locked until
/// [`Escrow::settle`], so let anyone trigger that once the time is up.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Escrow(u64);

/// What one holder pays when an escrow is settled.
pub struct Payment<'a> {
    pub from: &'a Party,
    pub to: &'a Party,
    pub amount: Uint128,
}

#[derive(Serialize, Deserialize)]
struct Terms {
    denom: String,
    note: Binary,
}

#[derive(Serialize, Deserialize)]
struct Settlement {
    payer: Option<Account>,
    paid: Uint128,
}

impl Escrow {
    /// The note names the escrow in the history of those who take part.
    pub fn open(call: &mut Call, denom: &str, note: &str) -> Result<Self, Refusal> {
        let terms = Terms { denom: local_denom(denom)?, note: limits::note(note)? };
        let id = ESCROW_COUNT.next(call.storage, &[])?;
        TERMS.save(call.storage, &[&id.to_be_bytes()], &terms)?;
        Ok(Self(id))
    }

    /// Locks `amount` more of the signer's balance.
    pub fn hold(self, call: &mut Call, amount: Uint128) -> Result<(), Refusal> {
        let Terms { denom, note } = self.terms_while_open(call.storage)?;
        let mut holds = books::debit(call, &denom, amount)?;
        let held_before = holds.amount_in(self);
        holds.open.retain(|(escrow, _)| *escrow != self);
        if holds.open.len() >= MAX_HOLDS {
            let message =
                format!("the account has this token in {MAX_HOLDS} escrows; one must be closed first");
            return Err(Refusal::new("too_many_holds", message));
        }
        holds.open.push((self, add(held_before, amount)?));
        let (account, now) = (call.account, call.now());
        HOLDS.save(call.storage, &[account.as_bytes(), denom.as_bytes()], &holds.open)?;
        let movement = Movement::Escrowed { escrow: self, held_before, note };
        history::record(call.storage, account, now, &denom, amount, movement)
    }

    /// Makes the payment, if any, out of its payer's hold, and frees everything else.
    pub fn settle(self, call: &mut Call, payment: Option<Payment>) -> Result<(), Refusal> {
        let Terms { denom, note } = self.terms_while_open(call.storage)?;
        let mut settlement = Settlement { payer: None, paid: Uint128::zero() };
        if let Some(Payment { from, to, amount }) = payment {
            if Holds::review(call.storage, from.account, &denom)?.amount_in(self) < amount {
                return Err(Refusal::new(
                    "insufficient_funds",
                    "the payer holds less than that in the escrow",
                ));
            }
            let (now, received) = (call.now(), Movement::Received { from: from.address.clone(), note });
            books::credit(call.storage, to.account, now, &denom, amount, received)?;
            settlement = Settlement { payer: Some(from.account), paid: amount };
        }
        SETTLEMENTS.save(call.storage, &[&self.0.to_be_bytes()], &settlement)
    }

    /// What `account` paid out of its hold, or `None` while the escrow is open.
    pub fn paid_by(self, storage: &dyn Storage, account: Account) -> Result<Option<Uint128>, Refusal> {
        let settlement = SETTLEMENTS.load(storage, &[&self.0.to_be_bytes()])?;
        Ok(settlement
            .map(|Settlement { payer, paid }| if payer == Some(account) { paid } else { Uint128::zero() }))
    }

    fn terms_while_open(self, storage: &dyn Storage) -> Result<Terms, Refusal> {
        let id = self.0.to_be_bytes();
        if SETTLEMENTS.load(storage, &[&id])?.is_some() {
            return Err(Refusal::new("already_settled", "the escrow is settled"));
        }
        TERMS.load(storage, &[&id])?.ok_or_else(|| Refusal::new("not_found", "there is no such escrow"))
    }
}

/// An account's holds in one token, as of now.
pub(super) struct Holds {
    open: Vec<(Escrow, Uint128)>,
    /// What settled escrows gave back. `Some(0)` if one was settled and kept it all, so that
    /// paying and being repaid take the same steps.
    pub released: Option<Uint128>,
}

impl Holds {
    pub fn review(storage: &dyn Storage, account: Account, denom: &str) -> Result<Self, Refusal> {
        let mut holds = Self { open: Vec::new(), released: None };
        for (escrow, amount) in
            HOLDS.load(storage, &[account.as_bytes(), denom.as_bytes()])?.unwrap_or_default()
        {
            match escrow.paid_by(storage, account)? {
                None => holds.open.push((escrow, amount)),
                Some(paid) => {
                    holds.released = Some(add(holds.released.unwrap_or_default(), subtract(amount, paid)?)?)
                }
            }
        }
        Ok(holds)
    }

    /// To be called once `released` has been written into the balance.
    pub fn forget_settled(
        &self,
        storage: &mut dyn Storage,
        account: Account,
        denom: &str,
    ) -> Result<(), Refusal> {
        match self.released {
            Some(_) => HOLDS.save(storage, &[account.as_bytes(), denom.as_bytes()], &self.open),
            None => Ok(()),
        }
    }

    pub fn total(&self) -> Result<Uint128, Refusal> {
        self.open.iter().try_fold(Uint128::zero(), |sum, (_, amount)| add(sum, *amount))
    }

    fn amount_in(&self, wanted: Escrow) -> Uint128 {
        self.open.iter().find(|(escrow, _)| *escrow == wanted).map(|(_, amount)| *amount).unwrap_or_default()
    }
}
