//! The exponential, written once for scalars and vectors so that both give the same bits.

use super::log::log_tail;
use super::polynomial::polynomial;
use super::simd::{Lanes, Words};
use core::f64::consts::LOG2_E;

/// Adding this rounds to an integer and leaves that integer, plus the exponent bias, in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64 + 1023.0;
/// ln 2 in two parts. The first ends in zero bits, so its product with any exponent is exact.
const LN_2_HIGH: f64 = f64::from_bits(0x3FE6_2E42_FEE0_0000);
const LN_2_LOW: f64 = 1.908_214_929_270_587_7e-10;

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

/// xᵖ for x ≥ 0 and p ≥ 0, to a few ulp times |p·ln x|. The common exponents skip the logarithm.
#[cfg_attr(simd, inline(always))]
pub fn power<L: Lanes>(x: L, exponent: f64) -> L {
    match exponent {
        0.0 => L::splat(1.0),
        0.5 => x.sqrt(),
        1.0 => x,
        1.5 => x * x.sqrt(),
        _ => L::select(x.less(L::splat(f64::MIN_POSITIVE)), L::splat(0.0), exp_lanes(ln_lanes(x) * exponent)),
    }
}

/// ln x for a normal, positive x.
#[cfg_attr(simd, inline(always))]
fn ln_lanes<L: Lanes>(x: L) -> L {
    // Adding half of the significand's range splits x into 2ᵏ·m with 0.75 ≤ m < 1.5.
    let biased = x.to_words().wrapping_add(Words::splat(1 << 51)).shr(52);
    let exponent = L::from_words(biased | Words::splat((ROUNDER - 1023.0).to_bits())) - ROUNDER;
    let unscale = (biased.shl(52) ^ Words::splat(u64::MAX)).wrapping_add(Words::splat(1f64.to_bits() + 1));
    let y = L::from_words(x.to_words().wrapping_add(unscale)).complement();
    exponent * LN_2_HIGH + (exponent * LN_2_LOW - (y + y * y * log_tail(y)))
}
