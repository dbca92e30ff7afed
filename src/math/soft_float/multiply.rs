//! Multiplication.

use super::parts::*;

#[inline(always)]
pub fn multiply(a: u64, b: u64) -> u64 {
    if !are_moderate(a, b) {
        return multiply_extremes(a, b);
    }
    // The exponents' sum stays in its field, so the signs add to their own product.
    let (product, head) = multiply_significands(a, b, (head(a) + head(b)) as i32 - BIAS);
    product.pack(head as u32)
}

/// The product of the significands with these fractions, and `exponent`, raised if the product reaches 2.
#[inline(always)]
fn multiply_significands(a: u64, b: u64, exponent: i32) -> (Unrounded, i32) {
    let (a, b) = (significand(a), significand(b));
    // The high words have 21 bits, so no sum overflows.
    let lowest = times(a as u32, b as u32);
    let middle = u64::from(high(lowest)) + times(high(a), b as u32) + times(a as u32, high(b));
    let top = u64::from(high(middle)) + times(high(a), high(b));
    // The product has 105 bits, or 106 if it reaches 2.
    let reaches_two = high(top) >> 9;
    let places = 12 - reaches_two;
    let raise = |word: u32, below: u32| word << places | below >> (32 - places);
    let bits = join(raise(high(top), top as u32), raise(top as u32, middle as u32));
    let rest = (middle as u32) << places | u32::from(lowest as u32 != 0);
    (Unrounded { bits, rest }, exponent + reaches_two as i32)
}

#[inline(never)]
fn multiply_extremes(a: u64, b: u64) -> u64 {
    let sign = (a ^ b) & SIGN;
    let (large, small) = larger_first(a & !SIGN, b & !SIGN);
    if large >= INFINITY {
        return if small == 0 { NAN } else { sign | large };
    }
    if small == 0 {
        return sign;
    }
    let (large_bits, large_exponent) = unpack(large);
    let (small_bits, small_exponent) = unpack(small);
    let (product, exponent) =
        multiply_significands(large_bits, small_bits, large_exponent + small_exponent - BIAS);
    sign | product.pack_any(exponent)
}
