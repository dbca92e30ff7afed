//! Prices by the term-structure equation, and distributions on a grid.

use super::memory::{Argument, figures, flag, mirror};
use crate::check;
use crate::engines::pde::cells::Cell;
use crate::engines::pde::density::density_workspace_len;
use crate::engines::pde::{PdeOptions, PdePrice};
use crate::error::{Error, Result};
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
        check::require(self.reserved == 0, Error::Reserved)?;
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

/// A range of rates, its probability, and that probability over its width.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_cell {
    pub low: f64,
    pub high: f64,
    pub probability: f64,
    pub density: f64,
}

mirror!(sr_cell = Cell { low, high, probability, density });

/// The doubles of workspace that a price by the PDE needs.
pub fn sr_pde_workspace_len(options: PdeOptions) -> Result<usize> {
    Ok(options.workspace_len())
}

/// The doubles of workspace that a `_fokker_planck` function needs for 16 to 65536 cells.
pub fn sr_density_workspace_len(cells: usize) -> Result<usize> {
    density_workspace_len(cells)
}
