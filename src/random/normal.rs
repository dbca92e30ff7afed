//! Standard normals by the ziggurat method (Marsaglia and Tsang), one stream word to a draw.
//!
//! The 1.5% of words that need more randomness get it from a generator seeded by the word itself. A draw
//! is thus a pure function of its word: lanes stay in step, and the slow cases can be finished later.

use super::layers::WIDTHS;
use super::stream::{Stream, initial_state, next_word, next_words, stream, uniform};
use crate::math::decay::decay;
use crate::math::ln;
use crate::math::simd::block::{Aligned, BlockKernel, Shape, rows};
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

#[cfg_attr(simd, inline)]
#[cfg_attr(not(simd), inline(never))]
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
        if under_curve(x, outer, inner, uniform(&mut extra)) {
            return x;
        }
        word = next_word(&mut extra);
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
        let excess = -ln(uniform(extra)) / start;
        if excess * excess < -2.0 * ln(uniform(extra)) {
            return start + excess;
        }
    }
    start
}

/// The normals of up to `W` consecutive paths.
pub enum Normals<const W: usize> {
    OnePath(Stream),
    /// The four state words of each stream, held in the bits of doubles.
    Vectors(Aligned<[[f64; W]; 4]>),
}

/// The most vectors that one call of [`Normals::fill`] may be given.
pub const MAX_FILL: usize = 128;

impl<const W: usize> Normals<W> {
    /// With `paired`, paths 2k and 2k + 1 share stream k.
    #[inline]
    pub fn new(shape: Shape, seed: u64, factor: u32, first_path: u64, paired: bool) -> Self {
        let number = |lane: usize| first_path.wrapping_add(lane as u64) >> u32::from(paired);
        if W == 1 {
            return Self::OnePath(stream(seed, factor, number(0)));
        }
        let mut state = [[0.0; W]; 4];
        for lane in 0..shape.width().min(W) {
            for (row, word) in state.iter_mut().zip(initial_state(seed, factor, number(lane))) {
                row[lane % W] = f64::from_bits(word);
            }
        }
        Self::Vectors(Aligned(state))
    }

    /// Gives each row of `plane` the next draw of every path.
    #[inline]
    pub fn fill(&mut self, shape: Shape, plane: &mut [f64]) {
        match self {
            Self::OnePath(stream) if W == 1 => {
                plane.iter_mut().for_each(|draw| *draw = normal_from_word(stream.next_u64()))
            }
            Self::Vectors(state) if W > 1 => shape.run(Fill { state: &mut state.0, plane }),
            _ => {}
        }
    }
}

struct Fill<'a, const W: usize> {
    state: &'a mut [[f64; W]; 4],
    plane: &'a mut [f64],
}

impl<const W: usize> BlockKernel for Fill<'_, W> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let (plane, [a, b, c, d]) = (rows::<L, N>(self.plane), self.state);
        debug_assert!(plane.len() * N <= MAX_FILL);
        let ([a, ..], [b, ..], [c, ..], [d, ..]) =
            (rows::<L, N>(a), rows::<L, N>(b), rows::<L, N>(c), rows::<L, N>(d))
        else {
            return;
        };
        for i in 0..N {
            let mut state = [a[i].to_words(), b[i].to_words(), c[i].to_words(), d[i].to_words()];
            for row in plane.iter_mut() {
                row[i] = L::from_words(next_words(&mut state));
            }
            (a[i], b[i]) = (L::from_words(state[0]), L::from_words(state[1]));
            (c[i], d[i]) = (L::from_words(state[2]), L::from_words(state[3]));
        }
        words_to_normals(plane.as_flattened_mut());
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
