//! Fixed-width binary records: the place for a secret.

use cosmwasm_std::Storage;
use serde::de::DeserializeOwned;

use super::table::{damaged, storage_key};
use crate::base::{Refusal, json};
use crate::gas;
use crate::secret::{Choice, Fixed};

/// A record's first byte. JSON never starts with either. A vacant one is what a quiet refusal leaves
/// where there was none.
const VACANT: u8 = 0;
const PRESENT: u8 = 1;

/// Turns an entry that a [`Table`](super::Table) wrote into a record.
type Convert<T> = fn(&[u8]) -> Option<T>;

/// Records of one type under hashed keys. They have one length, and reading one costs what reading
/// none does, so they show nothing of their content, or of who has one.
pub struct Records<T> {
    namespace: &'static str,
    /// The bytes of a record that are stored.
    width: usize,
    replaced: Option<(usize, Convert<T>)>,
}

/// A record as it was read. Change `value`, and hand it to [`Call::save`](crate::Call::save).
pub struct Slot<T> {
    /// All zeros if there is no record.
    pub value: T,
    pub exists: Choice,
    pub(super) key: [u8; 32],
    /// The stored form of what was read.
    pub(super) before: Vec<u8>,
}

impl<T: Fixed> Records<T> {
    pub const fn new(namespace: &'static str) -> Self {
        Self { namespace, width: T::WIDTH, replaced: None }
    }

    /// Takes over from a `Table<Old>` of this namespace and of that `size`. Its entries are read as
    /// records, and become records when they are next saved.
    pub const fn replacing<Old: DeserializeOwned + Into<T>>(self, size: usize) -> Self {
        Self { replaced: Some((size, |stored| json::decode::<Old>(stored).map(Into::into))), ..self }
    }

    /// Leaves out the last `bytes` of each record, whole fields that are known to be zeros.
    pub const fn without_last(self, bytes: usize) -> Self {
        Self { width: T::WIDTH.saturating_sub(bytes), ..self }
    }

    pub fn load(&self, storage: &dyn Storage, key: &[&[u8]]) -> Result<Slot<T>, Refusal> {
        self.read(storage, key, self.replaced.map_or(0, |(size, _)| size).max(1 + self.width))
    }

    /// Costs less, and shows whether there is a record. For keys that name no account.
    pub fn load_openly(&self, storage: &dyn Storage, key: &[&[u8]]) -> Result<Slot<T>, Refusal> {
        self.read(storage, key, 0)
    }

    /// The first fields of a record, for a public query, which must not decode the rest. `replaced`
    /// finds them in an entry of the table that was replaced.
    pub fn public_part<Part: Fixed>(
        &self,
        storage: &dyn Storage,
        key: &[&[u8]],
        replaced: impl FnOnce(&[u8]) -> Part,
    ) -> Part {
        match storage.get(&storage_key(self.namespace, key)).as_deref() {
            None => Part::blank(),
            Some([VACANT | PRESENT, record @ ..]) => Part::read(&mut &*record),
            Some(entry) => replaced(entry),
        }
    }

    /// A slot under a key that the caller knows to be unused, without the cost of looking.
    pub(crate) fn unused(&self, key: &[&[u8]], value: T) -> Slot<T> {
        let key = storage_key(self.namespace, key);
        Slot { value, exists: Choice::from(0), key, before: vec![VACANT; 1 + self.width] }
    }

    fn read(&self, storage: &dyn Storage, key: &[&[u8]], hidden: usize) -> Result<Slot<T>, Refusal> {
        let key = storage_key(self.namespace, key);
        let mut before = gas::hiding_up_to(hidden, storage, &key).unwrap_or_default();
        if before.first().is_some_and(|first| *first > PRESENT) {
            let converted = self.replaced.and_then(|(_, convert)| convert(&before));
            before = stored_form(&converted.ok_or_else(|| damaged(self.namespace))?, 1 + self.width);
        }
        before.resize(1 + self.width, 0);
        let mut bytes = before.as_slice();
        let (exists, value) = (Choice::read(&mut bytes), T::read(&mut bytes));
        Ok(Slot { value, exists, key, before })
    }
}

pub(super) fn stored_form<T: Fixed>(value: &T, length: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(1 + T::WIDTH);
    bytes.push(PRESENT);
    value.write(&mut bytes);
    bytes.truncate(length);
    bytes
}
