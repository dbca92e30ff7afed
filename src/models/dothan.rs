//! Dothan: dr = a·r dt + σ·r dW, so the rate is lognormal.

use super::parameters::accessors;
use crate::check;
use crate::engines::pde::cells::Cell;
use crate::engines::pde::density::look_up;
use crate::engines::pde::trades::ByPde;
use crate::engines::pde::{Pde, PdeOptions, bonds};
use crate::engines::simulation::Simulate;
use crate::engines::trades::TradeModel;
use crate::error::{Error, Result};
use crate::math::decay::{decay, decay_factor};
use crate::math::exp::exp_lanes;
use crate::math::simd::Lanes;
use crate::math::sqrt;
use crate::pricing::spot::Spot;
use crate::process::euler::{Elastic, Linear, check_euler};
use crate::process::lognormal::Lognormal;
use crate::process::step::Step;
use crate::stored::Double;
use crate::traits::domain::RateDomain;
use crate::traits::dynamics::Dynamics;
use crate::traits::law::{Distribution, Law, Transition};
use crate::traits::moments::{LinearDrift, Moments};
use crate::traits::one_factor::{LocalTerms, OneFactor};
use crate::traits::steps::{Scheme, Stepper, start_from_rate};
use crate::traits::tile::{FactorValues, Tile};
use crate::traits::time_grid::TimeGrid;

/// The Dothan model, dr = a·r dt + σ·r dW, for r ≥ 0. Some texts call it Merton's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dothan {
    a: f64,
    sigma: f64,
}

impl Dothan {
    /// A model with finite parameters and σ ≥ 0.
    pub fn new(a: f64, sigma: f64) -> Result<Self> {
        Ok(Self {
            a: check::finite(a, Error::BadDrift)?,
            sigma: check::non_negative(sigma, Error::BadSigma)?,
        })
    }

    accessors! {
        /// The growth rate a.
        a,
        /// The proportional volatility σ.
        sigma,
    }

    /// The price of a zero-coupon bond that pays 1, by the PDE.
    pub fn zcb(&self, r: f64, tau: f64, options: &PdeOptions, workspace: &mut [Double]) -> Result<f64> {
        bonds::zcb(self, r, tau, options, workspace)
    }

    /// The continuously compounded yield, by the PDE.
    pub fn zero_yield(
        &self,
        r: f64,
        tau: f64,
        options: &PdeOptions,
        workspace: &mut [Double],
    ) -> Result<f64> {
        bonds::zero_yield(self, r, tau, options, workspace)
    }

    /// The model at today's short rate, which prices trades.
    pub fn at_rate(self, r: f64) -> Result<Spot<Self>> {
        Spot::new(self, r)
    }
}

impl RateDomain for Dothan {
    fn non_negative(&self) -> bool {
        true
    }
}

impl OneFactor for Dothan {
    fn local(&self, _: f64, r: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(self.a * r, self.sigma * r))
    }
}

impl LinearDrift for Dothan {
    fn speed(&self) -> f64 {
        -self.a
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        r * decay_factor(-self.a, tau)
    }

    fn unchecked_variance(&self, r: f64, tau: f64) -> f64 {
        let mean = self.unchecked_mean(r, tau);
        mean * decay(-self.sigma * tau * self.sigma).lost.abs() * mean
    }
}

impl Transition for Dothan {
    fn transition(&self, r: f64, tau: f64) -> Result<impl Distribution> {
        let r = self.check_rate(r)?;
        let tau = check::time(tau)?;
        Lognormal { mean: self.unchecked_mean(r, tau), spread: self.sigma * sqrt(tau) }.checked()
    }
}

impl Stepper for Dothan {
    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        start_from_rate(self, given)
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        if scheme == Scheme::Exact { Ok(()) } else { check_euler(scheme, grid, -self.a) }
    }

    fn advance(&self, scheme: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let linear = Linear::euler(0.0, -self.a, self.sigma, dt);
        if scheme == Scheme::Euler {
            return Elastic { linear, gamma: 1.0 }.apply(tile);
        }
        let Linear { pull, shock, .. } = linear;
        Geometric { drift: -pull - 0.5 * shock * shock, shock }.apply(tile)
    }
}

/// The exact step: the log of the rate moves by `drift` + `shock`·normal.
#[derive(Clone, Copy)]
struct Geometric {
    drift: f64,
    shock: f64,
}

impl Step for Geometric {
    #[inline(always)]
    fn next<L: Lanes>(&self, r: L, normal: L) -> L {
        r * exp_lanes(normal * self.shock + self.drift)
    }
}

impl Dynamics for Dothan {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[7.0, self.a, self.sigma]);
    }
}

impl Simulate for Dothan {
    type State = f64;
}

impl Pde for Dothan {
    fn fokker_planck(&self, r: f64, tau: f64, workspace: &mut [Double], out: &mut [Cell]) -> Result<()> {
        look_up(self, r, tau, workspace, out)
    }
}

impl Moments for Dothan {}

impl TradeModel for Dothan {
    type Engine = ByPde;
}
