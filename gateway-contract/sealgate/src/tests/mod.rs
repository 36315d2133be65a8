//! Native tests. What depends on Secret's host is tested on the wasm, in `infra/e2e/gateway`.
#![cfg(feature = "default")]

mod dispatch;
mod encodings;
mod outside_data;
mod rooms;
mod secrets;
mod texts;
mod vectors;

use cosmwasm_std::Env;
use cosmwasm_std::testing::{MockApi, mock_env};
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::authenticate::credential::Verifier;
use crate::base::{Account, Refusal, json};
use crate::open::keys::Key;

const SEED: u64 = 20_300_101;

fn vectors() -> Value {
    serde_json::from_str(include_str!("../../../vectors/protocol.json")).unwrap()
}

fn vector_env() -> Env {
    let (vectors, mut env) = (vectors(), mock_env());
    env.block.chain_id = text(&vectors["chain_id"]).to_owned();
    env.contract.address = cosmwasm_std::Addr::unchecked(text(&vectors["contract"]));
    env
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn account(value: &Value) -> Account {
    Account::parse(text(value)).unwrap()
}

fn key(key_id: u32, private_key: &Value) -> Key {
    Key::new(key_id, hex::decode(text(private_key)).unwrap().try_into().unwrap()).unwrap()
}

/// By the contract's own parser.
fn parsed<T: DeserializeOwned>(value: &Value) -> T {
    json::parse(value.to_string().as_bytes()).unwrap()
}

fn verify(credential: &Value, text: &str) -> Result<Account, Refusal> {
    let verifier = Verifier { api: &MockApi::default(), relying_parties: &[], sender: None };
    verifier.verify(&parsed(credential), text.as_bytes())
}

fn code<T>(result: Result<T, Refusal>) -> &'static str {
    result.err().map_or("ok", |refusal| refusal.code)
}

/// Inserts, replaces or removes a few characters.
fn mutate(random: &mut fastrand::Rng, original: &str) -> String {
    let alphabet: Vec<char> = "0919azAZ -:.,+\"\\{}[]\n\r\0é\u{202e}😀".chars().collect();
    let mut characters: Vec<char> = original.chars().collect();
    for _ in 0..random.usize(1..4) {
        let start = random.usize(..characters.len());
        let end = (start + random.usize(..3)).min(characters.len());
        let added: Vec<char> =
            (0..random.usize(..3)).map(|_| alphabet[random.usize(..alphabet.len())]).collect();
        characters.splice(start..end, added);
    }
    characters.into_iter().collect()
}
