//! Standard normals in single precision: one xoshiro128++ stream for each seed and path, through the normal quantile.
//!
//! Every draw takes one word and the same instructions, so lanes stay in step and an interrupt has no slow case.

use super::quantiles::QUANTILES;
use super::stream::identifying_words;
use crate::float::Float;
use crate::math::simd::{Lanes, Words};

/// Where a stream starts. No two start alike, but for the one that would be all zero.
#[cfg_attr(not(compact), inline)]
#[cfg_attr(compact, inline(never))]
pub fn initial_words(seed: u64, path: u64) -> [u32; 4] {
    let [first, second] = identifying_words(seed, 0, path);
    let second = second | u64::from(first | second == 0);
    [first as u32, (first >> 32) as u32, second as u32, (second >> 32) as u32]
}

/// One step of xoshiro128++ (Blackman and Vigna) in every lane.
#[inline(always)]
pub fn next_words<W: Words>(state: &mut [W; 4]) -> W {
    let [mut a, mut b, mut c, mut d] = *state;
    let word = a.wrapping_add(d).rotate_left(7).wrapping_add(a);
    // In this order, that of its authors, a Cortex-M needs the fewest copies.
    let shifted = b.shl(9);
    c = c ^ a;
    d = d ^ b;
    b = b ^ c;
    a = a ^ d;
    *state = [a, b, c ^ shifted, d.rotate_left(11)];
    word
}

/// A word is read as a signed odd number n. Its draw has that sign, and is exceeded with a chance of |n|/2³².
#[inline(always)]
pub fn normals_of_words<L: Lanes<f32>>(words: L::Words) -> L {
    with_sign_flipped(sizes_of_words(words), words)
}

/// Negates the lanes whose word is negative.
#[inline(always)]
pub fn with_sign_flipped<L: Lanes<f32>>(x: L, words: L::Words) -> L {
    L::from_words(x.to_words() ^ (words & Words::splat(f32::SIGN_BIT)))
}

/// The normals, but for their signs.
#[inline(always)]
pub fn sizes_of_words<L: Lanes<f32>>(words: L::Words) -> L {
    const FRACTION: u64 = (1 << f32::FRACTION_BITS) - 1;

    let mut odd = L::from_words(words | Words::splat(1));
    for lane in odd.lanes_mut() {
        *lane = lane.to_bits() as i32 as f32;
    }
    let bits = odd.to_words();
    let octave = bits.shr(f32::FRACTION_BITS);
    let x = L::from_words(bits & Words::splat(FRACTION) | Words::splat(f32::ONE.bits())) - 1.5;
    let [c0, c1, c2, c3, c4, c5] = &QUANTILES;
    let mut size = L::entries(c5, octave);
    size = size * x + L::entries(c4, octave);
    size = size * x + L::entries(c3, octave);
    size = size * x + L::entries(c2, octave);
    size = size * x + L::entries(c1, octave);
    size * x + L::entries(c0, octave)
}
