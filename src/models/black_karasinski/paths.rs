//! Paths. The log of the rate takes the steps of an Ornstein-Uhlenbeck process, about a level that is fitted first.
//!
//! The first factor is the rate less the forward, so a deflator has the curve's own integral exactly. The state that
//! moves, σy, is carried in the second row.

use super::BlackKarasinski;
use crate::check;
use crate::engines::pde::trades::level_table::LevelTable;
use crate::engines::simulation::Simulate;
use crate::error::{Error, Result};
use crate::math::exp::exp_lanes;
use crate::math::simd::Lanes;
use crate::math::{exp, ln};
use crate::process::euler::{Linear, check_euler};
use crate::process::fitted_lognormal::FittedLognormal;
use crate::process::step::Step;
use crate::stored::Double;
use crate::trade::SAME_DATE;
use crate::traits::dynamics::Dynamics;
use crate::traits::one_factor::GaussianTerms;
use crate::traits::steps::{Bookmark, Scheme, Stepper};
use crate::traits::tile::{FactorValues, Tile};
use crate::traits::time_grid::TimeGrid;
use core::fmt;
use core::ops::Range;

/// A [`BlackKarasinski`] model whose drift has been fitted up to a horizon, ready to [`Simulate`].
///
/// Paths that start at the rate of [`today`](BlackKarasinski::today) reprice the curve.
#[derive(Clone, Copy)]
pub struct BlackKarasinskiPaths<'a> {
    levels: LevelTable<'a>,
    horizon: f64,
    nodes: u32,
}

impl fmt::Debug for BlackKarasinskiPaths<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("BlackKarasinskiPaths");
        fields.field("rates", &self.levels.rates).field("horizon", &self.horizon).finish_non_exhaustive()
    }
}

impl<'a> BlackKarasinski<'a> {
    /// The doubles of workspace that [`paths`](Self::paths) needs.
    pub fn paths_workspace_len(&self, horizon: f64, nodes: u32) -> Result<usize> {
        LevelTable::workspace_len(&self.rates, horizon, nodes)
    }

    /// Fits the drift for simulations on any steps up to `horizon`. The result borrows it from the workspace.
    /// `nodes` is the intervals of the grid, as for a trade: 0 means 400.
    pub fn paths(
        &self,
        horizon: f64,
        nodes: u32,
        workspace: &'a mut [Double],
    ) -> Result<BlackKarasinskiPaths<'a>> {
        Ok(BlackKarasinskiPaths {
            levels: LevelTable::new(self.rates, horizon, nodes, workspace)?,
            horizon,
            nodes,
        })
    }

    /// Fits the paths for one job. The job is first tried with no fit, which stops it at its first step, so that one
    /// that is refused for its arguments leaves the workspace untouched.
    #[cfg(feature = "ffi")]
    pub(crate) fn with_paths(
        &self,
        horizon: f64,
        nodes: u32,
        workspace: &'a mut [Double],
        job: &mut dyn FnMut(&BlackKarasinskiPaths) -> Result<()>,
    ) -> Result<()> {
        let levels = LevelTable::empty(self.rates, horizon, nodes, workspace.len())?;
        match job(&BlackKarasinskiPaths { levels, horizon, nodes }) {
            Err(Error::BeyondFit) => job(&self.paths(horizon, nodes, workspace)?),
            outcome => outcome,
        }
    }
}

impl BlackKarasinskiPaths<'_> {
    /// Two roundings of one time must not fall on different sides of a pillar.
    fn forward(&self, t: f64) -> f64 {
        self.levels.rates.curve.unchecked_forward(if t == 0.0 { t } else { t + SAME_DATE })
    }
}

impl Stepper for BlackKarasinskiPaths<'_> {
    fn start(&self, [r, ..]: FactorValues) -> Result<FactorValues> {
        let shift = self.levels.rates.shift;
        let height = check::positive(check::finite(r, Error::BadRate)? + shift, Error::RateBelowFloor)?;
        let forward = self.forward(0.0);
        Ok([r - forward, check::result(ln(height / (forward + shift)))?, 0.0])
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        check::require(grid.horizon <= self.horizon, Error::BeyondFit)?;
        if scheme == Scheme::Exact { Ok(()) } else { check_euler(scheme, grid, self.levels.rates.kappa) }
    }

    fn advance(&self, scheme: Scheme, t: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        check::require(!self.levels.is_empty(), Error::BeyondFit)?;
        let FittedLognormal { kappa, sigma, shift, .. } = self.levels.rates;
        let step = Exponential {
            of_log: GaussianTerms { inflow: 0.0, kappa, sigma }.step(scheme, dt),
            log_level: self.levels.log_level(t + dt),
            height: self.forward(t + dt) + shift,
        };
        tile.state.swap(0, 1);
        let outcome = step.apply(tile);
        tile.state.swap(0, 1);
        // The state stays finite even if its exponential does not.
        let paths = tile.paths;
        let is_finite = tile.planes.rates().iter().take(paths).fold(true, |all, rate| all & rate.is_finite());
        outcome.and(check::require(is_finite, Error::Overflow))
    }

    fn steps_alike(&self, _: &TimeGrid, _: Range<u32>) -> u32 {
        1
    }

    fn is_shifted(&self) -> bool {
        true
    }

    fn rate_shift(&self, t: f64, _: &mut Bookmark) -> f64 {
        self.forward(t)
    }
}

#[derive(Clone, Copy)]
struct Exponential {
    of_log: Linear,
    /// At the step's end, with the forward's height above the floor.
    log_level: f64,
    height: f64,
}

impl Step for Exponential {
    #[inline(always)]
    fn next<L: Lanes>(&self, state: L, normal: L) -> L {
        self.of_log.next(state, normal)
    }

    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        (exp_lanes(state + self.log_level) - 1.0) * self.height
    }
}

impl Dynamics for BlackKarasinskiPaths<'_> {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        let FittedLognormal { kappa, sigma, shift, curve } = self.levels.rates;
        feed(&[12.0, kappa, sigma, shift, self.horizon, f64::from(self.nodes)]);
        curve.identity(feed);
    }

    fn bond(&self, [r, ..]: FactorValues, tau: f64) -> Result<f64> {
        check::require(r == self.forward(0.0), Error::NoClosedFormBond)?;
        check::result(exp(-self.levels.rates.curve.integral(tau)))
    }

    fn shift_integral(&self, t: f64, _: &mut Bookmark) -> f64 {
        self.levels.rates.curve.integral(t)
    }
}

impl Simulate for BlackKarasinskiPaths<'_> {
    type State = f64;
}
