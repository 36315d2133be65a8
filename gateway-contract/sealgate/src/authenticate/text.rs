//! The three texts that people sign. Each has one spelling: anything else is refused.

use std::iter::Peekable;
use std::str::Split;
use std::time::UNIX_EPOCH;

use cosmwasm_std::{Coin, Env, Uint128};
use serde::de::DeserializeOwned;

use crate::base::limits::MAX_PLAINTEXT_BYTES;
use crate::base::routing::knows;
use crate::base::{Account, Id, Refusal, json, local_denom, require};

const DAY_MS: u64 = 24 * 60 * 60 * 1000;
pub(crate) const MAX_REQUEST_LIFE_MS: u64 = 7 * DAY_MS;
const MAX_GRANT_LIFE_MS: u64 = 366 * DAY_MS;
/// How far a signer's clock may run ahead of the chain's.
pub(crate) const CLOCK_SKEW_MS: u64 = 5 * 60 * 1000;
pub(crate) const MAX_SIGNERS: usize = 8;
const MAX_GRANT_NAMES: usize = 32;
pub(crate) const MAX_GRANT_COINS: usize = 8;
const MAX_NAME_BYTES: usize = 64;

/// The lines that every text starts with.
#[derive(Debug)]
pub(crate) struct Heading {
    chain: String,
    contract: String,
    pub account: Account,
    pub address: String,
}

/// An action or a query, not yet parsed.
#[derive(Debug)]
pub(crate) struct Message<'a> {
    pub name: &'a str,
    pub json: &'a str,
}

#[derive(Debug)]
pub(crate) struct Request<'a> {
    pub heading: Heading,
    pub signers: Vec<Account>,
    pub action: Message<'a>,
    pub least_funds: Option<Coin>,
    pub issued_ms: u64,
    pub expires_ms: u64,
}

#[derive(Debug)]
pub(crate) struct Query<'a> {
    pub heading: Heading,
    pub signers: Vec<Account>,
    pub query: Message<'a>,
    pub expires_ms: u64,
}

#[derive(Debug)]
pub(crate) struct Grant {
    pub id: Id,
    pub heading: Heading,
    pub grantee: Account,
    pub may_do: Vec<String>,
    pub may_read: Vec<String>,
    pub may_spend: Vec<Coin>,
    pub issued_ms: u64,
    pub expires_ms: u64,
}

impl Message<'_> {
    /// `unknown` is the code for a name that the contract does not have.
    pub fn parse<T: DeserializeOwned>(&self, unknown: &'static str) -> Result<T, Refusal> {
        if !knows::<T>(self.name) {
            return Err(Refusal::new(unknown, format!("this contract has no `{}`", self.name)));
        }
        json::parse(self.json.as_bytes()).map_err(|refusal| Refusal::new("invalid", refusal.message))
    }
}

impl Heading {
    pub fn check_destination(&self, env: &Env) -> Result<(), Refusal> {
        check_destination(env, &self.chain, &self.contract)
    }
}

pub(crate) fn check_destination(env: &Env, chain: &str, contract: &str) -> Result<(), Refusal> {
    require(chain == env.block.chain_id, "wrong_chain", "this was signed for another chain")?;
    require(
        contract == env.contract.address.as_str(),
        "wrong_contract",
        "this was signed for another contract",
    )
}

impl<'a> Request<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Refusal> {
        let (mut lines, heading) = Lines::open(text, "Sealgate request v1")?;
        let signers = lines.signers(heading.account)?;
        let action = lines.field("Action", message)?;
        let least_funds = lines
            .field("Least funds", |value| if value == "none" { Some(None) } else { coin(value).map(Some) })?;
        let (issued_ms, expires_ms) = lines.dates_and_id()?;
        let life = expires_ms - issued_ms;
        require(life <= MAX_REQUEST_LIFE_MS, "malformed", "a request is valid for at most 7 days")?;
        Ok(Self { heading, signers, action, least_funds, issued_ms, expires_ms })
    }
}

impl<'a> Query<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Refusal> {
        let (mut lines, heading) = Lines::open(text, "Sealgate query v1")?;
        let signers = lines.signers(heading.account)?;
        let query = lines.field("Query", message)?;
        let expires_ms = lines.field("Expires", time)?;
        lines.end()?;
        Ok(Self { heading, signers, query, expires_ms })
    }
}

impl Grant {
    pub fn parse(text: &str) -> Result<Self, Refusal> {
        let (mut lines, heading) = Lines::open(text, "Sealgate grant v1")?;
        let names = |value| list_or_nothing(value, MAX_GRANT_NAMES, |item| name(item).map(str::to_owned));
        let grantee = lines.field("Grantee", Account::read)?;
        let may_do = lines.field("May do", names)?;
        let may_read = lines.field("May read", names)?;
        let may_spend = lines.field("May spend", |value| {
            list_or_nothing(value, MAX_GRANT_COINS, coin).filter(|coins| distinct(coins, |coin| &coin.denom))
        })?;
        let (issued_ms, expires_ms) = lines.dates_and_id()?;
        let life = expires_ms - issued_ms;
        require(life <= MAX_GRANT_LIFE_MS, "malformed", "a grant is valid for at most 366 days")?;
        Ok(Self {
            id: Id::of_text(text),
            heading,
            grantee,
            may_do,
            may_read,
            may_spend,
            issued_ms,
            expires_ms,
        })
    }
}

