//! Quotes of trades, the stepwise σ that fits them, and risk through that fit.

use super::calibration::{optional, sr_quote_report};
use super::curve::sr_curve;
use super::memory::{Answer, Argument, Input, Mirror, Output, Span, answer, answer_with, nan_on_failure};
use super::memory::{copy, flag, input, output, read, read_options};
use super::models::sr_stepwise_hull_white;
use super::sr_status;
use super::terms::quoted_as;
use super::trade::sr_trade;
use super::trade_pricing::{Buffers, Forecast, GivenCurve, read_forecast, sr_trade_options, sr_trade_price};
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::fit::market::refusal::QuoteError;
use crate::fit::parameters::Parameter;
use crate::fit::stepwise::{StepwiseCalibrationOptions, StepwiseOutput};
use crate::fit::trade_quotes::TradeQuotes;
use crate::models::StepwiseHullWhite;
use crate::pricing::trades::quote::TradeQuote;
use crate::pricing::volatility::Convention;
use crate::stored::{Double, Placed};

/// Method of a stepwise fit: one `sigma` for each quote, which reprices it. No two may have the same expiry.
pub const SR_BOOTSTRAP: u32 = 0;
/// Method of a stepwise fit: one `sigma` for each expiry, by least squares with a penalty on its steps; at the given
/// `kappa`, or with `kappa` fitted too, between -0.3 and 10.
pub const SR_SMOOTH_FIT: u32 = 1;
pub const SR_SMOOTH_FIT_WITH_KAPPA: u32 = 2;

/// A market quote of a European swaption, or of legs of caplets or of floorlets.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_trade_quote {
    pub trade: sr_trade,
    /// The volatility, or the price to a buyer.
    pub value: f64,
    /// A Black volatility is that of the rate plus this.
    pub shift: f64,
    /// Of a volatility: `SR_BLACK` or `SR_NORMAL`.
    pub convention: u32,
    /// 1 if `value` is a price.
    pub is_price: u32,
    /// 1 if the par rate stands in for the trade's fixed rate or strike. It then follows the curves in risk too.
    pub is_at_the_money: u32,
    /// Must be 0.
    pub reserved: u32,
}

impl Mirror for sr_trade_quote {
    type Rust = Placed<Self>;
}

impl sr_trade_quote {
    pub(super) unsafe fn read<'a>(self, written: &[Span]) -> Result<TradeQuote<'a>> {
        check::require(self.reserved == 0, Error::Reserved)?;
        let convention = quoted_as(self.convention)?;
        Ok(TradeQuote {
            trade: unsafe { self.trade.read(written) }.map_err(|fault| fault.cause)?,
            convention: if flag(self.is_price)? { None } else { Some(convention) },
            value: self.value,
            shift: self.shift,
            is_at_the_money: flag(self.is_at_the_money)?,
        })
    }
}

impl Argument for sr_trade_quote {
    type Checked<'a> = TradeQuote<'a>;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        unsafe { self.read(&[]) }
    }
}

/// How a stepwise `sigma` is fitted. Zeros, or a null pointer, mean a bootstrap at a `kappa` of 0.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_stepwise_calibration_options {
    /// The mean reversion, or where the search for it starts.
    pub kappa: f64,
    /// Weighs the mean square of the steps in `ln sigma`, times 0.01, against that of the errors; 0 means 0.001.
    /// A bootstrap does not use it.
    pub smoothing: f64,
    /// `SR_BOOTSTRAP`, `SR_SMOOTH_FIT` or `SR_SMOOTH_FIT_WITH_KAPPA`.
    pub method: u32,
    /// Must be 0.
    pub reserved: [u32; 5],
}

impl Argument for sr_stepwise_calibration_options {
    type Checked<'a> = StepwiseCalibrationOptions;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        check::require(self.reserved.iter().all(|&word| word == 0), Error::Reserved)?;
        let smoothing = check::non_negative(self.smoothing, Error::BadSmoothing)?;
        match self.method {
            SR_BOOTSTRAP => StepwiseCalibrationOptions::bootstrap(self.kappa),
            SR_SMOOTH_FIT => StepwiseCalibrationOptions::smooth(self.kappa, smoothing),
            SR_SMOOTH_FIT_WITH_KAPPA => StepwiseCalibrationOptions::smooth_with_kappa(self.kappa, smoothing),
            _ => Err(Error::BadStepwiseMethod),
        }
    }
}

