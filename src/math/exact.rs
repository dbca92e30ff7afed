//! Sums and products that also return their rounding error.

use super::real::Real;
use super::simd::{Lanes, Words};
use crate::float::Float;

/// `a + b` and what rounding dropped from it (Knuth).
#[inline]
pub fn two_sum<R: Float>(a: R, b: R) -> (R, R) {
    let sum = a + b;
    let b_part = sum - a;
    let a_part = sum - b_part;
    (sum, (a - a_part) + (b - b_part))
}

/// `a * b` and, to nearly half a significand or better, what rounding dropped from it (Dekker, as there is no fused multiply-add).
#[inline]
pub fn two_product<R: Real>(a: R, b: R) -> (R, R) {
    two_product_lanes(a, b)
}

#[inline(always)]
pub fn two_product_lanes<L: Lanes<R>, R: Float>(a: L, b: L) -> (L, L) {
    // Without these a significand has at most half its bits, so the product of two is exact. Dropping them
    // cannot overflow, unlike Veltkamp's split.
    let low_bits = R::FRACTION_BITS / 2 + 1;
    let a_high = L::from_words(a.to_words().shr(low_bits).shl(low_bits));
    let b_high = L::from_words(b.to_words().shr(low_bits).shl(low_bits));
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
