//! The entries of each account's statement. They are only ever added.

use cosmwasm_std::{Binary, Storage, Uint128};
use serde::Deserialize;

use super::party::{MAX_ADDRESS_BYTES, Party};
use crate::base::limits::{MAX_DENOM_BYTES, MAX_NOTE_BYTES, check_length};
use crate::base::{Account, Id, Refusal};
use crate::record::{Journal, Records};
use crate::secret::{Amount, Fixed, Text};

const ENTRIES: Records<Entry> = Records::new("ledger/history").replacing::<EntryV1>(576);

pub type Note = Text<MAX_NOTE_BYTES>;
pub type Denom = Text<MAX_DENOM_BYTES>;

/// The stored kinds of entry.
pub mod kind {
    /// The one unit that carried a request over IBC. It has a time and nothing else.
    pub const POSTAGE: u8 = 0;
    pub const DEPOSITED: u8 = 1;
    pub const SENT: u8 = 2;
    pub const RECEIVED: u8 = 3;
    pub const WITHDRAWN: u8 = 4;
    pub const WITHDRAWAL_RETURNED: u8 = 5;
    pub const ESCROWED: u8 = 6;
}

crate::record! {
    pub struct Entry {
        pub kind: u8,
        pub time: u64,
        pub denom: Denom,
        pub amount: Amount,
        pub details: Details,
    }
}

crate::record! {
    pub struct Details {
        pub counterparty: Text<MAX_ADDRESS_BYTES>,
        pub note: Note,
        pub withdrawal: Id,
        pub escrow: u64,
        /// What the account had in that escrow already.
        pub held_before: Amount,
    }
}

impl Entry {
    pub fn new(kind: u8, time: u64, denom: &str, amount: Amount) -> Self {
        Self { kind, time, denom: Text::new(denom), amount, details: Details::blank() }
    }

    /// One side of a payment.
    pub fn with(mut self, kind: u8, counterparty: &Party, note: Note) -> Self {
        (self.kind, self.details.counterparty, self.details.note) =
            (kind, Text::new(counterparty.address()), note);
        self
    }

    /// Deposits are public and common, so they are stored without the fields that they leave blank.
    pub fn append(&self, journal: &Journal, account: Account, id: u64) {
        let blank = match self.kind {
            kind::POSTAGE => Denom::WIDTH + Amount::WIDTH + Details::WIDTH,
            kind::DEPOSITED => Details::WIDTH,
            _ => 0,
        };
        journal.save(ENTRIES.without_last(blank).unused(&[account.as_bytes(), &id.to_be_bytes()], *self));
    }

    pub fn load(storage: &dyn Storage, account: Account, id: u64) -> Result<Self, Refusal> {
        Ok(ENTRIES.load(storage, &[account.as_bytes(), &id.to_be_bytes()])?.value)
    }
}

pub fn note(text: &str) -> Result<Note, Refusal> {
    check_length("the note", text, MAX_NOTE_BYTES).map(|()| Text::new(text))
}

/// JSON holds notes as base64, because escapes could make one six times as long.
pub fn note_of(bytes: &Binary) -> Note {
    Text::new(str::from_utf8(bytes).unwrap_or_default())
}

#[derive(Deserialize)]
struct EntryV1 {
    time: u64,
    denom: String,
    amount: Uint128,
    movement: MovementV1,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum MovementV1 {
    Deposited,
    Sent(PaymentV1),
    Received(PaymentV1),
    Withdrawn(Id),
    WithdrawalReturned(Id),
    Escrowed { escrow: u64, held_before: Uint128, note: Binary },
}

#[derive(Deserialize)]
struct PaymentV1 {
    #[serde(alias = "from")]
    to: String,
    note: Binary,
}

impl From<EntryV1> for Entry {
    fn from(old: EntryV1) -> Self {
        let blank = Details::blank();
        let payment =
            |PaymentV1 { to, note }| Details { counterparty: Text::new(&to), note: note_of(&note), ..blank };
        let (kind, details) = match old.movement {
            MovementV1::Deposited => (kind::DEPOSITED, blank),
            MovementV1::Sent(old) => (kind::SENT, payment(old)),
            MovementV1::Received(old) => (kind::RECEIVED, payment(old)),
            MovementV1::Withdrawn(withdrawal) => (kind::WITHDRAWN, Details { withdrawal, ..blank }),
            MovementV1::WithdrawalReturned(withdrawal) => {
                (kind::WITHDRAWAL_RETURNED, Details { withdrawal, ..blank })
            }
            MovementV1::Escrowed { escrow, held_before, note } => (
                kind::ESCROWED,
                Details { escrow, held_before: held_before.into(), note: note_of(&note), ..blank },
            ),
        };
        Self { details, ..Self::new(kind, old.time, &old.denom, old.amount.into()) }
    }
}
