//! The two accounts of one call. A call has an instance of its own, so they are global.

use std::cell::{Cell, RefCell};

use cosmwasm_std::Storage;

use super::{Ruler, host};

/// What the chain charges, besides a gas for each byte read and five for each byte written.
/// These include what encryption adds: 65 bytes to a key and 58 to a value.
const READ_FOUND: u64 = 223;
const READ_ABSENT: u64 = 318;
/// The part of a read that is charged first, whatever its length.
const READ_FLAT: u64 = 100;
const WRITE: u64 = 915;
const WRITE_PER_BYTE: u64 = 5;

/// The most that aligning takes, with the least that the host burns.
const LEVELLING: u64 = 120;
const LEAST_BURN: u64 = 8;
/// A stretch that overruns its allowance is rounded up in steps of this size, which hides less.
const OVERRUN_STEP: u64 = 4_096;
/// What a stretch gets unless [`with_budget`] says otherwise: hashing a key, and little else.
/// With the levelling it is less than a read costs, so a read proves the stretch that follows it.
const DEFAULT_BUDGET: u64 = 130;
/// Twice this must fit the one absent key that evens a read out.
const MAX_HIDDEN: u64 = 2_000;

type Write = (Vec<u8>, Option<Vec<u8>>);

struct Meter {
    /// Set once the call handles something secret.
    ruler: Cell<Option<Ruler>>,
    /// The wasm gas at which the current stretch ends.
    allowed: Cell<u64>,
    /// What reads have cost so far, which the limit is thereby known to cover.
    proven: Cell<u64>,
    /// What each stretch gets at its start.
    budget: Cell<u64>,
    /// The length up to which the next read hides what it finds.
    hidden_length: Cell<u64>,
    writes: RefCell<Vec<Write>>,
}

thread_local! {
    static METER: Meter = const {
        Meter {
            ruler: Cell::new(None),
            allowed: Cell::new(0),
            proven: Cell::new(0),
            budget: Cell::new(DEFAULT_BUDGET),
            hidden_length: Cell::new(0),
            writes: RefCell::new(Vec::new()),
        }
    };
}

/// Starts levelling. `spent` is the allowance for all but the reads that came before, and `gas` for what follows.
pub(crate) fn begin(ruler: Option<Ruler>, spent: u32, gas: u32) {
    METER.with(|meter| {
        meter.ruler.set(ruler);
        meter.allowed.set(meter.allowed.get() + u64::from(spent));
        meter.next_stretch(u64::from(gas).saturating_sub(DEFAULT_BUDGET));
    });
}

/// Before [`begin`]: proves that the limit covers what it will be given as `spent`. That costs
/// nothing in the end if the call goes on to use as much.
pub(crate) fn prove_ahead(spent: u32) {
    METER.with(|meter| meter.prove(meter.allowed.get() + u64::from(spent) + LEVELLING));
}

/// Allows for the work that follows, up to the next storage access.
pub(crate) fn allow(gas: u32) {
    METER.with(|meter| {
        let allowed = meter.allowed.get() + u64::from(gas);
        if allowed + LEVELLING <= meter.proven.get() {
            meter.allowed.set(allowed);
        } else {
            meter.next_stretch(gas.into());
        }
    });
}

/// Allows for work on public data that is already done, too late to prove that the limit covers it.
pub(crate) fn excuse(gas: usize) {
    METER.with(|meter| meter.allowed.set(meter.allowed.get() + gas as u64));
}

/// Gives `gas` to each stretch of `work`: before, between and after its storage accesses.
pub(crate) fn with_budget<T>(gas: u32, work: impl FnOnce() -> T) -> T {
    let outer = set_budget(gas.into());
    let result = work();
    set_budget(outer);
    result
}

fn set_budget(gas: u64) -> u64 {
    let before = METER.with(|meter| meter.budget.get());
    allow(gas.saturating_sub(before) as u32);
    METER.with(|meter| meter.budget.set(gas));
    before
}

/// Makes one read cost the same whether it finds nothing or any value of up to `length` bytes,
/// or 2,000 if that is less.
pub(crate) fn hiding_up_to(length: usize, storage: &dyn Storage, key: &[u8]) -> Option<Vec<u8>> {
    METER.with(|meter| meter.hidden_length.set(MAX_HIDDEN.min(length as u64)));
    let value = storage.get(key);
    METER.with(|meter| meter.hidden_length.set(0));
    value
}

