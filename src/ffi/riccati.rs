//! Bonds and moments from the Riccati equations.

use super::bonds::sr_coefficients;
use super::callbacks::{read_affine, sr_affine};
use super::memory::{Argument, Borrows, answer, read};
use super::sr_status;
use crate::{Bdfs, BdfsParameters, BdfsState, Error, Result};

/// With independent Brownian motions, and `lambda`, `eta` and `k * omega` >= 0:
/// `dr = alpha (m - r) dt + sqrt(v) dW1 + rho lambda sqrt(v) dW2`,
/// `dv = k (omega - v) dt + lambda sqrt(v) dW2`, `dm = beta (nu - m) dt + eta dW3`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_bdfs {
    pub alpha: f64,
    pub rho: f64,
    pub k: f64,
    pub omega: f64,
    pub lambda: f64,
    pub beta: f64,
    pub nu: f64,
    pub eta: f64,
}

/// The short rate, its variance and its mean.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_bdfs_state {
    pub r: f64,
    pub v: f64,
    pub m: f64,
}

impl Argument for sr_bdfs {
    type Checked<'a> = Bdfs;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let Self { alpha, rho, k, omega, lambda, beta, nu, eta } = self;
        Bdfs::new(BdfsParameters { alpha, rho, k, omega, lambda, beta, nu, eta })
    }
}

impl Borrows for Bdfs {}

impl Argument for sr_bdfs_state {
    type Checked<'a> = BdfsState;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        Ok(BdfsState { r: self.r, v: self.v, m: self.m })
    }
}

/// Affine: the coefficients of the bond price `exp(log_a - b * r)` at the date `t`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_coefficients(
    model: *const sr_affine,
    t: f64,
    tau: f64,
    out: *mut sr_coefficients,
) -> sr_status {
    unsafe { answer(out, || read_affine(model)?.model()?.at_time(t)?.coefficients(tau).map(Into::into)) }
}

/// Affine: the price of a zero-coupon bond that pays 1 in `tau` years, given the rate `r` at the date `t`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_zcb(
    model: *const sr_affine,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_affine(model)?.model()?.at_time(t)?.zcb(r, tau)) }
}

/// Affine: the continuously compounded yield, given the rate `r` at the date `t`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_yield(
    model: *const sr_affine,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_affine(model)?.model()?.at_time(t)?.zero_yield(r, tau)) }
}

/// Affine: the instantaneous forward rate `tau` years ahead, given the rate `r` at the date `t`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_forward(
    model: *const sr_affine,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_affine(model)?.model()?.at_time(t)?.forward(r, tau)) }
}

/// Affine: the mean of the short rate `tau` years on, given the rate `r` at the date `t`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_mean(
    model: *const sr_affine,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_affine(model)?.model()?.at_time(t)?.mean(r, tau)) }
}

/// Affine: the variance of the short rate `tau` years on, given the rate `r` at the date `t`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_variance(
    model: *const sr_affine,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_affine(model)?.model()?.at_time(t)?.variance(r, tau)) }
}

/// BDFS: the price of a zero-coupon bond that pays 1 in `tau` years.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdfs_zcb(
    model: *const sr_bdfs,
    state: *const sr_bdfs_state,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.zcb(read(state)?, tau)) }
}

/// BDFS: the continuously compounded yield.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdfs_yield(
    model: *const sr_bdfs,
    state: *const sr_bdfs_state,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.zero_yield(read(state)?, tau)) }
}

/// BDFS: the instantaneous forward rate `tau` years ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdfs_forward(
    model: *const sr_bdfs,
    state: *const sr_bdfs_state,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.forward(read(state)?, tau)) }
}
