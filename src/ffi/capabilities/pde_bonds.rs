// Zero-coupon bonds of a model that has no closed form for them.

use super::Model;
use crate::engines::pde::PdeOptions;
use crate::error::Result;
use crate::ffi::memory::{Output, scratch};

/// MODEL: the price of a zero-coupon bond that pays 1 in `tau` years, by the PDE.
pub unsafe fn zcb(
    model: Model,
    r: f64,
    tau: f64,
    options: PdeOptions,
    workspace: Output<f64>,
) -> Result<f64> {
    model.zcb(r, tau, &options, unsafe { scratch(workspace, &model, &[])? })
}

/// MODEL: the continuously compounded yield, by the PDE.
pub unsafe fn r#yield(
    model: Model,
    r: f64,
    tau: f64,
    options: PdeOptions,
    workspace: Output<f64>,
) -> Result<f64> {
    model.zero_yield(r, tau, &options, unsafe { scratch(workspace, &model, &[])? })
}