/// Ends the last stretch and makes the writes. Nothing of variable cost may follow.
pub(crate) fn finish() {
    METER.with(|meter| {
        let writes = meter.writes.take();
        // The chain stores them later, in an order that depends on their keys, and a call that ran
        // out of gas then would show that order. So the deposit is raised to their whole cost.
        let beyond_deposit = |(key, _): &Write| WRITE / WRITE_PER_BYTE + key.len() as u64;
        let mut filling = writes.iter().map(beyond_deposit).sum::<u64>() as usize;
        let overwritten = writes.iter().find(|(_, value)| value.is_some()).map(|(key, _)| key.as_slice());
        meter.level(meter.proven.get());
        while let Some(key) = overwritten.filter(|_| filling > 0) {
            let part = host::ZEROS.get(..filling).unwrap_or(&host::ZEROS);
            host::write(key, part);
            filling -= part.len();
        }
        for (key, value) in &writes {
            match value {
                Some(value) => host::write(key, value),
                None => host::remove(key),
            }
        }
        // Freeing them would cost gas after the levelling, and the instance ends with this call.
        std::mem::forget(writes);
    });
}

impl Meter {
    /// Ends the stretch, at no less than `least`. Until `prove` has run, the wasm is at the edge of
    /// what the limit is known to cover, so the code in between must cost the same for every secret.
    fn level(&self, least: u64) {
        let Some(ruler) = self.ruler.get() else { return };
        let target = least.max(self.allowed.get() + LEVELLING);
        let used = ruler.align();
        let overrun = (used + LEAST_BURN).saturating_sub(target).div_ceil(OVERRUN_STEP) * OVERRUN_STEP;
        host::burn(target + overrun - used);
        self.allowed.set(target + overrun);
    }

    /// Starts a stretch of the budget and `gas` more, and gives what the reads' account must reach.
    fn grant(&self, gas: u64) -> u64 {
        self.allowed.set(self.allowed.get() + self.budget.get() + gas);
        self.allowed.get() + LEVELLING
    }

    /// Raises the reads' account to at least `target`.
    fn prove(&self, target: u64) {
        while self.proven.get() < target {
            let missing = (target - self.proven.get()).saturating_sub(READ_ABSENT);
            let length = missing.clamp(1, host::ZEROS.len() as u64);
            host::read_nothing(length as usize);
            self.proven.set(self.proven.get() + READ_ABSENT + length);
        }
    }

    fn next_stretch(&self, gas: u64) {
        if self.ruler.get().is_some() {
            self.level(0);
            self.prove(self.grant(gas));
        }
    }

    fn read(&self, key: &[u8]) -> Option<Vec<u8>> {
        let (hidden, key_length) = (self.hidden_length.take(), key.len() as u64);
        let cost =
            |found: bool, length: u64| key_length + if found { READ_FOUND + length } else { READ_ABSENT };
        let dearest = self.proven.get() + cost(true, hidden).max(cost(false, 0));
        // The next read evens the cost out. Its flat part falls at a secret point, so it is covered too.
        self.level(if hidden > 0 { dearest + READ_FLAT } else { 0 });
        let fetched = host::read(key);
        let length = fetched.length() as u64;
        self.proven.set(self.proven.get() + cost(fetched.found, length));
        if self.ruler.get().is_some() {
            // Decoding is allowed a gas for each byte.
            let target = self.grant(hidden.max(length));
            if hidden > 0 {
                let even = dearest + READ_ABSENT + 1;
                self.prove(target.clamp(even, even + MAX_HIDDEN));
            }
            self.prove(target);
        } else {
            self.allowed.set(self.allowed.get() + length);
        }
        fetched.take()
    }
}

/// The chain's storage. It does not see its own writes, which wait for [`finish`].
pub(crate) struct MeteredStorage;

impl Storage for MeteredStorage {
    fn get(&self, key: &[u8]) -> Option<Vec<u8>> {
        METER.with(|meter| meter.read(key))
    }

    fn set(&mut self, key: &[u8], value: &[u8]) {
        METER.with(|meter| meter.writes.borrow_mut().push((key.to_vec(), Some(value.to_vec()))));
    }

    fn remove(&mut self, key: &[u8]) {
        METER.with(|meter| meter.writes.borrow_mut().push((key.to_vec(), None)));
    }
}
