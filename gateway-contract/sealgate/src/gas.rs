//! Makes the gas that a request uses independent of its secrets.
//!
//! Gas is public, and parsing and hashing cost more for "abstain" than for "no". So every call
//! that has decrypted something burns gas up to a target made only of what an observer may learn:
//! the padded length, the kinds of credential, the kind of action and the lengths read and written.
//! Failures are levelled too, because anyone can replay an envelope and watch it fail.
//!
//! A call that runs out of gas never reaches its target, and its gas shows which step it died in.
//! So before each step the meter makes sure that the limit covers it. A contract cannot read its
//! limit, but storage reads are charged to the transaction at once, leave the wasm's own budget
//! alone, and are taken off the wasm's bill at the end. Reading an absent key as long as the
//! allowance therefore pays for the step in advance, and fails at a point that depends on no secret.
//!
//! Figures are in SDK gas.

use std::cell::Cell;

use cosmwasm_std::{Api, Storage};

use crate::credential::Credential;
use crate::envelope::PADDING_BLOCK;

/// Reading the message, the Diffie-Hellman and the decryption.
pub(crate) const OPEN_ENVELOPE: Cost = Cost { fixed: 6_700, per_block: 150 };
/// Reading a message that is not an envelope.
pub(crate) const READ_MESSAGE: Cost = Cost { fixed: 700, per_block: 50 };
/// Parsing and hashing the texts and the action.
pub(crate) const PARSE: Cost = Cost { fixed: 400, per_block: 420 };
/// Writing the outcome and sealing the receipt.
pub(crate) const RECORD: u32 = 1_000;
pub(crate) const CREDIT_A_COIN: u32 = 300;
pub(crate) const CHECK_A_GRANT: u32 = 400;
pub(crate) const CHECK_A_CCL_ENVELOPE: u32 = 600;
/// Numbering a request that has no text.
pub(crate) const NUMBER_A_REQUEST: u32 = 1_200;

/// Hashing a storage key. Encoding or decoding the value is allowed one more for each byte.
const STORAGE_ACCESS: u32 = 50;
/// The host holds this much for each byte written until the call ends, and `check_gas` counts it.
const DEPOSIT_PER_BYTE: u32 = 5;

/// What the chain charges for a read, besides one for each byte of the key and the value.
const READ_FOUND: u64 = 223;
const READ_ABSENT: u64 = 318;
/// Starts of this are the absent keys. Stored keys are hashes.
static ABSENT_KEY: [u8; 4_096] = [0; 4_096];

/// A call that overruns its target is rounded up in steps of this size, which hides less.
const OVERRUN_STEP: u64 = 4_096;
/// `gas_evaporate` never burns less.
const LEAST_BURN: u64 = 8;
/// `check_gas` costs a little more than this.
const CHECK_COST: u64 = 8;

#[derive(Clone, Copy)]
pub(crate) struct Cost {
    fixed: u32,
    /// For every 256 bytes begun.
    per_block: u32,
}

impl Cost {
    pub fn of(self, bytes: usize) -> u32 {
        self.fixed + self.per_block * bytes.div_ceil(PADDING_BLOCK) as u32
    }
}

pub(crate) fn verification(credential: &Credential) -> Cost {
    let (fixed, per_block) = match credential {
        Credential::Adr036 { keccak: None | Some(false), .. } => (350, 85),
        Credential::Adr036 { .. } | Credential::Eip191 { .. } | Credential::Eip712 { .. } => (700, 200),
        Credential::Passkey(_) | Credential::Secp256r1 { .. } => (29_400, 50),
        Credential::Ed25519 { .. } | Credential::Secp256k1 { .. } => (300, 50),
        Credential::Sender {} => (0, 0),
    };
    Cost { fixed, per_block }
}

/// The gas that this call will have used when it ends. Zero until it handles something secret.
#[derive(Default)]
pub(crate) struct Meter {
    target: Cell<u64>,
    /// The gas that reads have cost so far, or less.
    prepaid: Cell<u64>,
    has_written: Cell<bool>,
    /// The chain's storage. Unit tests have no gas and leave it out.
    host: Option<Box<dyn Storage>>,
}

impl Meter {
    #[cfg(target_arch = "wasm32")]
    pub fn on_chain() -> Self {
        Self { host: Some(Box::new(cosmwasm_std::ExternalStorage::new())), ..Self::default() }
    }

    /// Call before the first step whose cost depends on a secret. What came before is public, so
    /// a build that is slower than `expected` only moves the target.
    pub fn start(&self, api: &dyn Api, expected: u32) {
        self.raise_to(used(api).max(expected.into()));
    }

    /// Call before the step that is allowed for.
    pub fn allow(&self, gas: u32) {
        self.raise_to(self.target.get() + u64::from(gas));
    }

    /// Call before an action. A request that is dear to parse would otherwise use up the allowance
    /// of the steps that handle other people's secrets, and of the record that follows them.
    pub fn catch_up(&self, api: &dyn Api) {
        let overrun = used(api).saturating_sub(self.target.get()).next_multiple_of(OVERRUN_STEP);
        self.raise_to(self.target.get() + overrun + u64::from(RECORD));
    }

    fn raise_to(&self, target: u64) {
        self.target.set(target);
        let Some(host) = &self.host else { return };
        while self.prepaid.get() < target {
            let length = (target - self.prepaid.get()).saturating_sub(READ_ABSENT).max(1);
            let key = ABSENT_KEY.get(..length as usize).unwrap_or(&ABSENT_KEY);
            host.get(key);
            self.prepaid.set(self.prepaid.get() + READ_ABSENT + key.len() as u64);
        }
    }

    /// Counts a read as paid in advance, unless the host may have answered it from its own writes.
    pub fn note_read(&self, key: &[u8], value: Option<&[u8]>) {
        if !self.has_written.get() {
            let cost = value.map_or(READ_ABSENT, |value| READ_FOUND + value.len() as u64);
            self.prepaid.set(self.prepaid.get() + cost + key.len() as u64);
        }
    }

    pub fn allow_access(&self, value_bytes: usize) {
        self.allow(STORAGE_ACCESS + value_bytes as u32);
    }

    pub fn allow_deposit(&self, value_bytes: usize) {
        self.has_written.set(true);
        self.allow(DEPOSIT_PER_BYTE * value_bytes as u32);
    }

    /// Burns up to the target. Nothing of variable cost may follow.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn level(&self, api: &dyn Api) {
        let target = self.target.get();
        if target == 0 {
            return;
        }
        let used = used_just_after_a_tick(api);
        let overrun = (used + LEAST_BURN).saturating_sub(target).next_multiple_of(OVERRUN_STEP);
        // The host reports no failure here but running out of gas, which ends the call.
        let _ = api.gas_evaporate(u32::try_from(target + overrun - used).unwrap_or(u32::MAX));
    }
}

fn used(api: &dyn Api) -> u64 {
    api.check_gas().unwrap_or(0)
}

/// The host counts in thousandths and reports whole gas, so the hidden fraction could still tip
/// the total by one. Each reading adds about a fifth to it; right after it carries over, it is
/// too small to carry again in the few instructions that remain.
fn used_just_after_a_tick(api: &dyn Api) -> u64 {
    let mut reading = used(api);
    for _ in 0..8 {
        let before = std::mem::replace(&mut reading, used(api));
        if reading > before + CHECK_COST {
            break;
        }
    }
    reading
}
