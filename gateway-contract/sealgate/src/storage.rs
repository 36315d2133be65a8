//! Storage that shows a node little, and writes that can be taken back.

use std::collections::BTreeMap;
use std::marker::PhantomData;

use cosmwasm_std::Storage;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::gas::Meter;
use crate::{Refusal, json, sha256};

/// A 32-byte storage key. Each part is hashed with its length, so no two lists of parts collide.
pub fn storage_key(namespace: &str, parts: &[&[u8]]) -> [u8; 32] {
    let mut framed = Vec::with_capacity(128);
    for part in [namespace.as_bytes()].iter().chain(parts) {
        framed.extend_from_slice(&(part.len() as u32).to_be_bytes());
        framed.extend_from_slice(part);
    }
    sha256(&[&framed])
}

/// Values of one type under hashed keys.
///
/// A node sees the exact length of every key and value. Here keys have one length, and values are
/// padded to a multiple of `size`: choose the length of the longest, and all look alike.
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
        let stored = storage.get(&storage_key(self.namespace, key));
        stored.map(|json| serde_json_wasm::from_slice(&json).map_err(|_| self.damaged())).transpose()
    }

    pub fn save(&self, storage: &mut dyn Storage, key: &[&[u8]], value: &V) -> Result<(), Refusal> {
        storage.set(&storage_key(self.namespace, key), &json::pad(json::encode(value)?, self.size));
        Ok(())
    }

    pub fn remove(&self, storage: &mut dyn Storage, key: &[&[u8]]) {
        storage.remove(&storage_key(self.namespace, key));
    }

    /// For entries that instantiation writes.
    pub(crate) fn load_existing(&self, storage: &dyn Storage, key: &[&[u8]]) -> Result<V, Refusal> {
        self.load(storage, key)?.ok_or_else(|| self.damaged())
    }

    fn damaged(&self) -> Refusal {
        Refusal::new("internal", format!("an entry of {} is missing or unreadable", self.namespace))
    }
}

/// Holds writes back until `commit`. Dropping it forgets them. Every access raises the gas target.
pub(crate) struct Buffer<'a> {
    inner: &'a mut dyn Storage,
    meter: &'a Meter,
    pending: BTreeMap<Vec<u8>, Option<Vec<u8>>>,
}

impl<'a> Buffer<'a> {
    pub fn over(inner: &'a mut dyn Storage, meter: &'a Meter) -> Self {
        Self { inner, meter, pending: BTreeMap::new() }
    }

    pub fn commit(self) {
        for (key, value) in self.pending {
            match value {
                Some(value) => {
                    self.meter.allow_deposit(value.len());
                    self.inner.set(&key, &value);
                }
                None => self.inner.remove(&key),
            }
        }
    }
}

impl Storage for Buffer<'_> {
    fn get(&self, key: &[u8]) -> Option<Vec<u8>> {
        let value = self.pending.get(key).cloned().unwrap_or_else(|| {
            let stored = self.inner.get(key);
            self.meter.note_read(key, stored.as_deref());
            stored
        });
        self.meter.allow_access(value.as_ref().map_or(0, Vec::len));
        value
    }

    /// The host cannot tell an empty value from none, and the standard library panics on one.
    fn set(&mut self, key: &[u8], value: &[u8]) {
        self.meter.allow_access(value.len());
        self.pending.insert(key.to_vec(), (!value.is_empty()).then(|| value.to_vec()));
    }

    fn remove(&mut self, key: &[u8]) {
        self.set(key, &[]);
    }
}
