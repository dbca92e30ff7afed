//! Prices by the term-structure equation.

mod bond_options;
mod bonds;
mod payoffs;
mod swaptions;

use super::memory::{Argument, Borrows, answer, figures, flag, read, read_options, scratch};
use super::models::{sr_ckls, sr_dothan};
use super::sr_status;
use super::terms::Borrowed;
use crate::{Error, Pde, PdeOptions, PdePrice, Result};
use core::ffi::c_void;

/// How the pricing PDE is solved. Zeros, or a null pointer, mean defaults that need no tuning: a price is then
/// within 1e-4 of the largest cash flow, or the status is `SR_GRID_TOO_COARSE`. On any other grid a price is
/// returned however large its error.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_pde_options {
    /// A constant market price of risk: the drift becomes `drift - lambda * diffusion`.
    pub lambda: f64,
    /// In the rate: 16 to 65536.
    pub intervals: u32,
    /// In time: at most 65536. Every gap between two dates takes at least four.
    pub steps: u32,
    /// 1 returns the second-order price on this grid, rather than extrapolating from it and its half.
    pub no_extrapolation: u32,
    /// Must be 0.
    pub reserved: u32,
}

impl Argument for sr_pde_options {
    type Checked<'a> = PdeOptions;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        crate::check::require(self.reserved == 0, Error::Reserved)?;
        let options =
            PdeOptions::default().with_grid(self.intervals, self.steps)?.with_lambda(self.lambda)?;
        Ok(if flag(self.no_extrapolation)? { options.without_extrapolation() } else { options })
    }
}

/// A price from the PDE.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_pde_price {
    pub price: f64,
    /// A cautious estimate: the price is within three times this of the truth, and usually far closer.
    pub error: f64,
}

figures!(sr_pde_price = PdePrice { price, error });

/// What is paid when the short rate at expiry is `r`. NaN stops the call with `SR_BAD_CALLBACK`.
pub type sr_payoff_callback = Option<unsafe extern "C" fn(context: *mut c_void, r: f64) -> f64>;

type Solver = (*const sr_pde_options, *mut f64, usize);

unsafe fn price(
    (model, r): (impl Pde + Borrows, f64),
    (contract, spans): Borrowed,
    (options, workspace, len): Solver,
) -> Result<sr_pde_price> {
    unsafe {
        model
            .pde_price(r, &contract, &read_options(options)?, scratch(workspace, len, &model, &spans)?)
            .map(Into::into)
    }
}

unsafe fn price_payoff(
    (model, r): (impl Pde + Borrows, f64),
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    (options, workspace, len): Solver,
) -> Result<sr_pde_price> {
    let payoff = payoff.ok_or(Error::NullCallback)?;
    unsafe {
        model
            .pde_payoff(
                r,
                expiry,
                &|r| payoff(context, r),
                &read_options(options)?,
                scratch(workspace, len, &model, &[])?,
            )
            .map(Into::into)
    }
}

/// The doubles of workspace that a price by the PDE needs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_pde_workspace_len(options: *const sr_pde_options, out: *mut usize) -> sr_status {
    unsafe { answer(out, || Ok(read_options(options)?.workspace_len())) }
}

/// CKLS: the price of a zero-coupon bond that pays 1 in `tau` years, by the PDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_zcb(
    model: *const sr_ckls,
    r: f64,
    tau: f64,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            let model = read(model)?;
            model.zcb(r, tau, &read_options(options)?, scratch(workspace, workspace_len, &model, &[])?)
        })
    }
}

/// CKLS: the continuously compounded yield, by the PDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_yield(
    model: *const sr_ckls,
    r: f64,
    tau: f64,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            let model = read(model)?;
            model.zero_yield(r, tau, &read_options(options)?, scratch(workspace, workspace_len, &model, &[])?)
        })
    }
}

/// Dothan: the price of a zero-coupon bond that pays 1 in `tau` years, by the PDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_zcb(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            let model = read(model)?;
            model.zcb(r, tau, &read_options(options)?, scratch(workspace, workspace_len, &model, &[])?)
        })
    }
}

/// Dothan: the continuously compounded yield, by the PDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_yield(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    options: *const sr_pde_options,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            let model = read(model)?;
            model.zero_yield(r, tau, &read_options(options)?, scratch(workspace, workspace_len, &model, &[])?)
        })
    }
}
