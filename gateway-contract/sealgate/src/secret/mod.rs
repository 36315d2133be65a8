//! Values that never steer a branch, a loop or a length.
//!
//! A [`Secret`] cannot be compared with `==`, printed or serialised. Compute on it with its own
//! methods, keep it in a [`record!`](crate::record!) and answer it with [`Secret::to_data`].

mod answer;
mod fixed;
mod number;
mod text;

pub use answer::pick;
pub use fixed::Fixed;
pub use number::Amount;
pub use subtle::Choice;
use subtle::{ConditionallySelectable, ConstantTimeEq};
pub use text::Text;

/// A value with constant-time operations only.
#[derive(Clone, Copy, Default)]
pub struct Secret<T>(T);

impl<T> Secret<T> {
    pub const fn new(value: T) -> Self {
        Self(value)
    }

    /// The plain value, once it is public. What is done with it may show in gas.
    pub fn reveal_vartime(self) -> T {
        self.0
    }
}

impl<T: ConditionallySelectable> Secret<T> {
    pub fn replace_if(&mut self, condition: Choice, other: Self) {
        self.0.conditional_assign(&other.0, condition);
    }
}

impl<const N: usize> Secret<[u8; N]> {
    pub fn equals(&self, other: &[u8; N]) -> Choice {
        self.0.ct_eq(other)
    }
}

/// A condition on values that are not secret, to combine with those that are.
pub fn choice(condition: bool) -> Choice {
    Choice::from(u8::from(condition))
}
