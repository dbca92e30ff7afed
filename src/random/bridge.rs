//! Turns a path's pseudo-random normals into those of a Brownian bridge on Sobol points.
//!
//! The first dimension sets the end of the walk, the next its middle, and so on. The tree is walked in time
//! order, so only one branch of it is held. Below its last level the pseudo-random normals fill in.

use super::sobol::{DIMENSIONS, digits, scramble};
use super::stream::mix;
use crate::math::special::normal::quantile;
use crate::math::sqrt;

/// Path i is point i / 32 of scramble i % 32.
pub const SCRAMBLES: u64 = 32;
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
            *earlier = *later * share + spread * quantile(scramble(point, key ^ (path % SCRAMBLES)));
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
        Self { spans: [Span { steps, node: 0, sum: [0.0; W] }; DEPTH], top: 0 }
    }

    /// Replaces one step's normals.
    pub fn next(&mut self, points: &Points, row: &mut [f64]) {
        while let Some([span, earlier, ..]) = self.spans.get_mut(self.top..) {
            let (steps, half) = (f64::from(span.steps), span.steps / 2);
            if span.node == 0 {
                points.split(
                    0,
                    0.0,
                    sqrt(steps),
                    &mut span.sum,
                    earlier.sum.get_mut(..row.len()).unwrap_or_default(),
                );
                span.node = 1;
            } else if half > 0 && (span.node + 1) * points.factors <= DIMENSIONS {
                let share = f64::from(half) / steps;
                let spread = sqrt(f64::from(span.steps - half) * share);
                points.split(
                    span.node,
                    share,
                    spread,
                    &mut span.sum,
                    earlier.sum.get_mut(..row.len()).unwrap_or_default(),
                );
                (earlier.steps, earlier.node) = (half, 2 * span.node);
                (span.steps, span.node) = (span.steps - half, 2 * span.node + 1);
                self.top += 1;
            } else {
                break;
            }
        }
        let Some(span) = self.spans.get_mut(self.top) else { return };
        let share = 1.0 / f64::from(span.steps);
        let spread = sqrt(1.0 - share);
        for (normal, sum) in row.iter_mut().zip(&mut span.sum) {
            *normal = *sum * share + spread * *normal;
            *sum -= *normal;
        }
        span.steps -= 1;
        self.top = self.top.saturating_sub(usize::from(span.steps == 0));
    }
}