struct Lines<'a>(Peekable<Split<'a, char>>);

impl<'a> Lines<'a> {
    fn open(text: &'a str, title: &'static str) -> Result<(Self, Heading), Refusal> {
        require(text.len() <= MAX_PLAINTEXT_BYTES, "too_large", "a signed text is at most 16384 bytes")?;
        let honest = !text.chars().any(misleads_a_reader);
        require(honest, "malformed", "the signed text has a control or direction character: escape it")?;
        let mut lines = Self(text.split('\n').peekable());
        if lines.0.next() != Some(title) {
            return Err(Refusal::malformed(format!("the signed text must start with `{title}`")));
        }
        let chain = lines.field("Chain", Some)?.to_owned();
        let contract = lines.field("Contract", Some)?.to_owned();
        let (account, address) =
            lines.field("Account", |value| Some((Account::read(value)?, value.to_owned())))?;
        Ok((lines, Heading { chain, contract, account, address }))
    }

    /// The error names the line and never its content, because it may be published.
    fn field<T>(
        &mut self,
        label: &'static str,
        read: impl FnOnce(&'a str) -> Option<T>,
    ) -> Result<T, Refusal> {
        let value = self.0.next().and_then(|line| line.strip_prefix(label)?.strip_prefix(": "));
        value
            .and_then(read)
            .ok_or_else(|| Refusal::malformed(format!("the signed text has no valid `{label}` line")))
    }

    fn signers(&mut self, account: Account) -> Result<Vec<Account>, Refusal> {
        if !self.0.peek().is_some_and(|line| line.starts_with("Signed by")) {
            return Ok(vec![account]);
        }
        self.field("Signed by", |value| {
            list(value, MAX_SIGNERS, Account::read).filter(|signers| distinct(signers, |signer| signer))
        })
    }

    fn dates_and_id(mut self) -> Result<(u64, u64), Refusal> {
        let issued = self.field("Issued", time)?;
        let expires = self.field("Expires", |value| time(value).filter(|expires| *expires > issued))?;
        let is_hex = |byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f');
        self.field("Id", |value| (value.len() == 32 && value.bytes().all(is_hex)).then_some(()))?;
        self.end()?;
        Ok((issued, expires))
    }

    fn end(mut self) -> Result<(), Refusal> {
        require(self.0.next().is_none(), "malformed", "the signed text goes on after its last line")
    }
}

/// Characters that could make a wallet show other lines, or another order, than were signed.
fn misleads_a_reader(character: char) -> bool {
    character != '\n'
        && (character.is_control()
            || matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}'))
}

fn name(text: &str) -> Option<&str> {
    let allowed = |byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_');
    ((1..=MAX_NAME_BYTES).contains(&text.len()) && text.bytes().all(allowed)).then_some(text)
}

fn message(json: &str) -> Option<Message<'_>> {
    let (key, _) = json.strip_prefix("{\"")?.split_once("\":")?;
    Some(Message { name: name(key)?, json })
}

fn coin(text: &str) -> Option<Coin> {
    let (digits, denom) = text.split_once(' ')?;
    let amount = digits.parse::<u128>().ok().filter(|amount| amount.to_string() == digits)?;
    Some(Coin { denom: local_denom(denom).ok()?, amount: Uint128::new(amount) })
}

/// Unix milliseconds. Writing the time back refuses every spelling but `YYYY-MM-DDTHH:MM:SS.mmmZ`.
fn time(text: &str) -> Option<u64> {
    if text.len() != 24 || !text.is_ascii() {
        return None;
    }
    let time = humantime::parse_rfc3339(text).ok()?;
    let millis = time.duration_since(UNIX_EPOCH).ok()?.as_millis().try_into().ok()?;
    (humantime::format_rfc3339_millis(time).to_string() == text).then_some(millis)
}

fn list<T>(text: &str, most: usize, read: impl Fn(&str) -> Option<T>) -> Option<Vec<T>> {
    text.split(", ").take(most + 1).map(read).collect::<Option<Vec<T>>>().filter(|items| items.len() <= most)
}

fn list_or_nothing<T>(text: &str, most: usize, read: impl Fn(&str) -> Option<T>) -> Option<Vec<T>> {
    if text == "nothing" { Some(Vec::new()) } else { list(text, most, read) }
}

fn distinct<T, K: PartialEq>(items: &[T], key: impl Fn(&T) -> &K) -> bool {
    items
        .iter()
        .enumerate()
        .all(|(index, item)| items.iter().take(index).all(|earlier| key(earlier) != key(item)))
}
