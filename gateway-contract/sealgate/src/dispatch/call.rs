//! What an extension is given.

use cosmwasm_std::{Api, Coin, CosmosMsg, Env, QuerierWrapper, Storage, SubMsg, Uint128};

use crate::authenticate::grants::GrantState;
use crate::authenticate::text::Grant;
use crate::base::{Account, Id, Refusal, Stamp};
use crate::gas;
use crate::open::keys;
use crate::record::{Config, Journal, Slot};
use crate::secret::{Amount, Choice, Fixed, Secret, choice};

/// How an action reached the contract.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Route {
    /// A signed request in an envelope, carried by anyone.
    Sealed,
    /// A signed request in a Secret transaction.
    Signed,
    /// A Secret transaction that acts as its sender.
    Direct,
    /// A CCL envelope: signed blind, and never expiring.
    Ccl,
}

/// One authenticated action. If the extension refuses it, nothing done through this is kept.
pub struct Call<'a> {
    pub storage: &'a mut dyn Storage,
    pub api: &'a dyn Api,
    pub querier: QuerierWrapper<'a>,
    pub env: &'a Env,
    pub config: &'a Config,
    /// Who acts. Under a grant this is the granter.
    pub account: Account,
    /// `account` as the signer spelled it. For display only: compare accounts.
    pub address: &'a str,
    /// Everyone who signed, without repeats, the primary signer first.
    pub signers: &'a [Account],
    pub route: Route,
    pub stamp: Stamp,
    /// Unique, and unguessable to outsiders, on every route.
    pub request_id: Id,
    /// The attached coins. They are already in the private balance of `account`, but this
    /// request can spend only those that its `Least funds` names: its carrier chose the rest.
    pub funds: &'a [Coin],
    pub(crate) copyable: bool,
    pub(crate) unasked_funds: &'a [Coin],
    pub(crate) journal: &'a Journal<'a>,
    pub(crate) checks: Checks,
    pub(crate) grant: Option<&'a Grant>,
    pub(crate) messages: Vec<SubMsg>,
}

impl Call<'_> {
    /// Block time in Unix seconds.
    pub fn now(&self) -> u64 {
        self.env.block.time.seconds()
    }

    /// Whether another key acts for the account.
    pub fn under_grant(&self) -> bool {
        self.grant.is_some()
    }

    /// Whether this is a direct transaction that does not name its sender. Anyone can send its bytes
    /// again as their own, and then read what they did, so it keeps no secret.
    pub fn is_copyable(&self) -> bool {
        self.copyable
    }

    /// Queues a message for the chain. Messages are public, and one that fails undoes the whole
    /// call, the record of the request included.
    ///
    /// It must not move coins: the contract's bank balance is everybody's private balances.
    pub fn send(&mut self, message: impl Into<CosmosMsg>) {
        self.messages.push(SubMsg::new(message));
    }

    pub fn save<T: Fixed>(&mut self, slot: Slot<T>) {
        self.journal.save(slot);
    }

    /// Refuses the action unless a secret condition holds, without showing whether it does.
    ///
    /// The action runs on to its end either way, so it must bear values that break the condition.
    /// If it is refused, each record that it saved is written back as it was. Writes to a `Table`
    /// and messages are dropped, which shows.
    pub fn require_quietly(&mut self, condition: Choice, refusal: Refusal) {
        self.checks.0.push((condition, refusal));
    }

    /// Runs a step, and gives its first quiet refusal as an error, with nothing of the step kept.
    /// Gas and storage then show that it was refused.
    pub(crate) fn openly<T>(
        &mut self,
        step: impl FnOnce(&mut Self) -> Result<T, Refusal>,
    ) -> Result<T, Refusal> {
        let (writes, messages, earlier) =
            (self.journal.mark(), self.messages.len(), std::mem::take(&mut self.checks));
        let result = step(self);
        let result = std::mem::replace(&mut self.checks, earlier).first_failure().map_or(result, Err);
        if result.is_err() {
            self.journal.forget_since(writes);
            self.messages.truncate(messages);
        }
        result
    }

    /// Allows `gas` more for the work that follows, up to the next storage access. It must not
    /// depend on anything secret.
    pub fn allow_gas(&self, gas: u32) {
        gas::allow(gas);
    }

    /// Random bytes from the contract's secret entropy, the same throughout one request.
    pub fn secret_seed(&self) -> Result<Secret<[u8; 32]>, Refusal> {
        keys::seed(self.storage, self.request_id).map(Secret::new)
    }

    /// Checks that this call may spend the account's coins, and counts them against its grant.
    /// The ledger does this for every debit.
    pub fn authorize_spend(&mut self, local_denom: &str, amount: Uint128) -> Result<(), Refusal> {
        self.openly(|call| call.authorize_spend_quietly(local_denom, amount.into()))
    }

    /// A grant's cap covers its whole life.
    pub(crate) fn authorize_spend_quietly(&mut self, denom: &str, amount: Amount) -> Result<(), Refusal> {
        if self.route == Route::Ccl {
            return Err(Refusal::new("unauthorized", "a CCL envelope cannot spend"));
        }
        let Some(grant) = self.grant else { return Ok(()) };
        let cap = grant.may_spend.iter().find(|cap| cap.denom == denom);
        let not_named = Refusal::new("over_cap", format!("the grant may not spend {denom}"));
        self.require_quietly(choice(cap.is_some()), not_named);
        let cap = cap.map_or(Amount::ZERO, |cap| cap.amount.into());
        let mut state = GrantState::load(self.storage, grant.heading.account, grant.id)?;
        let left = cap.minus(state.value.spend(denom, amount));
        let too_much = Refusal::new("over_cap", "the amount is more than the grant has left to spend");
        self.require_quietly(!amount.exceeds(left), too_much);
        self.save(state);
        Ok(())
    }
}

/// The quiet conditions of an action, each with its refusal.
#[derive(Default)]
pub(crate) struct Checks(Vec<(Choice, Refusal)>);

impl Checks {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn any_fails(&self) -> Choice {
        self.0.iter().fold(Choice::from(0), |fails, (holds, _)| fails | !*holds)
    }

    pub fn first_failure(self) -> Option<Refusal> {
        self.0.into_iter().find(|(holds, _)| !bool::from(*holds)).map(|(_, refusal)| refusal)
    }
}

/// One query.
#[non_exhaustive]
pub struct View<'a> {
    pub storage: &'a dyn Storage,
    pub api: &'a dyn Api,
    pub querier: QuerierWrapper<'a>,
    pub env: &'a Env,
    pub config: &'a Config,
}

impl View<'_> {
    /// Unix seconds, as the node claims. It can lie: never reveal something because time has passed.
    pub fn now(&self) -> u64 {
        self.env.block.time.seconds()
    }

    /// As [`Call::allow_gas`]. A query gets 1,000 before each storage read and after the last.
    pub fn allow_gas(&self, gas: u32) {
        gas::allow(gas);
    }
}
