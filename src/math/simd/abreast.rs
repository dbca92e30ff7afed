//! Several vectors as one. Each operation becomes `N` that do not wait for each other, so a long formula is
//! limited by the processor's throughput and not by its latency.
#![allow(unsafe_code)]

use super::{Lanes, Words};
use core::hint::black_box;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Sub};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Abreast<V, const N: usize>(pub [V; N]);

/// An array of `$value` for each `$i`. A closure might not be inlined, and would then lack the instruction set.
/// Nor is an iterator inlined in the tests' build.
macro_rules! each {
    ($i:ident => $value:expr) => {{
        let mut $i = 0;
        let mut all = [$value; N];
        while $i + 1 < N {
            $i += 1;
            all[$i] = $value;
        }
        Abreast(all)
    }};
}

/// The vectors' values, combined into one.
macro_rules! merged {
    ($all:expr, $merge:path) => {{
        let all = $all.0;
        let mut merged = all[0];
        let mut next = 1;
        while next < N {
            merged = $merge(merged, all[next]);
            next += 1;
        }
        merged
    }};
}

macro_rules! forward_operators {
    (between vectors: $($trait:ident $method:ident),*) => {$(
        impl<V: $trait<Output = V> + Copy, const N: usize> $trait for Abreast<V, N> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                each!(i => self.0[i].$method(other.0[i]))
            }
        }
    )*};
    (with a double: $($trait:ident $method:ident),*) => {$(
        impl<L: Lanes, const N: usize> $trait<f64> for Abreast<L, N> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                each!(i => self.0[i].$method(other))
            }
        }
    )*};
}

forward_operators!(between vectors: Add add, Sub sub, Mul mul, Div div, BitAnd bitand, BitOr bitor, BitXor bitxor);
forward_operators!(with a double: Add add, Sub sub, Mul mul);

impl<L: Lanes, const N: usize> Neg for Abreast<L, N> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        each!(i => -self.0[i])
    }
}

/// Writes methods that are inlined.
macro_rules! inlined {
    ($(fn $name:ident($($parameters:tt)*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name($($parameters)*) -> $result {
            $body
        }
    )*};
}

impl<W: Words, const N: usize> Words for Abreast<W, N> {
    const BITS: u32 = W::BITS;

    inlined! {
        fn splat(word: u64) -> Self = Self([W::splat(word); N]);
        fn wrapping_add(self, other: Self) -> Self = each!(i => self.0[i].wrapping_add(other.0[i]));
        fn shl(self, bits: u32) -> Self = each!(i => self.0[i].shl(bits));
        fn shr(self, bits: u32) -> Self = each!(i => self.0[i].shr(bits));
    }
}

impl<L: Lanes, const N: usize> Lanes for Abreast<L, N> {
    const WIDTH: usize = N * L::WIDTH;
    type Words = Abreast<L::Words, N>;
    type Mask = Abreast<L::Mask, N>;

    inlined! {
        fn splat(x: f64) -> Self = Self([L::splat(x); N]);
        fn sqrt(self) -> Self = each!(i => self.0[i].sqrt());
        fn abs(self) -> Self = each!(i => self.0[i].abs());
        fn less(self, other: Self) -> Self::Mask = each!(i => self.0[i].less(other.0[i]));
        fn select(mask: Self::Mask, if_set: Self, if_clear: Self) -> Self =
            each!(i => L::select(mask.0[i], if_set.0[i], if_clear.0[i]));
        fn both(first: Self::Mask, second: Self::Mask) -> Self::Mask = each!(i => L::both(first.0[i], second.0[i]));
        fn either(first: Self::Mask, second: Self::Mask) -> Self::Mask = each!(i => L::either(first.0[i], second.0[i]));
        fn all(mask: Self::Mask) -> bool = L::all(merged!(mask, L::both));
        fn any(mask: Self::Mask) -> bool = L::any(merged!(mask, L::either));
        // Left to itself, the compiler joins the bits in a vector, through a store that stalls its load.
        fn mask_bits(mask: Self::Mask) -> u32 =
            merged!(each!(i => black_box(L::mask_bits(mask.0[i])) << (i * L::WIDTH)), BitOr::bitor);
        fn to_words(self) -> Self::Words = each!(i => self.0[i].to_words());
        fn from_words(words: Self::Words) -> Self = each!(i => L::from_words(words.0[i]));
        fn adjacent_entries(&self, table: &[f64; 257]) -> (Self, Self) = {
            let pairs = each!(i => self.0[i].adjacent_entries(table)).0;
            (each!(i => pairs[i].0), each!(i => pairs[i].1))
        };
        // The type is `N` vectors and nothing else.
        fn flatten(rows: &[Self]) -> &[f64] =
            L::flatten(unsafe { core::slice::from_raw_parts(rows.as_ptr().cast(), rows.len() * N) });
        fn flatten_mut(rows: &mut [Self]) -> &mut [f64] =
            L::flatten_mut(unsafe { core::slice::from_raw_parts_mut(rows.as_mut_ptr().cast(), rows.len() * N) });
        fn vectors_mut(values: &mut [f64]) -> &mut [Self] = {
            let vectors = L::vectors_mut(values);
            unsafe { core::slice::from_raw_parts_mut(vectors.as_mut_ptr().cast(), vectors.len() / N) }
        };
    }
}
