// Calibration of `kappa`, `theta` and `sigma` to today's zero rates.

use super::{Model, sr_model};
use crate::ffi::calibration::{
    YieldColumns, answer_fit, sr_calibration, sr_calibration_options, yield_quotes,
};
use crate::ffi::memory::{Output, read, read_options};
use crate::ffi::sr_status;

fn parameters(model: &Model) -> [f64; 3] {
    [model.kappa(), model.theta(), model.sigma()]
}

/// Fits risk-neutral MODEL and the short rate to `n` continuously compounded zero rates. `weights` multiply
/// the squared residuals, and may be null. `residuals` gets the model less each quote, and may be empty.
/// A quote of weight 0 is ignored, whatever is in it, and its residual is 0 if it has none.
pub unsafe fn calibrate(
    quotes: YieldColumns,
    options: *const sr_calibration_options,
    residuals: Output<f64>,
    out: *mut sr_calibration,
) -> sr_status {
    let calibrate = || unsafe {
        let (quotes, residuals) = yield_quotes(quotes, residuals)?;
        Model::calibrate(&quotes, &read_options(options)?, residuals)
    };
    unsafe { answer_fit(out, parameters, calibrate) }
}

/// Fits only the market price of risk, given real-world parameters. Otherwise as `sr_model_calibrate`.
pub unsafe fn calibrate_risk_price(
    model: *const sr_model,
    r: f64,
    quotes: YieldColumns,
    options: *const sr_calibration_options,
    residuals: Output<f64>,
    out: *mut sr_calibration,
) -> sr_status {
    let calibrate = || unsafe {
        let (quotes, residuals) = yield_quotes(quotes, residuals)?;
        read(model)?.calibrate_risk_price(r, &quotes, &read_options(options)?, residuals)
    };
    unsafe { answer_fit(out, parameters, calibrate) }
}
