//! Steps with a linear drift: Euler's, and the exact one of a Gaussian model.

use super::step::Step;
use crate::check;
use crate::error::{Error, Result};
use crate::math::decay::decay_integral;
use crate::math::log::power;
use crate::math::simd::Lanes;
use crate::math::sqrt;
use crate::traits::steps::Scheme;
use crate::traits::time_grid::TimeGrid;

/// Refuses any scheme but Euler's, and steps that are unstable at this speed of mean reversion.
#[inline(never)]
pub fn check_euler(scheme: Scheme, grid: &TimeGrid, kappa: f64) -> Result<()> {
    check::require(scheme == Scheme::Euler, Error::NoSuchScheme)?;
    check_stable(kappa, grid.longest_step())
}

/// A step multiplies the distance from the mean by 1 − κ·dt, which must not be below −1.
pub fn check_stable(kappa: f64, dt: f64) -> Result<()> {
    check::require(kappa * dt <= 2.0, Error::UnstableStep)
}

/// dr = (inflow − κr)dt + σ·(something) dW, and how far it gets in one step.
#[derive(Clone, Copy)]
pub struct Linear {
    pub inflow: f64,
    pub pull: f64,
    pub shock: f64,
}

impl Linear {
    #[inline(never)]
    pub fn euler(inflow: f64, kappa: f64, sigma: f64, dt: f64) -> Self {
        Self { inflow: inflow * dt, pull: kappa * dt, shock: sigma * sqrt(dt) }
    }

    /// The exact mean, and for a Gaussian model the exact spread.
    #[inline(never)]
    pub fn exact(inflow: f64, kappa: f64, sigma: f64, dt: f64) -> Self {
        let span = decay_integral(kappa, dt);
        Self {
            inflow: inflow * span,
            pull: kappa * span,
            shock: sigma * sqrt(decay_integral(2.0 * kappa, dt)),
        }
    }

    #[inline(always)]
    pub fn moved<L: Lanes>(&self, state: L, r: L, noise: L) -> L {
        (state + (noise + self.inflow)) - r * self.pull
    }
}

impl Step for Linear {
    #[inline(always)]
    fn next<L: Lanes>(&self, r: L, normal: L) -> L {
        self.moved(r, r, normal * self.shock)
    }
}

/// Euler for the diffusion σ√r, with full truncation: only what is used and reported is floored. Flooring the state
/// itself would push it upwards.
#[derive(Clone, Copy)]
pub struct SquareRoot(pub Linear);

impl Step for SquareRoot {
    #[inline(always)]
    fn next<L: Lanes>(&self, state: L, normal: L) -> L {
        let r = self.rate(state);
        self.0.moved(state, r, normal * self.0.shock * r.sqrt())
    }

    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        state.at_least(0.0)
    }
}

/// The same for r^γ. For γ > 1 plain Euler overflows now and then at any step size, so one step's standard
/// deviation is held to half the rate. That binds only far out, and ever further as the step shrinks.
#[derive(Clone, Copy)]
pub struct Elastic {
    pub linear: Linear,
    pub gamma: f64,
}

impl Step for Elastic {
    #[inline(always)]
    fn next<L: Lanes>(&self, state: L, normal: L) -> L {
        let r = self.rate(state);
        let spread = power(r, self.gamma) * self.linear.shock;
        let cap = r * 0.5;
        let spread = if self.gamma > 1.0 { L::select(cap.less(spread), cap, spread) } else { spread };
        self.linear.moved(state, r, normal * spread)
    }

    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        state.at_least(0.0)
    }
}
