//! A number as a vector of one lane: the form that every other level must match.

use super::{Kernel, Lanes, Words};
use crate::float::Float;
use crate::math::sqrt::{sqrt, sqrt_f32};

#[cfg_attr(not(compact), inline(never))]
pub fn run<K: Kernel<R>, R: Float + Lanes<R>>(kernel: K) -> K::Output {
    kernel.run::<R>()
}

macro_rules! one_lane {
    ($float:ident, $word:ident, $sqrt:ident) => {
        impl Words for $word {
            const BITS: u32 = $word::BITS;

            #[inline(always)]
            fn splat(word: u64) -> Self {
                word as Self
            }
            #[inline(always)]
            fn wrapping_add(self, other: Self) -> Self {
                $word::wrapping_add(self, other)
            }
            #[inline(always)]
            fn shl(self, bits: u32) -> Self {
                self << bits
            }
            #[inline(always)]
            fn shr(self, bits: u32) -> Self {
                self >> bits
            }
        }

        impl Lanes<$float> for $float {
            const WIDTH: usize = 1;
            type Words = $word;
            type Mask = bool;

            #[inline(always)]
            fn splat(x: $float) -> Self {
                x
            }
            #[inline(always)]
            fn sqrt(self) -> Self {
                $sqrt(self)
            }
            #[inline(always)]
            fn abs(self) -> Self {
                $float::abs(self)
            }
            #[inline(always)]
            fn less(self, other: Self) -> bool {
                self < other
            }
            #[inline(always)]
            fn select(mask: bool, if_set: Self, if_clear: Self) -> Self {
                if mask { if_set } else { if_clear }
            }
            #[inline(always)]
            fn both(first: bool, second: bool) -> bool {
                first & second
            }
            #[inline(always)]
            fn either(first: bool, second: bool) -> bool {
                first | second
            }
            #[inline(always)]
            fn mask_bits(mask: bool) -> u32 {
                mask.into()
            }
            #[inline(always)]
            fn to_words(self) -> $word {
                self.to_bits()
            }
            #[inline(always)]
            fn from_words(words: $word) -> Self {
                $float::from_bits(words)
            }
            #[inline(always)]
            fn flatten(vectors: &[Self]) -> &[$float] {
                vectors
            }
            #[inline(always)]
            fn vectors_mut(values: &mut [$float]) -> &mut [Self] {
                values
            }
            #[inline(always)]
            fn flatten_mut(vectors: &mut [Self]) -> &mut [$float] {
                vectors
            }
        }
    };
}

one_lane!(f64, u64, sqrt);
one_lane!(f32, u32, sqrt_f32);
