//! Steps with a linear drift: Euler's, and the exact one of a Gaussian model.

use super::step::Step;
use crate::check;
use crate::error::{Error, Result};
use crate::math::decay::decay_integral;
use crate::math::log::power;
use crate::math::real::Real;
use crate::math::simd::Lanes;
use crate::math::sqrt;
use crate::traits::domain::check_rate;
use crate::traits::steps::Scheme;
use crate::traits::time_grid::TimeGrid;

/// Refuses any scheme but Euler's, and steps that are unstable at this speed of mean reversion.
#[inline(never)]
pub fn check_euler(scheme: Scheme, grid: &TimeGrid, kappa: f64) -> Result<()> {
    check::require(scheme == Scheme::Euler, Error::NoSuchScheme)?;
    check_stable(kappa, grid.longest_step())
}

/// A step multiplies the distance from the mean by 1 − κ·dt, which must not be below −1.
pub fn check_stable<R: Real>(kappa: R, dt: R) -> Result<()> {
    check::require(kappa * dt <= R::TWO, Error::UnstableStep)
}

/// A step that adds a change to the state, in either precision.
pub trait EulerStep<R: Real>: Copy {
    /// The rate that a state stands for.
    fn rate_of<L: Lanes<R>>(state: L) -> L;
    /// The step's noise at the rate `r`, from its normal times [`Linear::shock`].
    fn noise<L: Lanes<R>>(shock: L, r: L) -> L;
    fn terms(&self) -> &Linear<R>;
}

impl<S: EulerStep<f64>> Step for S {
    #[inline(always)]
    fn next<L: Lanes>(&self, state: L, normal: L) -> L {
        let r = S::rate_of(state);
        self.terms().moved(state, r, S::noise(normal * self.terms().shock, r))
    }

    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        S::rate_of(state)
    }
}

/// dr = (inflow − κr)dt + σ·(something) dW, and how far it gets in one step.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Linear<R = f64> {
    pub inflow: R,
    pub pull: R,
    pub shock: R,
}

impl<R: Real> Linear<R> {
    #[inline(always)]
    fn inline_euler(inflow: R, kappa: R, sigma: R, dt: R) -> Self {
        Self { inflow: inflow * dt, pull: kappa * dt, shock: sigma * dt.sqrt() }
    }

    #[inline(always)]
    pub fn moved<L: Lanes<R>>(&self, state: L, r: L, noise: L) -> L {
        (state + (noise + self.inflow)) - r * self.pull
    }
}

impl Linear {
    #[inline(never)]
    pub fn euler(inflow: f64, kappa: f64, sigma: f64, dt: f64) -> Self {
        Self::inline_euler(inflow, kappa, sigma, dt)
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
}

impl<R: Real> EulerStep<R> for Linear<R> {
    #[inline(always)]
    fn rate_of<L: Lanes<R>>(state: L) -> L {
        state
    }

    #[inline(always)]
    fn noise<L: Lanes<R>>(shock: L, _: L) -> L {
        shock
    }

    #[inline(always)]
    fn terms(&self) -> &Self {
        self
    }
}

/// Euler for the diffusion σ√r, with full truncation: only what is used and reported is floored. Flooring the state
/// itself would push it upwards.
#[derive(Clone, Copy)]
pub struct SquareRoot<R = f64>(pub Linear<R>);

impl<R: Real> EulerStep<R> for SquareRoot<R> {
    #[inline(always)]
    fn rate_of<L: Lanes<R>>(state: L) -> L {
        state.floored()
    }

    #[inline(always)]
    fn noise<L: Lanes<R>>(shock: L, r: L) -> L {
        shock * r.sqrt()
    }

    #[inline(always)]
    fn terms(&self) -> &Linear<R> {
        &self.0
    }
}

/// A model with Euler steps in single precision.
pub(crate) trait SingleEuler {
    fn terms(&self) -> SingleTerms;
}

/// dr = κ(θ − r)dt + σ dW, or σ√r dW. Simulation takes this in place of a model, so firmware holds it once.
#[derive(Clone, Copy)]
pub struct SingleTerms {
    pub kappa: f32,
    pub theta: f32,
    pub sigma: f32,
    pub is_square_root: bool,
}

impl SingleTerms {
    /// A path's first rate and its step, checked.
    #[inline(never)]
    pub fn start(&self, r: f32, dt: f32) -> Result<(f32, SingleStep)> {
        let Self { kappa, theta, sigma, is_square_root } = *self;
        let r = check_rate(r, is_square_root)?;
        check_stable(kappa, dt)?;
        Ok((r, SingleStep { linear: Linear::inline_euler(kappa * theta, kappa, sigma, dt), is_square_root }))
    }
}

/// [`Linear`] or [`SquareRoot`].
#[derive(Clone, Copy)]
pub struct SingleStep {
    pub linear: Linear<f32>,
    pub is_square_root: bool,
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
