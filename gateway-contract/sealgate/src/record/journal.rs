//! The writes of one call, held back so that they can be taken back.

use std::cell::RefCell;

use cosmwasm_std::Storage;
use subtle::ConditionallySelectable;

use super::records::{Slot, stored_form};
use crate::secret::{Choice, Fixed};

struct Write {
    key: Vec<u8>,
    /// Empty for a removal: the host cannot tell an empty value from none.
    value: Vec<u8>,
    /// For a record, what it was before, at the same length.
    before: Option<Vec<u8>>,
}

/// Storage that sees its own writes. Dropping it forgets them.
pub(crate) struct Journal<'a> {
    stored: &'a dyn Storage,
    writes: RefCell<Vec<Write>>,
}

impl Journal<'_> {
    /// Runs `work`, and makes its writes if it succeeds.
    pub fn keep<T, E>(
        storage: &mut dyn Storage,
        work: impl FnOnce(&Journal) -> Result<T, E>,
    ) -> Result<T, E> {
        let journal = Journal { stored: storage, writes: RefCell::default() };
        let result = work(&journal)?;
        commit(&journal.writes.into_inner(), storage);
        Ok(result)
    }

    pub fn save<T: Fixed>(&self, slot: Slot<T>) {
        let value = stored_form(&slot.value, slot.before.len());
        self.writes.borrow_mut().push(Write { key: slot.key.to_vec(), value, before: Some(slot.before) });
    }

    /// A point to go back to.
    pub fn mark(&self) -> usize {
        self.writes.borrow().len()
    }

    pub fn forget_since(&self, mark: usize) {
        self.writes.borrow_mut().truncate(mark);
    }

    /// If `refused`, turns each record saved since `mark` into a write of what it was, which looks
    /// the same from outside. Other writes have no such twin, and are dropped.
    pub fn undo_quietly_since(&self, mark: usize, refused: Choice) {
        let mut writes = self.writes.borrow_mut();
        let recent = writes.split_off(mark);
        for (index, write) in recent.iter().enumerate() {
            let first = recent.iter().take(index).find(|earlier| earlier.key == write.key).unwrap_or(write);
            let mut value = write.value.clone();
            match &first.before {
                Some(before) => {
                    value
                        .iter_mut()
                        .zip(before)
                        .for_each(|(byte, old)| byte.conditional_assign(old, refused));
                }
                None if refused.into() => continue,
                None => {}
            }
            writes.push(Write { key: write.key.clone(), value, before: write.before.clone() });
        }
    }

    /// An allowance for undoing and making the writes so far.
    pub fn gas_to_finish(&self) -> u32 {
        let writes = self.writes.borrow();
        writes.iter().map(|write| 6 + writes.len() / 2 + write.value.len() / 8).sum::<usize>() as u32
    }
}

/// A record that is saved twice costs two writes, the first to a decoy. Otherwise a payment to
/// oneself would cost less than one to another.
fn commit(writes: &[Write], storage: &mut dyn Storage) {
    let mut decoy = [0xff; 32];
    for (index, write) in writes.iter().enumerate() {
        let is_last = writes.iter().skip(index + 1).all(|later| later.key != write.key);
        if is_last && write.value.is_empty() {
            storage.remove(&write.key);
        } else if is_last {
            storage.set(&write.key, &write.value);
        } else if write.before.is_some() {
            [decoy[0], decoy[1]] = (index as u16).to_be_bytes();
            storage.set(&decoy, &write.value);
        }
    }
}

impl Storage for &Journal<'_> {
    /// Asks the chain even for a key that it has written, or that key would be cheaper than another.
    fn get(&self, key: &[u8]) -> Option<Vec<u8>> {
        let stored = self.stored.get(key);
        match self.writes.borrow().iter().rev().find(|write| write.key == key) {
            Some(write) => Some(write.value.clone()).filter(|value| !value.is_empty()),
            None => stored,
        }
    }

    fn set(&mut self, key: &[u8], value: &[u8]) {
        self.writes.borrow_mut().push(Write { key: key.to_vec(), value: value.to_vec(), before: None });
    }

    fn remove(&mut self, key: &[u8]) {
        self.set(key, &[]);
    }
}
