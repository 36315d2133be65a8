//! Coins on their way out, over ICS-20 or to an address on Secret.
//!
//! A withdrawal is `under_way` until [`finish`] settles it, which happens at most once: on the
//! reply if no packet follows, on the hooks' callback, or on recovery.

use anybuf::Bufany;
use cosmwasm_std::{
    BankMsg, Coin, CosmosMsg, Env, IbcMsg, Reply, Storage, SubMsg, SubMsgResult, Timestamp, Uint128,
};
use serde::{Deserialize, Serialize};

use super::books;
use super::history::{Entry, kind};
use super::liabilities::{self, add, subtract};
use super::msg::{Liabilities, PacketFate, ReturnReason, SudoMsg, Withdrawal, WithdrawalStatus};
use crate::base::limits::check_length;
use crate::base::{Account, Id, Refusal, decode_bech32, require};
use crate::dispatch::Call;
use crate::gas;
use crate::record::{Config, Journal, Table};

const TIMEOUT_SECONDS: u64 = 60 * 60;
/// Time for any relayer to bring the acknowledgement of a packet that did arrive.
const RECOVERY_DELAY_SECONDS: u64 = 3 * 24 * 60 * 60;
/// Laying out or reading a record, and the message that goes with it.
const HANDLE_A_RECORD: u32 = 600;
/// Bech32's own limit.
const MAX_ADDRESS_BYTES: usize = 90;

const WITHDRAWALS: Table<Record> = Table::new("ledger/withdrawals", 576);
/// The withdrawals of this call, by the id of the reply that each will get.
const SENDING: Table<Id> = Table::new("ledger/sending", 72);
/// Withdrawals under way, by channel and sequence.
const PACKETS: Table<Id> = Table::new("ledger/packets", 72);

#[derive(Serialize, Deserialize)]
struct Record {
    owner: Account,
    withdrawal: Withdrawal,
}

pub(super) fn find(storage: &dyn Storage, id: Id) -> Result<Option<Withdrawal>, Refusal> {
    Ok(WITHDRAWALS.load(storage, &[&id.0])?.map(|record| record.withdrawal))
}

/// A checked address to withdraw to.
pub(super) struct Destination {
    pub address: String,
    /// Empty on Secret itself.
    channel: String,
}

impl Destination {
    pub fn over_channel(address: &str, config: &Config) -> Result<Self, Refusal> {
        Ok(Self { address: receiver(address, &config.withdraw_prefix)?, channel: config.channel.clone() })
    }

    pub fn on_secret(address: &str, env: &Env) -> Result<Self, Refusal> {
        let address = receiver(address, "secret")?;
        let is_another = address != env.contract.address.as_str();
        require(
            is_another,
            "invalid",
            "the receiver is this contract, where the coins would belong to nobody",
        )?;
        Ok(Self { address, channel: String::new() })
    }
}

fn receiver(address: &str, expected: &str) -> Result<String, Refusal> {
    check_length("the receiver", address, MAX_ADDRESS_BYTES)?;
    match decode_bech32(address) {
        Some((prefix, bytes)) if prefix == expected && matches!(bytes.len(), 20 | 32) => {
            Ok(address.to_ascii_lowercase())
        }
        _ => Err(Refusal::new("invalid", format!("the receiver must be a valid {expected}1… address"))),
    }
}

/// What to debit before [`send`].
pub(super) fn entry(call: &Call, id: Id, denom: &str, amount: Uint128) -> Entry {
    let mut entry = Entry::new(kind::WITHDRAWN, call.now(), denom, amount.into());
    entry.details.withdrawal = id;
    entry
}

/// Sends coins that have been debited from `owner`, who gets them back if they do not arrive.
pub(super) fn send(
    call: &mut Call,
    id: Id,
    owner: Account,
    Destination { address, channel }: Destination,
    denom: String,
    amount: Uint128,
) -> Result<(), Refusal> {
    liabilities::change(call.journal, &denom, |Liabilities { held, under_way }| {
        Ok(Liabilities { held: subtract(held, amount)?, under_way: add(under_way, amount)? })
    })?;
    gas::allow(HANDLE_A_RECORD);
    let withdrawal = Withdrawal {
        status: WithdrawalStatus::UnderWay,
        reason: None,
        to: address,
        denom,
        amount,
        channel,
        sequence: None,
        times_out_at: call.now() + TIMEOUT_SECONDS,
        recoverable_at: call.now() + TIMEOUT_SECONDS + RECOVERY_DELAY_SECONDS,
    };
    let reply_id = u64::MAX - call.messages.len() as u64;
    call.messages.push(SubMsg::reply_always(message(&withdrawal, call.env), reply_id));
    WITHDRAWALS.save(call.storage, &[&id.0], &Record { owner, withdrawal })?;
    SENDING.save(call.storage, &[&reply_id.to_be_bytes()], &id)
}

