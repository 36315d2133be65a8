//! What an extension is given.

use cosmwasm_std::{Api, Coin, CosmosMsg, Env, QuerierWrapper, Storage, SubMsg, Uint128};

use crate::text::Grant;
use crate::{Account, Config, Id, Refusal, Stamp, grants};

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
    /// The attached coins. They are already in the private balance of `account`.
    pub funds: &'a [Coin],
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

    /// Queues a message for the chain. Messages are public, and one that fails undoes the whole
    /// call, the record of the request included.
    ///
    /// It must not move coins: the contract's bank balance is everybody's private balances.
    pub fn send(&mut self, message: impl Into<CosmosMsg>) {
        self.messages.push(SubMsg::new(message));
    }

    /// Checks that this call may spend the account's coins, and counts them against its grant.
    /// The ledger does this for every debit.
    pub fn authorize_spend(&mut self, local_denom: &str, amount: Uint128) -> Result<(), Refusal> {
        match (self.route, self.grant) {
            (Route::Ccl, _) => Err(Refusal::new("unauthorized", "a CCL envelope cannot spend")),
            (_, Some(grant)) => grants::charge(self.storage, grant, local_denom, amount),
            (_, None) => Ok(()),
        }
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
}

pub(crate) fn block_ms(env: &Env) -> u64 {
    env.block.time.nanos() / 1_000_000
}
