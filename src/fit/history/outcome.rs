//! What an estimator reports.

use super::History;
use super::chart::{Chart, Equation};
use super::errors::{Information, StandardErrors, standard_errors};
use super::options::Bounds;
use super::search::Summit;
use crate::check;
use crate::error::{Error, Result};
use crate::fit::parameters::{Parameter, ParameterSet};

/// No θ gives a drift at κ = 0, so κ stops where it pulls this share of the way to θ over the whole history.
pub const LEAST_PULL: f64 = 1e-12;
/// Rounding can leave this much pull in a history whose best κ is 0.
const ROUNDED_PULL: f64 = 1e-9;

/// An estimated model: the best one in its domain and within the caller's bounds. Its parameters are real-world ones.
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
    /// If not, the search stopped short, with the best point so far.
    pub converged: bool,
    /// Free parameters that ended on a caller's bound or on an edge of the domain, such as θ = 0 or γ = 0.
    pub on_bound: ParameterSet,
    /// The best κ is 0 or less: the history shows no mean reversion, and θ is no long-run level.
    pub trending: bool,
    /// The whole of the bias was taken off κ.
    pub bias_corrected: bool,
}

/// An estimator's result, from which a model takes those parameters that it has.
#[derive(Clone, Copy)]
pub struct Estimates {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
    pub gamma: f64,
}

/// The κ that stands for 0 when there is a drift, in a history that lasts so many `years`.
pub fn vanishing_kappa(bounds: Bounds, years: f64) -> f64 {
    bounds.nearest(if bounds.low < 0.0 { -LEAST_PULL } else { LEAST_PULL } / years)
}

impl<M> Fit<M> {
    pub(super) fn new(
        history: &History,
        chart: &Chart,
        summit: &Summit,
        information: Option<Information>,
        model: fn(Estimates) -> Result<M>,
    ) -> Result<Self> {
        let domain = &chart.domain;
        let drift = summit.point.drift;
        let Equation { kappa, inflow, sigma, gamma } = chart.equation(summit.point);
        check::all_finite(&[kappa, inflow, sigma, gamma, summit.value], Error::Overflow)?;
        let kappa = domain.kappa.nearest(kappa);
        // Bounds on θ meet at κ = 0.
        let is_pinched = kappa == 0.0 && domain.theta.is_some();
        let on_bound = ParameterSet::default()
            .with(Parameter::Kappa, domain.kappa.ends_at(kappa) || is_pinched)
            .with(Parameter::Theta, drift.edge.is_some())
            .with(Parameter::Sigma, sigma == 0.0)
            .with(Parameter::Gamma, domain.gamma.ends_at(gamma))
            .without(domain.held);
        let trending = kappa * history.years() < ROUNDED_PULL && !domain.held.contains(Parameter::Kappa);

        let (kappa, theta) = match drift.edge {
            Some(theta) => (kappa, theta),
            None => {
                let kappa = if kappa == 0.0 { vanishing_kappa(domain.kappa, history.years()) } else { kappa };
                (kappa, domain.theta.unwrap_or(Bounds::ALL).nearest(check::result(inflow / kappa)?))
            }
        };
        Ok(Self {
            model: model(Estimates { kappa, theta, sigma, gamma }).map_err(|_| Error::Overflow)?,
            standard_errors: standard_errors(chart, summit.point, information, on_bound),
            objective: summit.value,
            observations: history.rates.len(),
            converged: summit.converged,
            on_bound,
            trending,
            bias_corrected: false,
        })
    }
}
