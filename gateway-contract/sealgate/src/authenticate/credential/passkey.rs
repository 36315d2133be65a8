//! WebAuthn assertions: <https://www.w3.org/TR/webauthn-3/#sctn-verifying-assertion>

use serde::Deserialize;

use super::Assertion;

use crate::base::{Account, Refusal, json, require, sha256};

const USER_PRESENT: u8 = 0x01;

/// Browsers add further keys, some at random.
#[derive(Deserialize)]
struct ClientData {
    r#type: String,
    challenge: String,
}

/// The signature counter is not checked: synced passkeys leave it at zero.
pub(crate) fn verify(
    assertion: &Assertion,
    challenge: &[u8],
    relying_parties: &[String],
) -> Result<Account, Refusal> {
    let check = |condition, problem| require(condition, "bad_credential", problem);
    let Some((rp_id_hash, [flags, _, _, _, _, ..])) = assertion.authenticator_data.split_first_chunk::<32>()
    else {
        return Err(Refusal::bad_credential("a passkey's authenticator data is at least 37 bytes"));
    };
    let accepted = relying_parties.is_empty() || relying_parties.contains(&assertion.rp_id);
    check(accepted, "this contract does not accept passkeys of that relying party")?;
    check(
        *rp_id_hash == sha256(&[assertion.rp_id.as_bytes()]),
        "the passkey belongs to another relying party",
    )?;
    check(flags & USER_PRESENT != 0, "the passkey signed without its user present")?;

    let client: ClientData = json::parse(&assertion.client_data).map_err(|_| {
        Refusal::bad_credential("a passkey's client data is JSON with a type and a challenge")
    })?;
    check(client.r#type == "webauthn.get", "the passkey's client data is not of an assertion")?;
    let expected = base64::encode_config(challenge, base64::URL_SAFE_NO_PAD);
    check(client.challenge == expected, "the passkey's challenge is not the hash of the text")?;

    let signature = primitives::p256::from_der(&assertion.signature)
        .ok_or_else(|| Refusal::bad_credential("a passkey's signature is DER"))?;
    let digest = sha256(&[&assertion.authenticator_data, &sha256(&[&assertion.client_data])]);
    super::verify_p256(&assertion.public_key, &signature, &digest)
}
