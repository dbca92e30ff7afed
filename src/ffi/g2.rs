//! G2++'s plain options, and its calibration.

use super::calibration::sr_quote_report;
use super::curve::sr_curve;
use super::memory::{Answer, Argument, Output, answer_with, nan_on_failure};
use super::memory::{copy, read, read_options};
use super::models::sr_g2;
use super::parameters::sr_bounds;
use super::sr_status;
use super::trade_pricing::{GivenCurve, read_forecast};
use super::trade_quotes::{GivenQuotes, read_quotes, sr_trade_quote, write_report};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::market::CalibrationOptions;
use crate::fit::two_factors::PARAMETERS;
use crate::models::{G2, G2Parameters};
use crate::trade::{OptionKind, Schedule};

/// G2++: an option on a zero-coupon bond, per unit face value.
pub unsafe fn sr_g2_zcb_option(
    model: *const sr_g2,
    kind: OptionKind,
    strike: f64,
    expiry: f64,
    maturity: f64,
) -> Result<f64> {
    unsafe { read(model)? }.today()?.zcb_option(kind, strike, expiry, maturity)
}

/// G2++: a cap or floor, per unit notional. `times` is the start, then each period's end.
pub unsafe fn sr_g2_cap(model: *const sr_g2, kind: OptionKind, strike: f64, times: Schedule) -> Result<f64> {
    unsafe { read(model)? }.today()?.cap(kind, strike, times)
}

/// G2++: a payer or receiver swaption, per unit notional, that expires at `times[0]`. It has at most 120 periods.
pub unsafe fn sr_g2_swaption(
    model: *const sr_g2,
    kind: OptionKind,
    strike: f64,
    times: Schedule,
) -> Result<f64> {
    unsafe { read(model)? }.today()?.swaption(kind, strike, times)
}

/// Zeros, or a null pointer, leave each `kappa` from -0.3 to 10, each `sigma` at most 1, and `rho` free.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_g2_calibration_options {
    /// The set of parameters whose bounds below replace the defaults. The others' must be 0.
    pub bounded: u32,
    /// How many values of a `kappa` to start from, up to 1000; 0 means 24.
    pub starts: u32,
    pub kappa: sr_bounds,
    pub sigma: sr_bounds,
    pub second_kappa: sr_bounds,
    pub second_sigma: sr_bounds,
    pub rho: sr_bounds,
    /// Must be 0.
    pub reserved: [u32; 4],
}

impl Argument for sr_g2_calibration_options {
    type Checked<'a> = CalibrationOptions;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        check::require(self.reserved.iter().all(|&word| word == 0), Error::Reserved)?;
        let all = [self.kappa, self.sigma, self.second_kappa, self.second_sigma, self.rho];
        let mut options = CalibrationOptions::default().with_starts(self.starts)?;
        let mut unknown = self.bounded;
        for (parameter, sr_bounds { low, high }) in PARAMETERS.into_iter().zip(all) {
            let bit = 1 << parameter as u32;
            unknown &= !bit;
            if self.bounded & bit == 0 {
                check::require(low == 0.0 && high == 0.0, Error::BadBounds)?;
            } else {
                options = options.with_bounds(parameter, low, high)?;
            }
        }
        check::require(unknown == 0, Error::BadBounds).map(|()| options)
    }
}

/// The parameters of a fitted `sr_g2`. After `SR_NO_CONVERGENCE` it holds the best point found.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_g2_calibration {
    pub kappa: f64,
    pub sigma: f64,
    pub second_kappa: f64,
    pub second_sigma: f64,
    pub rho: f64,
    /// The root of the weighted mean of the squared residuals.
    pub rms_error: f64,
    /// The set of free parameters that ended on a bound.
    pub on_bound: u32,
    /// The set of free parameters whose standard error exceeds their size.
    pub unidentified: u32,
}

nan_on_failure!(sr_g2_calibration { kappa, sigma, second_kappa, second_sigma, rho, rms_error });

/// The doubles of workspace that `sr_g2_calibrate` needs. If a quote is refused here, that function names it, even
/// with no workspace.
pub unsafe fn sr_g2_calibration_workspace_len(quotes: GivenQuotes) -> Result<usize> {
    unsafe { quotes.workspace_len(G2::calibration_workspace_len) }
}

/// G2++: fits the five parameters to `n` quotes. Where the two factors have the same bounds, the search puts the
/// faster first. `forecast` may be null, for one curve. `weights` multiply the squared residuals, and may be null.
/// `residuals` gets the model's normal volatility less each quote's, and may be empty. A quote of weight 0 is ignored,
/// whatever is in it, and its residual is 0 if it has none. `report` names a quote that is refused.
pub unsafe fn sr_g2_calibrate(
    curve: *const sr_curve,
    forecast: *const sr_curve,
    quotes: *const sr_trade_quote,
    weights: *const f64,
    n: usize,
    options: *const sr_g2_calibration_options,
    workspace: Output<f64>,
    residuals: Output<f64>,
    report: *mut sr_quote_report,
    out: *mut sr_g2_calibration,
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
                G2::calibrate(discount.curve, forecast.curve(), quotes, &options, workspace, residuals)
            },
        )
    };
    let (fitted, outcome) = match calibrate() {
        Ok(fit) => {
            let G2Parameters { kappa, sigma, second_kappa, second_sigma, rho } = fit.model.parameters();
            let fitted = sr_g2_calibration {
                kappa,
                sigma,
                second_kappa,
                second_sigma,
                rho,
                rms_error: fit.rms_error,
                on_bound: fit.on_bound.0,
                unidentified: fit.unidentified.0,
            };
            (fitted, check::require(fit.converged, Error::NoConvergence))
        }
        Err(cause) => (sr_g2_calibration::ON_FAILURE, Err(cause)),
    };
    unsafe {
        write_report(report, refused);
        answer_with(out, fitted, outcome)
    }
}
