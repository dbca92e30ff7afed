//! CIR++: its shift, and its calibration.

use super::calibration::{bounded_options, sr_quote_report};
use super::curve::sr_curve;
use super::memory::{Answer, Argument, Output, answer_with, copy, nan_on_failure, read, read_options};
use super::models::sr_cir_plus;
use super::parameters::sr_bounds;
use super::sr_status;
use super::trade_pricing::{GivenCurve, read_forecast};
use super::trade_quotes::{GivenQuotes, read_quotes, sr_trade_quote, write_report};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::parameters::Parameter;
use crate::models::{CirPlus, RateFloor};

/// How low CIR++'s short rate can go up to a horizon.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_rate_floor {
    /// The least value of the shift, and when it has it.
    pub lowest: f64,
    pub lowest_time: f64,
    /// The first time at which the shift is below 0, so that the rate can be; -1 if there is none.
    pub first_negative: f64,
}

nan_on_failure!(sr_rate_floor { lowest, lowest_time, first_negative });

/// CIR++: the shift `phi(t)`, which is the least that the short rate can be at `t`.
pub unsafe fn sr_cir_plus_shift(model: *const sr_cir_plus, t: f64) -> Result<f64> {
    unsafe { read(model)? }.shift_at(t)
}

/// CIR++: whether and when the shift lets the rate go negative, from the curve's date to `horizon`.
pub unsafe fn sr_cir_plus_rate_floor(model: *const sr_cir_plus, horizon: f64) -> Result<sr_rate_floor> {
    let RateFloor { lowest, lowest_time, first_negative } = unsafe { read(model)? }.rate_floor(horizon)?;
    Ok(sr_rate_floor { lowest, lowest_time, first_negative: first_negative.unwrap_or(-1.0) })
}

/// Zeros, or a null pointer, leave `kappa` from 0 to 5, `theta` and `x0` from 0 to 1, and `sigma` from 0 to 2.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_cir_plus_calibration_options {
    /// The set of parameters whose bounds below replace the defaults. The others' must be 0.
    pub bounded: u32,
    /// How many values of `kappa` to start from, up to 1000; 0 means 24.
    pub starts: u32,
    pub kappa: sr_bounds,
    pub theta: sr_bounds,
    pub sigma: sr_bounds,
    pub x0: sr_bounds,
    /// Must be 0.
    pub reserved: [u32; 4],
}

impl Argument for sr_cir_plus_calibration_options {
    type Checked<'a> = CalibrationOptions;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        use Parameter::*;
        check::require(self.reserved.iter().all(|&word| word == 0), Error::Reserved)?;
        let all = [(Kappa, self.kappa), (Theta, self.theta), (Sigma, self.sigma), (X0, self.x0)];
        bounded_options(self.bounded, self.starts, &all)
    }
}

/// The parameters of a fitted `sr_cir_plus`. After `SR_NO_CONVERGENCE` it holds the best point found.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_cir_plus_calibration {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
    pub x0: f64,
    /// The root of the weighted mean of the squared residuals.
    pub rms_error: f64,
    /// The set of free parameters that ended on a bound.
    pub on_bound: u32,
    /// The set of free parameters whose standard error exceeds their size.
    pub unidentified: u32,
}

nan_on_failure!(sr_cir_plus_calibration { kappa, theta, sigma, x0, rms_error });

impl sr_cir_plus_calibration {
    fn new(fit: Calibration<CirPlus>) -> Self {
        let cir = fit.model.cir();
        Self {
            kappa: cir.kappa(),
            theta: cir.theta(),
            sigma: cir.sigma(),
            x0: fit.model.x0(),
            rms_error: fit.rms_error,
            on_bound: fit.on_bound.0,
            unidentified: fit.unidentified.0,
        }
    }
}

/// The doubles of workspace that `sr_cir_plus_calibrate` needs. If a quote is refused here, that function names it,
/// even with no workspace.
pub unsafe fn sr_cir_plus_calibration_workspace_len(quotes: GivenQuotes) -> Result<usize> {
    unsafe { quotes.workspace_len(CirPlus::calibration_workspace_len) }
}

/// CIR++: fits `kappa`, `theta`, `sigma` and `x0` to `n` quotes, of which none may be a cap or floor on an overnight
/// rate. `forecast` may be null, for one curve. `weights` multiply the squared residuals, and may be null.
/// `residuals` gets the model's normal volatility less each quote's, and may be empty. A quote of weight 0 is ignored,
/// whatever is in it, and its residual is 0 if it has none. `report` names a quote that is refused.
pub unsafe fn sr_cir_plus_calibrate(
    curve: *const sr_curve,
    forecast: *const sr_curve,
    quotes: *const sr_trade_quote,
    weights: *const f64,
    n: usize,
    options: *const sr_cir_plus_calibration_options,
    workspace: Output<f64>,
    residuals: Output<f64>,
    report: *mut sr_quote_report,
    out: *mut sr_cir_plus_calibration,
) -> sr_status {
    let mut refused = None;
    let mut calibrate = || unsafe {
        check::require(!report.is_null() && !out.is_null(), Error::NullOutput)?;
        let discount = GivenCurve::new(copy(curve, Error::NullModel)?)?;
        let forecast = read_forecast(forecast)?;
        let quotes = read_quotes(quotes, weights, n)?;
        let options = read_options(options)?;
        quotes.calibrate(
            discount,
            forecast,
            [workspace, residuals],
            &mut refused,
            |quotes, workspace, residuals| {
                CirPlus::calibrate(discount.curve, forecast.curve(), quotes, &options, workspace, residuals)
            },
        )
    };
    let fit = calibrate();
    let outcome = fit.and_then(|fit| check::require(fit.converged, Error::NoConvergence));
    unsafe {
        write_report(report, refused);
        answer_with(
            out,
            fit.map_or(sr_cir_plus_calibration::ON_FAILURE, sr_cir_plus_calibration::new),
            outcome,
        )
    }
}
