//! The covariance of two Ornstein-Uhlenbeck processes on one Brownian motion, or of their integrals.

use super::stepwise::Volatility;
use crate::math::decay::decay_integral;
use crate::math::decay_difference::decay_convolution;
use crate::math::{Extremes, exp};

/// What a span's shocks add to a process by its end, or to the process's integral.
#[derive(Clone, Copy)]
pub struct Response<'a> {
    pub volatility: Volatility<'a>,
    pub is_integral: bool,
}

impl Response<'_> {
    /// The Brownian motion itself.
    pub const MOTION: Self = Self { volatility: Volatility::constant(0.0, 1.0), is_integral: false };

    /// Over the span of length `dt` from `t`. If no σ changes within it, the bits do not depend on `t`.
    pub fn covariance(&self, other: &Response, t: f64, dt: f64) -> f64 {
        let end = t + dt;
        let mut total = 0.0;
        let mut start = t;
        loop {
            let own_piece = self.volatility.piece_at(start);
            let other_piece = other.volatility.piece_at(start);
            let change = self.volatility.end_of(own_piece).smaller(other.volatility.end_of(other_piece));
            let stop = change.smaller(end);
            let length = if start == t && stop == end { dt } else { stop - start };
            let sigmas =
                self.volatility.terms_of(own_piece).sigma * other.volatility.terms_of(other_piece).sigma;
            if sigmas != 0.0 {
                total += sigmas * self.overlap(other, length, end - stop);
            }
            if stop >= end {
                return total;
            }
            start = stop;
        }
    }

    /// From σs of 1 that last for `length`, and stop `rest` before the end.
    fn overlap(&self, other: &Response, length: f64, rest: f64) -> f64 {
        let mut total = 0.0;
        for own in self.parts(rest) {
            for theirs in other.parts(rest) {
                total += own.weight * theirs.weight * own.overlap(theirs, length);
            }
        }
        total
    }

    /// The effect of a shock that came u before the stop, as a sum of functions of u. No part is negative.
    fn parts(&self, rest: f64) -> impl Iterator<Item = Part> {
        let kappa = self.volatility.kappa;
        let decayed = Part { weight: exp(-kappa * rest), kappa, is_integral: self.is_integral };
        let gathered = Part { weight: decay_integral(kappa, rest), kappa: 0.0, is_integral: false };
        [decayed, gathered].into_iter().take(if self.is_integral && rest > 0.0 { 2 } else { 1 })
    }
}

/// A multiple of e^(−κu), or of its integral from 0.
#[derive(Clone, Copy)]
struct Part {
    weight: f64,
    kappa: f64,
    is_integral: bool,
}

impl Part {
    fn overlap(self, other: Self, length: f64) -> f64 {
        let both = self.kappa + other.kappa;
        let with = |more: &[f64]| decay_convolution(&[0.0, both], more, length);
        match (self.is_integral, other.is_integral) {
            (false, false) => decay_integral(both, length),
            (false, true) => with(&[self.kappa]),
            (true, false) => with(&[other.kappa]),
            (true, true) => with(&[0.0, self.kappa]) + with(&[0.0, other.kappa]),
        }
    }
}
