//! Each model's estimators.

use super::gaussian::{Likelihood, Start, Step, memoised, regress};
use super::{Estimate, Fit, History, Pair, gmm, natural};
use crate::math::decay::{decay, decay_integral};
use crate::math::exact::sum;
use crate::math::maximise::maximise;
use crate::math::special::noncentral::Noncentral;
use crate::math::{Extremes, exp, ln, sqrt};
use crate::{Cir, Ckls, Error, Result, Vasicek, check};

/// How to estimate CIR.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum CirMethod {
    /// The exact likelihood, started from the better of the two regressions.
    #[default]
    MaximumLikelihood,
    /// The regression of the rate on its lag, weighted by 1/r.
    WeightedLeastSquares,
    /// The regression of √r on its lag, with 1/√r linearised about the mean of √r. It suits a history that
    /// stays near its mean.
    SquareRootRegression,
}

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

impl Vasicek {
    /// Exact maximum likelihood, given the first rate. With even spacing this is [`fit_ols`](Self::fit_ols).
    ///
    /// κ comes out too high by about 4 over the history's length in years. `correct_bias` subtracts Tang and
    /// Chen's (2009) estimate of that, and leaves all else as it is.
    pub fn fit(history: &History, correct_bias: bool) -> Result<Fit<Self>> {
        let Start { at, scales } = regress(history.pairs(), 0.0)?.in_continuous_time(history.dt)?;
        let likelihood =
            Likelihood { pairs: history.pairs(), step: Step::Exact, expand: |[k, a, s]| [k, a, s, 0.0] };
        let estimate = Estimate::from(likelihood.maximum(at, scales));
        let fit =
            estimate.fit(history, &natural, |[kappa, theta, sigma, _]| Self::new(kappa, theta, sigma))?;
        if !correct_bias {
            return Ok(fit);
        }
        let growth = exp(fit.model.kappa() * history.dt);
        let kappa =
            fit.model.kappa() - (2.5 + growth + 0.5 * growth * growth) / (history.steps() * history.dt);
        check::require(kappa > 0.0, Error::ShortHistory)?;
        Ok(Fit { model: Self::new(kappa, fit.model.theta(), fit.model.sigma())?, ..fit })
    }
}

impl Cir {
    /// Estimates the model from positive rates.
    pub fn fit(history: &History, method: CirMethod) -> Result<Fit<Self>> {
        history.check_positive()?;
        let model = |[kappa, theta, sigma, _]: [f64; 4]| Self::new(kappa, theta, sigma);
        let root_mean = sum(history.pairs().map(|pair| sqrt(pair.from))) / history.steps();
        match method {
            CirMethod::WeightedLeastSquares => weighted(history)?.fit(history, &natural, model),
            CirMethod::SquareRootRegression => {
                on_roots(history)?.fit(history, &|x| natural(from_roots(x, root_mean)), model)
            }
            CirMethod::MaximumLikelihood => {
                let Start { at, scales } = regress(history.pairs(), 0.5)?.in_continuous_time(history.dt)?;
                let roots = roots_start(history).map_or(at, |start| from_roots(start.at, root_mean));
                let likelihood = |x| exact_cir_likelihood(history, x);
                // A regression may put the inflow below zero, where there is no likelihood.
                let [first, second] =
                    [at, roots].map(|[kappa, inflow, sigma]| [kappa, inflow.larger(0.3 * scales[1]), sigma]);
                let start = if likelihood(second) > likelihood(first) { second } else { first };
                Estimate::from(maximise(&likelihood, start, scales)).fit(history, &natural, model)
            }
        }
    }
}

fn weighted(history: &History) -> Result<Estimate<3>> {
    let Start { at, scales } = regress(history.pairs(), 0.5)?.in_continuous_time(history.dt)?;
    Ok(Likelihood { pairs: history.pairs(), step: Step::Exact, expand: |[k, a, s]| [k, a, s, 0.5] }
        .quasi_maximum(at, scales))
}

fn root_pairs(history: &History) -> impl Iterator<Item = Pair> + Clone {
    history.pairs().map(|Pair { from, to, dt }| Pair { from: sqrt(from), to: sqrt(to), dt })
}

fn roots_start(history: &History) -> Result<Start> {
    regress(root_pairs(history), 0.0)?.in_continuous_time(history.dt)
}

fn on_roots(history: &History) -> Result<Estimate<3>> {
    let Start { at, scales } = roots_start(history)?;
    Ok(Likelihood { pairs: root_pairs(history), step: Step::Exact, expand: |[k, a, s]| [k, a, s, 0.0] }
        .quasi_maximum(at, scales))
}

/// y = √r has the drift c/y − κy/2, with c = κθ/2 − σ²/8. Linearised, it is Ornstein-Uhlenbeck with the
/// speed κ/2 + c/mean² and the inflow 2c/mean.
fn from_roots([speed, inflow, half_sigma]: [f64; 3], mean: f64) -> [f64; 3] {
    [2.0 * speed - inflow / mean, inflow * mean + half_sigma * half_sigma, 2.0 * half_sigma]
}

fn exact_cir_likelihood(history: &History, [kappa, inflow, sigma]: [f64; 3]) -> f64 {
    if !(inflow >= 0.0 && sigma > 0.0) {
        return f64::NAN;
    }
    let shape = 2.0 * inflow / (sigma * sigma);
    let mut step = memoised(|dt| {
        let span = decay_integral(kappa, dt);
        let per_rate = 2.0 / (sigma * sigma * span);
        (span, decay(kappa * dt).kept, per_rate, ln(per_rate))
    });
    sum(history.pairs().map(|Pair { from, to, dt }| {
        let (span, kept, per_rate, log_per_rate) = step(dt);
        let gap = (from - to + (inflow - kappa * from) * span) * per_rate;
        Noncentral { shape, shift: from * kept * per_rate, value: to * per_rate, gap }.log_density()
            + log_per_rate
    }))
}

impl Ckls {
    /// Estimates the model from positive rates. [`Fit::gamma_tests`] then tests γ = 0 and γ = ½.
    pub fn fit(history: &History, method: CklsMethod) -> Result<Fit<Self>> {
        history.check_positive()?;
        let estimate = match method {
            CklsMethod::Gmm => gmm::estimate(history)?,
            CklsMethod::QuasiLikelihood => quasi_likelihood(history)?,
        };
        estimate.fit(history, &natural, |[kappa, theta, sigma, gamma]| Self::new(kappa, theta, sigma, gamma))
    }
}

/// Given γ the regression is exact, so γ is found alone, and all four are then polished together.
fn quasi_likelihood(history: &History) -> Result<Estimate<4>> {
    let likelihood = Likelihood { pairs: history.pairs(), step: Step::Euler, expand: |x| x };
    let given = |gamma| {
        regress(history.pairs(), gamma).map(|Start { at: [k, a, s], scales }| ([k, a, s, gamma], scales))
    };
    given(0.5)?;
    let profile =
        maximise(&|[gamma]| given(gamma).map_or(f64::NAN, |(at, _)| likelihood.value(at)), [0.5], [0.1]);
    let (at, [k, a, s]) = given(profile.at[0])?;
    let log_size = sqrt(sum(history.pairs().map(|pair| ln(pair.from) * ln(pair.from))));
    Ok(likelihood.quasi_maximum(at, [k, a, s, 0.7 / log_size]))
}
