//! The gateway's keys and the entropy behind them.

use cosmwasm_std::{Api, Binary, Env, Storage};
use primitives::secp256k1;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::base::{Bytes, Id, Refusal, require, sha256};
use crate::record::{Table, storage_key};

/// As long as a request can be valid.
const GRACE_SECONDS: u64 = 7 * 24 * 60 * 60;
const MAX_PAGE: u32 = 50;

const KEYRING: Table<Keyring> = Table::new("sealgate/keyring", 1);
const KEYS: Table<Key> = Table::new("sealgate/keys", 1);

#[derive(Serialize, Deserialize)]
struct Keyring {
    current: u32,
    /// A hash chain over all the entropy ever sent.
    pool: Bytes<32>,
    /// How many requests have come without an id of their own.
    arrivals: u64,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Key {
    secret: Bytes<32>,
    pub public: KeyInfo,
}

#[derive(Serialize, Deserialize, JsonSchema)]
pub(crate) struct KeyInfo {
    pub key_id: u32,
    /// Compressed secp256k1.
    pub public_key: Bytes<33>,
    /// The previous key's signature over this one.
    pub endorsement: Option<Binary>,
    /// Unix seconds from which a replaced key opens nothing.
    pub retires_at: Option<u64>,
}

#[derive(Serialize, JsonSchema)]
pub(crate) struct Keys {
    current: u32,
    keys: Vec<KeyInfo>,
}

impl Key {
    pub fn new(key_id: u32, secret: [u8; 32]) -> Result<Self, Refusal> {
        let out_of_range = || Refusal::new("internal", "the secret key is out of range");
        let public_key = Bytes(secp256k1::public_key(&secret).ok_or_else(out_of_range)?);
        let public = KeyInfo { key_id, public_key, endorsement: None, retires_at: None };
        Ok(Self { secret: Bytes(secret), public })
    }

    /// The compressed Diffie-Hellman point.
    pub fn shared_point(&self, their_key: &[u8; 33]) -> Result<[u8; 33], Refusal> {
        secp256k1::shared_point(&self.secret.0, their_key)
            .ok_or_else(|| Refusal::malformed("the envelope's key is not a compressed secp256k1 point"))
    }

    fn opens_at(&self, env: &Env) -> bool {
        self.public.retires_at.is_none_or(|retires_at| env.block.time.seconds() < retires_at)
    }

    fn load(storage: &dyn Storage, key_id: u32) -> Result<Self, Refusal> {
        KEYS.load(storage, &[&key_id.to_be_bytes()])?
            .ok_or_else(|| Refusal::new("unknown_key", format!("this gateway has no key {key_id}")))
    }

    fn save(&self, storage: &mut dyn Storage) -> Result<(), Refusal> {
        KEYS.save(storage, &[&self.public.key_id.to_be_bytes()], self)
    }
}

impl Keyring {
    /// Block randomness can be recomputed from public data, so it only ever adds to the pool.
    fn absorb(&mut self, env: &Env, entropy: &[u8]) {
        let random = env.block.random.as_deref().unwrap_or_default();
        let contract = env.contract.address.as_bytes();
        self.pool = Bytes(storage_key("sealgate/pool", &[&self.pool.0, entropy, random, contract]));
    }

    fn derive(&self, purpose: &str, number: u64) -> [u8; 32] {
        sha256(&[purpose.as_bytes(), &number.to_be_bytes(), &self.pool.0])
    }
}

pub(crate) fn add_entropy(storage: &mut dyn Storage, env: &Env, entropy: &[u8]) -> Result<(), Refusal> {
    let mut keyring = KEYRING.load_existing(storage, &[])?;
    keyring.absorb(env, entropy);
    KEYRING.save(storage, &[], &keyring)
}

/// Makes the next key, or the first. The one it replaces endorses it and begins to retire.
pub(crate) fn rotate(
    storage: &mut dyn Storage,
    api: &dyn Api,
    env: &Env,
    entropy: &[u8],
) -> Result<(), Refusal> {
    let empty = Keyring { current: 0, pool: Bytes([0; 32]), arrivals: 0 };
    let mut keyring = KEYRING.load(storage, &[])?.unwrap_or(empty);
    keyring.absorb(env, entropy);
    let key_id = keyring.current.saturating_add(1);
    let mut key = Key::new(key_id, keyring.derive("sealgate/key", key_id.into()))?;
    if keyring.current > 0 {
        let mut previous = Key::load(storage, keyring.current)?;
        key.public.endorsement = Some(endorse(api, env, &previous, &key.public)?);
        previous.public.retires_at = Some(env.block.time.seconds() + GRACE_SECONDS);
        previous.save(storage)?;
    }
    key.save(storage)?;
    keyring.current = key_id;
    KEYRING.save(storage, &[], &keyring)
}

pub(crate) fn endorse(api: &dyn Api, env: &Env, previous: &Key, next: &KeyInfo) -> Result<Binary, Refusal> {
    let (chain, contract) = (&env.block.chain_id, &env.contract.address);
    let key = base64::encode(next.public_key.0);
    let statement = format!("sealgate/v1/key\n{chain}\n{contract}\n{}\n{key}", next.key_id);
    // The host hashes the statement itself.
    let signature = api.secp256k1_sign(statement.as_bytes(), &previous.secret.0);
    signature.map(Binary).map_err(|_| Refusal::new("internal", "the host could not sign"))
}

/// The key that an envelope names, unless it has retired.
pub(crate) fn opening_key(storage: &dyn Storage, env: &Env, key_id: u32) -> Result<Key, Refusal> {
    let key = Key::load(storage, key_id)?;
    require(
        key.opens_at(env),
        "retired_key",
        "this key was replaced over 7 days ago: seal to the current one",
    )?;
    Ok(key)
}

/// The keys that still open envelopes, newest first.
pub(crate) fn live_keys(storage: &dyn Storage, env: &Env) -> Result<impl Iterator<Item = Key>, Refusal> {
    let current = KEYRING.load_existing(storage, &[])?.current;
    Ok((1..=current).rev().map_while(move |key_id| opening_key(storage, env, key_id).ok()))
}

pub(crate) fn current_key(storage: &dyn Storage) -> Result<Bytes<33>, Refusal> {
    Ok(Key::load(storage, KEYRING.load_existing(storage, &[])?.current)?.public.public_key)
}

pub(crate) fn list(
    storage: &dyn Storage,
    start_after: Option<u32>,
    limit: Option<u32>,
) -> Result<Keys, Refusal> {
    let current = KEYRING.load_existing(storage, &[])?.current;
    let keys = (start_after.unwrap_or(0)..current)
        .take(limit.unwrap_or(MAX_PAGE).min(MAX_PAGE) as usize)
        .map(|before| Key::load(storage, before + 1).map(|key| key.public))
        .collect::<Result<_, _>>()?;
    Ok(Keys { current, keys })
}

/// Bytes that nobody can work out who lacks any piece of the entropy, new for each request.
pub(crate) fn seed(storage: &dyn Storage, request_id: Id) -> Result<[u8; 32], Refusal> {
    Ok(sha256(&[&KEYRING.load_existing(storage, &[])?.derive("sealgate/seed", 0), &request_id.0]))
}

/// A running number and an unguessable id for a request that has no signed text.
pub(crate) fn next_arrival(storage: &mut dyn Storage) -> Result<(u64, Id), Refusal> {
    let mut keyring = KEYRING.load_existing(storage, &[])?;
    keyring.arrivals += 1;
    KEYRING.save(storage, &[], &keyring)?;
    Ok((keyring.arrivals, Id(keyring.derive("sealgate/arrival", keyring.arrivals))))
}
