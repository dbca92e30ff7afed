//! One xoshiro256++ stream for each path of each seed.

use crate::math::simd::{Lanes, Words};
use rand_core::{Rng, SeedableRng};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};

/// A bijection that spreads every bit of `word` over the result.
#[inline]
pub fn mix(word: u64) -> u64 {
    SplitMix64::seed_from_u64(word).next_u64()
}

/// A uniform on (0, 1) from the top 52 bits of a word.
#[inline]
pub fn open_unit(word: u64) -> f64 {
    f64::from_bits(word >> 12 | 1f64.to_bits()) - (1.0 - f64::EPSILON / 2.0)
}

/// Hashed rather than jumped to, so that any path costs the same to reach. The first two words determine
/// the seed and the path, so no two streams start alike, and the state is never all zero.
#[inline]
fn initial_state(seed: u64, path: u64) -> [u64; 4] {
    let key = mix(seed);
    let first = mix(key ^ path);
    let second = mix(first.wrapping_add(key));
    [first, second, mix(second), mix(first ^ second.rotate_left(32))]
}

pub type Stream = Xoshiro256PlusPlus;

#[inline]
pub fn stream(seed: u64, path: u64) -> Stream {
    let mut bytes = [0; 32];
    for (chunk, word) in bytes.as_chunks_mut().0.iter_mut().zip(initial_state(seed, path)) {
        *chunk = word.to_le_bytes();
    }
    Stream::from_seed(bytes)
}

/// The streams of consecutive paths, one to a lane.
#[derive(Clone, Copy)]
pub struct LaneStreams<L: Lanes>([L::Words; 4]);

impl<L: Lanes> LaneStreams<L> {
    #[inline(always)]
    pub fn new(seed: u64, first_path: u64) -> Self {
        let mut state = [L::splat(0.0); 4];
        for lane in 0..L::WIDTH {
            let words = initial_state(seed, first_path.wrapping_add(lane as u64));
            for (vector, word) in state.iter_mut().zip(words) {
                vector.lanes_mut()[lane] = f64::from_bits(word);
            }
        }
        let [a, b, c, d] = state;
        Self([a.to_words(), b.to_words(), c.to_words(), d.to_words()])
    }

    /// One step of xoshiro256++ (Blackman and Vigna) in every lane.
    #[inline(always)]
    pub fn next_words(&mut self) -> L::Words {
        let [a, b, c, d] = self.0;
        self.0 = [a ^ b ^ d, a ^ b ^ c, a ^ c ^ b.shl(17), (b ^ d).rotate_left(45)];
        a.wrapping_add(d).rotate_left(23).wrapping_add(a)
    }
}
