//! Standard normals by the ziggurat method (Marsaglia and Tsang), one stream word to a draw.
//!
//! The 1.5% of words that need more randomness get it from a generator seeded by the word itself. A draw
//! is thus a pure function of its word: lanes stay in step, and the slow cases can be finished later.

use super::layers::WIDTHS;
use super::stream::{Stream, initial_state, next_word, next_words, stream, uniform};
use crate::certain::{certain_index, impossible};
use crate::math::decay::decay;
use crate::math::simd::block::{Aligned, BlockKernel, Shape, rows};
use crate::math::simd::{Lanes, Words};
use crate::math::{cold_path, ln};
use rand_core::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;

/// Each attempt fails with probability under 0.07, so no 64-bit word is expected to need even 20.
const MAX_ATTEMPTS: u32 = 64;
/// The vectors whose slow words are finished together: one for each bit of a `u64`.
const GROUP: usize = u64::BITS as usize;

/// A symmetric uniform on (−1, 1) from the top 51 bits. The low byte picks the layer.
#[inline(always)]
fn signed_unit<L: Lanes>(words: L::Words) -> L {
    L::from_words(words.shr(12) | Words::splat(2f64.to_bits() | 1)) - 3.0
}

/// A point in a word's layer.
#[derive(Clone, Copy)]
struct Candidate {
    x: f64,
    /// The widths of the layer, and of the one above.
    outer: f64,
    inner: f64,
}

impl Candidate {
    #[inline(always)]
    fn new(word: u64) -> Self {
        let layer = usize::from(word as u8);
        let outer = WIDTHS[layer];
        Self { x: signed_unit::<f64>(word) * outer, outer, inner: WIDTHS[layer + 1] }
    }

    /// Whether it is under the layer above, and so under the density at any height.
    #[inline(always)]
    fn is_inside(self) -> bool {
        self.x.abs() < self.inner
    }
}

/// That layer stands for the tail too.
#[inline(always)]
fn is_in_bottom_layer(word: u64) -> bool {
    word as u8 == 0
}

#[cfg_attr(not(compact), inline)]
#[cfg_attr(compact, inline(never))]
pub fn normal_from_word(word: u64) -> f64 {
    let candidate = Candidate::new(word);
    if candidate.is_inside() { candidate.x } else { finish_slow_word(word) }
}

#[inline(never)]
fn finish_slow_word(mut word: u64) -> f64 {
    let mut extra = SplitMix64::seed_from_u64(word);
    for _ in 0..MAX_ATTEMPTS {
        let candidate = Candidate::new(word);
        if candidate.is_inside() {
            return candidate.x;
        }
        if is_in_bottom_layer(word) {
            return tail(&mut extra).copysign(candidate.x);
        }
        if Wedge::new(candidate, uniform(&mut extra)).is_under_density() {
            return candidate.x;
        }
        word = next_word(&mut extra);
    }
    0.0
}

/// A point at the edge of a layer, a fraction `height` up it.
struct Wedge {
    /// Log-densities of the point and of the layer's top, measured from the layer's bottom.
    point: f64,
    top: f64,
    height: f64,
}

impl Wedge {
    #[inline]
    fn new(Candidate { x, outer, inner }: Candidate, height: f64) -> Self {
        Self { point: 0.5 * (outer * outer - x * x), top: 0.5 * (outer * outer - inner * inner), height }
    }

    /// These two use a ≤ eᵃ − 1 ≤ a + a² on [0, 1], which settles nearly every case.
    #[inline]
    fn surely_under(&self) -> bool {
        self.height * (self.top + self.top * self.top) < self.point
    }

    #[inline]
    fn surely_over(&self) -> bool {
        self.point + self.point * self.point <= self.height * self.top
    }

    fn is_under_density(&self) -> bool {
        self.surely_under()
            || !self.surely_over() && self.height * -decay(-self.top).lost < -decay(-self.point).lost
    }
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

impl<const W: usize> Normals<W> {
    /// With `paired`, paths 2k and 2k + 1 share stream k.
    #[inline]
    pub fn new(shape: Shape, seed: u64, factor: u32, first_path: u64, paired: bool) -> Self {
        if W == 1 {
            return Self::OnePath(stream(seed, factor, first_path >> u32::from(paired)));
        }
        let mut state = Aligned([[0.0; W]; 4]);
        shape.run(Seed { state: &mut state.0, seed, factor, first_path, paired });
        Self::Vectors(state)
    }

    /// Gives each row of `plane` the next draw of every path. Vectors need as much room in `words`.
    #[inline]
    pub fn fill(&mut self, shape: Shape, plane: &mut [f64], words: &mut [f64]) {
        match self {
            Self::OnePath(stream) if W == 1 => {
                plane.iter_mut().for_each(|draw| *draw = normal_from_word(stream.next_u64()))
            }
            Self::Vectors(state) if W > 1 => shape.run(Fill { state: &mut state.0, plane, words }),
            _ => impossible(),
        }
    }
}

struct Seed<'a, const W: usize> {
    state: &'a mut [[f64; W]; 4],
    seed: u64,
    factor: u32,
    first_path: u64,
    paired: bool,
}

