//! The ledger as an extension.

use super::msg::{self, LedgerAction, LedgerQuery};
use super::party::Party;
use super::withdrawals::{self, Destination};
use super::{liabilities as owed, spending, statement};
use crate::base::{Account, Data, Id, Refusal, local_denom};
use crate::dispatch::{Answers, Call, Extension, Nothing, View};

pub(crate) struct Payments;

impl Extension for Payments {
    type Action = LedgerAction;
    type PublicQuery = Nothing;
    type PrivateQuery = LedgerQuery;

    fn execute(call: &mut Call, action: LedgerAction) -> Result<Data, Refusal> {
        match action {
            LedgerAction::Deposit {} => {}
            LedgerAction::Transfer { to, amount, denom, note } => {
                let note = note.unwrap_or_default();
                spending::pay_quietly(call, &Party::parse(&to)?, &denom, amount.into(), &note)?;
            }
            LedgerAction::Withdraw { to, amount, denom, on_secret } => {
                let (denom, withdrawal_id) = (local_denom(&denom)?, call.request_id);
                let to = match on_secret {
                    Some(true) => Destination::on_secret(&to, call.env)?,
                    _ => Destination::over_channel(&to, call.config)?,
                };
                // No packet leaves for a refused one, so a quiet refusal would hide nothing.
                let entry = withdrawals::entry(call, withdrawal_id, &denom, amount);
                call.openly(|call| spending::debit(call, &entry))?;
                withdrawals::send(call, withdrawal_id, call.account, to, denom, amount)?;
                return Data::of(&msg::WithdrawalStarted { withdrawal_id });
            }
            LedgerAction::RecoverWithdrawal { withdrawal_id } => withdrawals::recover(call, withdrawal_id)?,
        }
        Ok(Data::NONE)
    }

    fn public_query(_: &View, query: Nothing) -> Result<Data, Refusal> {
        match query {}
    }

    fn private_query(view: &View, reader: Account, query: LedgerQuery) -> Result<Data, Refusal> {
        match query {
            LedgerQuery::Balance { denom } => statement::balance(view, reader, &local_denom(&denom)?),
            LedgerQuery::Balances { start_after, limit } => {
                statement::balances(view, reader, start_after, limit)
            }
            LedgerQuery::History { before, limit } => statement::history(view, reader, before, limit),
        }
    }

    fn gas_budget(action: &LedgerAction) -> u32 {
        if matches!(action, LedgerAction::Deposit {}) { 0 } else { 600 }
    }

    fn describe(answers: &mut Answers) {
        answers.add::<msg::WithdrawalStarted>("withdraw");
        answers.add::<msg::Balance>("balance");
        answers.add::<msg::Balances>("balances");
        answers.add::<msg::History>("history");
        answers.add::<Option<msg::Withdrawal>>("withdrawal");
        answers.add::<msg::Liabilities>("liabilities");
    }
}

pub(crate) fn withdrawal(view: &View, request_id: Id) -> Result<Data, Refusal> {
    Data::of(&withdrawals::find(view.storage, request_id)?)
}

pub(crate) fn liabilities(view: &View, denom: &str) -> Result<Data, Refusal> {
    Data::of(&owed::load(view.storage, &local_denom(denom)?)?)
}
