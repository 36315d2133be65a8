//! Coins on their way out over ICS-20.
//!
//! A withdrawal is `under_way` until [`finish`] settles it, which happens at most once: on the
//! reply if the packet could not be sent, on the hooks' callback, or on recovery.

use anybuf::Bufany;
use cosmwasm_std::{
    Coin, DepsMut, Env, IbcMsg, Reply, Response, Storage, SubMsg, SubMsgResult, Timestamp, Uint128,
};
use serde::{Deserialize, Serialize};

use super::books::{self, add, subtract};
use super::history::{self, Movement};
use super::limits::check_length;
use super::msg::{
    Liabilities, PacketFate, ReturnReason, SudoMsg, Withdrawal, WithdrawalStarted, WithdrawalStatus,
};
use crate::{Account, Call, Id, Refusal, Table, decode_bech32};

const TIMEOUT_SECONDS: u64 = 60 * 60;
/// Time for any relayer to bring the acknowledgement of a packet that did arrive.
const RECOVERY_DELAY_SECONDS: u64 = 3 * 24 * 60 * 60;
const REPLY_ID: u64 = u64::MAX;
/// Bech32's own limit.
const MAX_ADDRESS_BYTES: usize = 90;

const WITHDRAWALS: Table<Record> = Table::new("ledger/withdrawals", 576);
/// The withdrawal whose reply comes next. A reply follows its message at once, so one is enough.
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

