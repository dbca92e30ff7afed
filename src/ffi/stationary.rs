//! The stationary distribution of the short rate.

use super::memory::{answer, read};
use super::models::{sr_cir, sr_vasicek};
use super::sr_status;
use crate::{Distribution, MeanReverting};

/// Vasicek: the density at `x` in the stationary law.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_stationary_pdf(
    model: *const sr_vasicek,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary()?.pdf(x)) }
}

/// Vasicek: the log-density at `x` in the stationary law.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_stationary_log_pdf(
    model: *const sr_vasicek,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary()?.log_pdf(x)) }
}

/// Vasicek: P(rate <= `x`) in the stationary law.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_stationary_cdf(
    model: *const sr_vasicek,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary()?.cdf(x)) }
}

/// Vasicek: P(rate > `x`) in the stationary law.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_stationary_upper_tail(
    model: *const sr_vasicek,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary()?.upper_tail(x)) }
}

/// Vasicek: the `p`-quantile in the stationary law.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_stationary_quantile(
    model: *const sr_vasicek,
    p: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary()?.quantile(p)) }
}

/// CIR: the density at `x` in the stationary law.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_stationary_pdf(model: *const sr_cir, x: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary()?.pdf(x)) }
}

/// CIR: the log-density at `x` in the stationary law.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_stationary_log_pdf(model: *const sr_cir, x: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary()?.log_pdf(x)) }
}

/// CIR: P(rate <= `x`) in the stationary law.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_stationary_cdf(model: *const sr_cir, x: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary()?.cdf(x)) }
}

/// CIR: P(rate > `x`) in the stationary law.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_stationary_upper_tail(
    model: *const sr_cir,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary()?.upper_tail(x)) }
}

/// CIR: the `p`-quantile in the stationary law.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_stationary_quantile(
    model: *const sr_cir,
    p: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary()?.quantile(p)) }
}
