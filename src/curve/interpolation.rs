//! The forward rate between two pillars. Under every interpolation it is a quadratic at most.

use super::Curve;
use crate::math::Extremes;

/// A cubic is monotone if its slope at each end is at most this many times its mean slope.
const MONOTONE_SLOPE_RATIO: f64 = 3.0;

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
        let from = curve.pillar(index);
        let to = curve.pillar(index + 1);
        let Span { width, mean } = span(curve, index);
        let (left, right) = match curve.interpolation {
            Interpolation::LinearZero => (from.zero_rate - to.zero_rate, to.zero_rate - from.zero_rate),
            Interpolation::LogLinearDiscount => (0.0, 0.0),
            Interpolation::MonotoneCubic => {
                let inner = |number| pillar_forward(span(curve, number - 1), span(curve, number)) - mean;
                // At either end of the curve the forward flattens out.
                let has_previous = index > 0;
                let has_next = index + 1 < curve.times.len();
                match (has_previous, has_next) {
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
        let from = (t - self.start) / self.width;
        let length = tau / self.width;
        // The means of u and u², where u runs from 0 to 1 over the segment.
        let u = from + 0.5 * length;
        let u_squared = from * (from + length) + length * length / 3.0;
        self.mean + self.left * (1.0 - 4.0 * u + 3.0 * u_squared) + self.right * (3.0 * u_squared - 2.0 * u)
    }

    pub fn forward_slope(&self, t: f64) -> f64 {
        let u = (t - self.start) / self.width;
        (self.left * (6.0 * u - 4.0) + self.right * (6.0 * u - 2.0)) / self.width
    }
}

/// The width of a segment and its mean forward.
struct Span {
    width: f64,
    mean: f64,
}

fn span(curve: &Curve, index: usize) -> Span {
    let from = curve.pillar(index);
    let to = curve.pillar(index + 1);
    let width = to.time - from.time;
    Span { width, mean: to.zero_rate + (to.zero_rate - from.zero_rate) * (from.time / width) }
}

/// The slope of the parabola through three pillars, limited so that the cubics stay monotone (Hyman).
fn pillar_forward(left: Span, right: Span) -> f64 {
    let forward = left.mean + (right.mean - left.mean) * (left.width / (left.width + right.width));
    let have_one_sign = (left.mean < 0.0) == (right.mean < 0.0);
    let limit =
        if have_one_sign { MONOTONE_SLOPE_RATIO * left.mean.abs().smaller(right.mean.abs()) } else { 0.0 };
    if forward.abs() > limit { limit.copysign(left.mean) } else { forward }
}
