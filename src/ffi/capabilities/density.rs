// Distributions by the forward equation.

use crate::engines::pde::Pde;
use crate::error::Result;
use crate::ffi::memory::{Borrows, Output, Span, output, scratch};
use crate::ffi::pde::sr_cell;

/// MODEL: the distribution of the short rate after `tau`, on `out_len` cells.
pub unsafe fn fokker_planck(
    (model, start): (impl Pde + Borrows, f64),
    tau: f64,
    workspace: Output<f64>,
    out: Output<sr_cell>,
) -> Result<()> {
    let out = unsafe { output(out, &model.spans())? };
    model.fokker_planck(start, tau, unsafe { scratch(workspace, &model, &[Span::of(out)])? }, out)
}
