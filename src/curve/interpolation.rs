//! The forward rate between two pillars. Under every interpolation it is a quadratic at most.

use super::Curve;
use crate::math::Extremes;

/// How a curve runs between its pillars.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Interpolation {
    /// Linear in the zero rate, which is flat before the first pillar. Forwards jump at pillars.
    #[default]
    LinearZero,
    /// Linear in the log of the discount factor: forwards are constant between pillars.
    LogLinearDiscount,
    /// A monotone cubic in the log of the discount factor. Forwards are continuous and, between two
    /// pillars, have the sign of their mean there.
    MonotoneCubic,
}

pub(super) struct Segment {
    start: f64,
    width: f64,
    mean: f64,
    /// The forward at each end, less its mean.
    left: f64,
    right: f64,
}

impl Segment {
    /// From pillar `index` to the next, or onwards from the last.
    pub fn new(curve: &Curve, index: usize) -> Self {
        if index < curve.times.len() {
            return Self::between_pillars(curve, index);
        }
        let last = Self::between_pillars(curve, index.saturating_sub(1));
        Self { start: 0.0, width: f64::INFINITY, mean: last.mean + last.right, left: 0.0, right: 0.0 }
    }

    fn between_pillars(curve: &Curve, index: usize) -> Self {
        let (from, to) = (curve.pillar(index), curve.pillar(index + 1));
        let (width, mean) = span(curve, index);
        let (left, right) = match curve.interpolation {
            Interpolation::LinearZero => (from.zero_rate - to.zero_rate, to.zero_rate - from.zero_rate),
            Interpolation::LogLinearDiscount => (0.0, 0.0),
            Interpolation::MonotoneCubic => {
                let inner = |number| pillar_forward(span(curve, number - 1), span(curve, number)) - mean;
                // At either end of the curve the forward flattens out.
                match (index > 0, index + 1 < curve.times.len()) {
                    (true, true) => (inner(index), inner(index + 1)),
                    (true, false) => (inner(index), -0.5 * inner(index)),
                    (false, true) => (-0.5 * inner(1), inner(1)),
                    (false, false) => (0.0, 0.0),
                }
            }
        };
        Self { start: from.time, width, mean, left, right }
    }

    /// Over [t, t + tau], which lies within the segment.
    pub fn mean_forward(&self, t: f64, tau: f64) -> f64 {
        let (from, length) = ((t - self.start) / self.width, tau / self.width);
        let (u, u_squared) = (from + 0.5 * length, from * (from + length) + length * length / 3.0);
        self.mean + self.left * (1.0 - 4.0 * u + 3.0 * u_squared) + self.right * (3.0 * u_squared - 2.0 * u)
    }

    pub fn forward_slope(&self, t: f64) -> f64 {
        let u = (t - self.start) / self.width;
        (self.left * (6.0 * u - 4.0) + self.right * (6.0 * u - 2.0)) / self.width
    }
}

/// The width of a segment and its mean forward.
fn span(curve: &Curve, index: usize) -> (f64, f64) {
    let (from, to) = (curve.pillar(index), curve.pillar(index + 1));
    let width = to.time - from.time;
    (width, to.zero_rate + (to.zero_rate - from.zero_rate) * (from.time / width))
}

/// The slope of the parabola through three pillars, limited so that the cubics stay monotone (Hyman).
fn pillar_forward((left_width, left): (f64, f64), (right_width, right): (f64, f64)) -> f64 {
    let forward = left + (right - left) * (left_width / (left_width + right_width));
    let limit = if (left < 0.0) == (right < 0.0) { 3.0 * left.abs().smaller(right.abs()) } else { 0.0 };
    if forward.abs() > limit { limit.copysign(left) } else { forward }
}