/// The rest of a fitted `sr_stepwise_hull_white`. After `SR_NO_CONVERGENCE` it, and the call's buffers, hold the best
/// point found.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_stepwise_calibration {
    pub kappa: f64,
    /// The root of the weighted mean of the squared residuals.
    pub rms_error: f64,
    /// How many `times` and `sigmas` were written: one for each different expiry.
    pub n: u32,
    /// 1 with `SR_OK`.
    pub converged: u32,
    /// 1 if `kappa` was fitted and ended on a bound.
    pub kappa_on_bound: u32,
    pub reserved: u32,
}

nan_on_failure!(sr_stepwise_calibration { kappa, rms_error });

/// The caller's quotes. Each is checked when it is read, since one of weight 0 may hold anything.
pub struct GivenQuotes<'a> {
    quotes: Input<'a, sr_trade_quote>,
    weights: &'a [Double],
}

pub unsafe fn read_quotes<'a>(
    quotes: *const sr_trade_quote,
    weights: *const f64,
    n: usize,
) -> Result<GivenQuotes<'a>> {
    unsafe { Ok(GivenQuotes { quotes: input(quotes, n)?, weights: optional(weights, n)? }) }
}

impl GivenQuotes<'_> {
    fn check_apart(&self, written: &[Span]) -> Result<()> {
        Span::of(self.quotes).check_apart(written)?;
        Span::of(self.weights).check_apart(written)
    }

    /// A quote whose trade overlaps one of the `written` is refused. A refusal leaves its quote in `refused`.
    unsafe fn lend<T>(
        &self,
        written: &[Span],
        refused: &mut Option<usize>,
        run: impl FnOnce(&TradeQuotes) -> Result<T, QuoteError>,
    ) -> Result<T> {
        let read = |row: usize| {
            self.quotes.get(row).ok_or(Error::NoQuotes)?.read(|quote| unsafe { quote.read(written) })
        };
        run(&TradeQuotes::read_by(&read, self.quotes.len(), self.weights)).map_err(|error| {
            *refused = error.quote;
            error.cause
        })
    }

    /// For a call that writes no array.
    pub unsafe fn workspace_len(
        &self,
        len_of: impl FnOnce(&TradeQuotes) -> Result<usize, QuoteError>,
    ) -> Result<usize> {
        unsafe { self.lend(&[], &mut None, len_of) }
    }

    /// Lends `run` the quotes, the workspace and the residuals, once those two are known to lie apart from the inputs.
    /// A refusal leaves its quote in `refused`.
    pub unsafe fn calibrate<T>(
        &self,
        discount: GivenCurve,
        forecast: Forecast,
        [workspace, residuals]: [Output<f64>; 2],
        refused: &mut Option<usize>,
        run: impl FnOnce(&TradeQuotes, &mut [Double], &mut [Double]) -> Result<T, QuoteError>,
    ) -> Result<T> {
        let workspace_span = workspace.scratch_span()?;
        let written = [workspace_span, residuals.span()?];
        discount.check_apart(&written)?;
        forecast.check_apart(&written)?;
        self.check_apart(&written)?;
        unsafe {
            let residuals = output(residuals, &[workspace_span])?;
            let workspace = output(workspace, &[])?;
            self.lend(&written, refused, |quotes| run(quotes, workspace, residuals))
        }
    }
}

pub(super) unsafe fn write_report(report: *mut sr_quote_report, refused: Option<usize>) {
    if !report.is_null() {
        unsafe { report.write_unaligned(sr_quote_report::new(refused, None)) };
    }
}

/// Curve: a trade's quote as a price. `forecast` may be null, for one curve.
pub fn sr_curve_trade_quote_price(curve: Curve, forecast: Forecast, quote: &TradeQuote) -> Result<f64> {
    quote.price(curve, forecast.curve())
}

/// Curve: a trade's quote as a volatility in `convention`. A Black one is at the quote's `shift`.
pub fn sr_curve_trade_quote_volatility(
    curve: Curve,
    forecast: Forecast,
    quote: &TradeQuote,
    convention: Convention,
) -> Result<f64> {
    quote.volatility(curve, forecast.curve(), convention)
}

/// The doubles of workspace that `sr_stepwise_hull_white_calibrate` needs. If a quote is refused here, that function
/// names it, even with no workspace.
pub unsafe fn sr_stepwise_hull_white_calibration_workspace_len(
    quotes: GivenQuotes,
    fit: StepwiseCalibrationOptions,
) -> Result<usize> {
    unsafe { quotes.workspace_len(|quotes| StepwiseHullWhite::calibration_workspace_len(quotes, fit)) }
}

