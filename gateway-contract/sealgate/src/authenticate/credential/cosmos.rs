//! ADR-036: <https://docs.cosmos.network/main/build/architecture/adr-036-arbitrary-signature>

use cosmwasm_std::Api;

use super::secp256k1;
use crate::base::{Account, Refusal, sha256};

/// Room for a 20-byte address within bech32's 90 characters.
const MAX_PREFIX_BYTES: usize = 51;

pub(crate) fn verify(
    api: &dyn Api,
    public_key: &[u8],
    signature: &[u8],
    prefix: &str,
    data: &[u8],
) -> Result<Account, Refusal> {
    let account = secp256k1::account_of(public_key)?;
    let digest = sha256(&[sign_document(account, prefix, data)?.as_bytes()]);
    secp256k1::verify(api, &digest, signature, public_key).map(|()| account)
}

pub(super) fn sign_document(signer: Account, prefix: &str, data: &[u8]) -> Result<String, Refusal> {
    if !is_plain_prefix(prefix) {
        return Err(Refusal::bad_credential("the prefix is not a lower-case bech32 prefix"));
    }
    Ok([
        r#"{"account_number":"0","chain_id":"","fee":{"amount":[],"gas":"0"},"memo":"","#,
        r#""msgs":[{"type":"sign/MsgSignData","value":{"data":""#,
        &base64::encode(data),
        r#"","signer":""#,
        &signer.to_bech32(prefix)?,
        r#""}}],"sequence":"0"}"#,
    ]
    .concat())
}

/// Bech32 allows quotes in a prefix, which would let it rewrite the document above.
pub(crate) fn is_plain_prefix(prefix: &str) -> bool {
    (1..=MAX_PREFIX_BYTES).contains(&prefix.len())
        && prefix
            .bytes()
            .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_' | b'-' | b'.' | b':' | b'@'))
}
