//! `vectors/protocol.json`, which the SDK's tests read too.

use cosmwasm_std::testing::MockApi;
use cosmwasm_std::{Coin, coins};

use super::{account, key, parsed, text, vector_env, vectors, verify};
use crate::authenticate::text::{Grant, Query, Request};
use crate::base::{Data, Id, local_denom};
use crate::open::envelope::Envelope;
use crate::open::keys;
use crate::record::receipt;

const NEW_YEAR_2030_MS: u64 = 1_893_456_000_000;

#[test]
fn texts_parse_to_their_fields() {
    let v = vectors();
    let osmo = text(&v["denom"]["local"]);
    assert_eq!(local_denom(text(&v["denom"]["trace"])).unwrap(), osmo);

    let request = Request::parse(text(&v["request"]["text"])).unwrap();
    assert_eq!(Id::of_text(text(&v["request"]["text"])), parsed(&v["request"]["id"]));
    assert_eq!(request.signers, [account(&v["request"]["fields"]["account"])]);
    assert_eq!(request.action.name, "store_secret");
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(request.action.json).unwrap(),
        v["request"]["fields"]["action"]
    );
    assert_eq!(request.least_funds, Some(Coin::new(1000, osmo)));
    assert_eq!((request.issued_ms, request.expires_ms), (NEW_YEAR_2030_MS, NEW_YEAR_2030_MS + 600_000));
    request.heading.check_destination(&vector_env()).unwrap();

    let grant = Grant::parse(text(&v["grant"]["text"])).unwrap();
    assert_eq!(grant.id, parsed(&v["grant"]["id"]));
    assert_eq!(grant.grantee, account(&v["grant"]["fields"]["grantee"]));
    assert_eq!(grant.may_do, ["vote", "transfer"]);
    assert_eq!(grant.may_read, ["balance"]);
    assert_eq!(grant.may_spend, coins(500, osmo));

    let query = Query::parse(text(&v["query"]["text"])).unwrap();
    assert_eq!((query.signers, query.query.name), (vec![grant.grantee], "balance"));
}

#[test]
fn every_kind_of_credential_gives_its_account() {
    let v = vectors();
    let (signers, request) = (v["signers"].as_array().unwrap(), text(&v["request"]["text"]));
    assert_eq!(signers.len(), 8);
    for signer in signers {
        let expected = account(&signer["address"]);
        assert_eq!(hex::encode(expected.as_bytes()), text(&signer["account"]));
        assert_eq!(verify(&signer["credential_over_request"], request), Ok(expected), "{}", signer["kind"]);
        assert_ne!(verify(&signer["credential_over_request"], "another text"), Ok(expected));
    }
}

#[test]
fn the_envelope_opens_and_its_receipt_is_sealed_byte_for_byte() {
    let v = vectors();
    let envelope: Envelope = parsed(&v["envelope"]["message"]["sealed"]);
    envelope.check_length().unwrap();
    let (plaintext, session) =
        envelope.open(&key(1, &v["gateway_key"]["private_key"]), &vector_env()).unwrap();
    assert_eq!(plaintext.trim_ascii_end(), text(&v["envelope"]["plaintext_before_padding"]).as_bytes());

    let mut storage = cosmwasm_std::MemoryStorage::new();
    let outcome = receipt::record(&mut storage, parsed(&v["request"]["id"]), Ok(&Data::NONE), false).unwrap();
    assert_eq!(outcome.trim_ascii_end(), text(&v["receipt"]["outcome_before_padding"]).as_bytes());
    assert_eq!(receipt::load(&storage, parsed(&v["request"]["id"])), Ok(Some(outcome.clone())));
    assert_eq!(session.seal_receipt(&outcome).unwrap().to_base64(), text(&v["receipt"]["sealed"]));
    assert_ne!(session.seal_receipt(b"other").unwrap()[..12], session.seal_receipt(&outcome).unwrap()[..12]);
}

#[test]
fn a_key_endorses_the_next() {
    let v = vectors();
    let (first, next) = (key(1, &v["gateway_key"]["private_key"]), key(2, &v["next_key"]["private_key"]));
    assert_eq!(next.public.public_key, parsed(&v["next_key"]["public_key"]));
    let endorsement = keys::endorse(&MockApi::default(), &vector_env(), &first, &next.public).unwrap();
    assert_eq!(endorsement.to_base64(), text(&v["next_key"]["endorsement"]));
}
