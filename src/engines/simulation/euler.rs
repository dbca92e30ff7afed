//! Euler steps.

use super::kernel::Stepper;
use super::simulate::Dynamics;
use super::{Simulate, Simulation};
use crate::math::simd::Lanes;
use crate::math::sqrt;
use crate::{Cir, Error, Result, Vasicek, check};

#[derive(Clone, Copy)]
struct Euler<const SQUARE_ROOT: bool> {
    theta: f64,
    pull: f64,
    shock: f64,
}

impl<const SQUARE_ROOT: bool> Euler<SQUARE_ROOT> {
    fn new(kappa: f64, theta: f64, sigma: f64, dt: f64) -> Result<Self> {
        check::require(kappa * dt <= 2.0, Error::UnstableStep)?;
        Ok(Self { theta, pull: kappa * dt, shock: sigma * sqrt(dt) })
    }
}

impl<const SQUARE_ROOT: bool> Stepper for Euler<SQUARE_ROOT> {
    #[inline(always)]
    fn advance<L: Lanes>(&self, state: L, normal: L) -> L {
        let r = self.rate(state);
        let shock = if SQUARE_ROOT { normal * self.shock * r.sqrt() } else { normal * self.shock };
        (state + shock) + (L::splat(self.theta) - r) * self.pull
    }

    /// Flooring only what is used and reported avoids the upward bias of flooring the state.
    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        if SQUARE_ROOT { state.at_least(0.0) } else { state }
    }
}

impl Dynamics for Vasicek {
    fn stepper(&self, simulation: &Simulation) -> Result<impl Stepper> {
        Euler::<false>::new(self.kappa(), self.theta(), self.sigma(), simulation.step())
    }
}

impl Dynamics for Cir {
    fn stepper(&self, simulation: &Simulation) -> Result<impl Stepper> {
        Euler::<true>::new(self.kappa(), self.theta(), self.sigma(), simulation.step())
    }
}

impl Simulate for Vasicek {}
impl Simulate for Cir {}
