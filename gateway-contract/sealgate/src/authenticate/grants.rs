//! Whether a grant is in force, and what it has spent.

use cosmwasm_std::{Env, Storage};
use serde::Deserialize;

use super::text::{CLOCK_SKEW_MS, Grant, MAX_GRANT_COINS};
use crate::base::limits::MAX_DENOM_BYTES;
use crate::base::{Account, Bytes, Id, Refusal, block_ms, require};
use crate::record::{Records, Slot, Table};
use crate::secret::{Amount, Fixed, Text};

const GRANTS: Records<GrantState> = Records::new("sealgate/grants").replacing::<GrantStateV1>(1_536);
/// By account: grants issued up to this time, in Unix milliseconds, are revoked.
pub(crate) const REVOKED_UNTIL: Table<u64> = Table::new("sealgate/grants-revoked-until", 32);

crate::record! {
    pub(crate) struct GrantState {
        pub revoked: bool,
        /// Filled from the front.
        pub spent: [Spent; MAX_GRANT_COINS],
    }
}

crate::record! {
    pub(crate) struct Spent {
        pub denom: Text<MAX_DENOM_BYTES>,
        pub amount: Amount,
    }
}

#[derive(Deserialize)]
struct GrantStateV1 {
    revoked: bool,
    spent: Vec<(String, Bytes<16>)>,
}

impl From<GrantStateV1> for GrantState {
    fn from(old: GrantStateV1) -> Self {
        let mut state = Self { revoked: old.revoked, ..Self::blank() };
        for (spent, (denom, amount)) in state.spent.iter_mut().zip(old.spent) {
            *spent = Spent { denom: Text::new(&denom), amount: Amount::new(u128::from_be_bytes(amount.0)) };
        }
        state
    }
}

impl GrantState {
    pub fn load(storage: &dyn Storage, granter: Account, id: Id) -> Result<Slot<Self>, Refusal> {
        GRANTS.load(storage, &[granter.as_bytes(), &id.0])
    }

    /// Adds to what was spent of a token that the grant names, and gives what that was before.
    pub fn spend(&mut self, denom: &str, amount: Amount) -> Amount {
        let is_for_denom = |spent: &&mut Spent| [denom, ""].contains(&spent.denom.as_str());
        let Some(spent) = self.spent.iter_mut().find(is_for_denom) else { return Amount::ZERO };
        let before = spent.amount;
        *spent = Spent { denom: Text::new(denom), amount: before.plus(amount) };
        before
    }
}

/// Checks that the grant is in force, and that `scope`, one of its lists, holds the name.
pub(crate) fn check(
    storage: &dyn Storage,
    env: &Env,
    grant: &Grant,
    scope: &[String],
    name: &str,
) -> Result<(), Refusal> {
    let (now, granter) = (block_ms(env), grant.heading.account);
    require(now < grant.expires_ms, "grant_expired", "the grant has expired")?;
    require(
        grant.issued_ms <= now + CLOCK_SKEW_MS,
        "grant_not_yet_valid",
        "the grant is dated in the future",
    )?;
    let revoked = GrantState::load(storage, granter, grant.id)?.value.revoked
        || REVOKED_UNTIL.load(storage, &[granter.as_bytes()])?.is_some_and(|until| grant.issued_ms <= until);
    require(!revoked, "grant_revoked", "the grant was revoked")?;
    if !scope.iter().any(|allowed| allowed == name) {
        return Err(Refusal::new("out_of_scope", format!("the grant does not include {name}")));
    }
    Ok(())
}
