//! Sums and products that also return their rounding error.

use super::simd::{Lanes, Words};

/// `a + b` and what rounding dropped from it (Knuth).
#[inline]
pub fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let b_part = sum - a;
    let a_part = sum - b_part;
    (sum, (a - a_part) + (b - b_part))
}

/// `a * b` and, to 23 bits or better, what rounding dropped from it (Dekker, as there is no fused multiply-add).
#[inline]
pub fn two_product(a: f64, b: f64) -> (f64, f64) {
    two_product_lanes(a, b)
}

#[inline(always)]
pub fn two_product_lanes<L: Lanes>(a: L, b: L) -> (L, L) {
    /// Without these a significand has 26 bits, so the product of two is exact. Dropping them
    /// cannot overflow, unlike Veltkamp's split.
    const LOW_BITS: u32 = 27;
    let a_high = L::from_words(a.to_words().shr(LOW_BITS).shl(LOW_BITS));
    let b_high = L::from_words(b.to_words().shr(LOW_BITS).shl(LOW_BITS));
    let a_low = a - a_high;
    let b_low = b - b_high;
    let product = a * b;
    let dropped = (a_high * b_high - product + a_high * b_low + a_low * b_high) + a_low * b_low;
    (product, dropped)
}

/// A running sum whose error does not grow with the number of terms.
#[derive(Clone, Copy, Default)]
pub struct CompensatedSum {
    sum: f64,
    dropped: f64,
}

impl CompensatedSum {
    #[inline]
    pub fn add(&mut self, term: f64) {
        let (sum, dropped) = two_sum(self.sum, term);
        self.sum = sum;
        self.dropped += dropped;
    }

    #[inline]
    pub fn value(self) -> f64 {
        self.sum + self.dropped
    }
}

#[inline]
pub fn sum(terms: impl Iterator<Item = f64>) -> f64 {
    let mut total = CompensatedSum::default();
    terms.for_each(|term| total.add(term));
    total.value()
}
