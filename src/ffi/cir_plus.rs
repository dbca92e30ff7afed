//! CIR++: its shift, and its calibration.

use super::calibration::{sr_calibration, sr_calibration_options, sr_quote_report};
use super::curve::sr_curve;
use super::memory::{Output, nan_on_failure, read};
use super::models::sr_cir_plus;
use super::option_quotes::{QuoteArguments, sr_option_quote};
use super::sr_status;
use crate::error::Result;
use crate::fit::market::Calibration;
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

/// Fits CIR++'s `kappa`, `theta`, `sigma` and `x0` to `n` quotes. In `options` and `out`, `r` and `SR_RATE` stand
/// for `x0`. Otherwise as `sr_hull_white_calibrate_quotes`.
pub unsafe fn sr_cir_plus_calibrate_quotes(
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
    let arguments = QuoteArguments { curve, quotes, weights, shifts, n, measure, options, residuals };
    let parameters = |model: &CirPlus| [model.cir().kappa(), model.cir().theta(), model.cir().sigma()];
    unsafe { arguments.calibrate(parameters, |fit| Calibration { r: fit.model.x0(), ..fit }, report, out) }
}
