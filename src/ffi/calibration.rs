//! Calibration to today's market.

use super::memory::{Answer, Argument, Output, Span, answer_with, input, nan_on_failure, output};
use super::parameters::sr_bounds;
use super::sr_status;
use crate::check;
use crate::error::{Error, Result};
use crate::fit::market::refusal::QuoteError;
use crate::fit::market::yields::YieldQuotes;
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::parameters::{Parameter, ParameterSet};
use crate::stored::Double;

/// Zeros, or a null pointer, leave every parameter free within wide bounds.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_calibration_options {
    /// The set of parameters whose bounds below replace the defaults. The others' must be 0.
    pub bounded: u32,
    /// How many starting points to try, up to 1000; 0 means 24.
    pub starts: u32,
    pub kappa: sr_bounds,
    pub theta: sr_bounds,
    pub sigma: sr_bounds,
    pub r: sr_bounds,
    pub risk_price: sr_bounds,
}

impl Argument for sr_calibration_options {
    type Checked<'a> = CalibrationOptions;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        use Parameter::*;
        let all = [
            (Kappa, self.kappa),
            (Theta, self.theta),
            (Sigma, self.sigma),
            (Rate, self.r),
            (RiskPrice, self.risk_price),
        ];
        bounded_options(self.bounded, self.starts, &all)
    }
}

/// From `all` the parameters that a struct of options has bounds for, and the set of those that it uses.
pub fn bounded_options(
    bounded: u32,
    starts: u32,
    all: &[(Parameter, sr_bounds)],
) -> Result<CalibrationOptions> {
    let known = all.iter().fold(ParameterSet::default(), |set, &(parameter, _)| set.with(parameter, true));
    let bounded = ParameterSet(bounded);
    check::require(bounded.without(known).is_empty(), Error::BadBounds)?;
    let mut options = CalibrationOptions::default().with_starts(starts)?;
    for &(parameter, sr_bounds { low, high }) in all {
        if bounded.contains(parameter) {
            options = options.with_bounds(parameter, low, high)?;
        } else {
            check::require(low == 0.0 && high == 0.0, Error::BadBounds)?;
        }
    }
    Ok(options)
}

/// Risk-neutral parameters fitted to the market. After `SR_NO_CONVERGENCE` it holds the best point found.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_calibration {
    pub kappa: f64,
    /// 0 for a model whose drift is fitted to a curve.
    pub theta: f64,
    pub sigma: f64,
    pub r: f64,
    /// 0 unless it was sought.
    pub risk_price: f64,
    /// The root of the weighted mean of the squared residuals.
    pub rms_error: f64,
    /// The set of free parameters that ended on a bound.
    pub on_bound: u32,
    /// The set of free parameters whose standard error exceeds their size; or all of them, if a quote whose
    /// forward is near zero has wrecked the fit.
    pub unidentified: u32,
}

nan_on_failure!(sr_calibration { kappa, theta, sigma, r, risk_price, rms_error });

/// The quotes that need a look, each counted from 1. 0 means none.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_quote_report {
    /// After a failure, the first quote at fault.
    pub refused: u64,
    /// A quote whose forward is near zero, and which has wrecked the fit to the others.
    pub suspect: u64,
    pub reserved: [u64; 2],
}

impl sr_quote_report {
    pub(super) fn new(refused: Option<usize>, suspect: Option<usize>) -> Self {
        let from_one = |quote: Option<usize>| quote.map_or(0, |row| row as u64 + 1);
        Self { refused: from_one(refused), suspect: from_one(suspect), reserved: [0; 2] }
    }
}

pub unsafe fn answer_fit<M>(
    out: *mut sr_calibration,
    parameters: fn(&M) -> [f64; 3],
    calibrate: impl FnOnce() -> Result<Calibration<M>>,
) -> sr_status {
    let fit = match check::require(!out.is_null(), Error::NullOutput).and_then(|()| calibrate()) {
        Ok(fit) => fit,
        Err(error) => return unsafe { answer_with(out, sr_calibration::ON_FAILURE, Err(error)) },
    };
    let Calibration { r, risk_price, rms_error, .. } = fit;
    let [kappa, theta, sigma] = parameters(&fit.model);
    let (on_bound, unidentified) = (fit.on_bound.0, fit.unidentified.0);
    let value = sr_calibration { kappa, theta, sigma, r, risk_price, rms_error, on_bound, unidentified };
    unsafe { answer_with(out, value, check::require(fit.converged, Error::NoConvergence)) }
}

pub unsafe fn optional<'a>(values: *const f64, n: usize) -> Result<&'a [Double]> {
    unsafe { input(values, if values.is_null() { 0 } else { n }) }
}

/// Maturities, zero rates and weights. A fault waits until there is a record to report it in.
pub type YieldColumns<'a> = Result<[&'a [Double]; 3]>;

pub unsafe fn yield_columns<'a>([taus, yields, weights]: [*const f64; 3], n: usize) -> YieldColumns<'a> {
    unsafe { Ok([input(taus, n)?, input(yields, n)?, optional(weights, n)?]) }
}

pub unsafe fn yield_quotes<'a>(
    columns: YieldColumns<'a>,
    residuals: Output<f64>,
) -> Result<(YieldQuotes<'a>, &'a mut [Double])> {
    let columns @ [taus, yields, weights] = columns?;
    Ok((YieldQuotes::new(taus, yields, weights)?, unsafe { output(residuals, &columns.map(Span::of))? }))
}

/// Names the quote for which a calibration to these zero rates is refused, and gives the same status.
pub unsafe fn sr_check_yield_quotes(quotes: YieldColumns, report: *mut sr_quote_report) -> sr_status {
    let columns = quotes.map_err(QuoteError::from);
    let outcome = columns.and_then(|[taus, yields, weights]| YieldQuotes::check(taus, yields, weights));
    let refused = outcome.err().and_then(|error| error.quote);
    unsafe { answer_with(report, sr_quote_report::new(refused, None), outcome.map_err(|error| error.cause)) }
}
