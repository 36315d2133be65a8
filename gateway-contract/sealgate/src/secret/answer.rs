//! JSON whose length and making do not depend on the secret in it. The slack is spaces between
//! tokens, so a client reads ordinary values.

use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};

use super::Amount;
use crate::base::Data;

/// Of 2^128 - 1.
const DIGITS: usize = 39;

impl Amount {
    /// A decimal string, as `Uint128` is written.
    pub fn to_data(self) -> Data {
        let mut limbs = [96, 64, 32, 0].map(|shift| (self.0 >> shift) as u32);
        let mut json = vec![b'"'; DIGITS + 2];
        // The last digit is always written, the quote goes before the first, and spaces before that.
        let (mut is_digit, mut is_quote) = (Choice::from(1), Choice::from(0));
        for place in json.iter_mut().rev().skip(1) {
            let mut remainder = 0;
            for limb in &mut limbs {
                let dividend = remainder << 32 | u64::from(*limb);
                (*limb, remainder) = ((dividend / 10) as u32, dividend % 10);
            }
            *place = u8::conditional_select(&b' ', &b'"', is_quote);
            place.conditional_assign(&(b'0' | remainder as u8), is_digit);
            let more = !limbs.ct_eq(&[0; 4]);
            (is_digit, is_quote) = (more, is_digit & !more);
        }
        Data::of_json(json)
    }
}

/// One of two answers, at the length of the longer.
pub fn pick(condition: Choice, when_true: &Data, when_false: &Data) -> Data {
    let (chosen, mut json) = (when_true.as_json(), when_false.as_json().to_vec());
    json.resize(json.len().max(chosen.len()), b' ');
    for (index, byte) in json.iter_mut().enumerate() {
        byte.conditional_assign(chosen.get(index).unwrap_or(&b' '), condition);
    }
    Data::of_json(json)
}
