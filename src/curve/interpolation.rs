//! The forward rate between two pillars. Under every interpolation it is a quadratic at most.

use super::{Curve, Pillar};
use crate::certain::impossible;
use crate::math::Extremes;
use crate::math::simd::Lanes;

/// A cubic is monotone if its slope at each end is at most this many times its mean slope.
pub(super) const MONOTONE_SLOPE_RATIO: f64 = 3.0;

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

#[derive(Clone, Copy, Default)]
pub(super) struct Segment {
    pub from: Pillar,
    /// After the last pillar, this is NaN.
    pub to: Pillar,
    pub shape: Shape<f64>,
}

/// A segment's forward, or in each lane that of a segment of its own.
#[derive(Clone, Copy, Default)]
pub(super) struct Shape<L> {
    pub width: L,
    pub mean: L,
    /// The forward at each end, less its mean.
    pub left: L,
    pub right: L,
}

impl<L: Lanes> Shape<L> {
    #[inline(always)]
    pub fn splat(Shape { width, mean, left, right }: Shape<f64>) -> Self {
        Self { width: L::splat(width), mean: L::splat(mean), left: L::splat(left), right: L::splat(right) }
    }

    #[inline(always)]
    pub fn select(mask: L::Mask, if_set: Self, if_clear: Self) -> Self {
        Self {
            width: L::select(mask, if_set.width, if_clear.width),
            mean: L::select(mask, if_set.mean, if_clear.mean),
            left: L::select(mask, if_set.left, if_clear.left),
            right: L::select(mask, if_set.right, if_clear.right),
        }
    }

    /// Over a span of `tau` that begins the share `from` of the way along.
    #[inline(always)]
    pub fn mean_forward(&self, from: f64, tau: L) -> L {
        let length = tau / self.width;
        // The means of u and u², where u runs from 0 to 1 over the segment.
        let u = length * 0.5 + from;
        let u_squared = (length + from) * from + length * length / L::splat(3.0);
        self.mean
            + self.left * ((u * 4.0).complement() + u_squared * 3.0)
            + self.right * (u_squared * 3.0 - u * 2.0)
    }
}

impl Segment {
    /// From pillar `index` to the next, or onwards from the last.
    #[cfg_attr(not(compact), inline(always))]
    pub fn new(curve: &Curve, index: usize) -> Self {
        let Some([from, to]) = curve.pillars_around(index) else { return Self::beyond_pillars(*curve) };
        let Span { width, mean } = Span::between(from, to);
        let (left, right) = match curve.interpolation {
            Interpolation::LinearZero => (from.zero_rate - to.zero_rate, to.zero_rate - from.zero_rate),
            Interpolation::LogLinearDiscount => (0.0, 0.0),
            Interpolation::MonotoneCubic => cubic_ends(*curve, index, Span { width, mean }),
        };
        Self { from, to, shape: Shape { width, mean, left, right } }
    }

    #[inline(never)]
    fn beyond_pillars(curve: Curve) -> Self {
        let Some(index) = curve.times.len().checked_sub(1) else { return impossible() };
        let Self { to: from, shape: last, .. } = Self::new(&curve, index);
        let shape = Shape { width: f64::INFINITY, mean: last.mean + last.right, left: 0.0, right: 0.0 };
        Self { from, to: Pillar::default(), shape }
    }

    /// How far along `t` is.
    #[inline(always)]
    pub fn share(&self, t: f64) -> f64 {
        (t - self.from.time) / self.shape.width
    }

    /// Over [t, t + tau], which lies within the segment.
    #[cfg_attr(not(compact), inline(always))]
    pub fn mean_forward(&self, t: f64, tau: f64) -> f64 {
        let Shape { mean, left, right, .. } = self.shape;
        // A flat forward needs no division. A time that has overflowed must still give NaN.
        if left == 0.0 && right == 0.0 && mean != 0.0 {
            mean + (0.0 * t + 0.0 * tau)
        } else {
            self.shape.mean_forward(self.share(t), tau)
        }
    }

    pub fn forward_slope(&self, t: f64) -> f64 {
        let Shape { width, left, right, .. } = self.shape;
        let u = self.share(t);
        (left * (6.0 * u - 4.0) + right * (6.0 * u - 2.0)) / width
    }
}

/// The width of a segment and its mean forward.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub width: f64,
    pub mean: f64,
}

impl Span {
    #[inline(always)]
    pub fn between(from: Pillar, to: Pillar) -> Self {
        let width = to.time - from.time;
        Self { width, mean: to.zero_rate + (to.zero_rate - from.zero_rate) * (from.time / width) }
    }
}

/// The cubic's forward at each end of a segment, less its mean.
#[inline(never)]
fn cubic_ends(curve: Curve, index: usize, own: Span) -> (f64, f64) {
    let span = |index: usize| curve.pillars_around(index).map(|[from, to]| Span::between(from, to));
    let left = index.checked_sub(1).and_then(span).map(|before| pillar_forward(before, own) - own.mean);
    let right = span(index + 1).map(|after| pillar_forward(own, after) - own.mean);
    // At either end of the curve the forward flattens out.
    match (left, right) {
        (Some(left), Some(right)) => (left, right),
        (Some(left), None) => (left, -0.5 * left),
        (None, Some(right)) => (-0.5 * right, right),
        (None, None) => (0.0, 0.0),
    }
}

/// The slope of the parabola through three pillars.
#[inline]
pub(super) fn parabola_forward(left: Span, right: Span) -> f64 {
    left.mean + (right.mean - left.mean) * (left.width / (left.width + right.width))
}

/// The same, limited so that the cubics stay monotone (Hyman).
#[inline]
pub(super) fn pillar_forward(left: Span, right: Span) -> f64 {
    let forward = parabola_forward(left, right);
    let have_one_sign = (left.mean < 0.0) == (right.mean < 0.0);
    let limit =
        if have_one_sign { MONOTONE_SLOPE_RATIO * left.mean.abs().smaller(right.mean.abs()) } else { 0.0 };
    if forward.abs() > limit { limit.copysign(left.mean) } else { forward }
}
