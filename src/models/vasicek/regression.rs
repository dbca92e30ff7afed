//! Vasicek by regression on the lagged rate.

use super::{Vasicek, VasicekF32};
use crate::check;
use crate::error::Result;
use crate::fit::history::History;
use crate::fit::history::lag::{LagMoments, unit_of};
use crate::fit::history::running::{Reversion, RunningRegression, RunningRegressionF32};
use crate::math::exact::sum;
use crate::math::{Extremes, ln_1p, square};
use crate::stored::{Double, values};

impl Vasicek {
    /// Estimates the model from rates `dt` years apart, oldest first, by least squares on r′ = a + b·r + ε.
    ///
    /// Then κ = −ln b/dt, θ = a/(1 − b) and σ² = Var ε·2κ/(1 − b²), with Var ε taken over the number of pairs.
    /// A history that trends has b ≥ 1, and gives κ ≤ 0. For b ≤ 0 the best κ is on an edge, which a bare model
    /// cannot flag: that is [`NoPersistence`](crate::Error::NoPersistence) here, and [`fit`](Self::fit) gives the point.
    pub fn fit_ols(rates: &[Double], dt: f64) -> Result<Self> {
        let history = History::evenly_spaced(rates, dt)?;
        let unit = unit_of(values(rates).fold(0.0, |largest, r| r.abs().larger(largest)));
        let pairs =
            || values(rates).zip(values(rates).skip(1)).map(|(r, next)| (r / unit, next / unit - r / unit));
        let mean = |term: &dyn Fn(f64, f64) -> f64| {
            sum(pairs().map(|(r, change)| term(r, change))) / (rates.len() - 1) as f64
        };
        let mean_rate = mean(&|r, _| r);
        let mean_change = mean(&|_, change| change);
        let variance = mean(&|r, _| square(r - mean_rate));
        let covariance = mean(&|r, change| (r - mean_rate) * (change - mean_change));
        let moments =
            LagMoments { unit, pairs: history.steps(), mean_rate, mean_change, variance, covariance };
        let slope = moments.slope()?;
        let residual_variance = mean(&|r, change| square(change - mean_change - slope * (r - mean_rate)));
        let kappa = check::result(-ln_1p(slope) / dt)?;
        let theta = check::result(moments.resting_rate(slope))?;
        let sigma = check::result(moments.volatility(kappa, slope, residual_variance))?;
        Self::new(kappa, theta, sigma)
    }

    /// Estimates the model from the rates so far, which are `dt` years apart. With no forgetting and no gap, this is
    /// [`fit_ols`](Self::fit_ols) but for rounding.
    pub fn fit_regression(regression: &RunningRegression, dt: f64) -> Result<Self> {
        let Reversion { speed, level, volatility } = regression.reversion(dt)?;
        Self::new(speed, level, volatility)
    }
}

impl VasicekF32 {
    /// [`Vasicek::fit_regression`] in single precision.
    pub fn fit_regression(regression: &RunningRegressionF32, dt: f32) -> Result<Self> {
        let Reversion { speed, level, volatility } = regression.reversion(dt)?;
        Self::new(speed, level, volatility)
    }
}
