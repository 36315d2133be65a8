use cosmwasm_std::Uint128;
use subtle::{Choice, ConstantTimeEq, ConstantTimeGreater};

use super::Secret;

/// A secret amount, weight or count.
///
/// Sums wrap, because an overflow check is a branch: bound them beforehand, with [`Amount::exceeds`].
pub type Amount = Secret<u128>;

impl Amount {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);

    pub fn plus(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }

    pub fn minus(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }

    pub fn equals(self, other: Self) -> Choice {
        self.0.ct_eq(&other.0)
    }

    pub fn is_zero(self) -> Choice {
        self.equals(Self::ZERO)
    }

    pub fn exceeds(self, other: Self) -> Choice {
        let ((high, low), (other_high, other_low)) = (halves(self.0), halves(other.0));
        high.ct_gt(&other_high) | (high.ct_eq(&other_high) & low.ct_gt(&other_low))
    }

    /// This amount, or zero.
    pub fn only_if(mut self, condition: Choice) -> Self {
        self.replace_if(!condition, Self::ZERO);
        self
    }

    pub fn max(mut self, other: Self) -> Self {
        self.replace_if(other.exceeds(self), other);
        self
    }

    pub fn min(mut self, other: Self) -> Self {
        self.replace_if(self.exceeds(other), other);
        self
    }

    /// Whether `self × factor > other × other_factor`, exactly, for comparing shares.
    pub fn scaled_exceeds(self, factor: u32, other: Self, other_factor: u32) -> Choice {
        let ((high, low), (other_high, other_low)) = (self.times(factor), other.times(other_factor));
        high.exceeds(other_high) | (high.equals(other_high) & low.ct_gt(&other_low))
    }

    /// The product's bits above the lowest 64, and those.
    fn times(self, factor: u32) -> (Self, u64) {
        let (high, low) = halves(self.0);
        let product = |half: u64| u128::from(half).wrapping_mul(factor.into());
        let (carry, low) = halves(product(low));
        (Self(product(high).wrapping_add(carry.into())), low)
    }
}

fn halves(number: u128) -> (u64, u64) {
    ((number >> 64) as u64, number as u64)
}

impl From<Uint128> for Amount {
    fn from(amount: Uint128) -> Self {
        Self(amount.u128())
    }
}