pub(super) fn start(
    call: &mut Call,
    to: &str,
    denom: String,
    amount: Uint128,
) -> Result<WithdrawalStarted, Refusal> {
    let to = receiver(to, &call.config.withdraw_prefix)?;
    let (id, owner, now) = (call.request_id, call.account, call.now());
    books::debit(call, &denom, amount)?;
    books::change_liabilities(call.storage, &denom, |Liabilities { held, under_way }| {
        Ok(Liabilities { held: subtract(held, amount)?, under_way: add(under_way, amount)? })
    })?;
    history::record(call.storage, owner, now, &denom, amount, Movement::Withdrawn(id))?;

    let withdrawal = Withdrawal {
        status: WithdrawalStatus::UnderWay,
        reason: None,
        to,
        denom,
        amount,
        channel: call.config.channel.clone(),
        sequence: None,
        times_out_at: now + TIMEOUT_SECONDS,
        recoverable_at: now + TIMEOUT_SECONDS + RECOVERY_DELAY_SECONDS,
    };
    call.messages.push(SubMsg::reply_always(transfer(&withdrawal, call.env), REPLY_ID));
    WITHDRAWALS.save(call.storage, &[&id.0], &Record { owner, withdrawal })?;
    SENDING.save(call.storage, &[], &id)?;
    Ok(WithdrawalStarted { withdrawal_id: id })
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

fn transfer(withdrawal: &Withdrawal, env: &Env) -> IbcMsg {
    IbcMsg::Transfer {
        channel_id: withdrawal.channel.clone(),
        to_address: withdrawal.to.clone(),
        amount: Coin { denom: withdrawal.denom.clone(), amount: withdrawal.amount },
        timeout: Timestamp::from_seconds(withdrawal.times_out_at).into(),
        memo: format!(r#"{{"ibc_callback":"{}"}}"#, env.contract.address),
    }
}

/// Learns whether the packet left, and under which sequence. An error here undoes the whole
/// request, the packet included.
pub(crate) fn reply(deps: DepsMut, env: Env, reply: Reply) -> Result<Response, Refusal> {
    let id = SENDING
        .load(deps.storage, &[])?
        .filter(|_| reply.id == REPLY_ID)
        .ok_or_else(|| Refusal::new("malformed", "no reply was expected"))?;
    SENDING.remove(deps.storage, &[]);
    let mut record = under_way(deps.storage, id)?;
    match reply.result {
        SubMsgResult::Err(_) => finish(deps.storage, &env, id, record, Some(ReturnReason::NotSent))?,
        SubMsgResult::Ok(response) => {
            // The data is a `MsgTransferResponse`. Sequence 0 means that no callback was registered.
            let sequence = response
                .data
                .and_then(|data| Bufany::deserialize(&data).ok()?.uint64(1))
                .filter(|sequence| *sequence > 0)
                .ok_or_else(|| Refusal::new("internal", "the transfer reported no sequence"))?;
            PACKETS.save(
                deps.storage,
                &[record.withdrawal.channel.as_bytes(), &sequence.to_be_bytes()],
                &id,
            )?;
            record.withdrawal.sequence = Some(sequence);
            WITHDRAWALS.save(deps.storage, &[&id.0], &record)?;
        }
    }
    Ok(Response::new())
}

/// Hears a packet's fate. An unknown or settled packet is no error: that would fail the relayer's
/// whole transaction, again and again.
pub(crate) fn sudo(deps: DepsMut, env: Env, message: SudoMsg) -> Result<Response, Refusal> {
    let SudoMsg::IbcLifecycleComplete(fate) = message;
    let (channel, sequence, returned) = match fate {
        PacketFate::IbcAck { channel, sequence, success } => {
            (channel, sequence, (!success).then_some(ReturnReason::Rejected))
        }
        PacketFate::IbcTimeout { channel, sequence } => (channel, sequence, Some(ReturnReason::TimedOut)),
    };
    if let Some(id) = PACKETS.load(deps.storage, &[channel.as_bytes(), &sequence.to_be_bytes()])? {
        let record = under_way(deps.storage, id)?;
        finish(deps.storage, &env, id, record, returned)?;
    }
    Ok(Response::new())
}

/// Returns a withdrawal whose refund came without a callback.
///
/// The contract cannot tell whose refund its bank balance holds. So it asks that the balance cover
/// everything owed as if *every* withdrawal under way had come back. Recovery only moves an amount
/// from `under_way` to `held`, so that still holds afterwards, whatever the other packets do.
pub(super) fn recover(call: &mut Call, id: Id) -> Result<(), Refusal> {
    let record = under_way(call.storage, id)?;
    let Withdrawal { denom, recoverable_at, .. } = &record.withdrawal;
    if call.now() < *recoverable_at {
        let message = format!("the withdrawal can be recovered in {} seconds", recoverable_at - call.now());
        return Err(Refusal::new("too_early", message));
    }
    let owed = books::liabilities(call.storage, denom)?;
    let bank = call.querier.query_balance(&call.env.contract.address, denom)?.amount;
    if bank < add(owed.held, owed.under_way)? {
        let message =
            "not every withdrawal under way in this token has come back; relay their packets, then try again";
        return Err(Refusal::new("not_covered", message));
    }
    finish(call.storage, call.env, id, record, Some(ReturnReason::Recovered))
}

fn under_way(storage: &dyn Storage, id: Id) -> Result<Record, Refusal> {
    match WITHDRAWALS.load(storage, &[&id.0])? {
        Some(record) if record.withdrawal.status == WithdrawalStatus::UnderWay => Ok(record),
        Some(_) => Err(Refusal::new("already_settled", "the withdrawal was already delivered or returned")),
        None => Err(Refusal::new("not_found", "there is no withdrawal with this id")),
    }
}

fn finish(
    storage: &mut dyn Storage,
    env: &Env,
    id: Id,
    mut record: Record,
    returned: Option<ReturnReason>,
) -> Result<(), Refusal> {
    let withdrawal = &mut record.withdrawal;
    let amount = withdrawal.amount;
    if let Some(sequence) = withdrawal.sequence {
        PACKETS.remove(storage, &[withdrawal.channel.as_bytes(), &sequence.to_be_bytes()]);
    }
    books::change_liabilities(storage, &withdrawal.denom, |Liabilities { held, under_way }| {
        let held = if returned.is_some() { add(held, amount)? } else { held };
        Ok(Liabilities { held, under_way: subtract(under_way, amount)? })
    })?;
    withdrawal.reason = returned;
    withdrawal.status = WithdrawalStatus::Delivered;
    if returned.is_some() {
        withdrawal.status = WithdrawalStatus::Returned;
        let (now, movement) = (env.block.time.seconds(), Movement::WithdrawalReturned(id));
        books::credit(storage, record.owner, now, &withdrawal.denom, amount, movement)?;
    }
    WITHDRAWALS.save(storage, &[&id.0], &record)
}
