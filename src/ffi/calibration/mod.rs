//! Calibration to today's market.

mod options;

use super::memory::{Answer, Argument, Span, answer_with, input, output, read, read_options};
use super::models::{sr_cir, sr_vasicek};
use super::parameters::{SR_RISK_PRICE, sr_bounds};
use super::sr_status;
use crate::stored::Double;
use crate::{
    Calibration, CalibrationOptions, Cir, Error, Parameter, QuoteError, Result, Vasicek, YieldQuotes, check,
};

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
        check::require(self.bounded < 2 * SR_RISK_PRICE, Error::BadBounds)?;
        let all = [
            (Kappa, self.kappa),
            (Theta, self.theta),
            (Sigma, self.sigma),
            (Rate, self.r),
            (RiskPrice, self.risk_price),
        ];
        all.into_iter().try_fold(
            CalibrationOptions::default().with_starts(self.starts)?,
            |options, (parameter, sr_bounds { low, high })| {
                if self.bounded >> parameter as u32 & 1 == 1 {
                    return options.with_bounds(parameter, low, high);
                }
                check::require(low == 0.0 && high == 0.0, Error::BadBounds).map(|()| options)
            },
        )
    }
}

/// Risk-neutral parameters fitted to the market. After `SR_NO_CONVERGENCE` it holds the best point found.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_calibration {
    pub kappa: f64,
    /// 0 for Hull-White.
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

impl Answer for sr_calibration {
    const ON_FAILURE: Self = {
        let nan = f64::NAN;
        Self {
            kappa: nan,
            theta: nan,
            sigma: nan,
            r: nan,
            risk_price: nan,
            rms_error: nan,
            on_bound: 0,
            unidentified: 0,
        }
    };
}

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
    fn new(refused: Option<usize>, suspect: Option<usize>) -> Self {
        let from_one = |quote: Option<usize>| quote.map_or(0, |row| row as u64 + 1);
        Self { refused: from_one(refused), suspect: from_one(suspect), reserved: [0; 2] }
    }
}

unsafe fn answer_fit<M>(
    out: *mut sr_calibration,
    parameters: fn(&M) -> [f64; 3],
    calibrate: impl FnOnce() -> Result<Calibration<M>>,
) -> sr_status {
    let (value, outcome) = match check::require(!out.is_null(), Error::NullOutput).and_then(|()| calibrate())
    {
        Ok(Calibration { model, r, risk_price, rms_error, on_bound, unidentified, converged, .. }) => {
            let ([kappa, theta, sigma], on_bound, unidentified) =
                (parameters(&model), on_bound.0, unidentified.0);
            (
                sr_calibration { kappa, theta, sigma, r, risk_price, rms_error, on_bound, unidentified },
                check::require(converged, Error::NoConvergence),
            )
        }
        Err(error) => (sr_calibration::ON_FAILURE, Err(error)),
    };
    unsafe { answer_with(out, value, outcome) }
}

unsafe fn optional<'a>(values: *const f64, n: usize) -> Result<&'a [Double]> {
    unsafe { input(values, if values.is_null() { 0 } else { n }) }
}

unsafe fn yield_quotes<'a>(
    [taus, yields, weights]: [*const f64; 3],
    n: usize,
    residuals: *mut f64,
    len: usize,
) -> Result<(YieldQuotes<'a>, &'a mut [Double])> {
    let arrays @ [taus, yields, weights] =
        unsafe { [input(taus, n)?, input(yields, n)?, optional(weights, n)?] };
    Ok((YieldQuotes::new(taus, yields, weights)?, unsafe { output(residuals, len, &arrays.map(Span::of))? }))
}

/// Fits risk-neutral Vasicek and the short rate to `n` continuously compounded zero rates. `weights` multiply
/// the squared residuals, and may be null. `residuals` gets the model less each quote, and may be empty.
/// A quote of weight 0 is ignored, whatever is in it, and its residual is 0 if it has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_calibrate(
    taus: *const f64,
    yields: *const f64,
    weights: *const f64,
    n: usize,
    options: *const sr_calibration_options,
    residuals: *mut f64,
    residuals_len: usize,
    out: *mut sr_calibration,
) -> sr_status {
    unsafe {
        answer_fit(
            out,
            |model: &Vasicek| [model.kappa(), model.theta(), model.sigma()],
            || {
                let (quotes, residuals) = yield_quotes([taus, yields, weights], n, residuals, residuals_len)?;
                Vasicek::calibrate(&quotes, &read_options(options)?, residuals)
            },
        )
    }
}

/// Fits only the market price of risk lambda, given real-world parameters. Otherwise as `sr_vasicek_calibrate`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_calibrate_risk_price(
    model: *const sr_vasicek,
    r: f64,
    taus: *const f64,
    yields: *const f64,
    weights: *const f64,
    n: usize,
    options: *const sr_calibration_options,
    residuals: *mut f64,
    residuals_len: usize,
    out: *mut sr_calibration,
) -> sr_status {
    unsafe {
        answer_fit(
            out,
            |model: &Vasicek| [model.kappa(), model.theta(), model.sigma()],
            || {
                let (quotes, residuals) = yield_quotes([taus, yields, weights], n, residuals, residuals_len)?;
                read(model)?.calibrate_risk_price(r, &quotes, &read_options(options)?, residuals)
            },
        )
    }
}

/// Fits risk-neutral CIR and the short rate to `n` continuously compounded zero rates. `weights` multiply
/// the squared residuals, and may be null. `residuals` gets the model less each quote, and may be empty.
/// A quote of weight 0 is ignored, whatever is in it, and its residual is 0 if it has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_calibrate(
    taus: *const f64,
    yields: *const f64,
    weights: *const f64,
    n: usize,
    options: *const sr_calibration_options,
    residuals: *mut f64,
    residuals_len: usize,
    out: *mut sr_calibration,
) -> sr_status {
    unsafe {
        answer_fit(
            out,
            |model: &Cir| [model.kappa(), model.theta(), model.sigma()],
            || {
                let (quotes, residuals) = yield_quotes([taus, yields, weights], n, residuals, residuals_len)?;
                Cir::calibrate(&quotes, &read_options(options)?, residuals)
            },
        )
    }
}

/// Fits only the market price of risk pi, given real-world parameters. Otherwise as `sr_cir_calibrate`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_calibrate_risk_price(
    model: *const sr_cir,
    r: f64,
    taus: *const f64,
    yields: *const f64,
    weights: *const f64,
    n: usize,
    options: *const sr_calibration_options,
    residuals: *mut f64,
    residuals_len: usize,
    out: *mut sr_calibration,
) -> sr_status {
    unsafe {
        answer_fit(
            out,
            |model: &Cir| [model.kappa(), model.theta(), model.sigma()],
            || {
                let (quotes, residuals) = yield_quotes([taus, yields, weights], n, residuals, residuals_len)?;
                read(model)?.calibrate_risk_price(r, &quotes, &read_options(options)?, residuals)
            },
        )
    }
}

/// Names the quote for which a calibration to these zero rates is refused, and gives the same status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_check_yield_quotes(
    taus: *const f64,
    yields: *const f64,
    weights: *const f64,
    n: usize,
    report: *mut sr_quote_report,
) -> sr_status {
    let check = || -> Result<(), QuoteError> {
        unsafe { YieldQuotes::check(input(taus, n)?, input(yields, n)?, optional(weights, n)?) }
    };
    let outcome = check();
    let refused = outcome.err().and_then(|error| error.quote);
    unsafe { answer_with(report, sr_quote_report::new(refused, None), outcome.map_err(|error| error.cause)) }
}
