//! The exponential, written once for scalars and vectors so that both give the same bits.

use super::coefficients::EXP_TAIL;
use super::cold_path;
use super::polynomial::polynomial;
use super::simd::{Lanes, Words};
use core::f64::consts::LOG2_E;

/// Adding this rounds to an integer and leaves that integer, plus the exponent bias, in the low bits.
pub(super) const ROUNDER: f64 = (3u64 << 51) as f64 + 1023.0;
/// ln 2 in two parts. The first ends in zero bits, so its product with any exponent is exact.
pub(super) const LN_2_HIGH: f64 = f64::from_bits(0x3FE6_2E42_FEE0_0000);
pub(super) const LN_2_LOW: f64 = 1.908_214_929_270_587_7e-10;
/// Up to this |x|, the result and its power of 2 are normal numbers, which end near e⁻⁷⁰⁸.
const ORDINARY: f64 = 700.0;
/// The exponential of this is 0: the smallest double is about e⁻⁷⁴⁴.
pub const UNDERFLOWS: f64 = -750.0;
/// The exponential of this is infinite: the largest double is just below it.
const OVERFLOWS: f64 = 710.0;

/// Splits x as k·ln 2 + rest, with |rest| ≤ ln 2 / 2. NaN passes through.
#[cfg_attr(not(compact), inline(always))]
pub fn exp_lanes<L: Lanes>(mut x: L) -> L {
    let is_extreme = !L::all(x.abs().less(L::splat(ORDINARY)));
    if is_extreme {
        cold_path();
        x = x.at_least(UNDERFLOWS).at_most(OVERFLOWS);
    }
    let rounded = x * LOG2_E + ROUNDER;
    let k = rounded - ROUNDER;
    let rest = (x - k * LN_2_HIGH) - k * LN_2_LOW;
    let square = rest * rest;
    let mantissa = (square * rest * polynomial(rest, &EXP_TAIL) + square * 0.5 + rest) + 1.0;
    if !is_extreme {
        return mantissa * power_of_two(rounded);
    }
    cold_path();
    // Two factors, so that each is a normal number even where the result is not. The bits are the same.
    let half = k * 0.5 + ROUNDER;
    let other_half = (rounded - half) + ROUNDER;
    mantissa * power_of_two(half) * power_of_two(other_half)
}

/// 2ᵏ from k + [`ROUNDER`], whose low bits become the exponent.
#[inline(always)]
fn power_of_two<L: Lanes>(rounded: L) -> L {
    L::from_words(rounded.to_words().shl(52))
}

/// eˣ, within 1 ulp.
pub fn exp(x: f64) -> f64 {
    exp_lanes(x)
}
