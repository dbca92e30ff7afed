//! Estimation from a history of rates.

mod estimators;
mod gaussian;
mod gmm;
mod regression;

pub use estimators::{CirMethod, CklsMethod};

use crate::math::matrix::{Matrix, moved, sandwich};
use crate::math::special::normal;
use crate::math::{Extremes, sqrt};
use crate::{Ckls, Error, Result, check};

/// Two coefficients and a variance need three pairs.
const MIN_OBSERVATIONS: usize = 4;

/// Observed short rates, oldest first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct History<'a> {
    rates: &'a [f64],
    /// Empty for even spacing.
    times: &'a [f64],
    dt: f64,
    shift: f64,
}

/// One step of a history.
#[derive(Clone, Copy)]
struct Pair {
    from: f64,
    to: f64,
    dt: f64,
}

impl<'a> History<'a> {
    /// Rates `dt` years apart: 0.25 for quarters, 1/252 for trading days.
    pub fn evenly_spaced(rates: &'a [f64], dt: f64) -> Result<Self> {
        Self { rates, times: &[], dt: check::positive(dt, Error::BadDt)?, shift: 0.0 }.checked()
    }

    /// Rates at increasing times, in years from any origin at or before the first.
    pub fn at_times(rates: &'a [f64], times: &'a [f64]) -> Result<Self> {
        check::require(rates.len() == times.len(), Error::LengthMismatch)?;
        check::increasing_times(times)?;
        let span = times.last().zip(times.first()).map_or(0.0, |(last, first)| last - first);
        Self { rates, times, dt: span / (rates.len() as f64 - 1.0), shift: 0.0 }.checked()
    }

    fn checked(self) -> Result<Self> {
        check::all_finite(self.rates, Error::BadRate)?;
        check::require(self.rates.len() >= MIN_OBSERVATIONS, Error::TooFewObservations).map(|()| self)
    }

    /// Adds `shift` to every rate, so that CIR or CKLS can be fitted to rates at or below zero. The
    /// estimates are then those of the shifted rate.
    pub fn with_shift(self, shift: f64) -> Result<Self> {
        Ok(Self { shift: check::finite(shift, Error::BadShift)?, ..self })
    }

    /// The index of the rate behind [`Error::NonPositiveRate`].
    pub fn first_non_positive(&self) -> Option<usize> {
        self.rates.iter().position(|r| r + self.shift <= 0.0)
    }

    fn check_positive(&self) -> Result<()> {
        check::require(self.first_non_positive().is_none(), Error::NonPositiveRate)
    }

    fn pairs(&self) -> impl Iterator<Item = Pair> + Clone + use<'a> {
        let Self { rates, times, dt, shift } = *self;
        rates.iter().zip(rates.iter().skip(1)).enumerate().map(move |(i, (from, to))| {
            let dt = times.get(i).zip(times.get(i + 1)).map_or(dt, |(start, end)| end - start);
            Pair { from: from + shift, to: to + shift, dt }
        })
    }

    fn steps(&self) -> f64 {
        self.rates.len() as f64 - 1.0
    }
}

/// Standard errors of estimates. They are infinite where the data do not determine them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StandardErrors {
    /// Of κ.
    pub kappa: f64,
    /// Of θ.
    pub theta: f64,
    /// Of σ.
    pub sigma: f64,
    /// Of γ; 0 in a model that fixes it.
    pub gamma: f64,
}

/// An estimated model. Its parameters are real-world ones.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fit<M> {
    /// The estimates.
    pub model: M,
    /// Their asymptotic standard errors.
    pub standard_errors: StandardErrors,
    /// The log-likelihood, exact or Gaussian as the method is, given the first rate. For GMM, Hansen's J.
    pub objective: f64,
    /// How many rates were used.
    pub observations: usize,
    /// If not, the estimates are the best point that was found, often on the edge of the model's domain.
    pub converged: bool,
}

/// Two-sided Wald tests of the elasticity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GammaTests {
    /// The p-value of γ = 0, Vasicek.
    pub zero: f64,
    /// The p-value of γ = ½, CIR.
    pub half: f64,
}

impl Fit<Ckls> {
    /// Whether the data reject Vasicek and CIR.
    pub fn gamma_tests(&self) -> GammaTests {
        let p_value = |gamma: f64| {
            2.0 * normal::tail(
                (self.model.gamma() - gamma) / self.standard_errors.gamma.larger(f64::MIN_POSITIVE),
            )
        };
        GammaTests { zero: p_value(0.0), half: p_value(0.5) }
    }
}

/// An estimator's own parameters.
struct Estimate<const N: usize> {
    at: [f64; N],
    covariance: Option<Matrix<N>>,
    objective: f64,
    converged: bool,
}

impl<const N: usize> Estimate<N> {
    /// `parameters` gives κ, θ, σ and γ, and the delta method their errors.
    fn fit<M>(
        &self,
        history: &History,
        parameters: &dyn Fn([f64; N]) -> [f64; 4],
        model: fn([f64; 4]) -> Result<M>,
    ) -> Result<Fit<M>> {
        let values = parameters(self.at);
        check::require(values[0] > 0.0 || values[0].is_nan(), Error::NoMeanReversion)?;
        check::all_finite(&values, Error::Overflow)?;
        let variances = self.covariance.map(|covariance| {
            let slopes: [[f64; 4]; N] = core::array::from_fn(|k| {
                let step = 1e-5 * sqrt(covariance[k][k]);
                let (up, down) = (parameters(moved(self.at, k, step)), parameters(moved(self.at, k, -step)));
                core::array::from_fn(|i| (up[i] - down[i]) / (2.0 * step))
            });
            sandwich::<4, N>(&core::array::from_fn(|i| slopes.map(|slope| slope[i])), &covariance)
        });
        let error = |i: usize| {
            variances
                .map(|variances| sqrt(variances[i % 4][i % 4]))
                .filter(|error| !error.is_nan())
                .unwrap_or(f64::INFINITY)
        };
        Ok(Fit {
            model: model(values).map_err(|_| Error::EstimateOutOfRange)?,
            standard_errors: StandardErrors {
                kappa: error(0),
                theta: error(1),
                sigma: error(2),
                gamma: if N == 4 { error(3) } else { 0.0 },
            },
            objective: check::result(self.objective)?,
            observations: history.rates.len(),
            converged: self.converged,
        })
    }
}

/// From the speed, the drift at zero, the volatility and perhaps the elasticity.
fn natural<const N: usize>(x: [f64; N]) -> [f64; 4] {
    let [kappa, inflow, sigma, gamma] = core::array::from_fn(|i| x.get(i).copied().unwrap_or(0.0));
    [kappa, inflow / kappa, sigma, gamma]
}
