//! What the chain tells the contract about a withdrawal. Returning one touches its owner's records,
//! so these are levelled too.

use cosmwasm_std::{DepsMut, Env, Reply, Response};

use super::allowances::CALLBACK;
use crate::base::{Refusal, json};
use crate::record::{Journal, load_ruler};
use crate::{gas, ledger};

/// Handles the chain's answer to a withdrawal being sent.
pub fn reply(deps: DepsMut, env: Env, reply: Reply) -> Result<Response, Refusal> {
    levelled(deps, &env, |journal| ledger::reply(journal, &env, reply))
}

/// Handles the acknowledgement or timeout of a withdrawal.
pub fn sudo(deps: DepsMut, env: Env, message: &[u8]) -> Result<Response, Refusal> {
    let message = json::parse(message)?;
    levelled(deps, &env, |journal| ledger::sudo(journal, &env, message))
}

fn levelled(
    deps: DepsMut,
    env: &Env,
    work: impl FnOnce(&Journal) -> Result<(), Refusal>,
) -> Result<Response, Refusal> {
    gas::begin(load_ruler(deps.storage, env)?, CALLBACK, 0);
    Journal::keep(deps.storage, |journal| {
        work(journal)?;
        gas::allow(CALLBACK + journal.gas_to_finish());
        Ok(Response::new())
    })
}
