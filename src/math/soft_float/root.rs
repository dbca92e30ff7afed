//! The square root: an estimate within a few last places, and the rounding from the exact remainder.

use super::parts::*;

#[inline(never)]
pub fn sqrt(x: f64) -> f64 {
    let bits = x.to_bits();
    if !(1..INFINITY).contains(&bits) {
        return if bits > SIGN { f64::NAN } else { x };
    }
    let (significand, exponent) = unpack(bits);
    // With an even power of 2 taken out, 1 ≤ square < 4.
    let square = if (exponent + BIAS) & 1 == 0 { significand } else { significand << 1 };
    let head = (exponent + BIAS) as u32 / 2;
    f64::from_bits(Unrounded { bits: rounded_root(square), rest: 0 }.pack(head))
}

/// The argument and the result have 52 bits after the point.
#[inline(always)]
fn rounded_root(square: u64) -> u64 {
    let top = (square >> 22) as u32;
    let reciprocal = reciprocal_root(top);
    // The first 27 bits, then one step of Newton's method for the rest.
    let coarse = high(times(top, reciprocal)) >> 3;
    let excess = square.wrapping_sub(times(coarse, coarse)) as i32;
    let mut root = (i64::from(coarse) << 26) + ((i64::from(excess) * i64::from(reciprocal)) >> 32);
    // The remainder is small, so its low 64 bits are all of it. The root is nearest once −root < remainder ≤ root.
    let mut remainder = ((square << 52) as i64).wrapping_sub(root.wrapping_mul(root));
    while remainder > root {
        remainder -= 2 * root + 1;
        root += 1;
    }
    while remainder <= -root {
        root -= 1;
        remainder += 2 * root + 1;
    }
    root as u64
}

/// 1/√x to 26 bits, for 1 ≤ x < 4. The argument has 30 bits after the point, and the result 31.
#[inline(always)]
fn reciprocal_root(x: u32) -> u32 {
    /// The line 1.066 − 0.152x is within 9%.
    const INTERCEPT: u32 = (1.066 * (1u64 << 31) as f64) as u32;
    const SLOPE: u32 = (0.152 * (1u64 << 33) as f64) as u32;
    let mut estimate = INTERCEPT - high(times(x, SLOPE));
    for _ in 0..4 {
        // Newton's y(3 − xy²)/2, where xy² has 28 bits after the point.
        let near_one = high(times(high(times(x, estimate)), estimate));
        estimate = (times(estimate, (3 << 28) - near_one) >> 29) as u32;
    }
    estimate
}
