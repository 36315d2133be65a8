//! Finds the exact gas used, though the host reports whole gas only.
//!
//! A node sees a query's gas in thousandths, and a host that of any call. The hidden fraction is
//! found by bisection: each round idles just long enough that the next reading tells which half it
//! lies in. That needs the exact cost of a round, which depends on the compiler, so the contract
//! measures its own code when it is instantiated or migrated.

use std::hint::black_box;
use std::ptr::{read_volatile, write_volatile};

use serde::{Deserialize, Serialize};

use super::host;

const THOUSAND: u64 = 1_000;
/// One to start, nine to narrow 1,000 thousandths down to one instruction, and one to land.
const ROUNDS: u32 = 11;
/// This many rounds cost a whole number of gas, since every cost is even.
const WHOLE_ROUNDS: u32 = 500;
const MEASURED_TURNS: u64 = 4_000;

/// Costs in thousandths of a gas.
#[derive(Serialize, Deserialize, Clone, Copy)]
pub(crate) struct Ruler {
    /// A round without idling.
    round: u64,
    /// One turn of each idle loop. They differ by an instruction, so together they make any wait.
    short: u64,
    long: u64,
    /// The long turns that leave one instruction over a multiple of short ones.
    odd_turns: u64,
}

impl Ruler {
    /// Never idles.
    pub const BLANK: Self = Self { round: 0, short: 2, long: 2, odd_turns: 0 };

    pub fn measure() -> Self {
        let span = |rounds, short_turns, long_turns| {
            let (first, last) = Self::BLANK.bisect(rounds + 1, 0, short_turns, long_turns);
            last - first
        };
        let turn = |with_turns: u64| {
            let thousandths = with_turns.saturating_sub(span(1, 0, 0)) * THOUSAND;
            ((thousandths + MEASURED_TURNS) / (2 * MEASURED_TURNS) * 2).max(2)
        };
        let (short, long) = (turn(span(1, MEASURED_TURNS, 0)), turn(span(1, 0, MEASURED_TURNS)));
        Self {
            round: span(WHOLE_ROUNDS, 0, 0) * THOUSAND / u64::from(WHOLE_ROUNDS),
            short,
            long,
            odd_turns: (0..short).find(|turns| turns * long % short == 2).unwrap_or(0),
        }
    }

    /// Idles until the gas used is a whole number, and gives that number.
    pub fn align(&self) -> u64 {
        self.bisect(ROUNDS, u64::MAX, 0, 0).1
    }

    /// Gives the first and the last reading. Measuring must run the very code that aligning does, so
    /// it passes a `steer` of 0 and turns of its own, and nothing in the loop may branch.
    #[inline(never)]
    fn bisect(&self, rounds: u32, steer: u64, own_short: u64, own_long: u64) -> (u64, u64) {
        let (rounds, steer, own_short, own_long) = black_box((rounds, steer, own_short, own_long));
        let (short, long) = (self.short.max(2), self.long);
        let least_wait = short / 2 * long;
        let (mut first, mut reading, mut at_least, mut half) = (u64::MAX, 0, 0, 512);
        let (mut short_turns, mut long_turns) = (0, 0);
        for _ in 0..rounds {
            idle_short((short_turns & steer | own_short) as u32);
            idle_long((long_turns & steer | own_long) as u32);
            reading = host::gas_used();
            first = first.min(reading);
            at_least = at_least.max(reading * THOUSAND) + self.round;
            let wait = least_wait + THOUSAND - (at_least + least_wait + half) % THOUSAND;
            long_turns = wait / 2 * self.odd_turns % (short / 2);
            short_turns = (wait - long_turns * long) / short;
            at_least += wait;
            half = (half >> 1) & !1;
        }
        (first, reading)
    }
}

static mut IDLE: u32 = 0;

#[inline(never)]
fn idle_short(turns: u32) {
    // SAFETY: wasm has one thread, and nothing else uses the cell.
    (0..turns).for_each(|turn| unsafe { write_volatile(&raw mut IDLE, turn) });
}

#[inline(never)]
fn idle_long(turns: u32) {
    // SAFETY: as above.
    (0..turns).for_each(|_| unsafe { write_volatile(&raw mut IDLE, read_volatile(&raw const IDLE)) });
}
