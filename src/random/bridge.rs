//! Turns a path's pseudo-random normals into those of a Brownian bridge on Sobol points.
//!
//! The first dimension sets the end of the walk, the next its middle, and so on. The tree is walked in time
//! order, so only one branch of it is held. Below its last level the pseudo-random normals fill in.

use super::sobol::{DIMENSIONS, digits, scramble, shuffle};
use super::stream::mix;
use crate::certain::impossible;
use crate::math::simd::Lanes;
use crate::math::simd::abreast::Abreast;
use crate::math::simd::block::{Aligned, BlockKernel, MAX_WIDTH, Shape};
use crate::math::special::normal::quantile_lanes;
use crate::math::sqrt;

/// Path i is point i / 32 of scramble i % 32.
pub const SCRAMBLES: u64 = 32;
const DEPTH: usize = DIMENSIONS.ilog2() as usize + 1;
// So a block meets at most two points.
const _: () = assert!(MAX_WIDTH <= SCRAMBLES as usize);

/// Whose bridge this is.
#[derive(Clone, Copy)]
pub struct Points {
    pub seed: u64,
    pub first_path: u64,
    /// Which of a step's normals it gives, and how many those are.
    pub stream: u32,
    pub streams: u32,
    /// Each set has all the dimensions, with its own scrambles. All but set 0 take their points in another order.
    pub set: u32,
}

/// Whether there are dimensions for every step, so that no pseudo-random normal is read.
pub fn covers_all(steps: u32, streams: u32) -> bool {
    u64::from(steps).next_power_of_two() * u64::from(streams) <= u64::from(DIMENSIONS)
}

impl Points {
    #[inline(always)]
    fn reordered(&self, index: u64) -> u64 {
        if self.set == 0 { index } else { shuffle(index, mix(self.seed) ^ u64::from(self.set)) }
    }

    /// Each path's normal at a node of the tree.
    #[inline(always)]
    fn normals<L: Lanes, const N: usize>(&self, node: u32) -> Abreast<L, N> {
        let dimension = node * self.streams + self.stream;
        let key = mix(mix(!self.seed) ^ u64::from(dimension) ^ u64::from(self.set) << 32);
        let index = self.first_path / SCRAMBLES;
        let first_scramble = self.first_path % SCRAMBLES;
        let point = digits(dimension, self.reordered(index));
        let meets_next = first_scramble + (N * L::WIDTH) as u64 > SCRAMBLES;
        let next_point = if meets_next { digits(dimension, self.reordered(index + 1)) } else { point };
        let mut points = Abreast::<L, N>::splat(0.0);
        let mut keys = Abreast::<L, N>::splat(0.0);
        for (number, (slot, own_key)) in
            (first_scramble..).zip(points.lanes_mut().iter_mut().zip(keys.lanes_mut()))
        {
            *slot = f64::from_bits(if number < SCRAMBLES { point } else { next_point });
            *own_key = f64::from_bits(key ^ (number % SCRAMBLES));
        }
        quantile_lanes(scramble(points, keys))
    }
}

/// Steps still to be walked, and the sum of their normals in each lane.
#[derive(Clone, Copy)]
struct Span {
    steps: u32,
    node: u32,
    sum: Aligned<[f64; MAX_WIDTH]>,
}

#[derive(Clone, Copy)]
pub struct Bridge {
    /// The next span is last.
    spans: [Span; DEPTH],
    top: usize,
}

impl Bridge {
    pub const EMPTY: Self =
        Self { spans: [Span { steps: 0, node: 0, sum: Aligned([0.0; MAX_WIDTH]) }; DEPTH], top: 0 };

    pub fn restart(&mut self, steps: u32) {
        self.spans[0] = Span { steps, ..Self::EMPTY.spans[0] };
        self.top = 0;
    }

    /// Replaces the normals of the next steps, a row to a step.
    pub fn fill(&mut self, shape: Shape, points: Points, plane: &mut [f64]) {
        shape.run(Fill { bridge: self, points, plane });
    }

    /// Splits the next span until it is one step long, or the dimensions run out.
    #[inline(always)]
    fn descend<L: Lanes, const N: usize>(&mut self, points: &Points) {
        while let Some([span, earlier, ..]) = self.spans.get_mut(self.top..) {
            let is_whole_walk = span.node == 0;
            let half = span.steps / 2;
            if !is_whole_walk && (half == 0 || (span.node + 1) * points.streams > DIMENSIONS) {
                break;
            }
            let share = if is_whole_walk { 0.0 } else { f64::from(half) / f64::from(span.steps) };
            let variance =
                if is_whole_walk { f64::from(span.steps) } else { f64::from(span.steps - half) * share };
            let spread = sqrt(variance);
            let normals = points.normals::<L, N>(span.node);
            let [later_sums, ..] = Abreast::<L, N>::vectors_mut(&mut span.sum.0) else { return impossible() };
            let [earlier_sums, ..] = Abreast::<L, N>::vectors_mut(&mut earlier.sum.0) else {
                return impossible();
            };
            *earlier_sums = *later_sums * share + normals * spread;
            *later_sums = *later_sums - *earlier_sums;
            if !is_whole_walk {
                earlier.steps = half;
                earlier.node = 2 * span.node;
                span.steps -= half;
                self.top += 1;
            }
            span.node = 2 * span.node + 1;
        }
    }
}

struct Fill<'a> {
    bridge: &'a mut Bridge,
    points: Points,
    plane: &'a mut [f64],
}

impl BlockKernel for Fill<'_> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let Self { bridge, points, plane } = self;
        for row in Abreast::<L, N>::vectors_mut(plane) {
            bridge.descend::<L, N>(&points);
            let Some(span) = bridge.spans.get_mut(bridge.top) else { return impossible() };
            let [sums, ..] = Abreast::<L, N>::vectors_mut(&mut span.sum.0) else { return impossible() };
            if span.steps == 1 {
                *row = *sums;
                bridge.top = bridge.top.saturating_sub(1);
                continue;
            }
            let share = 1.0 / f64::from(span.steps);
            let spread = sqrt(1.0 - share);
            *row = *sums * share + *row * spread;
            *sums = *sums - *row;
            span.steps -= 1;
        }
    }
}
