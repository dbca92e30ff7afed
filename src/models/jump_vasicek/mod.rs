//! Vasicek with Poisson jumps: dr = κ(θ − r)dt + σ dW + J dN.

mod arrivals;
mod contour;
mod estimation;
mod inversion;
mod jumps;
mod law;
mod mixture;
mod pricing;
mod steps;
mod transform;
mod valley;

pub use estimation::{JumpFit, JumpKind, JumpStandardErrors};
pub use jumps::Jumps;

use super::vasicek::Vasicek;
use crate::check;
use crate::error::{Error, Result};
use crate::math::decay::decay_integral;
use crate::process::mean::reverting_mean;
use crate::process::ornstein_uhlenbeck::OrnsteinUhlenbeck;
use crate::traits::domain::RateDomain;
use crate::traits::law::{Distribution, Law, Transition};
use crate::traits::moments::{LinearDrift, Moments};
use arrivals::Arrivals;
use law::JumpLaw;

/// Vasicek with Poisson jumps, dr = κ(θ − r)dt + σ dW + J dN. It takes any finite κ, θ and r.
///
/// The jumps are not compensated: the long-run mean is θ + intensity·E\[J\]/κ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct JumpVasicek {
    diffusion: Vasicek,
    intensity: f64,
    jumps: Jumps,
}

impl JumpVasicek {
    /// A model with finite parameters, σ ≥ 0, and `intensity` ≥ 0 jumps a year.
    pub fn new(kappa: f64, theta: f64, sigma: f64, intensity: f64, jumps: Jumps) -> Result<Self> {
        let diffusion = Vasicek::new(kappa, theta, sigma)?;
        let intensity = check::non_negative(intensity, Error::BadIntensity)?;
        jumps.check()?;
        Ok(Self { diffusion, intensity, jumps })
    }

    /// The speed of mean reversion κ.
    pub const fn kappa(&self) -> f64 {
        self.diffusion.kappa()
    }

    /// The level θ to which the rate reverts between jumps.
    pub const fn theta(&self) -> f64 {
        self.diffusion.theta()
    }

    /// The volatility σ between jumps.
    pub const fn sigma(&self) -> f64 {
        self.diffusion.sigma()
    }

    /// The expected number of jumps in a year.
    pub const fn intensity(&self) -> f64 {
        self.intensity
    }

    /// The law of a jump.
    pub const fn jumps(&self) -> Jumps {
        self.jumps
    }

    fn arrivals(&self, horizon: f64) -> Arrivals {
        let Self { jumps, intensity, .. } = *self;
        Arrivals { jumps, intensity, kappa: self.kappa(), horizon, is_discounted: false }
    }

    /// What jumps add to the cumulant of this order, given a jump's moment of that order.
    fn jump_cumulant(&self, order: f64, moment: f64, tau: f64) -> f64 {
        if self.intensity == 0.0 {
            0.0
        } else {
            self.intensity * moment * decay_integral(order * self.kappa(), tau)
        }
    }
}

impl RateDomain for JumpVasicek {}

impl LinearDrift for JumpVasicek {
    fn speed(&self) -> f64 {
        self.kappa()
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        self.diffusion.unchecked_mean(r, tau) + self.jump_cumulant(1.0, self.jumps.tilted_mean(0.0), tau)
    }

    fn unchecked_variance(&self, r: f64, tau: f64) -> f64 {
        self.diffusion.unchecked_variance(r, tau) + self.jump_cumulant(2.0, self.jumps.mean_square(), tau)
    }
}

impl Moments for JumpVasicek {}

impl Transition for JumpVasicek {
    /// At σ = 0 the law has an atom, where no jump has come, and the density is that of the rest.
    fn transition(&self, r: f64, tau: f64) -> Result<impl Distribution> {
        let r = self.check_rate(r)?;
        let tau = check::time(tau)?;
        let centre = reverting_mean(self.kappa(), self.theta(), r, tau);
        JumpLaw::new(self.arrivals(tau), centre, self.diffusion.terms().spread_after(tau)).checked()
    }
}
