use subtle::{Choice, ConditionallySelectable};

use super::Fixed;

/// A text of at most `N` bytes that always takes `N + 1`. `N` is at most 255.
///
/// Making one and reading it back cost more for a longer text; the crate levels that.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Text<const N: usize> {
    length: u8,
    bytes: [u8; N],
}

impl<const N: usize> Text<N> {
    /// Check the length first: a longer text is cut.
    pub fn new(text: &str) -> Self {
        let mut bytes = [0; N];
        bytes.iter_mut().zip(text.bytes()).for_each(|(slot, byte)| *slot = byte);
        Self { length: text.len().min(N) as u8, bytes }
    }

    pub fn as_str(&self) -> &str {
        self.bytes.get(..self.length.into()).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
    }
}

impl<const N: usize> Fixed for Text<N> {
    const WIDTH: usize = N + 1;

    fn write(&self, out: &mut Vec<u8>) {
        out.push(self.length);
        out.extend_from_slice(&self.bytes);
    }

    fn read(bytes: &mut &[u8]) -> Self {
        Self { length: Fixed::read(bytes), bytes: super::fixed::take(bytes) }
    }
}

impl<const N: usize> ConditionallySelectable for Text<N> {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self {
            length: u8::conditional_select(&a.length, &b.length, choice),
            bytes: ConditionallySelectable::conditional_select(&a.bytes, &b.bytes, choice),
        }
    }
}