/// Fits a stepwise `sigma` to `n` quotes, in any order. Its pieces end at their expiries, and go to `times` and
/// `sigmas`, for which room for `n` is enough. With `curve` and `out` they make an `sr_stepwise_hull_white`.
/// `forecast` may be null, for one curve. `weights` multiply the squared residuals, and may be null.
/// `residuals` gets the model's normal volatility less each quote's, and may be empty. A quote of weight 0 is ignored,
/// whatever is in it, and its residual is 0 if it has none. `report` names a quote that is refused or out of reach.
pub unsafe fn sr_stepwise_hull_white_calibrate(
    curve: *const sr_curve,
    forecast: *const sr_curve,
    quotes: *const sr_trade_quote,
    weights: *const f64,
    n: usize,
    fit: *const sr_stepwise_calibration_options,
    workspace: Output<f64>,
    times: Output<f64>,
    sigmas: Output<f64>,
    residuals: Output<f64>,
    report: *mut sr_quote_report,
    out: *mut sr_stepwise_calibration,
) -> sr_status {
    let mut refused = None;
    let mut calibrate = || unsafe {
        check::require(!report.is_null() && !out.is_null(), Error::NullOutput)?;
        let discount = GivenCurve::new(copy(curve, Error::NullModel)?)?;
        let forecast = read_forecast(forecast)?;
        let quotes = read_quotes(quotes, weights, n)?;
        let fit = read_options(fit)?;
        let buffers = Buffers::new(workspace, [times, sigmas, residuals])?;
        discount.check_apart(&buffers.spans)?;
        forecast.check_apart(&buffers.spans)?;
        quotes.check_apart(&buffers.spans)?;
        let [workspace, times, sigmas, residuals] = buffers.open()?;
        let room = StepwiseOutput { times, sigmas, residuals };
        let fitted = quotes.lend(&buffers.spans, &mut refused, |quotes| {
            StepwiseHullWhite::calibrate(discount.curve, forecast.curve(), quotes, fit, workspace, room)
        })?;
        Ok(sr_stepwise_calibration {
            kappa: fitted.model.kappa(),
            rms_error: fitted.rms_error,
            n: fitted.model.times().len() as u32,
            converged: fitted.converged.into(),
            kappa_on_bound: fitted.on_bound.contains(Parameter::Kappa).into(),
            reserved: 0,
        })
    };
    let fitted = calibrate();
    let outcome = fitted.and_then(|fitted| check::require(fitted.converged == 1, Error::NoConvergence));
    unsafe {
        write_report(report, refused);
        answer_with(out, fitted.unwrap_or(sr_stepwise_calibration::ON_FAILURE), outcome)
    }
}

/// As `sr_stepwise_hull_white_trade_risk`, but as if the model were calibrated again after each move, and with a vega
/// for each of the `n` quotes, by its `value`. The model must be the one that these quotes, weights, `fit` and curves
/// give. The workspace is the model's `_calibration_workspace_len` plus its `_trade_workspace_len`.
pub unsafe fn sr_stepwise_hull_white_market_risk(
    model: *const sr_stepwise_hull_white,
    forecast: *const sr_curve,
    quotes: *const sr_trade_quote,
    weights: *const f64,
    n: usize,
    fit: *const sr_stepwise_calibration_options,
    trade: *const sr_trade,
    options: *const sr_trade_options,
    workspace: Output<f64>,
    discount_deltas: Output<f64>,
    forecast_deltas: Output<f64>,
    vegas: Output<f64>,
    report: *mut sr_quote_report,
    out: *mut sr_trade_price,
) -> sr_status {
    let mut refused = None;
    let risk = || unsafe {
        check::require(!report.is_null(), Error::NullOutput)?;
        let given = copy(model, Error::NullModel)?;
        let model = given.check()?;
        let forecast = read_forecast(forecast)?;
        let quotes = read_quotes(quotes, weights, n)?;
        let fit = read_options(fit)?;
        let trade = read(trade)?;
        let options = forecast.added_to(read_options(options)?);
        let buffers = Buffers::new(workspace, [discount_deltas, forecast_deltas, vegas])?;
        quotes.check_apart(&buffers.spans)?;
        buffers.risk(&model, GivenCurve::new(given.curve)?, forecast, &trade, &mut |workspace, risk| {
            quotes.lend(&buffers.spans, &mut refused, |quotes| {
                model.market_risk(quotes, fit, &trade.trade, &options, workspace, risk)
            })
        })
    };
    unsafe {
        let status = answer(out, risk);
        write_report(report, refused);
        status
    }
}
