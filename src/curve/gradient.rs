//! How a discount factor depends on the zero rate at each pillar.

use super::interpolation::{MONOTONE_SLOPE_RATIO, Span, parabola_forward, pillar_forward};
use super::{Curve, Interpolation};
use crate::certain::impossible;
use crate::stored::{Double, Stored, value_at};

impl Curve<'_> {
    /// Adds `weight` times the derivative of ln P(t) by each pillar's zero rate to `slopes`.
    pub(crate) fn add_log_discount_slopes(&self, t: f64, weight: f64, slopes: &mut [Double]) {
        let mut by = Slopes { curve: self, slopes };
        let weight = -weight;
        let index = self.index(t);
        let Some([from, to]) = self.pillars_around(index) else {
            // The forward stays as it is at the end of the last segment.
            let last = index.wrapping_sub(1);
            let Some(end) = value_at(self.times, last) else { return impossible() };
            by.integral(last, weight);
            by.mean(last, weight * (t - end));
            return by.ends(last, 0.0, weight * (t - end));
        };
        let length = t - from.time;
        let share = length / (to.time - from.time);
        by.integral(index.wrapping_sub(1), weight);
        by.mean(index, weight * length);
        by.ends(
            index,
            weight * length * (1.0 - share) * (1.0 - share),
            weight * length * share * (share - 1.0),
        );
    }
}

/// Each method adds a multiple of the derivatives of what it is named for.
struct Slopes<'a> {
    curve: &'a Curve<'a>,
    slopes: &'a mut [Double],
}

impl Slopes<'_> {
    fn zero_rate(&mut self, pillar: usize, weight: f64) {
        match self.slopes.get_mut(pillar) {
            Some(slope) => slope.set(slope.get() + weight),
            None => impossible(),
        }
    }

    /// Before the first pillar there is the origin, where this is 0.
    fn integral(&mut self, pillar: usize, weight: f64) {
        if let Some(time) = value_at(self.curve.times, pillar) {
            self.zero_rate(pillar, weight * time);
        }
    }

    fn span(&self, segment: usize) -> Option<Span> {
        self.curve.pillars_around(segment).map(|[from, to]| Span::between(from, to))
    }

    fn mean(&mut self, segment: usize, weight: f64) {
        let Some(Span { width, .. }) = self.span(segment) else { return impossible() };
        self.integral(segment, weight / width);
        self.integral(segment.wrapping_sub(1), -weight / width);
    }

    /// The forward at each end of a segment, less its mean.
    fn ends(&mut self, segment: usize, left: f64, right: f64) {
        match self.curve.interpolation {
            Interpolation::LinearZero if segment > 0 => {
                self.zero_rate(segment - 1, left - right);
                self.zero_rate(segment, right - left);
            }
            Interpolation::LinearZero | Interpolation::LogLinearDiscount => (),
            Interpolation::MonotoneCubic => {
                let has_before = segment > 0;
                let has_after = self.span(segment + 1).is_some();
                if has_before {
                    let left = if has_after { left } else { left - 0.5 * right };
                    self.cubic_forward(segment - 1, left);
                    self.mean(segment, -left);
                }
                if has_after {
                    let right = if has_before { right } else { right - 0.5 * left };
                    self.cubic_forward(segment, right);
                    self.mean(segment, -right);
                }
            }
        }
    }

    fn cubic_forward(&mut self, pillar: usize, weight: f64) {
        let (Some(left), Some(right)) = (self.span(pillar), self.span(pillar + 1)) else {
            return impossible();
        };
        let forward = pillar_forward(left, right);
        if forward == parabola_forward(left, right) {
            let share = left.width / (left.width + right.width);
            self.mean(pillar, weight * (1.0 - share));
            self.mean(pillar + 1, weight * share);
        } else if forward != 0.0 {
            let limiting = if left.mean.abs() <= right.mean.abs() { pillar } else { pillar + 1 };
            self.mean(limiting, weight * MONOTONE_SLOPE_RATIO);
        }
    }
}
