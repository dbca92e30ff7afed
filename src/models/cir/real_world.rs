//! Real-world CIR paths, and their deflators.
//!
//! The market price of risk π√r/σ changes κ. Each step is weighted by the ratio of its two likelihoods under
//! the scheme itself, so the mean deflator is the risk-neutral run's at any step size.
//!
//! Now and then a step has no such ratio: QE may have an atom at 0 under one measure and none under the
//! other, or the noise may be lost in rounding. The deflator then follows a risk-neutral rate of its own,
//! drawn beside the path's from the same normal, until a later step's ratio brings the two together.

use super::Cir;
use super::step_law::StepLaw;
use crate::certain::{certain, impossible};
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::Lanes;
use crate::math::simd::block::{BlockKernel, rows};
use crate::math::{Extremes, sqrt, square};
use crate::pricing::bonds::BondPricing;
use crate::process::chi_squared_step::ChiSquaredStep;
use crate::process::euler::{Linear, SquareRoot};
use crate::process::step::Step;
use crate::traits::steps::{Scheme, Stepper};
use crate::traits::tile::{FactorValues, NamedPlanes, Tile};
use crate::traits::time_grid::TimeGrid;

/// The most that ∫λ²dt may be. A mean of likelihood ratios needs about exp(½∫λ²dt) paths to come near its
/// expectation, and a seed has 2⁶⁴.
const MOST_SQUARED_RISK: f64 = 128.0 * core::f64::consts::LN_2;

/// In standard deviations of a step: how near the deflator's rate must be to the path's to rejoin it. From
/// further off the ratio would be heavy-tailed.
const REJOIN_WITHIN: f64 = 0.5;

/// The state's rows are the path's own state, the rate that the deflator follows, and minus the log of the
/// deflator.
pub struct RealWorldCir {
    neutral: Cir,
    risk_price: f64,
    /// The real-world drift is `inflow` − `kappa`·r.
    inflow: f64,
    kappa: f64,
}

impl RealWorldCir {
    pub fn new(neutral: Cir, risk_price: f64) -> Result<Self> {
        check::require(neutral.sigma() > 0.0, Error::NoRealWorld)?;
        let (inflow, kappa) = match neutral.to_real_world(risk_price) {
            // Rounded as that model rounds them, so that the paths are its paths to the bit.
            Ok(real) => (real.kappa() * real.theta(), real.kappa()),
            // A step needs no θ.
            Err(Error::NoMeanLevel) => (neutral.kappa() * neutral.theta(), 0.0),
            Err(error) => return Err(error),
        };
        Ok(Self { neutral, risk_price, inflow, kappa })
    }

    pub fn check_reach(&self, r: f64, horizon: f64) -> Result<()> {
        // The zero rate stands for the mean rate of the paths that give the bond its value.
        let rate_integral = self.neutral.zero_yield(r, horizon)? * horizon;
        let squared_risk = square(self.risk_price * sqrt(rate_integral.abs()) / self.neutral.sigma());
        check::require(squared_risk <= MOST_SQUARED_RISK, Error::NoRealWorld)
    }
}

impl Stepper for RealWorldCir {
    fn start(&self, factors: FactorValues) -> Result<FactorValues> {
        self.neutral.start(factors).map(|[r, ..]| [r, r, 0.0])
    }

    /// The steps must be stable under both measures.
    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        let faster = Cir::new(self.kappa.larger(self.neutral.kappa()), 0.0, self.neutral.sigma())?;
        faster.check_steps(scheme, grid)
    }

    fn advance(&self, scheme: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let Cir { kappa, theta, sigma } = self.neutral;
        if scheme == Scheme::Euler {
            let step = SquareRoot(Linear::euler(self.inflow, self.kappa, sigma, dt));
            let shape = tile.shape;
            shape.run(WeightedEuler { step, risk_price: self.risk_price, sigma, dt, tile });
            return Ok(());
        }
        let real = ChiSquaredStep::new(self.inflow, self.kappa, sigma, dt, scheme);
        let neutral = ChiSquaredStep::new(kappa * theta, kappa, sigma, dt, scheme);
        WeightedChiSquared { real, neutral, dt }.apply(tile)
    }
}

