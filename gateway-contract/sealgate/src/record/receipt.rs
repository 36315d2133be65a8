//! Outcomes of signed requests. A stored outcome is also what stops a replay.

use cosmwasm_std::Storage;

use super::table::storage_key;
use crate::base::{Data, Id, Refusal, json};

const OUTCOME_BYTES: usize = 512;
const MAX_DATA_BYTES: usize = 400;
const MAX_CODE_BYTES: usize = 40;

/// Stands for the commonest outcome, at a fraction of the gas. It is used only where a refusal would
/// have shown in the action's own writes.
const EXECUTED_WITHOUT_DATA: &[u8] = b"null";

fn key(request_id: Id) -> [u8; 32] {
    storage_key("sealgate/receipts", &[&request_id.0])
}

pub(crate) fn exists(storage: &dyn Storage, request_id: Id) -> bool {
    storage.get(&key(request_id)).is_some()
}

pub(crate) fn load(storage: &dyn Storage, request_id: Id) -> Result<Option<Vec<u8>>, Refusal> {
    match storage.get(&key(request_id)) {
        Some(stored) if stored == EXECUTED_WITHOUT_DATA => outcome(request_id, Ok(&Data::NONE)).map(Some),
        stored => Ok(stored),
    }
}

pub(crate) fn check_fits(data: Data) -> Result<Data, Refusal> {
    match data.as_json().len() {
        ..=MAX_DATA_BYTES => Ok(data),
        length => Err(Refusal::new(
            "too_large",
            format!("a receipt holds {MAX_DATA_BYTES} bytes of data, not {length}"),
        )),
    }
}

/// Stores the outcome and gives its JSON, always of one length. `quiet` says that the action could
/// have been refused without showing it.
pub(crate) fn record(
    storage: &mut dyn Storage,
    request_id: Id,
    result: Result<&Data, &Refusal>,
    quiet: bool,
) -> Result<Vec<u8>, Refusal> {
    let outcome = outcome(request_id, result)?;
    let short = !quiet && result == Ok(&Data::NONE);
    storage.set(&key(request_id), if short { EXECUTED_WITHOUT_DATA } else { &outcome });
    Ok(outcome)
}

fn outcome(request_id: Id, result: Result<&Data, &Refusal>) -> Result<Vec<u8>, Refusal> {
    let mut outcome = format!(r#"{{"request_id":"{request_id}","status":"#).into_bytes();
    match result {
        Ok(data) => outcome.extend([br#""executed","data":"#, data.as_json()].concat()),
        Err(refusal) => {
            outcome.extend(br#""refused","code":"#);
            outcome.extend(json::encode(&shorten(refusal.code, MAX_CODE_BYTES))?);
            outcome.extend(br#","message":"#);
            let room = OUTCOME_BYTES - outcome.len() - r#"""}"#.len();
            outcome.extend(json::encode(&shorten(&refusal.message, room))?);
        }
    }
    outcome.push(b'}');
    Ok(json::pad(outcome, OUTCOME_BYTES))
}

/// The longest start of the text that takes at most `room` bytes inside a JSON string.
fn shorten(text: &str, room: usize) -> String {
    let mut used = 0;
    let fits = |character: &char| {
        used += match character {
            '\0'..'\u{20}' => 6,
            '"' | '\\' => 2,
            _ => character.len_utf8(),
        };
        used <= room
    };
    text.chars().take_while(fits).collect()
}
