//! Runs an authenticated action, whichever route it came by.

use cosmwasm_std::{Coin, DepsMut, Env, SubMsg};

use crate::gas::{self, Meter};
use crate::grants::Access;
use crate::ledger::{self, Payments};
use crate::storage::Buffer;
use crate::text::Grant;
use crate::{Account, Call, Config, Data, Extension, Id, Refusal, Route, Stamp};

/// An integrator's extension together with the crate's own.
pub(crate) type Whole<E> = (Access, Payments, E);
pub(crate) type Action<E> = <Whole<E> as Extension>::Action;
pub(crate) type PublicQuery<E> = <Whole<E> as Extension>::PublicQuery;
pub(crate) type PrivateQuery<E> = <Whole<E> as Extension>::PrivateQuery;

/// Who is calling, once that is proven.
pub(crate) struct Caller<'a> {
    pub account: Account,
    pub address: &'a str,
    pub signers: &'a [Account],
    pub grant: Option<&'a Grant>,
    pub route: Route,
    pub stamp: Stamp,
    pub request_id: Id,
}

/// One execute message in progress.
pub(crate) struct Execution<'a> {
    pub deps: DepsMut<'a>,
    pub env: &'a Env,
    pub config: Config,
    pub funds: &'a [Coin],
    pub meter: &'a Meter,
}

pub(crate) struct Done {
    pub data: Data,
    pub messages: Vec<SubMsg>,
}

impl Execution<'_> {
    /// Puts the attached coins in the caller's private balance, for good.
    pub fn credit(&mut self, caller: &Caller) -> Result<(), Refusal> {
        self.funds.iter().for_each(|_| self.meter.allow(gas::CREDIT_A_COIN));
        self.atomically(caller, |call| ledger::credit_funds(call).map(|()| Data::NONE)).map(drop)
    }

    /// Runs the action and keeps its writes if `accept` takes its data.
    pub fn act<E: Extension>(
        &mut self,
        caller: &Caller,
        action: Action<E>,
        accept: fn(Data) -> Result<Data, Refusal>,
    ) -> Result<Done, Refusal> {
        self.meter.catch_up(self.deps.api);
        self.meter.allow(Whole::<E>::gas_budget(&action));
        self.atomically(caller, |call| Whole::<E>::execute(call, action).and_then(accept))
    }

    fn atomically(
        &mut self,
        caller: &Caller,
        step: impl FnOnce(&mut Call) -> Result<Data, Refusal>,
    ) -> Result<Done, Refusal> {
        let mut buffer = Buffer::over(self.deps.storage, self.meter);
        let mut call = Call {
            storage: &mut buffer,
            api: self.deps.api,
            querier: self.deps.querier,
            env: self.env,
            config: &self.config,
            account: caller.account,
            address: caller.address,
            signers: caller.signers,
            route: caller.route,
            stamp: caller.stamp,
            request_id: caller.request_id,
            funds: self.funds,
            grant: caller.grant,
            messages: Vec::new(),
        };
        let data = step(&mut call)?;
        let messages = call.messages;
        buffer.commit();
        Ok(Done { data, messages })
    }
}
