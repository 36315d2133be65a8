//! Runs an authenticated action, whichever route it came by.

use cosmwasm_std::{Api, Coin, Env, QuerierWrapper, SubMsg};

use super::allowances::{EXPLAIN, RESPOND, SEND_A_MESSAGE};
use crate::authenticate::text::Grant;
use crate::base::{Account, Data, Id, Refusal, Stamp};
use crate::dispatch::{Access, Call, Checks, Extension, Route};
use crate::gas::{self, Ruler};
use crate::ledger::{self, Payments};
use crate::record::{Config, Journal};

/// An integrator's extension together with the crate's own.
pub(crate) type Whole<E> = (Access, Payments, E);
pub(crate) type Action<E> = <Whole<E> as Extension>::Action;
pub(crate) type PublicQuery<E> = <Whole<E> as Extension>::PublicQuery;
pub(crate) type PrivateQuery<E> = <Whole<E> as Extension>::PrivateQuery;

/// Who is calling, once that is proven.
pub(super) struct Caller<'a> {
    pub account: Account,
    pub address: &'a str,
    pub signers: &'a [Account],
    pub grant: Option<&'a Grant>,
    pub route: Route,
    pub stamp: Stamp,
    pub request_id: Id,
    /// The attached coins that the request did not ask for.
    pub unasked_funds: &'a [Coin],
}

/// One execute message in progress.
pub(super) struct Execution<'a> {
    pub journal: &'a Journal<'a>,
    pub api: &'a dyn Api,
    pub querier: QuerierWrapper<'a>,
    pub env: &'a Env,
    pub config: Config,
    pub ruler: Option<Ruler>,
    pub funds: &'a [Coin],
    pub copyable: bool,
}

pub(super) struct Done {
    pub result: Result<Data, Refusal>,
    /// None if the action was refused.
    pub messages: Vec<SubMsg>,
    /// Whether it could have been refused without showing it.
    pub quiet: bool,
}

impl Execution<'_> {
    /// Puts the attached coins in the caller's private balance, for good.
    pub fn credit(&self, caller: &Caller) -> Result<(), Refusal> {
        ledger::credit_funds(self.journal, self.env, &self.config, caller.account, self.funds)
    }

    /// Runs the action, if there is one, and keeps its writes if `accept` takes its data.
    pub fn act<E: Extension>(
        &self,
        caller: &Caller,
        action: Result<Action<E>, Refusal>,
        accept: fn(Data) -> Result<Data, Refusal>,
    ) -> Done {
        let (mark, mut storage) = (self.journal.mark(), self.journal);
        let mut call = Call {
            storage: &mut storage,
            api: self.api,
            querier: self.querier,
            env: self.env,
            config: &self.config,
            account: caller.account,
            address: caller.address,
            signers: caller.signers,
            route: caller.route,
            stamp: caller.stamp,
            request_id: caller.request_id,
            funds: self.funds,
            copyable: self.copyable,
            unasked_funds: caller.unasked_funds,
            journal: self.journal,
            checks: Checks::default(),
            grant: caller.grant,
            messages: Vec::new(),
        };
        let result = action.and_then(|action| {
            let budget = Whole::<E>::gas_budget(&action);
            gas::with_budget(budget, || Whole::<E>::execute(&mut call, action)).and_then(accept)
        });
        let Call { checks, mut messages, .. } = call;
        let quiet = !checks.is_empty();
        let explaining = if quiet || result != Ok(Data::NONE) { EXPLAIN } else { 0 };
        gas::allow(
            RESPOND + explaining + SEND_A_MESSAGE * messages.len() as u32 + self.journal.gas_to_finish(),
        );
        if result.is_err() {
            self.journal.forget_since(mark);
        } else if quiet {
            self.journal.undo_quietly_since(mark, checks.any_fails());
        }
        let result = checks.first_failure().map_or(result, Err);
        if result.is_err() {
            messages.clear();
        }
        Done { result, messages, quiet }
    }
}
