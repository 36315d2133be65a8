//! Messages and answers of the private ledger.

use cosmwasm_std::Uint128;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::base::Id;

/// Actions on the signer's private balance.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum LedgerAction {
    /// Does nothing more than every request does: keeps the attached coins for the signer.
    Deposit {},
    /// Moves coins to any account, even one that has never used the gateway.
    Transfer {
        to: String,
        amount: Uint128,
        denom: String,
        /// At most 128 bytes. Only the sender and the recipient can read it.
        note: Option<String>,
    },
    /// Sends coins over the configured channel. Answers `WithdrawalStarted`.
    Withdraw {
        to: String,
        amount: Uint128,
        denom: String,
        /// Sends them to an address on Secret instead, which needs no channel.
        on_secret: Option<bool>,
    },
    /// Returns a withdrawal whose timeout was never reported to its owner. Anyone may ask.
    RecoverWithdrawal { withdrawal_id: Id },
}

/// Private queries about the reader's own balance.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum LedgerQuery {
    /// Answers `Balance`.
    Balance { denom: String },
    /// Answers `Balances`: tokens in the order the account first received them.
    Balances { start_after: Option<u64>, limit: Option<u32> },
    /// Answers `History`: newest first.
    History { before: Option<u64>, limit: Option<u32> },
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Balance {
    pub denom: String,
    /// What the account can spend now.
    pub amount: Uint128,
    /// What it has put into escrows that are not settled yet.
    pub in_escrow: Uint128,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Balances {
    pub balances: Vec<Balance>,
    /// `start_after` for the next page; null on the last.
    pub next: Option<u64>,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct History {
    pub entries: Vec<HistoryEntry>,
    /// `before` for the next page; null on the last.
    pub next: Option<u64>,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct HistoryEntry {
    /// Counts from 1 within the account.
    pub id: u64,
    pub kind: EntryKind,
    pub denom: String,
    pub amount: Uint128,
    /// Unix seconds.
    pub time: u64,
    /// The other party's address, as it was spelled.
    pub counterparty: Option<String>,
    pub note: Option<String>,
    /// Set on `withdrawn` and `withdrawal_returned`.
    pub withdrawal_id: Option<Id>,
    /// Set on `withdrawn`: where that withdrawal stands now.
    pub withdrawal_status: Option<WithdrawalStatus>,
    /// Set on `escrowed` once the escrow is settled: how much of this entry came back.
    pub released: Option<Uint128>,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum EntryKind {
    Deposited,
    Sent,
    Received,
    Withdrawn,
    WithdrawalReturned,
    Escrowed,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct WithdrawalStarted {
    pub withdrawal_id: Id,
}

/// A withdrawal. It holds only what the outgoing packet shows anyway, never the owner.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Withdrawal {
    pub status: WithdrawalStatus,
    /// Set when the status is `returned`.
    pub reason: Option<ReturnReason>,
    pub to: String,
    pub denom: String,
    pub amount: Uint128,
    /// Secret's end of the channel. Empty for a withdrawal on Secret.
    pub channel: String,
    /// Null if no packet was sent.
    pub sequence: Option<u64>,
    /// Unix seconds.
    pub times_out_at: u64,
    /// Unix seconds from which `recover_withdrawal` is allowed.
    pub recoverable_at: u64,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum WithdrawalStatus {
    UnderWay,
    Delivered,
    Returned,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ReturnReason {
    NotSent,
    Rejected,
    TimedOut,
    Recovered,
}

/// What the contract owes in one token. Escrow is part of `held`: its total would betray bids.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq, Eq, JsonSchema)]
pub struct Liabilities {
    pub held: Uint128,
    pub under_way: Uint128,
}

/// What Secret's IBC hooks tell the sender of a packet.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum SudoMsg {
    IbcLifecycleComplete(PacketFate),
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum PacketFate {
    IbcAck { channel: String, sequence: u64, success: bool },
    IbcTimeout { channel: String, sequence: u64 },
}
