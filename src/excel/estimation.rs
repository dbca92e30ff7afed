//! Estimates from a history, as labelled tables.

use super::input::Input;
use super::oper::NUM_ERROR;
use super::output::Entry::{Number, Text};
use super::output::Output;
use super::parameters::Parameters;
use super::{Failure, Result};
use crate::{Cir, CirMethod, Ckls, CklsMethod, Error, Fit, History, Vasicek, check};

fn estimate<M>(
    rates: Input,
    spacing: Input,
    shift: f64,
    fit: impl FnOnce(&History) -> crate::Result<Fit<M>>,
) -> Result<Fit<M>> {
    let (values, times) = (rates.series()?, spacing.series()?);
    let history = if spacing.is_single() {
        History::evenly_spaced(&values, spacing.number()?)
    } else {
        History::at_times(&values, &times)
    };
    let history = history?.with_shift(shift)?;
    let fit = fit(&history).map_err(|error| match history.first_non_positive() {
        Some(index) if error == Error::NonPositiveRate => {
            Failure { cell: rates.cell_of(index), ..rates.refuse(NUM_ERROR, error.message()) }
        }
        _ => error.into(),
    })?;
    check::require(fit.converged, Error::NoConvergence)?;
    Ok(fit)
}

/// The last two rows are there if `tests` are.
fn estimates<M: Parameters>(fit: &Fit<M>, tests: Option<[f64; 2]>) -> Result<Output> {
    let ([kappa, theta, sigma, gamma], errors, [zero, half]) =
        (fit.model.parameters(), fit.standard_errors, tests.unwrap_or_default());
    let rows = [
        [Text("parameter"), Text("estimate"), Text("standard error")],
        [Text("kappa"), Number(kappa), Number(errors.kappa)],
        [Text("theta"), Number(theta), Number(errors.theta)],
        [Text("sigma"), Number(sigma), Number(errors.sigma)],
        [Text("gamma"), Number(gamma), Number(errors.gamma)],
        [Text("objective"), Number(fit.objective), Text("")],
        [Text("observations"), Number(fit.observations as f64), Text("")],
        [Text("p-value of gamma = 0"), Number(zero), Text("")],
        [Text("p-value of gamma = 0.5"), Number(half), Text("")],
    ];
    Output::table(if tests.is_some() { &rows } else { &rows[..7] })
}

pub fn vasicek([rates, spacing, correct_bias]: [Input; 3]) -> Result<Output> {
    let correct_bias = correct_bias.flag()?;
    estimates(&estimate(rates, spacing, 0.0, |history| Vasicek::fit(history, correct_bias))?, None)
}

pub fn cir([rates, spacing, shift, method]: [Input; 4]) -> Result<Output> {
    use CirMethod::*;
    let method = method.optional_choice(&[
        ("likelihood", MaximumLikelihood),
        ("weighted", WeightedLeastSquares),
        ("square root", SquareRootRegression),
    ])?;
    estimates(
        &estimate(rates, spacing, shift.optional_number()?.unwrap_or(0.0), |history| {
            Cir::fit(history, method)
        })?,
        None,
    )
}

pub fn ckls([rates, spacing, shift, method]: [Input; 4]) -> Result<Output> {
    let method = method
        .optional_choice(&[("quasi likelihood", CklsMethod::QuasiLikelihood), ("gmm", CklsMethod::Gmm)])?;
    let fit = estimate(rates, spacing, shift.optional_number()?.unwrap_or(0.0), |history| {
        Ckls::fit(history, method)
    })?;
    estimates(&fit, Some([fit.gamma_tests().zero, fit.gamma_tests().half]))
}
