//! Constant-time operations give what ordinary ones do.

use cosmwasm_std::{MemoryStorage, Uint128};

use super::SEED;
use crate::base::Data;
use crate::record::{Journal, Records, Table};
use crate::secret::{Amount, Fixed, Text, choice, pick};

/// Of every length, and on both sides of each power of ten.
fn amounts() -> Vec<u128> {
    let mut random = fastrand::Rng::with_seed(SEED);
    let edges = (0..39).flat_map(|power| [10_u128.pow(power) - 1, 10_u128.pow(power)]);
    edges.chain((0..128).map(|shift| random.u128(..) >> shift)).chain([u128::MAX, 1 << 64]).collect()
}

#[test]
fn an_amount_is_answered_as_its_decimal_string_at_one_length() {
    for amount in amounts() {
        assert_eq!(
            Amount::new(amount).to_data().as_json(),
            format!("{:>41}", format!("\"{amount}\"")).as_bytes()
        );
    }
}

#[test]
fn amounts_compare_as_numbers_do_even_when_scaled_beyond_128_bits() {
    let amounts = amounts();
    for (a, b) in amounts.iter().flat_map(|a| amounts.iter().map(move |b| (*a, *b))) {
        assert_eq!(bool::from(Amount::new(a).exceeds(Amount::new(b))), a > b);
        let exceeds = Uint128::new(a).full_mul(6_667_u32) > Uint128::new(b).full_mul(10_000_u32);
        assert_eq!(
            bool::from(Amount::new(a).scaled_exceeds(6_667, Amount::new(b), 10_000)),
            exceeds,
            "{a} {b}"
        );
    }
}

#[test]
fn a_picked_answer_has_the_length_of_the_longer() {
    let long = Data::of("longer").unwrap();
    assert_eq!(pick(choice(true), &Data::NONE, &long).as_json(), b"null    ");
    assert_eq!(pick(choice(false), &Data::NONE, &long).as_json(), long.as_json());
}

crate::record! {
    struct Sample {
        count: u32,
        name: Text<4>,
    }
}

impl From<u32> for Sample {
    fn from(count: u32) -> Self {
        Self { count, ..Self::blank() }
    }
}

const SAMPLES: Records<Sample> = Records::new("samples").replacing::<u32>(16);

fn stored(storage: &MemoryStorage, key: &[u8]) -> Option<u32> {
    let slot = SAMPLES.load(storage, &[key]).unwrap();
    bool::from(slot.exists).then_some(slot.value.count)
}

#[test]
fn a_record_is_its_fields_in_order() {
    assert_eq!(Sample { count: 258, name: Text::new("é") }.to_vec(), [0, 0, 1, 2, 2, 0xc3, 0xa9, 0, 0]);
}

#[test]
fn a_quiet_refusal_puts_back_what_was_there_or_nothing() {
    for (refused, expected) in [(false, [Some(9), Some(1)]), (true, [Some(7), None])] {
        let mut storage = MemoryStorage::new();
        Table::<u32>::new("samples", 16).save(&mut storage, &[b"old"], &7).unwrap();
        let raise_both = |journal: &Journal| {
            for key in [b"old", b"new", b"old"] {
                let mut slot = SAMPLES.load(&journal, &[key])?;
                slot.value.count += 1;
                journal.save(slot);
            }
            journal.undo_quietly_since(0, choice(refused));
            Ok::<_, crate::Refusal>(())
        };
        Journal::keep(&mut storage, raise_both).unwrap();
        assert_eq!([stored(&storage, b"old"), stored(&storage, b"new")], expected);
    }
}
