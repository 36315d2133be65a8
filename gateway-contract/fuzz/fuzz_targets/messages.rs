//! Feeds bytes to each parser of the gateway. The first byte chooses which; a panic is a finding.
//!
//! In `gateway-contract/`: `cargo fuzz run messages fuzz/corpus/messages fuzz/seeds`
#![no_main]

use gateway::Gateway;
use libfuzzer_sys::fuzz_target;
use primitives::{KeyDeriver, encrypt, secp256k1, sha256};
use sealgate::Account;
use sealgate::testing::Bench;
use serde_json::{Value, json};

const SENDER: Account = Account::from_bytes([1; 20]);
const EPHEMERAL_SECRET: [u8; 32] = [2; 32];
const NONCE: [u8; 12] = [3; 12];

struct Rig {
    bench: Bench<Gateway>,
    ephemeral_key: [u8; 33],
    request_key: [u8; 32],
    ccl_key: [u8; 32],
}

impl Rig {
    fn new() -> Self {
        let bench = Bench::<Gateway>::new();
        let gateway_key = bench.query(br#"{"encryption_key":{}}"#).unwrap();
        let gateway_key = base64::decode(gateway_key.as_str().unwrap()).unwrap().try_into().unwrap();
        let ephemeral_key = secp256k1::public_key(&EPHEMERAL_SECRET).unwrap();
        let point = secp256k1::shared_point(&EPHEMERAL_SECRET, &gateway_key).unwrap();
        let keys = KeyDeriver::new(&[ephemeral_key, gateway_key].concat(), &point[1..]);
        let request_key = keys.derive(&[b"sealgate/v1/request"]).unwrap();
        Self { bench, ephemeral_key, request_key, ccl_key: sha256(&[&point]) }
    }

    fn sealed(&self, content: &[u8]) -> Value {
        let env = &self.bench.env;
        let mut plaintext = content.to_vec();
        plaintext.resize(content.len().next_multiple_of(256), b' ');
        let associated = format!("sealgate/v1\n{}\n{}", env.block.chain_id, env.contract.address);
        let ciphertext = encrypt(&self.request_key, &NONCE, &plaintext, associated.as_bytes()).unwrap();
        json!({"sealed": {
            "key_id": 1,
            "ephemeral_key": base64::encode(self.ephemeral_key),
            "nonce": base64::encode(NONCE),
            "ciphertext": base64::encode(ciphertext),
        }})
    }

    fn ccl(&self, content: &[u8]) -> Value {
        let payload = encrypt(&self.ccl_key, &NONCE, content, &[]).unwrap();
        json!({"encrypted": {
            "payload_hash": base64::encode(sha256(&[&payload])),
            "payload": base64::encode(payload),
            "payload_signature": base64::encode([1; 64]),
            "user_key": base64::encode(self.ephemeral_key),
            "nonce": base64::encode(NONCE),
        }})
    }

    fn execute(&mut self, message: &[u8]) {
        let _ = self.bench.execute(&SENDER.to_bech32("secret").unwrap(), message, &[]);
    }
}

/// The sender credential needs no signature, so the fuzzer gets past authentication with it.
fn by_sender(text: &str, grant: Option<&str>) -> Value {
    let grant = grant.map(|text| json!({"text": text, "credential": {"sender": {}}}));
    json!({"signed": {"text": text, "credentials": [{"sender": {}}], "grant": grant}})
}

thread_local! {
    static RIG: std::cell::RefCell<Rig> = Rig::new().into();
}

fuzz_target!(|input: &[u8]| {
    let Some((parser, content)) = input.split_first() else { return };
    let text = String::from_utf8_lossy(content);
    RIG.with_borrow_mut(|rig| match parser {
        b'e' => rig.execute(content),
        b'q' => drop(rig.bench.query(content)),
        b's' => rig.execute(rig.sealed(content).to_string().as_bytes()),
        b'c' => rig.execute(rig.ccl(content).to_string().as_bytes()),
        b't' => {
            let (request, grant) = text.split_once("\n\n").map_or((&*text, None), |(a, b)| (a, Some(b)));
            rig.execute(by_sender(request, grant).to_string().as_bytes());
        }
        _ => {}
    });
});
