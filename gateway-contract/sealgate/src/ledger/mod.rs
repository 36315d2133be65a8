//! Private balances. Every contract built on this crate has them, with deposit, transfer and
//! withdrawal, so coins that come with a request can always leave again.
//!
//! An extension moves coins with [`pay`] and [`Escrow`]. Neither can make or destroy a coin, and
//! both take only from the account that signed, within the cap of its grant.

mod books;
mod escrow;
mod history;
mod limits;
mod msg;
mod party;
mod withdrawals;

use cosmwasm_std::Uint128;

pub use escrow::{Escrow, MAX_HOLDS, Payment};
pub use limits::{MAX_NOTE_BYTES, check_length, page_size};
pub use party::Party;
pub(crate) use withdrawals::{reply, sudo};

use crate::{Account, Answers, Call, Data, Extension, Id, Nothing, Refusal, View, local_denom};
use history::Movement;
use msg::{LedgerAction, LedgerQuery};

/// Moves coins from the signer's private balance to another account's.
///
/// The note appears in the history of both, and nowhere else.
pub fn pay(call: &mut Call, to: &Party, denom: &str, amount: Uint128, note: &str) -> Result<(), Refusal> {
    let denom = local_denom(denom)?;
    let note = limits::note(note)?;
    if Account::parse(call.env.contract.address.as_str()).is_ok_and(|own| own == to.account) {
        return Err(Refusal::new(
            "invalid",
            "the recipient is this contract, which could never spend the coins",
        ));
    }
    let (from, now) = (Party::signer(call), call.now());
    books::debit(call, &denom, amount)?;
    let sent = Movement::Sent { to: to.address.clone(), note: note.clone() };
    history::record(call.storage, from.account, now, &denom, amount, sent)?;
    books::credit(
        call.storage,
        to.account,
        now,
        &denom,
        amount,
        Movement::Received { from: from.address, note },
    )
}

pub(crate) struct Payments;

impl Extension for Payments {
    type Action = LedgerAction;
    type PublicQuery = Nothing;
    type PrivateQuery = LedgerQuery;

    fn execute(call: &mut Call, action: LedgerAction) -> Result<Data, Refusal> {
        match action {
            LedgerAction::Deposit {} => Ok(Data::NONE),
            LedgerAction::Transfer { to, amount, denom, note } => {
                pay(call, &Party::parse(&to)?, &denom, amount, &note.unwrap_or_default()).map(|()| Data::NONE)
            }
            LedgerAction::Withdraw { to, amount, denom } => {
                Data::of(&withdrawals::start(call, &to, local_denom(&denom)?, amount)?)
            }
            LedgerAction::RecoverWithdrawal { withdrawal_id } => {
                withdrawals::recover(call, withdrawal_id).map(|()| Data::NONE)
            }
        }
    }

    fn public_query(_: &View, query: Nothing) -> Result<Data, Refusal> {
        match query {}
    }

    fn private_query(view: &View, reader: Account, query: LedgerQuery) -> Result<Data, Refusal> {
        match query {
            LedgerQuery::Balance { denom } => {
                Data::of(&books::balance(view.storage, reader, local_denom(&denom)?)?)
            }
            LedgerQuery::Balances { start_after, limit } => {
                Data::of(&books::balances(view.storage, reader, start_after, limit)?)
            }
            LedgerQuery::History { before, limit } => {
                Data::of(&history::page(view.storage, reader, before, limit)?)
            }
        }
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

/// Keeps the coins that came with a request for its signer.
pub(crate) fn credit_funds(call: &mut Call) -> Result<(), Refusal> {
    let now = call.now();
    for coin in call.funds.iter().filter(|coin| !coin.amount.is_zero()) {
        books::take_in(call.storage, &coin.denom, coin.amount)?;
        books::credit(call.storage, call.account, now, &coin.denom, coin.amount, Movement::Deposited)?;
    }
    Ok(())
}

pub(crate) fn withdrawal(view: &View, request_id: Id) -> Result<Data, Refusal> {
    Data::of(&withdrawals::find(view.storage, request_id)?)
}

pub(crate) fn liabilities(view: &View, denom: &str) -> Result<Data, Refusal> {
    Data::of(&books::liabilities(view.storage, &local_denom(denom)?)?)
}
