//! Sums and products that also return their rounding error.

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
    /// Without these a significand has 26 bits, so the product of two is exact.
    const LOW_BITS: u64 = (1 << 27) - 1;
    // Masking cannot overflow, unlike Veltkamp's split.
    let split = |x: f64| {
        let high = f64::from_bits(x.to_bits() & !LOW_BITS);
        (high, x - high)
    };
    let (a_high, a_low) = split(a);
    let (b_high, b_low) = split(b);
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
