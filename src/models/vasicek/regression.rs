//! Vasicek by regression on the lagged rate.

use super::Vasicek;
use crate::check;
use crate::error::{Error, Result};
use crate::fit::history::History;
use crate::fit::history::options::Bounds;
use crate::fit::history::outcome::vanishing_kappa;
use crate::math::exact::sum;
use crate::math::{Extremes, ln_1p, sqrt, square};
use crate::stored::{Double, values};

/// b − 1 at κ's upper edge: e^(−`MOST_DECAY`) − 1.
const LEAST_SLOPE: f64 = 2.061_153_622_438_558e-9 - 1.0;

impl Vasicek {
    /// Estimates the model from rates `dt` years apart, oldest first, by least squares on r′ = a + b·r + ε.
    ///
    /// Then κ = −ln b/dt, θ = a/(1 − b) and σ² = Var ε·2κ/(1 − b²), with Var ε taken over the number of pairs.
    /// A history that trends has b ≥ 1, and gives κ ≤ 0. For b ≤ 0 the best κ is on an edge, which a bare model
    /// cannot flag: that is [`Error::NoPersistence`] here, and [`fit`](Self::fit) gives the point.
    pub fn fit_ols(rates: &[Double], dt: f64) -> Result<Self> {
        let history = History::evenly_spaced(rates, dt)?;
        let largest = values(rates).fold(f64::MIN_POSITIVE, |largest, r| r.abs().larger(largest));
        // A power of two scales exactly, and keeps the squares in range.
        let unit = f64::from_bits(largest.to_bits() & f64::INFINITY.to_bits());
        // The change is regressed rather than the level, which gives b − 1 without cancellation.
        let pairs =
            || values(rates).zip(values(rates).skip(1)).map(|(r, next)| (r / unit, next / unit - r / unit));
        let mean = |term: &dyn Fn(f64, f64) -> f64| {
            sum(pairs().map(|(r, change)| term(r, change))) / (rates.len() - 1) as f64
        };
        let mean_rate = mean(&|r, _| r);
        let mean_change = mean(&|_, change| change);
        let variance = mean(&|r, _| square(r - mean_rate));
        let covariance = mean(&|r, change| (r - mean_rate) * (change - mean_change));
        // Anything smaller could come from rounding the inputs, as on a straight line typed in decimals.
        let noise = 4.0 * f64::EPSILON;
        check::require(sqrt(variance) > noise, Error::NoVariation)?;
        let free_slope = covariance / variance;
        check::require(free_slope > LEAST_SLOPE, Error::NoPersistence)?;
        let slope = if covariance.abs() <= noise * sqrt(variance) {
            -vanishing_kappa(Bounds::ALL, history.steps())
        } else {
            free_slope
        };
        let residual_variance = mean(&|r, change| square(change - mean_change - slope * (r - mean_rate)));
        let kappa = check::result(-ln_1p(slope) / dt)?;
        let theta = check::result(unit * (mean_rate - mean_change / slope))?;
        let sigma = unit * sqrt(residual_variance * 2.0 * kappa / (-slope * (2.0 + slope)));
        Self::new(kappa, theta, check::result(sigma)?)
    }
}
