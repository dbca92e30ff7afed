//! The exponential, written once for scalars and vectors so that both give the same bits.

use super::cold_path;
use super::polynomial::polynomial;
use super::real::Real;
use super::simd::{Lanes, Words};
use core::f64::consts::LOG2_E;

/// Adding this rounds to an integer and leaves that integer, plus the exponent bias, in the low bits.
#[inline(always)]
pub(super) fn rounder<R: Real>() -> R {
    R::constant(const { ((3 << (R::FRACTION_BITS - 1)) + R::EXPONENT_BIAS) as f64 })
}

/// Splits x as k·ln 2 + rest, with |rest| ≤ ln 2 / 2. NaN passes through.
#[cfg_attr(not(compact), inline(always))]
pub fn exp_lanes<L: Lanes<R>, R: Real>(mut x: L) -> L {
    let is_extreme = !L::all(x.abs().less(L::splat(R::EXP_ORDINARY)));
    if is_extreme {
        cold_path();
        x = x.at_least(R::EXP_UNDERFLOWS).at_most(R::EXP_OVERFLOWS);
    }
    let rounder = rounder::<R>();
    let rounded = x * R::constant(LOG2_E) + rounder;
    let k = rounded - rounder;
    let rest = (x - k * R::LN_2_HIGH) - k * R::LN_2_LOW;
    let square = rest * rest;
    let mantissa = (square * rest * polynomial(rest, R::EXP_TAIL) + square * R::HALF + rest) + R::ONE;
    if !is_extreme {
        return scale_normal(mantissa, power_of_two(rounded));
    }
    cold_path();
    // Two factors, so that each is a normal number even where the result is not. The bits are the same.
    let half = k * R::HALF + rounder;
    let other_half = (rounded - half) + rounder;
    mantissa * power_of_two(half) * power_of_two(other_half)
}

/// 2ᵏ from k + [`rounder`], whose low bits become the exponent.
#[inline(always)]
fn power_of_two<L: Lanes<R>, R: Real>(rounded: L) -> L {
    L::from_words(rounded.to_words().shl(R::FRACTION_BITS))
}

/// The product, where all three are normal numbers. Adding the exponents gives the same bits.
#[inline(always)]
fn scale_normal<L: Lanes<R>, R: Real>(x: L, power_of_two: L) -> L {
    if !R::IS_EMULATED {
        return x * power_of_two;
    }
    let exponent = power_of_two.to_words().wrapping_add(Words::splat(R::ONE.bits().wrapping_neg()));
    L::from_words(x.to_words().wrapping_add(exponent))
}

/// eˣ, within 1 ulp.
pub fn exp<R: Real>(x: R) -> R {
    exp_lanes(x)
}
