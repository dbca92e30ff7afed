//! Calibration to today's market.

use super::curve::sr_curve;
use super::memory::{
    Answer, Argument, Borrows, Span, answer_with, choice, input, output, read, read_options,
};
use super::models::{sr_cir, sr_vasicek};
use super::parameters::{SR_RISK_PRICE, sr_bounds};
use super::sr_status;
use super::terms::{option_kind, quoted_as, schedule};
use crate::fit::market::calibrate_hull_white;
use crate::{
    Calibration, CalibrationOptions, Cir, Error, HullWhite, Instrument, OptionQuote, Parameter, Result,
    Vasicek, YieldQuotes, check,
};

/// Instrument of a quote: a cap or floor, or a swaption; by its price, or by its volatility.
pub const SR_CAP_PRICE: u32 = 0;
pub const SR_SWAPTION_PRICE: u32 = 1;
pub const SR_CAP_VOLATILITY: u32 = 2;
pub const SR_SWAPTION_VOLATILITY: u32 = 3;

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
    /// The set of free parameters whose standard error exceeds their size.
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

/// A market quote of an option, whose schedule is `times`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_option_quote {
    pub instrument: u32,
    pub kind: u32,
    /// Of a volatility: `SR_BLACK` or `SR_NORMAL`.
    pub convention: u32,
    /// Must be 0.
    pub reserved: u32,
    pub strike: f64,
    /// The price per unit notional, or the volatility.
    pub value: f64,
    pub times: *const f64,
    pub n: usize,
}

unsafe fn option_quote<'a>(quote: &sr_option_quote, residuals: Span) -> Result<OptionQuote<'a>> {
    use Instrument::*;
    check::require(quote.reserved == 0, Error::Reserved)?;
    check::require(!Span::of(unsafe { input(quote.times, quote.n)? }).overlaps(residuals), Error::Overlap)?;
    Ok(OptionQuote {
        instrument: choice(quote.instrument, &[Cap, Swaption, Cap, Swaption], Error::BadInstrument)?,
        kind: option_kind(quote.kind)?,
        strike: quote.strike,
        schedule: unsafe { schedule(quote.times, quote.n)? },
        convention: Some(quoted_as(quote.convention)?).filter(|_| quote.instrument >= SR_CAP_VOLATILITY),
        value: quote.value,
    })
}

unsafe fn report<M>(
    out: *mut sr_calibration,
    parameters: fn(&M) -> [f64; 3],
    calibrate: impl FnOnce() -> Result<Calibration<M>>,
) -> sr_status {
    let (value, outcome) = match check::require(!out.is_null(), Error::NullOutput).and_then(|()| calibrate())
    {
        Ok(Calibration { model, r, risk_price, rms_error, on_bound, unidentified, converged }) => {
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

unsafe fn optional<'a>(weights: *const f64, n: usize) -> Result<&'a [f64]> {
    unsafe { input(weights, if weights.is_null() { 0 } else { n }) }
}

unsafe fn yield_quotes<'a>(
    [taus, yields, weights]: [*const f64; 3],
    n: usize,
    residuals: *mut f64,
    len: usize,
) -> Result<(YieldQuotes<'a>, &'a mut [f64])> {
    let arrays @ [taus, yields, weights] =
        unsafe { [input(taus, n)?, input(yields, n)?, optional(weights, n)?] };
    Ok((YieldQuotes::new(taus, yields, weights)?, unsafe { output(residuals, len, &arrays.map(Span::of))? }))
}

/// Fits risk-neutral Vasicek and the short rate to `n` continuously compounded zero rates. `weights` multiply
/// the squared residuals, and may be null. `residuals` gets the model less each quote, and may be empty.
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
        report(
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
        report(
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
        report(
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
        report(
            out,
            |model: &Cir| [model.kappa(), model.theta(), model.sigma()],
            || {
                let (quotes, residuals) = yield_quotes([taus, yields, weights], n, residuals, residuals_len)?;
                read(model)?.calibrate_risk_price(r, &quotes, &read_options(options)?, residuals)
            },
        )
    }
}

/// Fits Hull-White's `kappa` and `sigma` to `n` quotes. Residuals are in each quote's own terms.
/// Otherwise as `sr_vasicek_calibrate`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_calibrate(
    curve: *const sr_curve,
    quotes: *const sr_option_quote,
    weights: *const f64,
    n: usize,
    options: *const sr_calibration_options,
    residuals: *mut f64,
    residuals_len: usize,
    out: *mut sr_calibration,
) -> sr_status {
    unsafe {
        report(
            out,
            |model: &HullWhite| [model.kappa(), 0.0, model.sigma()],
            || {
                let (curve, quotes, weights) = (read(curve)?, input(quotes, n)?, optional(weights, n)?);
                let [a, b] = curve.spans();
                let residuals =
                    output(residuals, residuals_len, &[a, b, Span::of(quotes), Span::of(weights)])?;
                let written = Span::of(residuals);
                let quote = |row: usize| option_quote(quotes.get(row).ok_or(Error::NoQuotes)?, written);
                calibrate_hull_white(curve, (n, &quote), weights, &read_options(options)?, residuals)
            },
        )
    }
}
