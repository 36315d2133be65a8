//! What an integrator's extension gets from the crate.

use cosmwasm_std::{Api, GovMsg, Response, VoteOption, coins};
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::{Value, json};

use super::code;
use crate::testing::Bench;
use crate::{Account, Call, Config, Data, Extension, Nothing, Refusal, Table, View};

const NOTE: Table<String> = Table::new("probe/note", 32);
const SENDER: Account = Account::from_bytes([1; 20]);

#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
enum Action {
    /// Writes, queues a message, and then ends as told.
    Write {
        refuse: bool,
        data_bytes: u16,
    },
    Who {},
}

#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
enum Query {
    Note {},
}

struct Probe;

impl Extension for Probe {
    type Action = Action;
    type PublicQuery = Query;
    type PrivateQuery = Nothing;

    fn execute(call: &mut Call, action: Action) -> Result<Data, Refusal> {
        let Action::Write { refuse, data_bytes } = action else {
            return Data::of(&(call.account, call.signers, format!("{:?}", call.route), call.request_id));
        };
        NOTE.save(call.storage, &[], &"written".to_owned())?;
        assert_eq!(NOTE.load(call.storage, &[])?.as_deref(), Some("written"));
        call.send(GovMsg::Vote { proposal_id: 1, vote: VoteOption::Yes });
        if refuse {
            Err(Refusal::new("told_to", "as asked"))
        } else {
            Data::of(&"x".repeat(data_bytes.into()))
        }
    }

    fn public_query(view: &View, Query::Note {}: Query) -> Result<Data, Refusal> {
        Data::of(&NOTE.load(view.storage, &[])?)
    }

    fn private_query(_: &View, _: Account, query: Nothing) -> Result<Data, Refusal> {
        match query {}
    }
}

struct Silent;

impl Extension for Silent {
    type Action = Nothing;
    type PublicQuery = Nothing;
    type PrivateQuery = Nothing;

    fn execute(_: &mut Call, action: Nothing) -> Result<Data, Refusal> {
        match action {}
    }

    fn public_query(_: &View, query: Nothing) -> Result<Data, Refusal> {
        match query {}
    }

    fn private_query(_: &View, _: Account, query: Nothing) -> Result<Data, Refusal> {
        match query {}
    }
}

fn request(bench: &Bench<Probe>, signed_by: &str, action: Value) -> String {
    let (chain, contract) = (&bench.env.block.chain_id, &bench.env.contract.address);
    format!(
        "Sealgate request v1\nChain: {chain}\nContract: {contract}\nAccount: 0x{}\n{signed_by}Action: {action}\n\
         Least funds: none\nIssued: 2019-10-23T00:00:00.000Z\nExpires: 2019-10-24T00:00:00.000Z\nId: {}",
        "01".repeat(20),
        "0".repeat(32),
    )
}

fn submit(bench: &mut Bench<Probe>, text: &str, credentials: Value) -> (Value, Response) {
    let message = json!({"signed": {"text": text, "credentials": credentials}}).to_string();
    let response =
        bench.execute(&SENDER.to_bech32("secret").unwrap(), message.as_bytes(), &coins(5, "uscrt")).unwrap();
    (data(&response), response)
}

fn data(response: &Response) -> Value {
    serde_json::from_slice(response.data.as_ref().unwrap()).unwrap()
}

#[test]
fn a_refusal_drops_the_writes_and_messages_but_keeps_the_coins() {
    let mut bench = Bench::<Probe>::new();
    let cases =
        [(true, 0, json!("told_to"), 0), (false, 500, json!("too_large"), 0), (false, 3, Value::Null, 1)];
    for (refuse, data_bytes, code, kept) in cases {
        let text = request(&bench, "", json!({"write": {"refuse": refuse, "data_bytes": data_bytes}}));
        let (outcome, response) = submit(&mut bench, &text, json!([{"sender": {}}]));
        assert_eq!((&outcome["code"], response.messages.len()), (&code, kept));
        assert_eq!(bench.public(r#"{"note":{}}"#).unwrap().is_null(), kept == 0);
    }
    assert_eq!(bench.private(SENDER, r#"{"balance":{"denom":"uscrt"}}"#).unwrap()["amount"], "15");
}

#[test]
fn the_extension_sees_every_signer() {
    let mut bench = Bench::<Probe>::new();
    let public_key = primitives::secp256k1::public_key(&[2; 32]).unwrap();
    let second = Account::of_secp256k1(&public_key);
    let signed_by =
        format!("Signed by: {}, {}\n", SENDER.to_bech32("a").unwrap(), second.to_bech32("b").unwrap());
    let text = request(&bench, &signed_by, json!({"who": {}}));
    let signature = bench.deps.api.secp256k1_sign(text.as_bytes(), &[2; 32]).unwrap();
    let credential =
        json!({"public_key": base64::encode(public_key), "signature": base64::encode(signature)});

    let (outcome, _) = submit(&mut bench, &text, json!([{"sender": {}}, {"secp256k1": credential}]));
    assert_eq!(outcome["data"], json!([SENDER, [SENDER, second], "Signed", outcome["request_id"]]));
}

#[test]
fn direct_transactions_get_distinct_ids() {
    let mut bench = Bench::<Probe>::new();
    let [first, second] = [(); 2].map(|()| data(&bench.act(SENDER, r#"{"who":{}}"#, &[]).unwrap()));
    assert_eq!(first[2], "Direct");
    assert_ne!(first[3], second[3]);
}

#[test]
fn names_reach_their_extension_through_nested_tuples() {
    let mut bench = Bench::<((Silent, Probe), Silent)>::new();
    let mut act = |action| bench.act(SENDER, action, &[]).map(drop).map_err(|refusal| refusal.message);
    assert_eq!(
        [act(r#"{"who":{}}"#), act(r#"{"deposit":{}}"#), act(r#"{"revoke_all_grants":{}}"#)],
        [Ok(()), Ok(()), Ok(())]
    );
    assert_eq!(act(r#"{"dance":{}}"#).unwrap_err(), "this contract has no `dance`");
    assert_eq!(act(r#"{"write":{"refuse":false}}"#).unwrap_err(), "missing field `data_bytes`");
    assert!(act(r#"{"who":{},"deposit":{}}"#).is_err());
}

#[test]
#[should_panic(expected = "is used twice")]
fn a_name_that_is_used_twice_is_reported() {
    Bench::<(Probe, Probe)>::new();
}

#[test]
fn a_migration_records_the_release_and_refuses_newer_state() {
    let mut bench = Bench::<Probe>::new();
    let release = crate::Release { version: "2.0.0", ..Bench::<Probe>::RELEASE };
    crate::migrate::<Probe>(bench.deps.as_mut(), release, b"{}").unwrap();
    let config = Config::load(&bench.deps.storage).unwrap();
    assert_eq!(config.version, "2.0.0");

    Config { state_version: config.state_version + 1, ..config }.save(&mut bench.deps.storage).unwrap();
    assert_eq!(code(crate::migrate::<Probe>(bench.deps.as_mut(), release, b"{}")), "newer_state");
}
