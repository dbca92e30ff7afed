//! The logarithm, and what is left of it after its linear term.

use super::coefficients::ATANH_TAIL;
use super::exp::{LN_2_HIGH, LN_2_LOW, ROUNDER, exp_lanes};
use super::polynomial::polynomial;
use super::simd::{Lanes, Words};
use core::f64::consts::LN_2;
use core::ops::RangeInclusive;

/// Makes any subnormal number normal.
const TWO_TO_54: f64 = (1u64 << 54) as f64;
/// Where the fit behind [`log_tail`] holds.
pub const LOG_TAIL_DOMAIN: RangeInclusive<f64> = -1.0..=0.5;

/// −(ln(1 − y) + y)/y² = 1/2 + y/3 + … for y in [`LOG_TAIL_DOMAIN`].
///
/// Uses −ln(1 − y) = 2 atanh(y/(2 − y)), whose leading term absorbs the subtraction exactly.
#[cfg_attr(not(compact), inline(always))]
pub fn log_tail<L: Lanes>(y: L) -> L {
    let w = L::splat(1.0) / (L::splat(2.0) - y);
    let s = y * w;
    w + s * (w * w) * 2.0 * polynomial(s * s, &ATANH_TAIL)
}

/// ln x for a normal, positive x.
#[cfg_attr(not(compact), inline(always))]
pub fn ln_lanes<L: Lanes>(x: L) -> L {
    // Adding half of the significand's range splits x into 2ᵏ·m with 0.75 ≤ m < 1.5.
    let biased = x.to_words().wrapping_add(Words::splat(1 << 51)).shr(52);
    let exponent = L::from_words(biased | Words::splat((ROUNDER - 1023.0).to_bits())) - ROUNDER;
    // The bits of 1 less those of 2ᵏ, by two's complement. Adding them to x leaves m.
    let flipped_power = biased.shl(52) ^ Words::splat(u64::MAX);
    let unscale = flipped_power.wrapping_add(Words::splat(1f64.to_bits() + 1));
    let mantissa = L::from_words(x.to_words().wrapping_add(unscale));
    let y = mantissa.complement();
    exponent * LN_2_HIGH + (exponent * LN_2_LOW - (y + y * y * log_tail(y)))
}

/// ln x, within 2 ulp.
pub fn ln(x: f64) -> f64 {
    let sign_and_exponent = x.to_bits() >> 52;
    match sign_and_exponent {
        1..0x7FF => ln_lanes(x),
        0 | 0x800 if x.to_bits() << 1 == 0 => f64::NEG_INFINITY,
        0 => ln(x * TWO_TO_54) - 54.0 * LN_2,
        0x7FF => x,
        _ => f64::NAN,
    }
}

/// [`ln`] without a call for ordinary x, in kernels where that would spill their vectors.
#[inline(always)]
pub fn inline_ln(x: f64) -> f64 {
    if !cfg!(compact) && (1..0x7FF).contains(&(x.to_bits() >> 52)) { ln_lanes(x) } else { ln(x) }
}

/// xᵖ for x ≥ 0 and p ≥ 0, to a few ulp times |p·ln x|. The common exponents skip the logarithm.
#[cfg_attr(not(compact), inline(always))]
pub fn power<L: Lanes>(x: L, exponent: f64) -> L {
    match exponent {
        0.0 => L::splat(1.0),
        0.5 => x.sqrt(),
        1.0 => x,
        1.5 => x * x.sqrt(),
        _ => {
            let below_normal = x.less(L::splat(f64::MIN_POSITIVE));
            L::select(below_normal, L::splat(0.0), exp_lanes(ln_lanes(x) * exponent))
        }
    }
}
