//! Accounts that belong to the contract's own rules instead of a key.

use cosmwasm_std::Uint128;

use super::books::{self, Book};
use super::history::Entry;
use super::party::Party;
use super::withdrawals::{self, Destination};
use super::{msg, spending, statement};
use crate::base::{Account, Data, Id, Refusal, local_denom, require};
use crate::dispatch::{Answers, Call, Route, View};
use crate::record::Config;
use crate::secret::Amount;

/// An account in the ledger whose address is a hash, so that no key can sign for it. Anyone can pay
/// it. The extension alone decides what it pays, and no grant's cap applies.
#[derive(Clone, Copy)]
pub struct Treasury(Account);

impl Treasury {
    /// All of a contract's extensions share these names, so start each with the extension's own.
    pub fn named(name: &str) -> Self {
        Self(Account::of_tagged_key("sealgate/treasury/", name.as_bytes()))
    }

    pub fn party(self) -> Party {
        Party::in_hex(self.0)
    }

    /// As the `balances` query answers. Showing it shows the amount of every payment to the treasury.
    pub fn balances(
        self,
        view: &View,
        start_after: Option<u64>,
        limit: Option<u32>,
    ) -> Result<Data, Refusal> {
        statement::balances(view, self.0, start_after, limit)
    }

    /// Names what [`Treasury::balances`] gives as the answer of a query.
    pub fn describe_balances(answers: &mut Answers, query: &str) {
        answers.add::<msg::Balances>(query);
    }

    pub fn pay(
        self,
        call: &mut Call,
        to: &Party,
        denom: &str,
        amount: Uint128,
        note: &str,
    ) -> Result<(), Refusal> {
        call.openly(|call| {
            let (sent, received) = spending::payment(call, &self.party(), to, denom, amount.into(), note)?;
            self.debit(call, &sent)?;
            books::credit(call.journal, to.account(), &received)
        })
    }

    /// The address as a withdrawal would use it, or why none can.
    pub fn receiver(address: &str, config: &Config) -> Result<String, Refusal> {
        Destination::over_channel(address, config).map(|destination| destination.address)
    }

    /// Sends coins over the configured channel. If they come back, it is to the treasury. `id` must be
    /// one that no request can have, and is used once.
    pub fn withdraw(
        self,
        call: &mut Call,
        id: Id,
        to: &str,
        denom: &str,
        amount: Uint128,
    ) -> Result<(), Refusal> {
        let (to, denom) = (Destination::over_channel(to, call.config)?, local_denom(denom)?);
        require(
            withdrawals::find(call.storage, id)?.is_none(),
            "already_settled",
            "the withdrawal was made before",
        )?;
        self.debit(call, &withdrawals::entry(call, id, &denom, amount))?;
        withdrawals::send(call, id, self.0, to, denom, amount)
    }

    fn debit(self, call: &Call, entry: &Entry) -> Result<(), Refusal> {
        require(call.route != Route::Ccl, "unauthorized", "a CCL envelope cannot spend")?;
        require(!bool::from(entry.amount.is_zero()), "invalid", "the amount must be more than 0")?;
        let book = Book::load(call.storage, self.0, entry.denom.as_str())?;
        let short = entry.amount.exceeds(book.balance(call.config, entry.denom.as_str()));
        require(!bool::from(short), "insufficient_funds", "the treasury holds too little; fund it first")?;
        book.debit(call.journal, entry, Amount::ZERO);
        Ok(())
    }
}
