//! A double as a vector of one lane: the form that every other level must match.

use super::{Kernel, Lanes, Words};

#[cfg_attr(not(compact), inline(never))]
pub fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<f64>()
}

impl Words for u64 {
    #[inline(always)]
    fn splat(word: u64) -> Self {
        word
    }
    #[inline(always)]
    fn wrapping_add(self, other: Self) -> Self {
        u64::wrapping_add(self, other)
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

impl Lanes for f64 {
    const WIDTH: usize = 1;
    type Words = u64;
    type Mask = bool;

    #[inline(always)]
    fn splat(x: f64) -> Self {
        x
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        libm::sqrt(self)
    }
    #[inline(always)]
    fn abs(self) -> Self {
        f64::abs(self)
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
    fn to_words(self) -> u64 {
        self.to_bits()
    }
    #[inline(always)]
    fn from_words(words: u64) -> Self {
        f64::from_bits(words)
    }
    #[inline(always)]
    fn adjacent_entries(&self, table: &[f64; 257]) -> (Self, Self) {
        let index = usize::from(self.to_bits() as u8);
        (table[index], table[index + 1])
    }
    #[inline(always)]
    fn flatten(vectors: &[Self]) -> &[f64] {
        vectors
    }
    #[inline(always)]
    fn vectors_mut(values: &mut [f64]) -> &mut [Self] {
        values
    }
    #[inline(always)]
    fn flatten_mut(vectors: &mut [Self]) -> &mut [f64] {
        vectors
    }
}