impl<const W: usize> BlockKernel for Seed<'_, W> {
    /// Plain code, which the compiler vectorises where the level has 64-bit multiplication.
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let [a, b, c, d] = self.state;
        for lane in 0..W.min(N * L::WIDTH) {
            let number = self.first_path.wrapping_add(lane as u64) >> u32::from(self.paired);
            [a[lane], b[lane], c[lane], d[lane]] =
                initial_state(self.seed, self.factor, number).map(f64::from_bits);
        }
    }
}

struct Fill<'a, const W: usize> {
    state: &'a mut [[f64; W]; 4],
    plane: &'a mut [f64],
    words: &'a mut [f64],
}

impl<const W: usize> BlockKernel for Fill<'_, W> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let [a, b, c, d] = self.state;
        let [a, ..] = rows::<L, N>(a) else { return impossible() };
        let [b, ..] = rows::<L, N>(b) else { return impossible() };
        let [c, ..] = rows::<L, N>(c) else { return impossible() };
        let [d, ..] = rows::<L, N>(d) else { return impossible() };
        let plane = rows::<L, N>(self.plane);
        let words = rows::<L, N>(self.words);
        for i in 0..N {
            let mut state = [a[i].to_words(), b[i].to_words(), c[i].to_words(), d[i].to_words()];
            for row in words.iter_mut().take(plane.len()) {
                row[i] = L::from_words(next_words(&mut state));
            }
            a[i] = L::from_words(state[0]);
            b[i] = L::from_words(state[1]);
            c[i] = L::from_words(state[2]);
            d[i] = L::from_words(state[3]);
        }
        words_to_normals(words.as_flattened(), plane.as_flattened_mut());
    }
}

/// [`normal_from_word`] for each. Slow words are marked without a branch and finished afterwards.
#[inline(always)]
fn words_to_normals<L: Lanes>(words: &[L], normals: &mut [L]) {
    let all_lanes = (1 << L::WIDTH) - 1;
    for (words, group) in words.chunks(GROUP).zip(normals.chunks_mut(GROUP)) {
        // A byte of lanes for each vector, and a bit for each vector that has a slow one.
        let mut fast_lanes = [0u8; GROUP];
        let mut slow_vectors = 0u64;
        for ((vector, normal), lanes) in words.iter().zip(group.iter_mut()).zip(&mut fast_lanes).rev() {
            let (outer, inner) = vector.adjacent_entries(&WIDTHS);
            let x = signed_unit::<L>(vector.to_words()) * outer;
            let fast = x.abs().less(inner);
            *normal = x;
            *lanes = L::mask_bits(fast) as u8;
            slow_vectors = 2 * slow_vectors + u64::from(L::mask_bits(fast) < all_lanes);
        }
        let words = L::flatten(words);
        let draws = L::flatten_mut(group);
        while slow_vectors != 0 {
            let index = slow_vectors.trailing_zeros() as usize;
            let mut lanes = u32::from(fast_lanes[index]) ^ all_lanes;
            while lanes != 0 {
                let place = index * L::WIDTH + lanes.trailing_zeros() as usize;
                match (words.get(place), draws.get_mut(place)) {
                    (Some(word), Some(draw)) => *draw = finish_without_branching(word.to_bits()),
                    _ => impossible(),
                }
                lanes &= lanes - 1;
            }
            slow_vectors &= slow_vectors - 1;
        }
    }
}

/// The same for one vector, of any width.
#[inline(always)]
pub(super) fn normals_of_words<L: Lanes>(words: L) -> L {
    let (outer, inner) = words.adjacent_entries(&WIDTHS);
    let mut normals = signed_unit::<L>(words.to_words()) * outer;
    let mut slow = L::mask_bits(normals.abs().less(inner)) ^ L::EVERY_LANE;
    while slow != 0 {
        let lane = certain_index(slow.trailing_zeros() as usize, L::WIDTH);
        normals.lanes_mut()[lane] = finish_without_branching(words.lanes()[lane].to_bits());
        slow &= slow - 1;
    }
    normals
}

/// [`finish_slow_word`]. Its first test is a coin toss, which a processor would mispredict half the time, so
/// this works out both outcomes. That settles 19 words in 20.
#[inline(always)]
fn finish_without_branching(word: u64) -> f64 {
    let mut extra = SplitMix64::seed_from_u64(word);
    let first = Candidate::new(word);
    let wedge = Wedge::new(first, uniform(&mut extra));
    let second = Candidate::new(next_word(&mut extra));
    let settled = wedge.surely_under() | (wedge.surely_over() & second.is_inside());
    if !settled | is_in_bottom_layer(word) {
        cold_path();
        return finish_slow_word(word);
    }
    let bits = core::hint::select_unpredictable(wedge.surely_under(), first.x.to_bits(), second.x.to_bits());
    f64::from_bits(bits)
}
