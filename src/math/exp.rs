//! The exponential, written once for scalars and vectors so that both give the same bits.

use super::polynomial::polynomial;
use super::simd::{Lanes, Words};
use core::f64::consts::LOG2_E;

/// Adding this rounds to an integer and leaves that integer, plus the exponent bias, in the low bits.
pub(super) const ROUNDER: f64 = (3u64 << 51) as f64 + 1023.0;
/// ln 2 in two parts. The first ends in zero bits, so its product with any exponent is exact.
pub(super) const LN_2_HIGH: f64 = f64::from_bits(0x3FE6_2E42_FEE0_0000);
pub(super) const LN_2_LOW: f64 = 1.908_214_929_270_587_7e-10;

/// 1/3!, 1/4!, …: the series of (eˣ − 1 − x − x²/2)/x³, complete to rounding for |x| < 1.
pub const CUBIC_TAIL: [[f64; 2]; 8] = {
    let mut pairs = [[0.0; 2]; 8];
    let (mut n, mut factorial) = (0, 2.0);
    while n < 16 {
        factorial *= (n + 3) as f64;
        pairs[n / 2][n % 2] = 1.0 / factorial;
        n += 1;
    }
    pairs
};

/// An argument split as `exponent`·ln 2 + `rest`.
pub struct Reduced<L> {
    exponent: L,
    pub rest: L,
}

impl<L: Lanes> Reduced<L> {
    /// Leaves |rest| ≤ ln 2 / 2. NaN passes through.
    #[cfg_attr(simd, inline(always))]
    pub fn new(x: L) -> Self {
        let x = x.at_least(-750.0).at_most(710.0);
        let exponent = (x * LOG2_E + ROUNDER) - ROUNDER;
        Self { exponent, rest: (x - exponent * LN_2_HIGH) - exponent * LN_2_LOW }
    }

    /// eˣ, given the value of [`CUBIC_TAIL`] at `rest`.
    #[cfg_attr(simd, inline(always))]
    pub fn exp(&self, tail: L) -> L {
        let mantissa = (self.rest * self.rest * (self.rest * tail + 0.5) + self.rest) + 1.0;
        // Two factors, so that each is a normal number even where the result is not.
        let half = self.exponent * 0.5 + ROUNDER;
        let other_half = (self.exponent - (half - ROUNDER)) + ROUNDER;
        mantissa * L::from_words(half.to_words().shl(52)) * L::from_words(other_half.to_words().shl(52))
    }
}

#[cfg_attr(simd, inline(always))]
pub fn exp_lanes<L: Lanes>(x: L) -> L {
    let reduced = Reduced::new(x);
    reduced.exp(polynomial(reduced.rest, &CUBIC_TAIL[..6]))
}

/// eˣ, within 1 ulp.
pub fn exp(x: f64) -> f64 {
    exp_lanes(x)
}
