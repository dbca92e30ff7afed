//! Calibrations, as labelled tables.

use super::Result;
use super::heap::Buffer;
use super::input::Input;
use super::output::Entry::{self, Number, Text};
use super::output::Output;
use super::parameters::Parameters;
use super::pricing::Periods;
use crate::Parameter::{self, Kappa, Rate, RiskPrice, Sigma, Theta};
use crate::fit::market::calibrate_hull_white;
use crate::{
    Calibration, CalibrationOptions, Convention, Curve, Error, Instrument, OptionKind, OptionQuote, Schedule,
    YieldQuotes, check,
};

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
