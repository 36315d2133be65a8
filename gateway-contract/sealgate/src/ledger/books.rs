//! Balances. A credit or a debit reads and writes the same number of records, of the same widths,
//! for every account, new or old. Nothing that others send to an account makes its actions dearer.

use cosmwasm_std::{Coin, Env, Storage, Uint128};

use super::history::{Denom, Entry, kind};
use super::liabilities;
use crate::base::{Account, Refusal, local_denom};
use crate::record::{Config, Journal, Records, Slot, Table};
use crate::secret::{Amount, Choice, Fixed, Text, choice};

const HEADS: Records<Head> = Records::new("ledger/history-counts").replacing::<u64>(24);
/// A balance of zero stays stored: removing it would show that the account sent all it had.
const PURSES: Records<Purse> = Records::new("ledger/balances").replacing::<Uint128>(48);
/// An account's tokens, numbered from 1 in the order that it first received them.
const TOKENS: Records<Denom> = Records::new("ledger/tokens");
/// Those that it had in state version 1, which come first.
const EARLIER_TOKEN_COUNTS: Table<u64> = Table::new("ledger/denom-counts", 24);
const EARLIER_TOKENS: Table<String> = Table::new("ledger/denoms", 144);

crate::record! {
    /// What an account has one of.
    struct Head {
        entries: u64,
        tokens: u32,
        /// All the postage that it was ever credited. See [`postage_denom`].
        postage: u64,
    }
}

crate::record! {
    struct Purse {
        /// The balance without its postage, so below zero once postage has been spent.
        amount: Amount,
        /// Whether the token is in the account's list.
        listed: Choice,
    }
}

impl From<u64> for Head {
    fn from(entries: u64) -> Self {
        Self { entries, ..Self::blank() }
    }
}

impl From<Uint128> for Purse {
    fn from(amount: Uint128) -> Self {
        Self { amount: amount.into(), listed: choice(true) }
    }
}

/// ICS-20 refuses an empty transfer, so a request over IBC brings one unit of the other chain's own
/// token: its postage. That is counted in the account's head, which spares a ballot three records.
/// Where the token is not named after the prefix, it is credited like any other coin.
pub fn postage_denom(config: &Config) -> String {
    local_denom(&["transfer/", &config.channel, "/u", &config.withdraw_prefix].concat()).unwrap_or_default()
}

/// An account's records for one token.
pub struct Book {
    account: Account,
    head: Slot<Head>,
    purse: Slot<Purse>,
}

impl Book {
    pub fn load(storage: &dyn Storage, account: Account, denom: &str) -> Result<Self, Refusal> {
        let head = HEADS.load(storage, &[account.as_bytes()])?;
        Ok(Self { account, head, purse: PURSES.load(storage, &[account.as_bytes(), denom.as_bytes()])? })
    }

    /// Without what settled escrows have given back since the last debit.
    pub fn balance(&self, config: &Config, denom: &str) -> Amount {
        let postage = Amount::new(self.head.value.postage.into());
        self.purse.value.amount.plus(postage.only_if(choice(denom == postage_denom(config))))
    }

    /// Takes the entry's amount out and puts `released` in. The caller has checked the balance.
    pub fn debit(mut self, journal: &Journal, entry: &Entry, released: Amount) {
        self.purse.value.amount = self.purse.value.amount.plus(released).minus(entry.amount);
        journal.save(self.purse);
        note_down(journal, self.account, self.head, entry);
    }
}

/// Adds coins that the liabilities already count to a balance.
pub fn credit(journal: &Journal, account: Account, entry: &Entry) -> Result<(), Refusal> {
    let Book { mut head, mut purse, .. } = Book::load(&journal, account, entry.denom.as_str())?;
    // The next place in the list is written either way, and counts only if the token is new.
    let place = head.value.tokens.wrapping_add(1);
    journal.save(TOKENS.unused(&[account.as_bytes(), &place.to_be_bytes()], entry.denom));
    head.value.tokens = place.wrapping_sub(purse.value.listed.unwrap_u8().into());
    purse.value = Purse { amount: purse.value.amount.plus(entry.amount), listed: choice(true) };
    journal.save(purse);
    note_down(journal, account, head, entry);
    Ok(())
}

fn note_down(journal: &Journal, account: Account, mut head: Slot<Head>, entry: &Entry) {
    head.value.entries = head.value.entries.wrapping_add(1);
    entry.append(journal, account, head.value.entries);
    journal.save(head);
}

/// Keeps the coins that came with a request for its signer.
pub(crate) fn credit_funds(
    journal: &Journal,
    env: &Env,
    config: &Config,
    account: Account,
    funds: &[Coin],
) -> Result<(), Refusal> {
    for Coin { denom, amount } in funds.iter().filter(|coin| !coin.amount.is_zero()) {
        liabilities::take_in(journal, denom, *amount)?;
        let entry = Entry::new(kind::DEPOSITED, env.block.time.seconds(), denom, (*amount).into());
        if amount.u128() == 1 && *denom == postage_denom(config) {
            let mut head = HEADS.load(&journal, &[account.as_bytes()])?;
            head.value.postage = head.value.postage.wrapping_add(1);
            note_down(journal, account, head, &Entry { kind: kind::POSTAGE, ..entry });
        } else {
            credit(journal, account, &entry)?;
        }
    }
    Ok(())
}

pub fn entry_count(storage: &dyn Storage, account: Account) -> Result<u64, Refusal> {
    Ok(HEADS.load(storage, &[account.as_bytes()])?.value.entries)
}

/// The tokens that an account has held. One that it has had only as postage comes last.
pub struct TokenList {
    account: Account,
    earlier: u64,
    listed: u64,
    only_postage: Option<String>,
}

impl TokenList {
    pub fn load(storage: &dyn Storage, config: &Config, account: Account) -> Result<Self, Refusal> {
        let denom = postage_denom(config);
        let Book { head, purse, .. } = Book::load(storage, account, &denom)?;
        let earlier = EARLIER_TOKEN_COUNTS.count(storage, &[account.as_bytes()])?;
        let only_postage = (head.value.postage > 0 && !bool::from(purse.value.listed)).then_some(denom);
        Ok(Self { account, earlier, listed: earlier + u64::from(head.value.tokens), only_postage })
    }

    pub fn count(&self) -> u64 {
        self.listed + u64::from(self.only_postage.is_some())
    }

    /// `position` counts from 1.
    pub fn get(&self, storage: &dyn Storage, position: u64) -> Result<Denom, Refusal> {
        let account = self.account.as_bytes();
        if position <= self.earlier {
            Ok(Text::new(&EARLIER_TOKENS.load_existing(storage, &[account, &position.to_be_bytes()])?))
        } else if position <= self.listed {
            Ok(TOKENS.load(storage, &[account, &((position - self.earlier) as u32).to_be_bytes()])?.value)
        } else {
            Ok(Text::new(self.only_postage.as_deref().unwrap_or_default()))
        }
    }
}