fn message(withdrawal: &Withdrawal, env: &Env) -> CosmosMsg {
    let to_address = withdrawal.to.clone();
    let amount = Coin { denom: withdrawal.denom.clone(), amount: withdrawal.amount };
    if withdrawal.channel.is_empty() {
        return BankMsg::Send { to_address, amount: vec![amount] }.into();
    }
    CosmosMsg::Ibc(IbcMsg::Transfer {
        channel_id: withdrawal.channel.clone(),
        to_address,
        amount,
        timeout: Timestamp::from_seconds(withdrawal.times_out_at).into(),
        memo: format!(r#"{{"ibc_callback":"{}"}}"#, env.contract.address),
    })
}

/// Learns whether the coins left, and a packet's sequence. An error here undoes the whole
/// request, the packet included.
pub(crate) fn reply(mut journal: &Journal, env: &Env, reply: Reply) -> Result<(), Refusal> {
    let key: &[&[u8]] = &[&reply.id.to_be_bytes()];
    let id = SENDING.load(&journal, key)?.ok_or_else(|| Refusal::malformed("no reply was expected"))?;
    SENDING.remove(&mut journal, key);
    let mut record = under_way(journal, id)?;
    match reply.result {
        SubMsgResult::Err(_) => finish(journal, env, id, record, Some(ReturnReason::NotSent)),
        SubMsgResult::Ok(_) if record.withdrawal.channel.is_empty() => finish(journal, env, id, record, None),
        SubMsgResult::Ok(response) => {
            // The data is a `MsgTransferResponse`. Sequence 0 means that no callback was registered.
            let sequence = response
                .data
                .and_then(|data| Bufany::deserialize(&data).ok()?.uint64(1))
                .filter(|sequence| *sequence > 0)
                .ok_or_else(|| Refusal::new("internal", "the transfer reported no sequence"))?;
            gas::allow(HANDLE_A_RECORD);
            PACKETS.save(
                &mut journal,
                &[record.withdrawal.channel.as_bytes(), &sequence.to_be_bytes()],
                &id,
            )?;
            record.withdrawal.sequence = Some(sequence);
            WITHDRAWALS.save(&mut journal, &[&id.0], &record)
        }
    }
}

/// Hears a packet's fate. An unknown or settled packet is no error: that would fail the relayer's
/// whole transaction, again and again.
pub(crate) fn sudo(journal: &Journal, env: &Env, message: SudoMsg) -> Result<(), Refusal> {
    let SudoMsg::IbcLifecycleComplete(fate) = message;
    let (channel, sequence, returned) = match fate {
        PacketFate::IbcAck { channel, sequence, success } => {
            (channel, sequence, (!success).then_some(ReturnReason::Rejected))
        }
        PacketFate::IbcTimeout { channel, sequence } => (channel, sequence, Some(ReturnReason::TimedOut)),
    };
    match PACKETS.load(&journal, &[channel.as_bytes(), &sequence.to_be_bytes()])? {
        Some(id) => finish(journal, env, id, under_way(journal, id)?, returned),
        None => Ok(()),
    }
}

/// Returns a withdrawal whose refund came without a callback.
///
/// The contract cannot tell whose refund its bank balance holds. So it asks that the balance cover
/// everything owed as if *every* withdrawal under way had come back. Recovery only moves an amount
/// from `under_way` to `held`, so that still holds afterwards, whatever the other packets do.
pub(super) fn recover(call: &mut Call, id: Id) -> Result<(), Refusal> {
    let record = under_way(call.journal, id)?;
    let Withdrawal { denom, recoverable_at, .. } = &record.withdrawal;
    if call.now() < *recoverable_at {
        let message = format!("the withdrawal can be recovered in {} seconds", recoverable_at - call.now());
        return Err(Refusal::new("too_early", message));
    }
    let owed = liabilities::load(call.storage, denom)?;
    let bank = call.querier.query_balance(&call.env.contract.address, denom)?.amount;
    if bank < add(owed.held, owed.under_way)? {
        let message =
            "not every withdrawal under way in this token has come back; relay their packets, then try again";
        return Err(Refusal::new("not_covered", message));
    }
    finish(call.journal, call.env, id, record, Some(ReturnReason::Recovered))
}

fn under_way(journal: &Journal, id: Id) -> Result<Record, Refusal> {
    match WITHDRAWALS.load(&journal, &[&id.0])? {
        Some(record) if record.withdrawal.status == WithdrawalStatus::UnderWay => Ok(record),
        Some(_) => Err(Refusal::new("already_settled", "the withdrawal was already delivered or returned")),
        None => Err(Refusal::new("not_found", "there is no withdrawal with this id")),
    }
}

fn finish(
    mut journal: &Journal,
    env: &Env,
    id: Id,
    mut record: Record,
    returned: Option<ReturnReason>,
) -> Result<(), Refusal> {
    let withdrawal = &mut record.withdrawal;
    let amount = withdrawal.amount;
    if let Some(sequence) = withdrawal.sequence {
        PACKETS.remove(&mut journal, &[withdrawal.channel.as_bytes(), &sequence.to_be_bytes()]);
    }
    liabilities::change(journal, &withdrawal.denom, |Liabilities { held, under_way }| {
        let held = if returned.is_some() { add(held, amount)? } else { held };
        Ok(Liabilities { held, under_way: subtract(under_way, amount)? })
    })?;
    withdrawal.reason = returned;
    withdrawal.status = WithdrawalStatus::Delivered;
    if returned.is_some() {
        withdrawal.status = WithdrawalStatus::Returned;
        let now = env.block.time.seconds();
        let mut entry = Entry::new(kind::WITHDRAWAL_RETURNED, now, &withdrawal.denom, amount.into());
        entry.details.withdrawal = id;
        books::credit(journal, record.owner, &entry)?;
    }
    gas::allow(HANDLE_A_RECORD);
    WITHDRAWALS.save(&mut journal, &[&id.0], &record)
}
