//! Estimation.

use super::fit_records::{Clock, sr_fit, sr_fit_options, sr_flagged_fit};
use super::memory::{Answer, answer_with, choice, flag, input, read_options};
use super::models::{sr_cir, sr_ckls, sr_vasicek};
use super::sr_status;
use crate::check;
use crate::error::{Error, Result};
use crate::fit::history::History;
use crate::fit::history::options::FitOptions;
use crate::models::{Cir, Ckls, Vasicek};
use crate::models::{CirMethod, CklsMethod, GammaTests};
use crate::stored::Double;
use core::ptr::null;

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

const UNTESTED: GammaTests = GammaTests { zero: 1.0, half: 1.0 };

// `arguments.txt` has the C parameters of these. A fault waits until there is a record to report it in.
type Rates<'a> = Result<History<'a>>;
pub type ShiftedRates<'a> = Rates<'a>;

pub unsafe fn history<'a>(rates: *const f64, times: *const f64, n: usize, dt: f64, shift: f64) -> Rates<'a> {
    let rates = unsafe { input(rates, n)? };
    if times.is_null() {
        return History::evenly_spaced(rates, dt)?.with_shift(shift);
    }
    check::require(dt == 0.0, Error::BadSpacing)?;
    History::at_times(rates, unsafe { input(times, n)? })?.with_shift(shift)
}

/// A model's estimator, given the constant that follows the history among its arguments.
type Estimator = fn(&History, u32, &FitOptions) -> Result<sr_flagged_fit>;

fn vasicek(history: &History, correct_bias: u32, options: &FitOptions) -> Result<sr_flagged_fit> {
    let fit = Vasicek::fit_with(history, flag(correct_bias)?, options)?;
    Ok(sr_flagged_fit::new(&fit, [fit.model.kappa(), fit.model.theta(), fit.model.sigma(), 0.0], UNTESTED))
}

impl sr_cir {
    pub(super) fn estimator(history: &History, method: u32, options: &FitOptions) -> Result<sr_flagged_fit> {
        use CirMethod::*;
        let method = choice(
            method,
            &[MaximumLikelihood, WeightedLeastSquares, SquareRootRegression],
            Error::BadMethod,
        )?;
        let fit = Cir::fit_with(history, method, options)?;
        Ok(sr_flagged_fit::new(
            &fit,
            [fit.model.kappa(), fit.model.theta(), fit.model.sigma(), 0.5],
            UNTESTED,
        ))
    }
}

impl sr_ckls {
    pub(super) fn estimator(history: &History, method: u32, options: &FitOptions) -> Result<sr_flagged_fit> {
        let method = choice(method, &[CklsMethod::QuasiLikelihood, CklsMethod::Gmm], Error::BadMethod)?;
        let fit = Ckls::fit_with(history, method, options)?;
        let parameters = [fit.model.kappa(), fit.model.theta(), fit.model.sigma(), fit.model.gamma()];
        Ok(sr_flagged_fit::new(&fit, parameters, fit.gamma_tests()))
    }
}

/// What to store, and the outcome whatever the flags.
pub unsafe fn estimate(
    estimator: Estimator,
    history: Result<History>,
    constant: u32,
    options: *const sr_fit_options,
) -> (sr_flagged_fit, Result<()>) {
    let mut failure = sr_flagged_fit::ON_FAILURE;
    let result = history.and_then(|history| {
        let (options, clock) = unsafe { read_options(options)? };
        let history = match clock {
            Clock::CalendarTime => history,
            Clock::TradingDays => history.by_trading_days(),
        };
        estimator(&history, constant, &options).inspect_err(|&error| {
            if let (Error::NonPositiveRate, Some(position)) = (error, history.first_non_positive()) {
                failure.fit.position = position as u64;
            }
        })
    });
    match result {
        Ok(flagged) => (flagged, check::require(flagged.fit.converged == 1, Error::NoConvergence)),
        Err(error) => (failure, Err(error)),
    }
}

/// Estimates Vasicek by regression on the lagged rate, from `n` rates `dt` years apart, oldest first. A history that
/// trends gives kappa <= 0. After `SR_NO_PERSISTENCE`, `sr_vasicek_fit` gives the best point.
pub fn sr_vasicek_fit_ols(rates: &[Double], dt: f64) -> Result<sr_vasicek> {
    Vasicek::fit_ols(rates, dt).map(Into::into)
}

/// Estimates Vasicek by exact maximum likelihood. The `n` rates, oldest first, are `dt` years apart and `times`
/// is null; or they are at `times` and `dt` is 0. `correct_bias` = 1 takes the small-sample bias off `kappa`.
/// A fit that trends or is on an edge comes with a status that says so: see `sr_fit`.
pub unsafe fn sr_vasicek_fit(rates: Rates, correct_bias: u32, out: *mut sr_fit) -> sr_status {
    let (flagged, outcome) = unsafe { estimate(vasicek, rates, correct_bias, null()) };
    unsafe { answer_with(out, flagged.fit, outcome.and(flagged.check_flags(correct_bias == 1))) }
}

/// `sr_vasicek_fit` with bounds and a choice of clock. A fit that trends or is on an edge is `SR_OK`, with flags.
pub unsafe fn sr_vasicek_fit_with(
    rates: Rates,
    correct_bias: u32,
    options: *const sr_fit_options,
    out: *mut sr_flagged_fit,
) -> sr_status {
    let (flagged, outcome) = unsafe { estimate(vasicek, rates, correct_bias, options) };
    unsafe { answer_with(out, flagged, outcome) }
}
