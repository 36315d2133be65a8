//! Coins that many accounts lock until one decision, such as the end of an auction.

use cosmwasm_std::{Binary, Storage, Uint128};
use serde::{Deserialize, Serialize};

use super::books;
use super::history::{self, Entry, kind};
use super::holds::{ESCROW_COUNT, MAX_HOLDS, Places, Settlement};
use super::party::Party;
use super::spending::{self, BUDGET, PREPARE};
use crate::base::{Account, Refusal, local_denom, require};
use crate::dispatch::Call;
use crate::gas;
use crate::record::{Slot, Table};
use crate::secret::{Amount, Choice, Secret};

const TERMS: Table<Terms> = Table::new("ledger/escrow-terms", 336);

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

impl Escrow {
    /// The note names the escrow in the history of those who take part.
    pub fn open(call: &mut Call, denom: &str, note: &str) -> Result<Self, Refusal> {
        let terms =
            Terms { denom: local_denom(denom)?, note: history::note(note)?.as_str().as_bytes().into() };
        let id = ESCROW_COUNT.next(call.storage, &[])?;
        TERMS.save(call.storage, &[&id.to_be_bytes()], &terms)?;
        Ok(Self(id))
    }

    /// Locks `amount` more of the signer's balance. That it was refused shows in gas.
    pub fn hold(self, call: &mut Call, amount: Uint128) -> Result<(), Refusal> {
        call.openly(|call| self.hold_quietly(call, amount.into()))
    }

    /// As [`Escrow::hold`], but what depends on the account refuses [quietly](Call::require_quietly).
    pub fn hold_quietly(self, call: &mut Call, amount: Amount) -> Result<(), Refusal> {
        gas::with_budget(BUDGET, || {
            let (Terms { denom, note }, _) = self.while_open(call.storage)?;
            let (places, released) = spending::collect(call, &denom)?;
            let mut places = places.ok_or_else(no_such_escrow)?;
            gas::allow(PREPARE);
            let mut entry = Entry::new(kind::ESCROWED, call.now(), &denom, amount);
            entry.details.note = history::note_of(&note);
            (entry.details.escrow, entry.details.held_before) = (self.0, places.value.amount_in(self.0));
            let has_room = places.value.add(self.0, amount, !call.under_grant());
            let full = match call.under_grant() {
                false => {
                    format!("the account has this token in {MAX_HOLDS} escrows; one must be closed first")
                }
                true => {
                    format!("grantees have put this token in {MAX_HOLDS} escrows; sign as the account itself")
                }
            };
            call.save(places);
            spending::debit_after(call, &entry, released)?;
            call.require_quietly(has_room, Refusal::new("too_many_holds", full));
            Ok(())
        })
    }

    /// Makes the payment, if any, out of its payer's hold, and frees everything else.
    pub fn settle(self, call: &mut Call, payment: Option<Payment>) -> Result<(), Refusal> {
        gas::with_budget(BUDGET, || {
            let (Terms { denom, note }, mut settlement) = self.while_open(call.storage)?;
            if let Some(Payment { from, to, amount }) = payment {
                let (payer, paid) = (from.account(), Amount::from(amount));
                let held = Places::load(call.storage, payer, &denom)?.value.amount_in(self.0);
                let covered = !bool::from(paid.exceeds(held));
                require(covered, "insufficient_funds", "the payer holds less than that in the escrow")?;
                let entry = Entry::new(kind::RECEIVED, call.now(), &denom, paid);
                books::credit(
                    call.journal,
                    to.account(),
                    &entry.with(kind::RECEIVED, from, history::note_of(&note)),
                )?;
                settlement.value = Settlement { payer: Secret::new(*payer.as_bytes()), paid };
            }
            call.save(settlement);
            Ok(())
        })
    }

    /// What `account` paid out of its hold, or `None` while the escrow is open.
    pub fn paid_by(self, storage: &dyn Storage, account: Account) -> Result<Option<Uint128>, Refusal> {
        let (settled, paid) = self.paid_secretly_by(storage, account)?;
        Ok(bool::from(settled).then(|| paid.reveal_vartime().into()))
    }

    /// Whether the escrow is settled, and what `account` paid out of its hold.
    pub fn paid_secretly_by(
        self,
        storage: &dyn Storage,
        account: Account,
    ) -> Result<(Choice, Amount), Refusal> {
        let settlement = Settlement::load(storage, self.0)?;
        Ok((settlement.exists, settlement.value.paid_by(account)))
    }

    fn while_open(self, storage: &dyn Storage) -> Result<(Terms, Slot<Settlement>), Refusal> {
        let settlement = Settlement::load(storage, self.0)?;
        require(!bool::from(settlement.exists), "already_settled", "the escrow is settled")?;
        Ok((TERMS.load(storage, &[&self.0.to_be_bytes()])?.ok_or_else(no_such_escrow)?, settlement))
    }
}

fn no_such_escrow() -> Refusal {
    Refusal::new("not_found", "there is no such escrow")
}
