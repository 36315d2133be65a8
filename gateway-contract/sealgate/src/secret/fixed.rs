//! Binary forms of one width. Numbers are big-endian, and fields follow each other without gaps.

use subtle::Choice;

use super::Secret;
use crate::base::{Account, Id, Stamp};

/// A value that always takes [`Fixed::WIDTH`] bytes. Implement it with [`record!`](crate::record!).
///
/// Zeros must read as a value: that is what an absent record holds.
pub trait Fixed: Sized {
    const WIDTH: usize;

    fn write(&self, out: &mut Vec<u8>);

    /// Takes its bytes from the front. Missing ones count as zeros.
    fn read(bytes: &mut &[u8]) -> Self;

    fn blank() -> Self {
        Self::read(&mut [].as_slice())
    }

    fn to_vec(&self) -> Vec<u8> {
        let mut out = Vec::with_capacity(Self::WIDTH);
        self.write(&mut out);
        out
    }
}

/// Declares a struct of [`Fixed`] fields, and makes it `Fixed` too.
///
/// The order of the fields is the stored format. New ones may follow the last, and read as zeros.
#[macro_export]
macro_rules! record {
    ($(#[$meta:meta])* $visibility:vis struct $name:ident {
        $($(#[$field_meta:meta])* $field_visibility:vis $field:ident: $kind:ty),+ $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy)]
        $visibility struct $name {
            $($(#[$field_meta])* $field_visibility $field: $kind),+
        }

        impl $crate::secret::Fixed for $name {
            const WIDTH: usize = 0 $(+ <$kind as $crate::secret::Fixed>::WIDTH)+;

            fn write(&self, out: &mut Vec<u8>) {
                $($crate::secret::Fixed::write(&self.$field, out);)+
            }

            fn read(bytes: &mut &[u8]) -> Self {
                Self { $($field: $crate::secret::Fixed::read(bytes)),+ }
            }
        }
    };
}

pub(super) fn take<const N: usize>(bytes: &mut &[u8]) -> [u8; N] {
    let (front, rest) = bytes.split_first_chunk().unwrap_or((&[0; N], &[]));
    *bytes = rest;
    *front
}

macro_rules! fixed {
    ($($kind:ty: $width:expr, $to_bytes:expr, $from_bytes:expr;)+) => {$(
        impl Fixed for $kind {
            const WIDTH: usize = $width;

            fn write(&self, out: &mut Vec<u8>) {
                let to_bytes: fn(Self) -> [u8; $width] = $to_bytes;
                out.extend_from_slice(&to_bytes(*self));
            }

            fn read(bytes: &mut &[u8]) -> Self {
                let from_bytes: fn([u8; $width]) -> Self = $from_bytes;
                from_bytes(take(bytes))
            }
        }
    )+};
}

fixed! {
    u8: 1, u8::to_be_bytes, u8::from_be_bytes;
    u16: 2, u16::to_be_bytes, u16::from_be_bytes;
    u32: 4, u32::to_be_bytes, u32::from_be_bytes;
    u64: 8, u64::to_be_bytes, u64::from_be_bytes;
    u128: 16, u128::to_be_bytes, u128::from_be_bytes;
    bool: 1, |flag| [flag.into()], |[byte]| byte != 0;
    Choice: 1, |choice| [choice.unwrap_u8()], |[byte]| Choice::from(byte & 1);
    Account: 20, |account| *account.as_bytes(), Account::from_bytes;
    Id: 32, |id| id.0, Id;
    Stamp: Stamp::LENGTH, Stamp::to_bytes, Stamp::from_bytes;
}

impl<T: Fixed, const N: usize> Fixed for [T; N] {
    const WIDTH: usize = N * T::WIDTH;

    fn write(&self, out: &mut Vec<u8>) {
        self.iter().for_each(|item| item.write(out));
    }

    fn read(bytes: &mut &[u8]) -> Self {
        std::array::from_fn(|_| T::read(bytes))
    }
}

impl<T: Fixed> Fixed for Secret<T> {
    const WIDTH: usize = T::WIDTH;

    fn write(&self, out: &mut Vec<u8>) {
        self.0.write(out);
    }

    fn read(bytes: &mut &[u8]) -> Self {
        Self(T::read(bytes))
    }
}
