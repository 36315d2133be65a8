//! Token names.

use super::limits::MAX_DENOM_BYTES;
use super::{Refusal, sha256};

const MAX_TRACE_BYTES: usize = 512;

/// The name of a token on Secret. A trace such as `transfer/channel-1/uosmo` becomes `ibc/HASH`.
pub fn local_denom(denom: &str) -> Result<String, Refusal> {
    let is_trace = denom.starts_with("transfer/channel-");
    let longest = if is_trace { MAX_TRACE_BYTES } else { MAX_DENOM_BYTES };
    let well_formed = (3..=longest).contains(&denom.len())
        && denom.starts_with(|first: char| first.is_ascii_alphabetic())
        && denom.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"/:._-".contains(&byte));
    if !well_formed {
        let examples = "uscrt, ibc/HASH or transfer/channel-1/uosmo";
        return Err(Refusal::new("invalid", format!("not a denom: expected one like {examples}")));
    }
    Ok(match denom.strip_prefix("ibc/") {
        Some(hash) => format!("ibc/{}", hash.to_ascii_uppercase()),
        None if is_trace => format!("ibc/{}", hex::encode_upper(sha256(&[denom.as_bytes()]))),
        None => denom.to_owned(),
    })
}
