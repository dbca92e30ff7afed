//! Calibrations, as labelled tables.

use super::heap::Buffer;
use super::input::Input;
use super::oper::NUM_ERROR;
use super::output::Entry::{self, Number, Text};
use super::output::Output;
use super::parameters::{Parameters, Shown};
use super::pricing::{Periods, option_kind, quoted_by};
use super::watch::{self, Watch};
use super::{Failure, Result};
use crate::check;
use crate::curve::Curve;
use crate::error::{self, Error};
use crate::fit::market::option_market::OptionMarket;
use crate::fit::market::quotes::{ErrorMeasure, Instrument, OptionQuote};
use crate::fit::market::refusal::QuoteError;
use crate::fit::market::yields::YieldQuotes;
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::parameters::Parameter::{self, Kappa, Rate, RiskPrice, Sigma, Theta};
use crate::models::HullWhite;
use crate::pricing::volatility::Convention;
use crate::trade::{OptionKind, Schedule};

/// Pricing a quote once takes a bond option for each of its dates, and perhaps a search for a volatility.
const WORK_PER_DATE: u64 = 64;

/// The weights of the quotes, which say which cells of the other ranges count.
struct Weights<'a> {
    range: Input<'a>,
    values: Buffer<f64>,
}

impl<'a> Weights<'a> {
    fn new(range: Input<'a>) -> Result<Self> {
        Ok(Self { range, values: range.optional_series()? })
    }

    fn is_ignored(&self, row: usize) -> bool {
        self.values.get(row) == Some(&0.0)
    }

    /// A number for each quote.
    fn series(&self, range: Input) -> Result<Buffer<f64>> {
        range.series_beside(&self.range, |row| self.is_ignored(row))
    }

    /// The failure of a quote's cell in this range.
    fn refuse(&self, range: Input, row: usize, message: &'static str) -> Failure {
        range.element_beside(&self.range, row).refuse(NUM_ERROR, message)
    }

    /// `range` is the one that holds the fault, unless a weight does.
    fn blame(&self, range: Input, QuoteError { cause, quote }: QuoteError) -> Failure {
        let range = if cause == Error::BadWeight { self.range } else { range };
        quote.map_or(cause.into(), |row| self.refuse(range, row, cause.message()))
    }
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
    let Shown { kappa, theta, sigma, .. } = fit.model.parameters();
    let rows = [
        [Text("parameter"), Text("value"), Text("note")],
        row("kappa", kappa, Kappa),
        row("theta", theta, Theta),
        row("sigma", sigma, Sigma),
        row("rate", fit.r, Rate),
        row("risk price", fit.risk_price, RiskPrice),
        [Text("rms error"), Number(fit.rms_error), Text("")],
    ];
    let Some(suspect) = fit.suspect_quote else { return Output::table(&rows) };
    let [heading, kappa, theta, sigma, rate, risk_price, error] = rows;
    let advice = "its forward or strike is near zero, and it has wrecked the fit: give it weight 0";
    let suspect = [Text("suspect quote"), Number(suspect as f64 + 1.0), Text(advice)];
    Output::table(&[heading, kappa, theta, sigma, rate, risk_price, error, suspect])
}

pub fn to_yields<M: Parameters>(
    [maturities, yields, weights]: [Input; 3],
    fixed: &[Input],
    calibrate: impl FnOnce(&YieldQuotes, &CalibrationOptions, &mut [f64]) -> error::Result<Calibration<M>>,
) -> Result<Output> {
    let weights = Weights::new(weights)?;
    let taus = weights.series(maturities)?;
    let rates = weights.series(yields)?;
    YieldQuotes::check(&taus, &rates, &weights.values).map_err(|error| {
        weights.blame(if error.cause == Error::BadTime { maturities } else { yields }, error)
    })?;
    watch::poll()?;
    let quotes = YieldQuotes::new(&taus, &rates, &weights.values)?;
    let options = options(&[Kappa, Theta, Sigma, Rate], fixed)?;
    calibrated(calibrate(&quotes, &options, &mut [])?)
}

/// Each quote's dates, as a row of one table.
struct Schedules {
    times: Buffer<f64>,
    width: usize,
    /// 0 for an ignored quote whose dates make no schedule.
    lengths: Buffer<usize>,
}

