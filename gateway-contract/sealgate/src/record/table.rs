//! JSON under hashed keys.

use std::marker::PhantomData;

use cosmwasm_std::Storage;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::base::{Refusal, json, sha256};
use crate::gas;

/// A 32-byte storage key. Each part is hashed with its length, so no two lists of parts collide.
pub fn storage_key(namespace: &str, parts: &[&[u8]]) -> [u8; 32] {
    let mut framed = Vec::with_capacity(128);
    for part in [namespace.as_bytes()].iter().chain(parts) {
        framed.extend_from_slice(&(part.len() as u32).to_be_bytes());
        framed.extend_from_slice(part);
    }
    sha256(&[&framed])
}

/// Values of one type under hashed keys, as JSON. For a secret, use [`Records`](super::Records).
///
/// A node sees the exact length of every key and value. Here keys have one length, and values are
/// padded to a multiple of `size`: choose the length of the longest, and all look alike.
/// Reading one then costs what reading none does. A `size` of 1 hides nothing, and costs least.
/// Namespaces that start with `sealgate/` or `ledger/` belong to this crate.
pub struct Table<V> {
    namespace: &'static str,
    size: usize,
    value: PhantomData<V>,
}

impl<V: Serialize + DeserializeOwned> Table<V> {
    pub const fn new(namespace: &'static str, size: usize) -> Self {
        Self { namespace, size, value: PhantomData }
    }

    pub fn load(&self, storage: &dyn Storage, key: &[&[u8]]) -> Result<Option<V>, Refusal> {
        let hidden = if self.size > 1 { self.size } else { 0 };
        let stored = gas::hiding_up_to(hidden, storage, &storage_key(self.namespace, key));
        stored.map(|stored| json::decode(&stored).ok_or_else(|| damaged(self.namespace))).transpose()
    }

    pub fn save(&self, storage: &mut dyn Storage, key: &[&[u8]], value: &V) -> Result<(), Refusal> {
        let stored = json::pad(json::encode(value)?, self.size);
        gas::excuse(50 + stored.len());
        storage.set(&storage_key(self.namespace, key), &stored);
        Ok(())
    }

    pub fn remove(&self, storage: &mut dyn Storage, key: &[&[u8]]) {
        storage.remove(&storage_key(self.namespace, key));
    }

    /// For entries that instantiation writes.
    pub(crate) fn load_existing(&self, storage: &dyn Storage, key: &[&[u8]]) -> Result<V, Refusal> {
        self.load(storage, key)?.ok_or_else(|| damaged(self.namespace))
    }
}

/// Counters stand in for Secret's missing iterators.
impl Table<u64> {
    /// Reads a counter: 0 until it is first raised.
    pub fn count(&self, storage: &dyn Storage, key: &[&[u8]]) -> Result<u64, Refusal> {
        Ok(self.load(storage, key)?.unwrap_or(0))
    }

    /// Raises a counter by one and returns it.
    pub fn next(&self, storage: &mut dyn Storage, key: &[&[u8]]) -> Result<u64, Refusal> {
        let next = self.count(storage, key)?.saturating_add(1);
        self.save(storage, key, &next)?;
        Ok(next)
    }
}

pub(super) fn damaged(namespace: &str) -> Refusal {
    Refusal::new("internal", format!("an entry of {namespace} is missing or unreadable"))
}
