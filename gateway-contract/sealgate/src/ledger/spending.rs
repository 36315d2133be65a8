//! The one way coins leave a signer's balance.

use cosmwasm_std::Uint128;

use super::books::{self, Book};
use super::history::{self, Entry, kind};
use super::holds::{ESCROW_COUNT, Places};
use super::party::Party;
use crate::base::{Account, Refusal, local_denom};
use crate::dispatch::Call;
use crate::gas;
use crate::record::Slot;
use crate::secret::{Amount, choice};

/// For each stretch of the ledger's own work, whatever the extension's budget is.
pub const BUDGET: u32 = 200;
/// Reading the addresses and the denom, and laying out the entries.
pub const PREPARE: u32 = 400;

/// Moves coins from the signer's private balance to another account's.
///
/// The note appears in the history of both, and nowhere else. That a payment was refused shows in
/// gas; [`pay_quietly`] hides it.
pub fn pay(call: &mut Call, to: &Party, denom: &str, amount: Uint128, note: &str) -> Result<(), Refusal> {
    call.openly(|call| pay_quietly(call, to, denom, amount.into(), note))
}

/// As [`pay`], but too small a balance or cap refuses the action [quietly](Call::require_quietly).
pub fn pay_quietly(
    call: &mut Call,
    to: &Party,
    denom: &str,
    amount: Amount,
    note: &str,
) -> Result<(), Refusal> {
    gas::with_budget(BUDGET, || {
        gas::allow(PREPARE);
        let (sent, received) = payment(call, &Party::signer(call), to, denom, amount, note)?;
        debit(call, &sent)?;
        books::credit(call.journal, to.account(), &received)
    })
}

/// The entries of both sides.
pub fn payment(
    call: &mut Call,
    from: &Party,
    to: &Party,
    denom: &str,
    amount: Amount,
    note: &str,
) -> Result<(Entry, Entry), Refusal> {
    let (entry, note) =
        (Entry::new(kind::SENT, call.now(), &local_denom(denom)?, amount), history::note(note)?);
    let is_contract = Account::read(call.env.contract.address.as_str()) == Some(to.account());
    let unspendable =
        Refusal::new("invalid", "the recipient is this contract, which could never spend the coins");
    call.require_quietly(choice(!is_contract), unspendable);
    Ok((entry.with(kind::SENT, to, note), entry.with(kind::RECEIVED, from, note)))
}

/// Takes the entry's amount from the signer, with quiet refusals.
pub fn debit(call: &mut Call, entry: &Entry) -> Result<(), Refusal> {
    gas::with_budget(BUDGET, || {
        let (places, released) = collect(call, entry.denom.as_str())?;
        places.into_iter().for_each(|places| call.save(places));
        debit_after(call, entry, released)
    })
}

/// Frees the signer's holds in settled escrows. The caller saves what remains, and hands what came
/// back to [`debit_after`].
///
/// No account has more holds than there have been escrows, and that number is public.
pub fn collect(call: &Call, denom: &str) -> Result<(Option<Slot<Places>>, Amount), Refusal> {
    let escrows = ESCROW_COUNT.count(call.storage, &[])?;
    if escrows == 0 {
        return Ok((None, Amount::ZERO));
    }
    let mut places = Places::load(call.storage, call.account, denom)?;
    let released = places.value.release(call.storage, call.account, escrows)?;
    Ok((Some(places), released))
}

pub fn debit_after(call: &mut Call, entry: &Entry, released: Amount) -> Result<(), Refusal> {
    let denom = entry.denom.as_str();
    call.require_quietly(!entry.amount.is_zero(), Refusal::new("invalid", "the amount must be more than 0"));
    call.authorize_spend_quietly(denom, entry.amount)?;
    let book = Book::load(call.storage, call.account, denom)?;
    gas::allow(BUDGET);
    let unasked = call.unasked_funds.iter().filter(|coin| coin.denom == denom);
    let spendable = unasked
        .fold(book.balance(call.config, denom).plus(released), |left, coin| left.minus(coin.amount.into()));
    // The message gives no figure: a grantee that may spend need not be allowed to read.
    let short = "the private balance is less than the amount; deposit more first";
    call.require_quietly(!entry.amount.exceeds(spendable), Refusal::new("insufficient_funds", short));
    book.debit(call.journal, entry, released);
    Ok(())
}
