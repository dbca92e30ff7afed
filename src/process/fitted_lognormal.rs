//! A short rate that is lognormal above a floor, and fitted to a curve.
//!
//! With f the curve's forward, r = f + (f + shift)·(level·e^(σy) − 1), where dy = −κy dt + dW starts at 0. The level
//! starts at 1, is continuous even where f jumps, and comes from the forward equation. As y does not depend on σ, one
//! grid serves any σ, and 0 too.

use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::decay::decay_integral;
use crate::math::{Extremes, sqrt};
use crate::stored::{Stored, value_at, values};
use crate::traits::domain::RateDomain;
use crate::traits::one_factor::{LocalTerms, OneFactor};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FittedLognormal<'a> {
    pub kappa: f64,
    pub sigma: f64,
    pub shift: f64,
    pub curve: Curve<'a>,
}

/// A model whose short rate is such a process.
pub(crate) trait LognormalRates {
    fn process(&self) -> FittedLognormal<'_>;
}

impl FittedLognormal<'_> {
    /// The standard deviation of y.
    pub fn spread(&self, t: f64) -> f64 {
        sqrt(decay_integral(2.0 * self.kappa, t))
    }

    /// The greatest height of a forward above the floor before `horizon`, if all the forwards are raised by `rise`. One
    /// that is not above the floor is refused.
    pub fn greatest_height(&self, horizon: f64, rise: f64) -> Result<f64> {
        let mut greatest = 0.0;
        let mut from = 0.0;
        for to in values(self.curve.times()).take_while(|&pillar| pillar < horizon).chain([horizon]) {
            if to <= from {
                continue;
            }
            // Between two pillars the forward is a parabola at most.
            let length = to - from;
            let start = self.curve.unchecked_forward(from) + rise + self.shift;
            let slope = self.curve.forward_slope(from);
            let bend = (self.curve.forward_slope(from + 0.5 * length) - slope) / length;
            let turn = (-0.5 * slope / bend).larger(0.0).smaller(length);
            for way in [0.0, turn, length] {
                let height = check::result(start + way * (slope + way * bend))?;
                greatest = check::positive(height, Error::ForwardBelowShift)?.larger(greatest);
            }
            from = to;
        }
        Ok(greatest)
    }
}

impl RateDomain for FittedLognormal<'_> {}

/// The equation of y. A grid takes its rates from the fitted levels, and not from here.
impl OneFactor for FittedLognormal<'_> {
    fn local(&self, _: f64, y: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(-self.kappa * y, 1.0))
    }

    fn log_bond(&self, _: f64, tau: f64) -> Option<f64> {
        Some(-self.curve.integral(tau))
    }

    fn previous_break(&self, t: f64) -> f64 {
        let pillars = self.curve.times();
        let earlier = pillars.partition_point(|pillar| pillar.get() < t);
        value_at(pillars, earlier.wrapping_sub(1)).unwrap_or(0.0)
    }
}
