//! Zero-coupon bonds in closed form.

use super::memory::{answer, figures, read};
use super::models::{read_at, sr_cir, sr_hull_white, sr_merton, sr_vasicek};
use super::sr_status;
use crate::{BondPricing, Coefficients, MeanReverting};

/// A bond price is `exp(log_a - b * r)`. The logarithm stays in range long after A has underflowed.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_coefficients {
    pub log_a: f64,
    pub b: f64,
}

figures!(sr_coefficients = Coefficients { log_a, b });

/// Vasicek: the coefficients of the bond price `exp(log_a - b * r)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_coefficients(
    model: *const sr_vasicek,
    tau: f64,
    out: *mut sr_coefficients,
) -> sr_status {
    unsafe { answer(out, || read(model)?.coefficients(tau).map(Into::into)) }
}

/// Vasicek: the price of a zero-coupon bond that pays 1 in `tau` years.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_zcb(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.zcb(r, tau)) }
}

/// Vasicek: the continuously compounded yield, which is `r` at `tau` = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_yield(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.zero_yield(r, tau)) }
}

/// Vasicek: the instantaneous forward rate `tau` years ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_forward(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.forward(r, tau)) }
}

/// Vasicek: the limit of the yield as the maturity grows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_long_yield(model: *const sr_vasicek, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.long_yield()) }
}

/// CIR: the coefficients of the bond price `exp(log_a - b * r)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_coefficients(
    model: *const sr_cir,
    tau: f64,
    out: *mut sr_coefficients,
) -> sr_status {
    unsafe { answer(out, || read(model)?.coefficients(tau).map(Into::into)) }
}

/// CIR: the price of a zero-coupon bond that pays 1 in `tau` years.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_zcb(model: *const sr_cir, r: f64, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.zcb(r, tau)) }
}

/// CIR: the continuously compounded yield, which is `r` at `tau` = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_yield(model: *const sr_cir, r: f64, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.zero_yield(r, tau)) }
}

/// CIR: the instantaneous forward rate `tau` years ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_forward(model: *const sr_cir, r: f64, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.forward(r, tau)) }
}

/// CIR: the limit of the yield as the maturity grows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_long_yield(model: *const sr_cir, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.long_yield()) }
}

/// Merton: the coefficients of the bond price `exp(log_a - b * r)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_coefficients(
    model: *const sr_merton,
    tau: f64,
    out: *mut sr_coefficients,
) -> sr_status {
    unsafe { answer(out, || read(model)?.coefficients(tau).map(Into::into)) }
}

/// Merton: the price of a zero-coupon bond that pays 1 in `tau` years.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_zcb(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.zcb(r, tau)) }
}

/// Merton: the continuously compounded yield, which is `r` at `tau` = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_yield(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.zero_yield(r, tau)) }
}

/// Merton: the instantaneous forward rate `tau` years ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_forward(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.forward(r, tau)) }
}

/// Hull-White: the coefficients of the bond price `exp(log_a - b * r)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_coefficients(
    model: *const sr_hull_white,
    t: f64,
    tau: f64,
    out: *mut sr_coefficients,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.coefficients(tau).map(Into::into)) }
}

/// Hull-White: the price of a zero-coupon bond that pays 1 in `tau` years.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_zcb(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.zcb(r, tau)) }
}

/// Hull-White: the continuously compounded yield, which is `r` at `tau` = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_yield(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.zero_yield(r, tau)) }
}

/// Hull-White: the instantaneous forward rate `tau` years ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_forward(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.forward(r, tau)) }
}
