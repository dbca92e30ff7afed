//! Standard normals by the ziggurat method (Marsaglia and Tsang), one stream word to a draw.
//!
//! The 1.5% of words that need more randomness get it from a generator seeded by the word itself. A draw
//! is thus a pure function of its word: lanes stay in step, and the slow cases can be finished later.

use super::layers::WIDTHS;
use super::stream::{LaneStreams, Stream, open_unit, stream};
use crate::math::decay::decay;
use crate::math::ln;
use crate::math::simd::{Lanes, Words};
use rand_core::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;

/// Each attempt fails with probability under 0.07, so no 64-bit word is expected to need even 20.
const MAX_ATTEMPTS: u32 = 64;

/// A symmetric uniform on (−1, 1) from the top 51 bits. The low byte picks the layer.
#[inline(always)]
fn signed_unit<L: Lanes>(words: L::Words) -> L {
    L::from_words(words.shr(12) | Words::splat(2f64.to_bits() | 1)) - 3.0
}

/// A point in the word's layer, with the widths of that layer and the one above.
#[inline(always)]
fn candidate(word: u64) -> (f64, f64, f64) {
    let layer = usize::from(word as u8);
    (signed_unit::<f64>(word) * WIDTHS[layer], WIDTHS[layer], WIDTHS[layer + 1])
}

#[inline]
pub fn normal_from_word(word: u64) -> f64 {
    let (x, _, inner) = candidate(word);
    if x.abs() < inner { x } else { finish_slow_word(word) }
}

#[inline(never)]
fn finish_slow_word(mut word: u64) -> f64 {
    let mut extra = SplitMix64::seed_from_u64(word);
    for _ in 0..MAX_ATTEMPTS {
        let (x, outer, inner) = candidate(word);
        if x.abs() < inner {
            return x;
        }
        if word as u8 == 0 {
            return tail(&mut extra).copysign(x);
        }
        if under_curve(x, outer, inner, open_unit(extra.next_u64())) {
            return x;
        }
        word = extra.next_u64();
    }
    0.0
}

/// Whether the point at `x`, a fraction `height` up its layer, lies under the density.
#[inline]
fn under_curve(x: f64, outer: f64, inner: f64, height: f64) -> bool {
    // Log-densities of the point and of the layer's top, measured from the layer's bottom.
    let point = 0.5 * (outer * outer - x * x);
    let top = 0.5 * (outer * outer - inner * inner);
    // a ≤ eᵃ − 1 ≤ a + a² on [0, 1] settles nearly every case.
    if height * (top + top * top) < point {
        return true;
    }
    height * top < point + point * point && height * -decay(-top).lost < -decay(-point).lost
}

/// Marsaglia's exact method for the tail beyond the bottom layer.
#[cold]
fn tail(extra: &mut SplitMix64) -> f64 {
    let start = WIDTHS[1];
    for _ in 0..MAX_ATTEMPTS {
        let excess = -ln(open_unit(extra.next_u64())) / start;
        if excess * excess < -2.0 * ln(open_unit(extra.next_u64())) {
            return start + excess;
        }
    }
    start
}

/// The normals of `N` vectors of consecutive paths.
pub enum Normals<L: Lanes, const N: usize> {
    OnePath(Stream),
    Vectors([LaneStreams<L>; N]),
}

/// The most vectors that one call of [`Normals::fill`] may be given.
pub const MAX_FILL: usize = 128;

impl<L: Lanes, const N: usize> Normals<L, N> {
    #[inline(always)]
    pub fn new(seed: u64, first_path: u64) -> Self {
        if L::WIDTH * N == 1 {
            return Self::OnePath(stream(seed, first_path));
        }
        let mut streams = [LaneStreams::new(seed, first_path); N];
        for (index, streams) in streams.iter_mut().enumerate().skip(1) {
            *streams = LaneStreams::new(seed, first_path.wrapping_add((index * L::WIDTH) as u64));
        }
        Self::Vectors(streams)
    }

    /// Gives each row the next draw of every path.
    #[inline(always)]
    pub fn fill(&mut self, rows: &mut [[L; N]]) {
        debug_assert!(rows.len() * N <= MAX_FILL);
        match self {
            Self::OnePath(stream) if L::WIDTH * N == 1 => {
                for draw in L::flatten_mut(rows.as_flattened_mut()) {
                    *draw = normal_from_word(stream.next_u64());
                }
            }
            Self::Vectors(streams) if L::WIDTH * N > 1 => {
                for (column, streams) in streams.iter_mut().enumerate() {
                    let mut in_registers = *streams;
                    for row in rows.iter_mut() {
                        row[column] = L::from_words(in_registers.next_words());
                    }
                    *streams = in_registers;
                }
                words_to_normals(rows.as_flattened_mut());
            }
            _ => {}
        }
    }
}

/// [`normal_from_word`] in place. Slow words are marked without a branch and finished afterwards.
#[inline(always)]
fn words_to_normals<L: Lanes>(vectors: &mut [L]) {
    // A byte for each vector, at an address that does not wait on any result.
    let mut slow = [0u8; MAX_FILL];
    for (vector, slow) in vectors.iter_mut().zip(&mut slow) {
        let (outer, inner) = vector.adjacent_entries(&WIDTHS);
        let x = signed_unit::<L>(vector.to_words()) * outer;
        let fast = x.abs().less(inner);
        *vector = L::select(fast, x, *vector);
        *slow = (L::mask_bits(fast) ^ ((1 << L::WIDTH) - 1)) as u8;
    }
    let used = vectors.len().div_ceil(8);
    let draws = L::flatten_mut(vectors);
    for (group, bytes) in slow.as_chunks().0.iter().take(used).enumerate() {
        let mut marks = u64::from_le_bytes(*bytes);
        while marks != 0 {
            let bit = 64 * group + marks.trailing_zeros() as usize;
            if let Some(draw) = draws.get_mut(bit / 8 * L::WIDTH + bit % 8) {
                *draw = finish_slow_word(draw.to_bits());
            }
            marks &= marks - 1;
        }
    }
}