impl Schedules {
    fn new([starts, ends, frequency]: [Input; 3], weights: &Weights) -> Result<Self> {
        let first = weights.series(starts)?;
        let last = weights.series(ends)?;
        let per_year = frequency.number()?;
        check::require(first.len() == last.len(), Error::LengthMismatch)?;
        let mut lengths = Buffer::filled(first.len(), 0)?;
        for (row, (length, (&start, &end))) in
            lengths.iter_mut().zip(first.iter().zip(last.iter())).enumerate()
        {
            match Periods::dates(start, end, frequency) {
                Ok(dates) => *length = dates,
                Err(_) if weights.is_ignored(row) => {}
                Err(_) => {
                    return Err(weights.refuse(ends, row, "must be 1 to 5000 whole periods after its start"));
                }
            }
        }
        let width = lengths.iter().fold(1, |width, &length| length.max(width));
        let mut times = Buffer::filled(width.saturating_mul(first.len()), 0.0)?;
        for (row, &start) in first.iter().enumerate() {
            Periods::fill(
                start,
                per_year,
                times.get_mut(row * width..(row + 1) * width).ok_or(Error::SizeOverflow)?,
            );
        }
        Ok(Self { times, width, lengths })
    }

    fn get(&self, row: usize) -> error::Result<Schedule<'_>> {
        let start = row * self.width;
        let length = self.lengths.get(row).ok_or(Error::NoQuotes)?;
        Schedule::new(self.times.get(start..start + length).ok_or(Error::NoQuotes)?)
    }
}

pub fn hull_white(
    curve: Curve,
    [instrument, starts, ends, frequency, strikes, values, values_are, weights]: [Input; 8],
    fixed: [Input; 2],
    [shifts, minimise]: [Input; 2],
) -> Result<Output> {
    use {ErrorMeasure::*, Instrument::*, OptionKind::*};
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
    let measure = minimise.optional_choice(&[
        ("own terms", OwnTerms),
        ("price", Price),
        ("relative price", RelativePrice),
        ("normal", NormalVolatility),
    ])?;
    let weights = Weights::new(weights)?;
    let schedules = Schedules::new([starts, ends, frequency], &weights)?;
    let rows = schedules.lengths.len();
    let each_strike = weights.series(strikes)?;
    let each_value = weights.series(values)?;
    check::require(each_strike.len() == rows && each_value.len() == rows, Error::LengthMismatch)?;
    let each_shift = if shifts.is_single() {
        Buffer::filled(rows, shifts.optional_number()?.unwrap_or(0.0))?
    } else {
        weights.series(shifts)?
    };
    // The calibrator asks for a quote each time that it prices it, so this is where it can be stopped.
    let watch = Watch::default();
    let quote = |row: usize| {
        let dates = *schedules.lengths.get(row).ok_or(Error::NoQuotes)?;
        watch.before(WORK_PER_DATE * dates as u64).map_err(|_| Error::Cancelled)?;
        let (&strike, &value) = each_strike.get(row).zip(each_value.get(row)).ok_or(Error::NoQuotes)?;
        Ok(OptionQuote { instrument, kind, strike, schedule: schedules.get(row)?, convention, value })
    };
    let market =
        OptionMarket { curve, rows, quote: &quote, weights: &weights.values, shifts: &each_shift, measure };
    let options = options(&[Kappa, Sigma], &fixed)?;
    watch::poll()?;
    let fit = market.calibrate::<HullWhite>(&options, &mut []);
    watch.status()?;
    let blame =
        |error: QuoteError| weights.blame(if error.cause == Error::BadTime { starts } else { values }, error);
    calibrated(fit.map_err(blame)?)
}

/// Which way a quote is converted.
pub enum Conversion {
    ToPrice,
    ToVolatility,
}

pub fn convert(
    curve: Curve,
    instrument: Instrument,
    conversion: Conversion,
    [kind, strike, start, end, frequency, convention, value, shift]: [Input; 8],
) -> Result<Output> {
    let kind = option_kind(kind)?;
    let strike = strike.number()?;
    let periods = Periods::new([start, end, frequency])?;
    let schedule = periods.schedule()?;
    let convention = quoted_by(convention)?;
    let value = value.number()?;
    let shift = shift.optional_number()?.unwrap_or(0.0);
    let price = OptionQuote { instrument, kind, strike, schedule, convention: None, value };
    Output::number(match conversion {
        Conversion::ToPrice => OptionQuote { convention: Some(convention), ..price }.price(curve, shift)?,
        Conversion::ToVolatility => price.volatility(curve, shift, convention)?,
    })
}
