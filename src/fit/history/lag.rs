//! The regression of a rate's change on the rate: what its moments say, however they were gathered.

use super::outcome::LEAST_PULL;
use crate::check;
use crate::error::{Error, Result};
use crate::math::real::Real;

/// The slope at κ's upper edge: e^(−`MOST_DECAY`) − 1.
const LEAST_SLOPE: f64 = 2.061_153_622_438_558e-9 - 1.0;
/// So many ulp of the largest rate could come from rounding the inputs.
const ROUNDING_ULPS: f64 = 4.0;

/// Means over the pairs. The change is regressed rather than the next rate, which gives b − 1 without cancellation.
pub struct LagMoments<R> {
    /// Rates are in multiples of this: see [`unit_of`].
    pub unit: R,
    /// Their number, or their total weight.
    pub pairs: R,
    pub mean_rate: R,
    pub mean_change: R,
    /// Of the rate.
    pub variance: R,
    /// Of the rate and its change.
    pub covariance: R,
}

/// The power of two at or below the size of the largest rate. It scales exactly, and keeps the squares in range.
#[inline]
pub fn unit_of<R: Real>(largest: R) -> R {
    R::with_bits((largest.bits() & R::INFINITY_BITS).max(R::MIN_POSITIVE.bits()))
}

impl<R: Real> LagMoments<R> {
    /// The change per unit of rate, which is never 0.
    #[inline]
    pub fn slope(&self) -> Result<R> {
        let deviation = self.variance.sqrt();
        check::require(deviation > R::constant(ROUNDING_ULPS) * R::EPSILON, Error::NoVariation)?;
        let slope = self.covariance / self.variance;
        check::require(slope > R::constant(LEAST_SLOPE), Error::NoPersistence)?;
        // As on a straight line typed in decimals. A single's epsilon here would hide the slope of densely sampled rates.
        let is_flat = self.covariance.abs() <= R::constant(ROUNDING_ULPS * f64::EPSILON) * deviation;
        Ok(if is_flat { R::constant(LEAST_PULL) / self.pairs } else { slope })
    }

    /// The rate at which the expected change is 0.
    #[inline]
    pub fn resting_rate(&self, slope: R) -> R {
        self.unit * (self.mean_rate - self.mean_change / slope)
    }

    /// The volatility of the Gaussian process that reverts at this speed, and has this slope and these residuals.
    #[inline]
    pub fn volatility(&self, speed: R, slope: R, residual_variance: R) -> R {
        self.unit * (residual_variance * R::TWO * speed / (-slope * (R::TWO + slope))).sqrt()
    }
}
