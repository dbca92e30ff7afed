//! The logarithm, and what is left of it after its linear term.

use super::exp::{exp_lanes, rounder};
use super::polynomial::polynomial;
use super::real::Real;
use super::simd::{Lanes, Words};
use core::f64::consts::LN_2;
use core::ops::RangeInclusive;

/// Where the fit behind [`log_tail`] holds.
pub const LOG_TAIL_DOMAIN: RangeInclusive<f64> = -1.0..=0.5;

/// −(ln(1 − y) + y)/y² = 1/2 + y/3 + … for y in [`LOG_TAIL_DOMAIN`].
///
/// Uses −ln(1 − y) = 2 atanh(y/(2 − y)), whose leading term absorbs the subtraction exactly.
#[cfg_attr(not(compact), inline(always))]
pub fn log_tail<L: Lanes<R>, R: Real>(y: L) -> L {
    let w = L::splat(R::ONE) / (L::splat(R::TWO) - y);
    let s = y * w;
    w + s * (w * w) * R::TWO * polynomial(s * s, R::ATANH_TAIL)
}

/// ln x for a normal, positive x.
#[cfg_attr(not(compact), inline(always))]
pub fn ln_lanes<L: Lanes<R>, R: Real>(x: L) -> L {
    // Adding half of the significand's range splits x into 2ᵏ·m with 0.75 ≤ m < 1.5.
    let biased = x.to_words().wrapping_add(Words::splat(1 << (R::FRACTION_BITS - 1))).shr(R::FRACTION_BITS);
    let rounder = rounder::<R>();
    let exponent = L::from_words(biased | Words::splat(rounder.bits() - R::EXPONENT_BIAS)) - rounder;
    // The bits of 1 less those of 2ᵏ, by two's complement. Adding them to x leaves m.
    let flipped_power = biased.shl(R::FRACTION_BITS) ^ Words::splat(u64::MAX);
    let unscale = flipped_power.wrapping_add(Words::splat(R::ONE.bits() + 1));
    let mantissa = L::from_words(x.to_words().wrapping_add(unscale));
    let y = mantissa.complement();
    exponent * R::LN_2_HIGH + (exponent * R::LN_2_LOW - (y + y * y * log_tail(y)))
}

/// ln x, within 2 ulp.
pub fn ln<R: Real>(x: R) -> R {
    /// Scaling by 2 to this power makes any subnormal number normal.
    const LIFT: u32 = 54;

    let bits = x.bits();
    if is_normal_and_positive(x) {
        ln_lanes(x)
    } else if bits & !R::SIGN_BIT == 0 {
        -R::INFINITY
    } else if bits < R::MIN_POSITIVE.bits() {
        ln(x * R::constant((1u64 << LIFT) as f64)) - R::constant(LIFT as f64 * LN_2)
    } else if bits < R::SIGN_BIT {
        x
    } else {
        R::NAN
    }
}

/// ln(1 + x) for a finite x > −1. It keeps its digits near 0, and takes next to no flash beside [`ln`].
pub fn ln_one_plus<R: Real>(x: R) -> R {
    let sum = R::ONE + x;
    let dropped = x - (sum - R::ONE);
    ln(sum) + dropped / sum
}

#[inline(always)]
fn is_normal_and_positive<R: Real>(x: R) -> bool {
    (1..R::INFINITY_BITS >> R::FRACTION_BITS).contains(&(x.bits() >> R::FRACTION_BITS))
}

/// [`ln`] without a call for ordinary x, in kernels where that would spill their vectors.
#[inline(always)]
pub fn inline_ln(x: f64) -> f64 {
    if !cfg!(compact) && is_normal_and_positive(x) { ln_lanes(x) } else { ln(x) }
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
