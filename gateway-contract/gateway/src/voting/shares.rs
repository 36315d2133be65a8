//! Shares in whole percent, with bounded noise.
//!
//! Rounding alone would still narrow the totals down, and plain noise could show a passed motion as
//! lost. So the shares take a random walk within their bounds: freely at first, and then only
//! through shares that agree with the outcome, once it has met one. The number of steps is fixed.

use sealgate::secret::{Amount, Choice, choice};
use sealgate::sha256;

use super::state::{Rules, Tally};

pub const WHOLE: Amount = Amount::new(100);
const STEPS_PER_OPTION: u32 = 96;

pub fn gas_to_draw(options: u32) -> u32 {
    options * (400 + STEPS_PER_OPTION * (35 + 2 * options))
}

/// `None` if the walk met no shares that agree, which can happen with a tie.
pub fn draw(
    rules: &Rules,
    tally: &Tally,
    totals: &[Amount],
    agrees: &dyn Fn(&[Amount]) -> Choice,
) -> Option<Vec<u8>> {
    let noise = Amount::new(rules.noise_points.into());
    let mut shares: Vec<_> = totals.iter().map(|total| percent_rounded_down(*total, tally.cast)).collect();
    let bounds =
        |share: &Amount| (share.plus(Amount::ONE).max(noise).minus(noise), share.plus(noise).min(WHOLE));
    let bounds: Vec<_> = shares.iter().map(bounds).collect();
    if !rules.approval {
        fill_to_the_whole(&mut shares);
    }

    let count = shares.len() as u32;
    let (steps, mut agreed) = (STEPS_PER_OPTION * count, choice(false));
    for step in 0..steps {
        let random = sha256(&[&tally.seed.reveal_vartime(), &step.to_be_bytes()]);
        let [a, b, c, d, e, f, ..] = random.map(u32::from);
        let gains = (a << 8 | b) % count;
        let loses = (gains + 1 + (c << 8 | d) % (count - 1)) % count;
        let change =
            Amount::new(((e << 8 | f) % (2 * u32::from(rules.noise_points) + 1)).into()).minus(noise);

        let mut moved = shares.clone();
        let mut shift = |position: u32, by: Amount| {
            let Some((share, (least, most))) =
                moved.get_mut(position as usize).zip(bounds.get(position as usize))
            else {
                return choice(false);
            };
            *share = share.plus(by);
            !least.exceeds(*share) & !share.exceeds(*most)
        };
        // Under approval each share stands alone. Otherwise one gains what another loses.
        let in_bounds =
            shift(gains, change) & shift(loses, Amount::ZERO.minus(change).only_if(choice(!rules.approval)));
        let agreeing = agrees(&moved) & choice(step >= steps / 4);
        let taken = in_bounds & (agreeing | !agreed);
        agreed |= taken & agreeing;
        shares.iter_mut().zip(moved).for_each(|(share, new)| share.replace_if(taken, new));
    }
    bool::from(agreed).then(|| shares.iter().map(|share| share.reveal_vartime() as u8).collect())
}

fn percent_rounded_down(part: Amount, whole: Amount) -> Amount {
    let reaches = |percent| Amount::ONE.only_if(!whole.scaled_exceeds(percent, part, 100));
    (1..=100).map(reaches).fold(Amount::ZERO, Amount::plus)
}

/// Rounding down lost less than a point for each option.
fn fill_to_the_whole(shares: &mut [Amount]) {
    let mut missing = shares.iter().copied().fold(WHOLE, Amount::minus);
    for share in shares {
        let point = Amount::ONE.only_if(!missing.is_zero());
        (*share, missing) = (share.plus(point), missing.minus(point));
    }
}
