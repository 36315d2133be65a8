//! Signatures and envelopes made by other people's wallets and clients. They are not in the
//! repository: `SEALGATE_VECTORS` names their folder.

use std::io::Write;
use std::path::PathBuf;

use cosmwasm_std::testing::MockApi;
use serde_json::{Value, json};

use super::{account, code, key, parsed, text, verify};
use crate::authenticate::credential::passkey;
use crate::authenticate::permit::Permit;
use crate::open::ccl::CclEnvelope;

/// Runs the check on each entry of a list, after making sure that none has gone missing.
fn each(file: &str, list: &str, count: usize, check: impl Fn(&Value, &Value)) {
    let beside_the_repository = || concat!(env!("CARGO_MANIFEST_DIR"), "/../../../shared/vectors").into();
    let folder = std::env::var_os("SEALGATE_VECTORS").map_or_else(beside_the_repository, PathBuf::from);
    let Ok(json) = std::fs::read(folder.join("credentials").join(file)) else {
        // Written directly, because the test runner hides what a passing test prints.
        let notice =
            format!("SKIPPED: {list} of {file}. SEALGATE_VECTORS names the folder of outside data.\n");
        return std::io::stderr().write_all(notice.as_bytes()).unwrap();
    };
    let document: Value = serde_json::from_slice(&json).unwrap();
    let entries = document[list].as_array().unwrap();
    assert!(entries.len() >= count);
    entries.iter().for_each(|entry| check(entry, &document));
}

#[test]
fn adr036_signatures_verify() {
    each("wallet-signatures.json", "adr036", 2, |v, _| {
        let fields = json!({"public_key": v["public_key_base64"], "signature": v["signature_base64"], "prefix": v["hrp"]});
        assert_eq!(verify(&json!({"adr036": fields}), text(&v["message_utf8"])), Ok(account(&v["address"])));
    });
}

#[test]
fn eip191_signatures_verify() {
    each("wallet-signatures.json", "eip191", 3, |v, _| {
        let credential = json!({"eip191": {"signature": v["signature_base64"]}});
        assert_eq!(verify(&credential, text(&v["message_utf8"])), Ok(account(&v["address"])));
    });
}

#[test]
fn passkey_assertions_verify() {
    each("wallet-signatures.json", "webauthn", 5, |v, _| {
        let assertion = parsed(&json!({
            "public_key": v["public_key_base64"],
            "signature": base64::encode(hex::decode(text(&v["signature_der_hex"])).unwrap()),
            "authenticator_data": v["authenticator_data_base64"],
            "client_data": base64::encode(text(&v["client_data_json_utf8"])),
            "rp_id": v["rp_id"],
        }));
        assert_eq!(code(passkey::verify(&assertion, text(&v["challenge_utf8"]).as_bytes(), &[])), "ok");
        assert_eq!(code(passkey::verify(&assertion, b"another challenge", &[])), "bad_credential");
    });
}

#[test]
fn permits_verify() {
    each("wallet-signatures.json", "snip24_permits", 2, |v, _| {
        assert_eq!(parsed::<Permit>(&v["permit"]).signer(&MockApi::default()), Ok(account(&v["address"])));
    });
}

#[test]
fn ccl_envelopes_open() {
    each("ccl-envelopes.json", "envelopes", 8, |v, document| {
        let envelope: CclEnvelope = parsed(&v["execute_msg"]["encrypted"]);
        let plaintext =
            envelope.decrypt([key(1, &document["gateway"]["private_key_hex"])].into_iter()).unwrap();
        let opened = envelope.authenticate(&MockApi::default(), &plaintext).unwrap();
        assert_eq!(opened.account, account(&v["signer_address"]));
        assert_eq!(serde_json::from_slice::<Value>(&opened.message).unwrap(), v["expected_inner_msg"]);
    });
}