/// A real-world Euler step is the risk-neutral one with λ√dt added to its normal. Where the state is
/// truncated λ is 0, and the two steps are the same.
struct WeightedEuler<'a, 'b> {
    step: SquareRoot,
    risk_price: f64,
    sigma: f64,
    dt: f64,
    tile: &'a mut Tile<'b>,
}

impl BlockKernel for WeightedEuler<'_, '_> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let Self { step, risk_price, sigma, dt, tile } = self;
        let [states, _, totals] = &mut tile.state;
        let [states, ..] = rows::<L, N>(states) else { return impossible() };
        let [totals, ..] = rows::<L, N>(totals) else { return impossible() };
        let NamedPlanes { rates: cells, integrals: logs, .. } = tile.planes.named();
        for (cells, logs) in rows::<L, N>(cells).iter_mut().zip(rows::<L, N>(logs)) {
            for i in 0..N {
                let normal = cells[i];
                let before = step.rate(states[i]);
                states[i] = step.next(states[i], normal);
                let after = step.rate(states[i]);
                let shift = (before * dt).sqrt() * risk_price / L::splat(sigma);
                totals[i] = totals[i] + (before + after) * (0.5 * dt) + shift * (normal + shift * 0.5);
                cells[i] = after;
                logs[i] = totals[i];
            }
        }
    }
}

/// An exact or QE step under each measure.
struct WeightedChiSquared {
    real: ChiSquaredStep,
    neutral: ChiSquaredStep,
    dt: f64,
}

/// Where a step takes the deflator.
struct Weighting {
    followed: f64,
    log_ratio: f64,
}

impl WeightedChiSquared {
    fn apply(&self, tile: &mut Tile) -> Result<()> {
        let width = tile.shape.width();
        let [rates, followed, totals] = &mut tile.state;
        let mut planes = tile.planes.named();
        while let Some(cells) = planes.rates.split_off_mut(..width) {
            let logs = certain(planes.integrals.split_off_mut(..width));
            let lanes = rates.iter_mut().zip(followed.iter_mut()).zip(totals.iter_mut()).take(tile.paths);
            for (((r, followed), total), (cell, log)) in lanes.zip(cells.iter_mut().zip(logs)) {
                let reached = self.real.next(*r, *cell);
                let weighting = self.weigh(*r, *followed, *cell, reached)?;
                *total += (*followed + weighting.followed) * (0.5 * self.dt) - weighting.log_ratio;
                *followed = weighting.followed;
                *r = reached;
                *cell = reached;
                *log = *total;
            }
        }
        Ok(())
    }

    /// The path went from `r` to `reached` on the draw `normal`, and the deflator was at `followed`. Which way
    /// is taken must not depend on the draw: each then gives the deflator's rate its risk-neutral law.
    fn weigh(&self, r: f64, followed: f64, normal: f64, reached: f64) -> Result<Weighting> {
        let real = StepLaw::new(&self.real, r);
        let neutral = StepLaw::new(&self.neutral, followed);
        if self.are_near(r, followed)
            && let Some(log_ratio) = neutral.log_ratio(&real, reached)
        {
            return Ok(Weighting { followed: reached, log_ratio });
        }
        let normal = neutral.normal_of_same_rank(&real, normal)?;
        Ok(Weighting { followed: self.neutral.next(followed, normal), log_ratio: 0.0 })
    }

    fn are_near(&self, r: f64, followed: f64) -> bool {
        if r == followed {
            return true;
        }
        let lower = self.neutral.moments(r.smaller(followed));
        let higher = self.neutral.moments(r.larger(followed));
        higher.mean - lower.mean <= REJOIN_WITHIN * lower.mean * sqrt(lower.psi)
    }
}
