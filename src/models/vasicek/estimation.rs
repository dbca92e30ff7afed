//! Vasicek by its exact likelihood.

use super::Vasicek;
use crate::error::Result;
use crate::fit::history::History;
use crate::fit::history::chart::Chart;
use crate::fit::history::domain::{Domain, Step};
use crate::fit::history::gaussian::{Regression, log_densities};
use crate::fit::history::likelihood::{Errors, Likelihood};
use crate::fit::history::options::FitOptions;
use crate::fit::history::outcome::{Estimates, Fit};
use crate::fit::parameters::Parameter;
use crate::math::{Extremes, exp};

impl Vasicek {
    /// Exact maximum likelihood, given the first rate. With even spacing this is [`fit_ols`](Self::fit_ols).
    /// Look at [`Fit::trending`] and [`Fit::on_bound`] before you use the model.
    ///
    /// κ comes out too high by about 4 over the history's length in years. `correct_bias` subtracts Tang and
    /// Chen's (2009) estimate of that, and leaves all else as it is. It stops at κ = 0 or at a bound, and
    /// [`Fit::bias_corrected`] tells whether it got all the way.
    pub fn fit(history: &History, correct_bias: bool) -> Result<Fit<Self>> {
        Self::fit_with(history, correct_bias, &FitOptions::default())
    }

    /// [`fit`](Self::fit), with κ or θ held or bounded.
    pub fn fit_with(history: &History, correct_bias: bool, options: &FitOptions) -> Result<Fit<Self>> {
        let domain = Domain::with_exact_steps(history, options, 0.0)?;
        let plain = Regression::checked(history.pairs())?;
        let likelihood = Likelihood {
            history,
            chart: Chart { domain, centre: plain.centre, reference: 1.0, needs_inflow: false },
            log_densities: |equation| log_densities(history.pairs(), Step::Exact, equation),
            scales: plain.scales(),
            errors: Errors::Hessian,
        };
        let summit = likelihood.gaussian_maximum(&plain)?;
        let fit = likelihood
            .fit(&summit, |Estimates { kappa, theta, sigma, .. }| Self::new(kappa, theta, sigma))?;
        if correct_bias { without_bias(fit, history, &domain) } else { Ok(fit) }
    }
}

fn without_bias(fit: Fit<Vasicek>, history: &History, domain: &Domain) -> Result<Fit<Vasicek>> {
    // The formula is for a free estimate of a positive κ.
    if fit.trending || fit.on_bound.union(domain.held).contains(Parameter::Kappa) {
        return Ok(fit);
    }
    let estimate = fit.model.kappa();
    let growth = exp(estimate * history.dt);
    let corrected = estimate - (2.5 + growth + 0.5 * growth * growth) / history.years();
    // It also blows up where a step forgets most of the rate. Such a history is anything but a random walk.
    if corrected <= 0.0 && estimate * history.dt > 1.0 {
        return Ok(fit);
    }
    let least = domain.kappa.low.larger(0.0);
    let kappa = corrected.larger(least);
    Ok(Fit {
        model: Vasicek::new(kappa, fit.model.theta(), fit.model.sigma())?,
        on_bound: fit.on_bound.with(Parameter::Kappa, kappa == least),
        trending: kappa == 0.0,
        bias_corrected: corrected > least,
        ..fit
    })
}
