//! Turns a path's pseudo-random normals into those of a Brownian bridge on Sobol points.
//!
//! The first dimension sets the end of the walk, the next its middle, and so on. The tree is walked in time
//! order, so only one branch of it is held. Below its last level the pseudo-random normals fill in.

use super::sobol::{DIMENSIONS, digits, scramble};
use super::stream::mix;
use crate::certain::{certain, impossible};
use crate::math::special::normal::quantile;
use crate::math::sqrt;

/// Path i is point i / 32 of scramble i % 32.
pub const SCRAMBLES: u64 = 32;
/// The node that sets the end of the walk. Node 1 halves the whole, and nodes 2n and 2n + 1 the halves of node n.
const END_NODE: u32 = 0;
/// The levels of a tree with a node for each dimension, and its leaves.
const DEPTH: usize = DIMENSIONS.ilog2() as usize + 1;

/// Whose bridge this is.
#[derive(Clone, Copy)]
pub struct Points {
    pub seed: u64,
    pub first_path: u64,
    pub factor: u32,
    pub factors: u32,
}

impl Points {
    /// Moves `spread` times a node's normal from each of `later` to each of `earlier`, after sharing `later`
    /// out in proportion.
    fn split(&self, node: u32, share: f64, spread: f64, later: &mut [f64], earlier: &mut [f64]) {
        let dimension = node * self.factors + self.factor;
        let key = mix(mix(!self.seed) ^ u64::from(dimension));
        let mut point = 0;
        for (lane, (later, earlier)) in later.iter_mut().zip(earlier).enumerate() {
            let path = self.first_path.wrapping_add(lane as u64);
            if lane == 0 || path.is_multiple_of(SCRAMBLES) {
                point = digits(dimension, path / SCRAMBLES);
            }
            let normal = quantile(scramble(point, key ^ (path % SCRAMBLES)));
            *earlier = *later * share + spread * normal;
            *later -= *earlier;
        }
    }
}

/// Steps still to be walked, and the sum of their normals in each lane.
#[derive(Clone, Copy)]
struct Span<const W: usize> {
    steps: u32,
    node: u32,
    sum: [f64; W],
}

#[derive(Clone, Copy)]
pub struct Bridge<const W: usize> {
    /// The next span is last.
    spans: [Span<W>; DEPTH],
    top: usize,
}

impl<const W: usize> Bridge<W> {
    pub fn new(steps: u32) -> Self {
        Self { spans: [Span { steps, node: END_NODE, sum: [0.0; W] }; DEPTH], top: 0 }
    }

    /// Replaces one step's normals.
    pub fn next(&mut self, points: &Points, row: &mut [f64]) {
        while let Some([span, earlier, ..]) = self.spans.get_mut(self.top..) {
            let steps = f64::from(span.steps);
            let half = span.steps / 2;
            let earlier_sums = certain(earlier.sum.get_mut(..row.len()));
            let has_dimensions = (span.node + 1) * points.factors <= DIMENSIONS;
            if span.node == END_NODE {
                points.split(END_NODE, 0.0, sqrt(steps), &mut span.sum, earlier_sums);
                span.node = 1;
            } else if half > 0 && has_dimensions {
                let share = f64::from(half) / steps;
                let spread = sqrt(f64::from(span.steps - half) * share);
                points.split(span.node, share, spread, &mut span.sum, earlier_sums);
                earlier.steps = half;
                earlier.node = 2 * span.node;
                span.steps -= half;
                span.node = 2 * span.node + 1;
                self.top += 1;
            } else {
                break;
            }
        }
        let Some(span) = self.spans.get_mut(self.top) else { return impossible() };
        let share = 1.0 / f64::from(span.steps);
        let spread = sqrt(1.0 - share);
        for (normal, sum) in row.iter_mut().zip(&mut span.sum) {
            *normal = *sum * share + spread * *normal;
            *sum -= *normal;
        }
        span.steps -= 1;
        if span.steps == 0 && self.top > 0 {
            self.top -= 1;
        }
    }
}
