//! CKLS's estimators.

use super::Ckls;
use crate::error::{Error, Result};
use crate::fit::history::chart::{Chart, GAMMA};
use crate::fit::history::domain::{Domain, Step};
use crate::fit::history::gaussian::{Regression, log_densities};
use crate::fit::history::likelihood::{Errors, Likelihood};
use crate::fit::history::options::{Bounds, FitOptions};
use crate::fit::history::outcome::{Estimates, Fit};
use crate::fit::history::search::Summit;
use crate::fit::history::{History, gmm};
use crate::math::exact::sum;
use crate::math::maximise::{Sample, highest};
use crate::math::special::normal;
use crate::math::{Extremes, exp, ln, sqrt, square};

/// Beyond this γ, σ leaves the range of a double at rates of a hundredth of a basis point.
const MOST_GAMMA: f64 = 50.0;
/// Nor may the volatility differ by more than this factor between two rates, or the lowest rate's residual is
/// lost in rounding. On a handful of rates the likelihood can rise with γ for ever.
const MOST_VOLATILITY_RATIO: f64 = 1e10;
/// γ is scanned in this many cells, which widen as it grows.
const CELLS: u32 = 24;

/// How to estimate CKLS. Both use Euler's step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum CklsMethod {
    /// The Gaussian quasi-likelihood.
    #[default]
    QuasiLikelihood,
    /// The four moment conditions of Chan, Karolyi, Longstaff and Sanders.
    Gmm,
}

impl Ckls {
    /// Estimates the model from positive rates. Look at [`Fit::trending`] and [`Fit::on_bound`] before you use it.
    /// [`Fit::gamma_tests`] tests γ = 0 and γ = ½.
    pub fn fit(history: &History, method: CklsMethod) -> Result<Fit<Self>> {
        Self::fit_with(history, method, &FitOptions::default())
    }

    /// [`fit`](Self::fit), with κ, θ or γ held or bounded.
    pub fn fit_with(history: &History, method: CklsMethod, options: &FitOptions) -> Result<Fit<Self>> {
        history.check_positive()?;
        let log_rates = history.pairs().map(|pair| ln(pair.from));
        let range = Bounds::around(log_rates.clone());
        let most_gamma = MOST_GAMMA.smaller(ln(MOST_VOLATILITY_RATIO) / (range.high - range.low));
        let domain = Domain::with_euler_steps(options, most_gamma).checked()?;
        let plain = Regression::checked(history.pairs())?;
        let reference = exp(sum(log_rates) / history.steps());
        let chart = Chart { domain, centre: plain.centre, reference, needs_inflow: false };
        match method {
            CklsMethod::QuasiLikelihood => by_quasi_likelihood(history, chart),
            CklsMethod::Gmm => gmm::fit(history, &chart, &plain, most_gamma, model),
        }
    }
}

fn model(Estimates { kappa, theta, sigma, gamma }: Estimates) -> Result<Ckls> {
    Ckls::new(kappa, theta, sigma, gamma)
}

/// The γ at which `profile` is highest. That is NaN where the domain has no drift.
fn best_gamma(gammas: Bounds, profile: &dyn Fn(f64) -> f64) -> f64 {
    if gammas.is_point() {
        return gammas.low;
    }
    // Only γ = 0 itself allows κθ < 0, so the profile can jump there.
    let low = gammas.low.larger(f64::MIN_POSITIVE);
    let inner = (0..CELLS).map(|cell| low + (gammas.high - low) * square(f64::from(cell) / f64::from(CELLS)));
    let Sample { at, value } = highest(profile, inner.chain([gammas.high]));
    if at == low || profile(gammas.low) >= value { gammas.low } else { at }
}

/// Given γ the regression is exact, so only γ is searched for.
fn by_quasi_likelihood(history: &History, chart: Chart) -> Result<Fit<Ckls>> {
    let regress = |gamma| Regression::new(history.pairs(), gamma, chart.reference);
    // The reference is the geometric mean, so all else in the log-likelihood is constant.
    let profile = |gamma| {
        regress(gamma).best(&chart.domain).map_or(f64::NAN, |point| -history.steps() * point.log_volatility)
    };
    let regression = regress(best_gamma(chart.domain.gamma, &profile));
    let point = regression.best(&chart.domain).ok_or(Error::Overflow)?;

    let mut scales = regression.scales();
    scales[GAMMA] = sqrt(0.5 / sum(history.pairs().map(|pair| square(ln(pair.from / chart.reference)))));
    let likelihood = Likelihood {
        history,
        chart: Chart { centre: regression.centre, ..chart },
        log_densities: |equation| log_densities(history.pairs(), Step::Euler, equation),
        scales,
        errors: Errors::White,
    };
    likelihood.fit(&Summit::exact(point, likelihood.value(point)), model)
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
    /// Whether the data reject Vasicek and CIR. If γ was held nothing is tested, and both are 1.
    pub fn gamma_tests(&self) -> GammaTests {
        let error = self.standard_errors.gamma;
        if error == 0.0 {
            return GammaTests { zero: 1.0, half: 1.0 };
        }
        let p_value = |gamma: f64| 2.0 * normal::tail((self.model.gamma() - gamma) / error);
        GammaTests { zero: p_value(0.0), half: p_value(0.5) }
    }
}
