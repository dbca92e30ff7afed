//! Quotes of caps and swaptions, and calibration to them.

use super::calibration::{answer_fit, optional, sr_calibration, sr_calibration_options, sr_quote_report};
use super::curve::sr_curve;
use super::memory::{Argument, Borrows, Mirror, Output, Span, choice, input, output, read, read_options};
use super::sr_status;
use super::terms::{option_kind, quoted_as, schedule};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::market::option_market::OptionMarket;
use crate::fit::market::quotes::{ErrorMeasure, Instrument, OptionQuote};
use crate::models::HullWhite;
use crate::stored::Placed;

/// Instrument of a quote: a cap or floor, or a swaption; by its price, or by its volatility.
pub const SR_CAP_PRICE: u32 = 0;
pub const SR_SWAPTION_PRICE: u32 = 1;
pub const SR_CAP_VOLATILITY: u32 = 2;
pub const SR_SWAPTION_VOLATILITY: u32 = 3;

/// Error that a calibration minimises: in each quote's own terms; in price; in price as a share of the quote's
/// time value, which is its price less any intrinsic value; or in normal volatility.
pub const SR_BY_OWN_TERMS: u32 = 0;
pub const SR_BY_PRICE: u32 = 1;
pub const SR_BY_RELATIVE_PRICE: u32 = 2;
pub const SR_BY_NORMAL_VOLATILITY: u32 = 3;

fn error_measure(measure: u32) -> Result<ErrorMeasure> {
    use ErrorMeasure::*;
    choice(measure, &[OwnTerms, Price, RelativePrice, NormalVolatility], Error::BadErrorMeasure)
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

impl Mirror for sr_option_quote {
    type Rust = Placed<Self>;
}

impl Argument for sr_option_quote {
    type Checked<'a> = OptionQuote<'a>;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        use Instrument::*;
        check::require(self.reserved == 0, Error::Reserved)?;
        Ok(OptionQuote {
            instrument: choice(self.instrument, &[Cap, Swaption, Cap, Swaption], Error::BadInstrument)?,
            kind: option_kind(self.kind)?,
            strike: self.strike,
            schedule: unsafe { schedule(self.times, self.n)? },
            convention: Some(quoted_as(self.convention)?).filter(|_| self.instrument >= SR_CAP_VOLATILITY),
            value: self.value,
        })
    }
}

/// Curve: a quote as a price. A Black volatility is that of the rate plus `shift`.
pub unsafe fn sr_curve_quote_price(curve: *const sr_curve, quote: OptionQuote, shift: f64) -> Result<f64> {
    quote.price(unsafe { read(curve)? }, shift)
}

/// Curve: a quote as a volatility in `convention`. A Black volatility, the quote's or the result, is that of the
/// rate plus `shift`.
pub unsafe fn sr_curve_quote_volatility(
    curve: *const sr_curve,
    quote: OptionQuote,
    shift: f64,
    convention: u32,
) -> Result<f64> {
    quote.volatility(unsafe { read(curve)? }, shift, quoted_as(convention)?)
}

/// Fits Hull-White's `kappa` and `sigma` to `n` quotes. Residuals are in each quote's own terms.
/// Otherwise as `sr_vasicek_calibrate`. `sr_hull_white_calibrate_quotes` has more choices, and names quotes.
pub unsafe fn sr_hull_white_calibrate(
    curve: *const sr_curve,
    quotes: *const sr_option_quote,
    weights: *const f64,
    n: usize,
    options: *const sr_calibration_options,
    residuals: Output<f64>,
    out: *mut sr_calibration,
) -> sr_status {
    let (shifts, measure) = (core::ptr::null(), SR_BY_OWN_TERMS);
    let report = &mut sr_quote_report::default();
    unsafe {
        sr_hull_white_calibrate_quotes(
            curve, quotes, weights, shifts, n, measure, options, residuals, report, out,
        )
    }
}

/// As `sr_hull_white_calibrate`, with the error and the residuals in `measure`, an `SR_BY_` constant. A Black
/// volatility is that of the rate plus its entry in `shifts`, which may be null. `report` names the quote behind
/// a refusal or a wrecked fit.
pub unsafe fn sr_hull_white_calibrate_quotes(
    curve: *const sr_curve,
    quotes: *const sr_option_quote,
    weights: *const f64,
    shifts: *const f64,
    n: usize,
    measure: u32,
    options: *const sr_calibration_options,
    residuals: Output<f64>,
    report: *mut sr_quote_report,
    out: *mut sr_calibration,
) -> sr_status {
    let mut refused = None;
    let mut suspect = None;
    let calibrate = || unsafe {
        check::require(!report.is_null(), Error::NullOutput)?;
        let (curve, quotes) = (read(curve)?, input(quotes, n)?);
        let (weights, shifts) = (optional(weights, n)?, optional(shifts, n)?);
        let (measure, options) = (error_measure(measure)?, read_options(options)?);
        let [times, rates] = curve.spans();
        let inputs = [times, rates, Span::of(quotes), Span::of(weights), Span::of(shifts)];
        let residuals = output(residuals, &inputs)?;
        let written = Span::of(residuals);
        let quote = |row: usize| {
            let quote = quotes.get(row).ok_or(Error::NoQuotes)?.read(|quote| *quote);
            check::require(!Span::of(input(quote.times, quote.n)?).overlaps(written), Error::Overlap)?;
            quote.check()
        };
        let market = OptionMarket { curve, rows: n, quote: &quote, weights, shifts, measure };
        let fit = market.calibrate::<HullWhite>(&options, residuals).map_err(|error| {
            refused = error.quote;
            error.cause
        })?;
        suspect = fit.suspect_quote;
        Ok(fit)
    };
    let status = unsafe { answer_fit(out, |model| [model.kappa(), 0.0, model.sigma()], calibrate) };
    if !report.is_null() {
        unsafe { report.write_unaligned(sr_quote_report::new(refused, suspect)) };
    }
    status
}
