//! The term-structure equation and the Fokker-Planck equation of any one-factor model.

pub mod bonds;
mod breaks;
pub mod cells;
mod claim;
pub mod density;
mod exercise;
mod gaussian_frame;
mod grid;
mod humps;
mod operator;
mod payoff;
mod price;
mod process;
mod rate_frame;
mod reach;
mod rollback;
pub mod stationary;
pub mod trades;
mod tridiagonal;

use crate::check;
use crate::error::{Error, Result};
use crate::math::record::Record;
use crate::stored::Double;
use crate::trade::Contract;
use crate::traits::one_factor::OneFactor;
use cells::Cell;
use claim::{Claim, Payoff};

/// A quarter of the least grid still has the four nodes that interpolation needs.
const MIN_GRID: u32 = 16;
const MAX_GRID: u32 = 1 << 16;

/// How the pricing PDE is solved. The default needs no tuning: a price is within 1e-4 of the largest cash flow,
/// or else the error is [`GridTooCoarse`](Error::GridTooCoarse).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PdeOptions {
    intervals: u32,
    steps: u32,
    extrapolate: bool,
    lambda: f64,
}

impl Default for PdeOptions {
    fn default() -> Self {
        Self { intervals: 600, steps: 300, extrapolate: true, lambda: 0.0 }
    }
}

impl PdeOptions {
    /// Sets the intervals in the rate (16 to 65,536) and the time steps (at most 65,536). 0 keeps a setting.
    /// Every gap between two dates takes at least four steps. On a grid other than the default, a price is
    /// returned however large its error.
    pub fn with_grid(self, intervals: u32, steps: u32) -> Result<Self> {
        let intervals = if intervals == 0 { self.intervals } else { intervals };
        check::require((MIN_GRID..=MAX_GRID).contains(&intervals) && steps <= MAX_GRID, Error::BadGrid)?;
        Ok(Self {
            intervals: intervals + intervals % 2,
            steps: if steps == 0 { self.steps } else { steps },
            ..self
        })
    }

    /// Returns the second-order price on the grid itself, rather than extrapolating from it and its half.
    #[must_use]
    pub const fn without_extrapolation(self) -> Self {
        Self { extrapolate: false, ..self }
    }

    /// Sets a constant market price of risk λ: the drift becomes drift − λ·diffusion.
    pub fn with_lambda(self, lambda: f64) -> Result<Self> {
        Ok(Self { lambda: check::finite(lambda, Error::BadRiskPrice)?, ..self })
    }

    /// Whether the engine answers for the accuracy, rather than the caller.
    fn is_automatic(&self) -> bool {
        Self { lambda: 0.0, ..*self } == Self::default()
    }

    /// The doubles of workspace that a price needs.
    pub const fn workspace_len(&self) -> usize {
        (self.intervals as usize + 1) * tridiagonal::Node::LEN
    }
}

/// A price from the PDE.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PdePrice {
    /// The price.
    pub price: f64,
    /// The estimated error, from coarser grids. It is cautious: the price is within three times this of the
    /// truth, and usually far closer.
    pub error: f64,
}

/// Pricing and densities by finite differences, for any one-factor model. `r` is the short rate now.
pub trait Pde: OneFactor + Sized {
    /// Prices a bond, a callable or puttable bond, a bond option or a Bermudan swaption.
    fn pde_price(
        &self,
        r: f64,
        contract: &Contract,
        options: &PdeOptions,
        workspace: &mut [Double],
    ) -> Result<PdePrice> {
        price::price(self, r, Claim::Contract(contract), options, workspace)
    }

    /// Prices `payoff(r(expiry))`, paid at `expiry`. The payoff may have kinks and jumps.
    fn pde_payoff(
        &self,
        r: f64,
        expiry: f64,
        payoff: &dyn Fn(f64) -> f64,
        options: &PdeOptions,
        workspace: &mut [Double],
    ) -> Result<PdePrice> {
        let claim = Claim::Payoff { expiry: check::time(expiry)?, payoff: &Payoff::new(payoff, r) };
        price::price(self, r, claim, options, workspace)
    }

    /// The distribution of the short rate after `tau`, from the forward equation, on as many cells as `out`
    /// holds (16 to 65,536). The probabilities are never negative and sum to 1. A model whose law is known gets
    /// them from that.
    fn fokker_planck(&self, r: f64, tau: f64, workspace: &mut [Double], out: &mut [Cell]) -> Result<()> {
        density::evolve(self, r, tau, workspace, out)
    }
}
