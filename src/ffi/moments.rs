//! Moments of the future short rate.

use super::memory::{answer, read};
use super::models::{read_at, sr_cir, sr_ckls, sr_dothan, sr_hull_white, sr_merton, sr_vasicek};
use super::sr_status;
use crate::{MeanReverting, Moments};

/// Vasicek: the mean of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_mean(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.mean(r, tau)) }
}

/// Vasicek: the variance of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_variance(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.variance(r, tau)) }
}

/// Vasicek: the covariance of the short rates at two horizons, given in either order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_covariance(
    model: *const sr_vasicek,
    r: f64,
    tau1: f64,
    tau2: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.covariance(r, tau1, tau2)) }
}

/// Vasicek: the mean of the stationary law. Needs `kappa` > 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_stationary_mean(model: *const sr_vasicek, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary_mean()) }
}

/// Vasicek: the variance of the stationary law. Needs `kappa` > 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_stationary_variance(
    model: *const sr_vasicek,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary_variance()) }
}

/// Vasicek: the time in which the expected distance from `theta` halves. Needs `kappa` > 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_half_life(model: *const sr_vasicek, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.half_life()) }
}

/// CIR: the mean of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_mean(model: *const sr_cir, r: f64, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.mean(r, tau)) }
}

/// CIR: the variance of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_variance(model: *const sr_cir, r: f64, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.variance(r, tau)) }
}

/// CIR: the covariance of the short rates at two horizons, given in either order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_covariance(
    model: *const sr_cir,
    r: f64,
    tau1: f64,
    tau2: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.covariance(r, tau1, tau2)) }
}

/// CIR: the mean of the stationary law. Needs `kappa` > 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_stationary_mean(model: *const sr_cir, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary_mean()) }
}

/// CIR: the variance of the stationary law. Needs `kappa` > 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_stationary_variance(model: *const sr_cir, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.stationary_variance()) }
}

/// CIR: the time in which the expected distance from `theta` halves. Needs `kappa` > 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_half_life(model: *const sr_cir, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.half_life()) }
}

/// Merton: the mean of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_mean(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.mean(r, tau)) }
}

/// Merton: the variance of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_variance(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.variance(r, tau)) }
}

/// Merton: the covariance of the short rates at two horizons, given in either order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_covariance(
    model: *const sr_merton,
    r: f64,
    tau1: f64,
    tau2: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.covariance(r, tau1, tau2)) }
}

/// Hull-White: the mean of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_mean(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.mean(r, tau)) }
}

/// Hull-White: the variance of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_variance(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.variance(r, tau)) }
}

/// Hull-White: the covariance of the short rates at two horizons, given in either order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_covariance(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau1: f64,
    tau2: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.covariance(r, tau1, tau2)) }
}

/// CKLS: the mean of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_mean(model: *const sr_ckls, r: f64, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.mean(r, tau)) }
}

/// CKLS: the variance of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_variance(
    model: *const sr_ckls,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.variance(r, tau)) }
}

/// CKLS: the covariance of the short rates at two horizons, given in either order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_covariance(
    model: *const sr_ckls,
    r: f64,
    tau1: f64,
    tau2: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.covariance(r, tau1, tau2)) }
}

/// Dothan: the mean of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_mean(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.mean(r, tau)) }
}

/// Dothan: the variance of the short rate `tau` years after it was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_variance(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.variance(r, tau)) }
}

/// Dothan: the covariance of the short rates at two horizons, given in either order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_covariance(
    model: *const sr_dothan,
    r: f64,
    tau1: f64,
    tau2: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.covariance(r, tau1, tau2)) }
}
