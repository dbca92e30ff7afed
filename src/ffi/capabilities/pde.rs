use crate::engines::pde::{Pde, PdeOptions};
use crate::error::{Error, Result};
use crate::ffi::memory::{Borrows, Output, Span, output, read_options, scratch};
use crate::ffi::pde::{sr_cell, sr_payoff_callback, sr_pde_options, sr_pde_price};
use crate::ffi::terms::{BermudanSwaption, BondOption, CallableBond};
use core::ffi::c_void;

/// MODEL: a bond that the issuer may call and the holder may put. Either list may be empty.
pub unsafe fn pde_bond(
    (model, start): (impl Pde + Borrows, f64),
    bond: CallableBond,
    options: PdeOptions,
    workspace: Output<f64>,
) -> Result<sr_pde_price> {
    let workspace = unsafe { scratch(workspace, &model, &bond.spans)? };
    model.pde_price(start, &bond.contract, &options, workspace).map(Into::into)
}

/// MODEL: a European, Bermudan or American option on a bond.
pub unsafe fn pde_bond_option(
    (model, start): (impl Pde + Borrows, f64),
    option: BondOption,
    options: PdeOptions,
    workspace: Output<f64>,
) -> Result<sr_pde_price> {
    let workspace = unsafe { scratch(workspace, &model, &option.spans)? };
    model.pde_price(start, &option.contract, &options, workspace).map(Into::into)
}

/// MODEL: a Bermudan swaption. Each exercise time starts a period; none means all that do.
pub unsafe fn pde_swaption(
    (model, start): (impl Pde + Borrows, f64),
    swaption: BermudanSwaption,
    options: PdeOptions,
    workspace: Output<f64>,
) -> Result<sr_pde_price> {
    let workspace = unsafe { scratch(workspace, &model, &swaption.spans)? };
    model.pde_price(start, &swaption.contract, &options, workspace).map(Into::into)
}

/// MODEL: any payoff of the short rate at `expiry`, kinks and jumps included.
pub unsafe fn pde_payoff(
    (model, start): (impl Pde + Borrows, f64),
    expiry: f64,
    payoff: sr_payoff_callback,
    context: *mut c_void,
    options: *const sr_pde_options,
    workspace: Output<f64>,
) -> Result<sr_pde_price> {
    let payoff = payoff.ok_or(Error::NullCallback)?;
    let options = unsafe { read_options(options)? };
    let workspace = unsafe { scratch(workspace, &model, &[])? };
    model.pde_payoff(start, expiry, &|r| unsafe { payoff(context, r) }, &options, workspace).map(Into::into)
}

/// MODEL: the distribution of the short rate after `tau`, on `out_len` cells.
pub unsafe fn fokker_planck(
    (model, start): (impl Pde + Borrows, f64),
    tau: f64,
    workspace: Output<f64>,
    out: Output<sr_cell>,
) -> Result<()> {
    let out = unsafe { output(out, model.spans().as_ref())? };
    model.fokker_planck(start, tau, unsafe { scratch(workspace, &model, &[Span::of(out)])? }, out)
}
