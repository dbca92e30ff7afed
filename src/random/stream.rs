//! One xoshiro256++ stream for each seed, path and factor.

use crate::math::simd::Words;
use rand_core::{Rng, SeedableRng};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};

#[cfg_attr(not(compact), inline)]
#[cfg_attr(compact, inline(never))]
pub fn next_word(generator: &mut SplitMix64) -> u64 {
    generator.next_u64()
}

#[cfg_attr(not(compact), inline)]
#[cfg_attr(compact, inline(never))]
pub fn uniform(generator: &mut SplitMix64) -> f64 {
    open_unit(next_word(generator))
}

/// A bijection that spreads every bit of `word` over the result.
#[cfg_attr(not(compact), inline)]
#[cfg_attr(compact, inline(never))]
pub fn mix(word: u64) -> u64 {
    next_word(&mut SplitMix64::seed_from_u64(word))
}

/// A uniform on (0, 1) from the top 52 bits of a word.
#[inline]
pub fn open_unit(word: u64) -> f64 {
    let from_one_to_two = f64::from_bits(word >> 12 | 1f64.to_bits());
    // Half a step less than 1, which keeps the result off both ends.
    from_one_to_two - (1.0 - f64::EPSILON / 2.0)
}

/// Hashed rather than jumped to, so that any path costs the same to reach. For each factor, the first two
/// words determine the seed and the path, so no two streams start alike, and the state is never all zero.
#[inline]
pub fn initial_state(seed: u64, factor: u32, path: u64) -> [u64; 4] {
    let [first, second] = identifying_words(seed, factor, path);
    [first, second, mix(second), mix(first ^ second.rotate_left(32))]
}

/// The first two words of [`initial_state`].
#[inline(always)]
pub fn identifying_words(seed: u64, factor: u32, path: u64) -> [u64; 2] {
    let key = mix(seed);
    let first = mix(key ^ path);
    [first, mix(first.wrapping_add(key).wrapping_add(factor.into()))]
}

pub type Stream = Xoshiro256PlusPlus;

#[inline]
pub fn stream(seed: u64, factor: u32, path: u64) -> Stream {
    let mut bytes = [0; 32];
    for (chunk, word) in bytes.as_chunks_mut().0.iter_mut().zip(initial_state(seed, factor, path)) {
        *chunk = word.to_le_bytes();
    }
    Stream::from_seed(bytes)
}

/// One step of xoshiro256++ (Blackman and Vigna) in every lane.
#[inline(always)]
pub fn next_words<W: Words>(state: &mut [W; 4]) -> W {
    let [a, b, c, d] = *state;
    *state = [a ^ b ^ d, a ^ b ^ c, a ^ c ^ b.shl(17), (b ^ d).rotate_left(45)];
    a.wrapping_add(d).rotate_left(23).wrapping_add(a)
}
