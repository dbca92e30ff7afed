//! Estimation.

use super::memory::{Answer, answer, answer_with, choice, flag, input};
use super::models::sr_vasicek;
use super::sr_status;
use crate::{
    Cir, CirMethod, Ckls, CklsMethod, Error, Fit, GammaTests, History, Result, StandardErrors, Vasicek, check,
};

/// Method for CIR: the exact likelihood.
pub const SR_MAXIMUM_LIKELIHOOD: u32 = 0;
/// Method for CIR: the regression of the rate on its lag, weighted by 1/r.
pub const SR_WEIGHTED_LEAST_SQUARES: u32 = 1;
/// Method for CIR: the regression of sqrt(r) on its lag, with 1/sqrt(r) linearised about the mean.
pub const SR_SQUARE_ROOT_REGRESSION: u32 = 2;
/// Method for CKLS: the Gaussian quasi-likelihood of Euler's step.
pub const SR_QUASI_LIKELIHOOD: u32 = 0;
/// Method for CKLS: the generalised method of moments.
pub const SR_GMM: u32 = 1;

/// Real-world parameters estimated from a history. After `SR_NO_CONVERGENCE` it holds the best point found.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_fit {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
    /// 0 for Vasicek and 1/2 for CIR.
    pub gamma: f64,
    /// Standard errors; infinite where the data do not determine them.
    pub kappa_error: f64,
    pub theta_error: f64,
    pub sigma_error: f64,
    pub gamma_error: f64,
    /// For CKLS, the p-values of Wald tests of gamma = 0 and of gamma = 1/2. Otherwise 1.
    pub p_gamma_zero: f64,
    pub p_gamma_half: f64,
    /// The log-likelihood, exact or Gaussian as the method is. For GMM, Hansen's J.
    pub objective: f64,
    pub observations: u64,
    /// After `SR_NON_POSITIVE_RATE`, the index of the first such rate, from 0.
    pub position: u64,
    pub converged: u32,
    pub reserved: u32,
}

impl Answer for sr_fit {
    const ON_FAILURE: Self = {
        let nan = f64::NAN;
        let errors = StandardErrors { kappa: nan, theta: nan, sigma: nan, gamma: nan };
        Self::new([nan; 4], errors, GammaTests { zero: nan, half: nan }, (nan, 0, false))
    };
}

impl sr_fit {
    const fn new(
        [kappa, theta, sigma, gamma]: [f64; 4],
        errors: StandardErrors,
        tests: GammaTests,
        (objective, observations, converged): (f64, usize, bool),
    ) -> Self {
        let StandardErrors { kappa: kappa_error, theta: theta_error, sigma: sigma_error, gamma: gamma_error } =
            errors;
        Self {
            kappa,
            theta,
            sigma,
            gamma,
            kappa_error,
            theta_error,
            sigma_error,
            gamma_error,
            p_gamma_zero: tests.zero,
            p_gamma_half: tests.half,
            objective,
            observations: observations as u64,
            position: 0,
            converged: converged as u32,
            reserved: 0,
        }
    }

    fn of<M>(fit: &Fit<M>, parameters: [f64; 4], tests: GammaTests) -> Self {
        Self::new(parameters, fit.standard_errors, tests, (fit.objective, fit.observations, fit.converged))
    }
}

const UNTESTED: GammaTests = GammaTests { zero: 1.0, half: 1.0 };

unsafe fn history<'a>(rates: *const f64, times: *const f64, n: usize, dt: f64) -> Result<History<'a>> {
    let rates = unsafe { input(rates, n)? };
    if times.is_null() {
        return History::evenly_spaced(rates, dt);
    }
    check::require(dt == 0.0, Error::BadSpacing)?;
    History::at_times(rates, unsafe { input(times, n)? })
}

unsafe fn report(
    out: *mut sr_fit,
    history: Result<History>,
    estimate: impl FnOnce(&History) -> Result<sr_fit>,
) -> sr_status {
    let (fit, outcome) = match history.and_then(|history| estimate(&history)) {
        Ok(fit) => (fit, check::require(fit.converged == 1, Error::NoConvergence)),
        Err(error) => {
            let position = history
                .ok()
                .filter(|_| error == Error::NonPositiveRate)
                .and_then(|history| history.first_non_positive());
            (sr_fit { position: position.unwrap_or(0) as u64, ..sr_fit::ON_FAILURE }, Err(error))
        }
    };
    unsafe { answer_with(out, fit, outcome) }
}

/// Estimates Vasicek by regression on the lagged rate, from `n` rates `dt` years apart, oldest first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_fit_ols(
    rates: *const f64,
    n: usize,
    dt: f64,
    out: *mut sr_vasicek,
) -> sr_status {
    unsafe { answer(out, || Vasicek::fit_ols(input(rates, n)?, dt).map(Into::into)) }
}

/// Estimates Vasicek by exact maximum likelihood. The `n` rates, oldest first, are `dt` years apart and `times`
/// is null; or they are at `times` and `dt` is 0. `correct_bias` = 1 takes the small-sample bias off `kappa`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_fit(
    rates: *const f64,
    times: *const f64,
    n: usize,
    dt: f64,
    correct_bias: u32,
    out: *mut sr_fit,
) -> sr_status {
    unsafe {
        report(out, history(rates, times, n, dt), |history| {
            let fit = Vasicek::fit(history, flag(correct_bias)?)?;
            Ok(sr_fit::of(&fit, [fit.model.kappa(), fit.model.theta(), fit.model.sigma(), 0.0], UNTESTED))
        })
    }
}

/// Estimates CIR for the rates plus `shift`, which must all be positive. Spacing is as for `sr_vasicek_fit`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_fit(
    rates: *const f64,
    times: *const f64,
    n: usize,
    dt: f64,
    shift: f64,
    method: u32,
    out: *mut sr_fit,
) -> sr_status {
    unsafe {
        report(out, history(rates, times, n, dt).and_then(|history| history.with_shift(shift)), |history| {
            let fit = Cir::fit(history, cir_method(method)?)?;
            Ok(sr_fit::of(&fit, [fit.model.kappa(), fit.model.theta(), fit.model.sigma(), 0.5], UNTESTED))
        })
    }
}

/// Estimates CKLS, as `sr_cir_fit` does CIR.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_fit(
    rates: *const f64,
    times: *const f64,
    n: usize,
    dt: f64,
    shift: f64,
    method: u32,
    out: *mut sr_fit,
) -> sr_status {
    unsafe {
        report(out, history(rates, times, n, dt).and_then(|history| history.with_shift(shift)), |history| {
            let fit @ Fit { model, .. } = Ckls::fit(
                history,
                choice(method, &[CklsMethod::QuasiLikelihood, CklsMethod::Gmm], Error::BadMethod)?,
            )?;
            Ok(sr_fit::of(
                &fit,
                [model.kappa(), model.theta(), model.sigma(), model.gamma()],
                fit.gamma_tests(),
            ))
        })
    }
}

fn cir_method(method: u32) -> Result<CirMethod> {
    use CirMethod::*;
    choice(method, &[MaximumLikelihood, WeightedLeastSquares, SquareRootRegression], Error::BadMethod)
}
