//! What each account has in escrows, and what has become of those.
//!
//! Settling writes the decision once. Each holder's balance picks it up when next read or spent
//! from, so settling costs the same for two holders as for a million and touches none of those
//! who get everything back.

use cosmwasm_std::{Storage, Uint128};
use serde::Deserialize;
use subtle::{ConditionallySelectable, ConstantTimeEq};

use crate::base::{Account, Refusal};
use crate::record::{Records, Slot, Table};
use crate::secret::{Amount, Choice, Fixed, Secret, choice};

/// How many unsettled escrows an account can enter in each token by its own signature. Its grantees
/// together have as many again, so that none of them can lock it out.
pub const MAX_HOLDS: usize = 16;
const PLACES: usize = 2 * MAX_HOLDS;

pub const ESCROW_COUNT: Table<u64> = Table::new("ledger/escrow-count", 1);
const SETTLEMENTS: Records<Settlement> = Records::new("ledger/settlements").replacing::<SettlementV1>(112);
const HOLDS: Records<Places> = Records::new("ledger/holds").replacing::<Vec<(u64, Uint128)>>(1_056);

crate::record! {
    pub struct Settlement {
        pub payer: Secret<[u8; 20]>,
        pub paid: Amount,
    }
}

crate::record! {
    pub struct Places {
        holds: [Hold; PLACES],
    }
}

crate::record! {
    struct Hold {
        /// 0 in a free place.
        escrow: u64,
        amount: Amount,
        by_owner: Choice,
    }
}

#[derive(Deserialize)]
struct SettlementV1 {
    payer: Option<Account>,
    paid: Uint128,
}

impl From<SettlementV1> for Settlement {
    fn from(old: SettlementV1) -> Self {
        let payer = old.payer.map(|payer| *payer.as_bytes()).unwrap_or_default();
        Self { payer: Secret::new(payer), paid: old.paid.into() }
    }
}

/// State version 1 did not note who made a hold, so its holds count as grantees'.
impl From<Vec<(u64, Uint128)>> for Places {
    fn from(old: Vec<(u64, Uint128)>) -> Self {
        let mut places = Self::blank();
        for (hold, (escrow, amount)) in places.holds.iter_mut().zip(old) {
            (hold.escrow, hold.amount) = (escrow, amount.into());
        }
        places
    }
}

impl Settlement {
    /// It exists once the escrow is settled.
    pub fn load(storage: &dyn Storage, escrow: u64) -> Result<Slot<Self>, Refusal> {
        SETTLEMENTS.load(storage, &[&escrow.to_be_bytes()])
    }

    pub fn paid_by(&self, account: Account) -> Amount {
        self.paid.only_if(self.payer.equals(account.as_bytes()))
    }
}

impl Places {
    pub fn load(storage: &dyn Storage, account: Account, denom: &str) -> Result<Slot<Self>, Refusal> {
        HOLDS.load(storage, &[account.as_bytes(), denom.as_bytes()])
    }

    /// Frees the settled holds among the first `count` places, and gives what comes back from them.
    /// A free place costs the same reading as a taken one.
    pub fn release(
        &mut self,
        storage: &dyn Storage,
        account: Account,
        count: u64,
    ) -> Result<Amount, Refusal> {
        let mut released = Amount::ZERO;
        for (hold, _) in self.holds.iter_mut().zip(0..count) {
            let Slot { value: settlement, exists: settled, .. } = Settlement::load(storage, hold.escrow)?;
            released = released.plus(hold.amount.minus(settlement.paid_by(account)).only_if(settled));
            hold.amount = hold.amount.only_if(!settled);
            hold.escrow.conditional_assign(&0, settled);
        }
        Ok(released)
    }

    /// How many places reach to the last one taken. A node that answers a query sees them read.
    pub fn in_use_vartime(&self) -> u64 {
        self.holds.iter().rposition(|hold| hold.escrow != 0).map_or(0, |last| last as u64 + 1)
    }

    pub fn total(&self) -> Amount {
        self.holds.iter().fold(Amount::ZERO, |sum, hold| sum.plus(hold.amount))
    }

    pub fn amount_in(&self, escrow: u64) -> Amount {
        self.holds
            .iter()
            .fold(Amount::ZERO, |sum, hold| sum.plus(hold.amount.only_if(hold.escrow.ct_eq(&escrow))))
    }

    /// Adds to the hold in an escrow, or puts a new one in the first free place. Gives whether that
    /// is within the limit.
    pub fn add(&mut self, escrow: u64, amount: Amount, by_owner: bool) -> Choice {
        let (mut is_raise, mut alike) = (choice(false), 0_u8);
        for hold in &self.holds {
            is_raise |= hold.escrow.ct_eq(&escrow);
            alike += (!hold.escrow.ct_eq(&0) & hold.by_owner.ct_eq(&choice(by_owner))).unwrap_u8();
        }
        let mut placed = is_raise;
        for hold in &mut self.holds {
            let takes_it = !placed & hold.escrow.ct_eq(&0);
            hold.escrow.conditional_assign(&escrow, takes_it);
            hold.by_owner.conditional_assign(&choice(by_owner), takes_it);
            hold.amount = hold.amount.plus(amount.only_if(hold.escrow.ct_eq(&escrow)));
            placed |= takes_it;
        }
        is_raise | !alike.ct_eq(&(MAX_HOLDS as u8))
    }
}
