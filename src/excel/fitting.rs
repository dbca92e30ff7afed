//! Estimates and calibrations as labelled tables.

use super::heap::Buffer;
use super::input::Input;
use super::oper::NUM_ERROR;
use super::output::Entry::{self, Number, Text};
use super::output::Output;
use super::pricing::Periods;
use super::{Failure, Result};
use crate::Parameter::{self, Kappa, Rate, RiskPrice, Sigma, Theta};
use crate::fit::calibrate_hull_white;
use crate::prelude::*;
use crate::{
    Calibration, CalibrationOptions, CirMethod, CklsMethod, Convention, Error, Fit, History, Instrument,
    OptionKind, OptionQuote, Schedule, YieldQuotes, check,
};

/// κ, θ, σ and γ.
pub trait Parameters {
    fn parameters(&self) -> [f64; 4];
}

impl Parameters for Vasicek {
    fn parameters(&self) -> [f64; 4] {
        [self.kappa(), self.theta(), self.sigma(), 0.0]
    }
}

impl Parameters for Cir {
    fn parameters(&self) -> [f64; 4] {
        [self.kappa(), self.theta(), self.sigma(), 0.5]
    }
}

impl Parameters for Ckls {
    fn parameters(&self) -> [f64; 4] {
        [self.kappa(), self.theta(), self.sigma(), self.gamma()]
    }
}

impl Parameters for HullWhite<'_> {
    fn parameters(&self) -> [f64; 4] {
        [self.kappa(), 0.0, self.sigma(), 0.0]
    }
}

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

fn options(parameters: &[Parameter], fixed: &[Input]) -> Result<CalibrationOptions> {
    parameters.iter().zip(fixed).try_fold(CalibrationOptions::default(), |options, (&parameter, value)| {
        Ok(value.optional_number()?.map_or(Ok(options), |value| options.with_fixed(parameter, value))?)
    })
}

fn calibrated<M: Parameters>(fit: Calibration<M>) -> Result<Output> {
    check::require(fit.converged, Error::NoConvergence)?;
    let row = |label, value, parameter| -> [Entry; 3] {
        let note = match (fit.on_bound.contains(parameter), fit.unidentified.contains(parameter)) {
            (true, true) => "on a bound, not identified",
            (true, false) => "on a bound",
            (false, true) => "not identified",
            (false, false) => "",
        };
        [Text(label), Number(value), Text(note)]
    };
    let [kappa, theta, sigma, _] = fit.model.parameters();
    Output::table(&[
        [Text("parameter"), Text("value"), Text("note")],
        row("kappa", kappa, Kappa),
        row("theta", theta, Theta),
        row("sigma", sigma, Sigma),
        row("rate", fit.r, Rate),
        row("risk price", fit.risk_price, RiskPrice),
        [Text("rms error"), Number(fit.rms_error), Text("")],
    ])
}

pub fn to_yields<M: Parameters>(
    [maturities, yields, weights]: [Input; 3],
    fixed: &[Input],
    calibrate: impl FnOnce(&YieldQuotes, &CalibrationOptions, &mut [f64]) -> crate::Result<Calibration<M>>,
) -> Result<Output> {
    let (maturities, yields, weights) = (maturities.series()?, yields.series()?, weights.optional_series()?);
    calibrated(calibrate(
        &YieldQuotes::new(&maturities, &yields, &weights)?,
        &options(&[Kappa, Theta, Sigma, Rate], fixed)?,
        &mut [],
    )?)
}

pub fn hull_white(
    curve: Curve,
    [instrument, starts, ends, frequency, strikes, values, values_are, weights]: [Input; 8],
    fixed: [Input; 2],
) -> Result<Output> {
    use {Instrument::*, OptionKind::*};
    let (instrument, kind) = instrument.choice(&[
        ("cap", (Cap, Call)),
        ("floor", (Cap, Put)),
        ("payer", (Swaption, Call)),
        ("receiver", (Swaption, Put)),
    ])?;
    let convention = values_are.choice(&[
        ("price", None),
        ("black", Some(Convention::Black)),
        ("normal", Some(Convention::Normal)),
    ])?;
    let (starts, ends, strikes, values) =
        (starts.series()?, ends.series()?, strikes.series()?, values.series()?);
    check::require([ends.len(), strikes.len(), values.len()] == [starts.len(); 3], Error::LengthMismatch)?;
    // Each quote's dates get a row of one table.
    let dates = |row: usize| {
        starts
            .get(row)
            .zip(ends.get(row))
            .and_then(|(&start, &end)| Periods::dates(start, end, frequency).ok())
            .unwrap_or(0)
    };
    starts
        .iter()
        .zip(ends.iter())
        .try_for_each(|(&start, &end)| Periods::dates(start, end, frequency).map(|_| ()))?;
    let width = (0..starts.len()).map(dates).max().unwrap_or(1).max(1);
    let mut times = Buffer::filled(width.saturating_mul(starts.len()), 0.0)?;
    for (row, &start) in starts.iter().enumerate() {
        Periods::fill(
            start,
            frequency.number()?,
            times.get_mut(row * width..(row + 1) * width).unwrap_or_default(),
        );
    }
    let quote = |row: usize| {
        let (&strike, &value) = strikes.get(row).zip(values.get(row)).ok_or(Error::NoQuotes)?;
        let schedule = Schedule::new(times.get(row * width..row * width + dates(row)).unwrap_or_default())?;
        Ok(OptionQuote { instrument, kind, strike, schedule, convention, value })
    };
    calibrated(calibrate_hull_white(
        curve,
        (starts.len(), &quote),
        &weights.optional_series()?,
        &options(&[Kappa, Sigma], &fixed)?,
        &mut [],
    )?)
}
