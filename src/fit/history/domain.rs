//! Where an estimate may lie.

use super::History;
use super::options::{Bounds, FitOptions};
use super::wedge::Wedge;
use crate::check;
use crate::error::{Error, Result};
use crate::fit::parameters::{Parameter, ParameterSet};
use crate::math::decay::decay;
use crate::math::ln_1p;

/// The largest |κ|·dt of an exact step. It keeps 2e-9 of the rate, which no history can tell from none.
pub const MOST_DECAY: f64 = 20.0;

/// How a likelihood gets from one rate to the next.
#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    Exact,
    Euler,
}

/// The parameters that an estimator may choose from.
#[derive(Clone, Copy)]
pub struct Domain {
    pub kappa: Bounds,
    pub theta: Option<Bounds>,
    pub gamma: Bounds,
    pub held: ParameterSet,
    /// The speed is that of the Euler step of this length which has the exact step's mean: (1 − e^(−κ·dt))/dt.
    /// Likelihoods are near to parabolas in it. At 0 the speed is κ.
    pub dt: f64,
}

impl Domain {
    /// For a model whose γ is given.
    pub fn with_exact_steps(history: &History, options: &FitOptions, gamma: f64) -> Result<Self> {
        check::require(options.gamma.is_none(), Error::BadBounds)?;
        let steps = history.step_range();
        let limits = Bounds { low: -MOST_DECAY / steps.high, high: MOST_DECAY / steps.low };
        check::all_finite(&[limits.low, limits.high], Error::Overflow)?;
        let free =
            Self::with_euler_steps(&FitOptions { gamma: Some(Bounds::only(gamma)), ..*options }, gamma);
        Ok(Self { kappa: free.kappa.limited_to(limits), dt: steps.low, ..free })
    }

    pub fn with_euler_steps(options: &FitOptions, most_gamma: f64) -> Self {
        let kappa = options.kappa.unwrap_or(Bounds::ALL);
        let mut theta = options.theta;
        if kappa == Bounds::only(0.0) {
            theta = Some(Bounds::only(theta.map_or(0.0, |theta| theta.nearest(0.0))));
        }
        let gamma = options.gamma.unwrap_or(Bounds::ALL);
        let held = ParameterSet::default()
            .with(Parameter::Kappa, kappa.is_point())
            .with(Parameter::Theta, theta.is_some_and(Bounds::is_point))
            .with(Parameter::Gamma, gamma.is_point());
        Self { kappa, theta, gamma: gamma.limited_to(Bounds { low: 0.0, high: most_gamma }), held, dt: 0.0 }
    }

    pub fn step(&self) -> Step {
        if self.dt == 0.0 { Step::Euler } else { Step::Exact }
    }

    pub fn speed_of(&self, kappa: f64) -> f64 {
        match self.step() {
            Step::Euler => kappa,
            Step::Exact => decay(kappa * self.dt).lost / self.dt,
        }
    }

    /// A bound comes back exactly.
    pub fn kappa_of(&self, speed: f64) -> f64 {
        if self.step() == Step::Euler {
            return speed;
        }
        let bound =
            [self.kappa.low, self.kappa.high].into_iter().find(|&kappa| self.speed_of(kappa) == speed);
        bound.unwrap_or_else(|| -ln_1p(-speed * self.dt) / self.dt)
    }

    /// Whether κ is as high as a history can show, or higher.
    pub fn has_no_memory(&self, speed: f64) -> bool {
        self.step() == Step::Exact && speed >= self.speed_of(MOST_DECAY / self.dt)
    }

    /// The convex parts of the set of drifts. Bounds on θ pinch it at κ = 0, which leaves two.
    /// Where `gamma` is positive, so is the rate, and the inflow must not be negative.
    pub fn wedges(&self, gamma: f64) -> impl Iterator<Item = Wedge> + use<> {
        let is_positive = gamma > 0.0;
        let speeds = Bounds { low: self.speed_of(self.kappa.low), high: self.speed_of(self.kappa.high) };
        let Some(theta) = self.theta else {
            let whole = Wedge { speeds, floor: is_positive.then_some(0.0), roof: None };
            return [Some(whole), None].into_iter().flatten();
        };
        let reverting =
            speeds.not_negative().zip(if is_positive { theta.not_negative() } else { Some(theta) });
        let trending =
            speeds.not_positive().zip(if is_positive { theta.not_positive() } else { Some(theta) });
        [
            reverting.map(|(speeds, theta)| Wedge { speeds, floor: Some(theta.low), roof: Some(theta.high) }),
            trending.map(|(speeds, theta)| Wedge { speeds, floor: Some(theta.high), roof: Some(theta.low) }),
        ]
        .into_iter()
        .flatten()
    }

    /// Refuses bounds that leave only κθ < 0 to a model of positive rates.
    pub fn checked(self) -> Result<Self> {
        check::require(self.wedges(self.gamma.low).next().is_some(), Error::BadBounds)?;
        Ok(self)
    }
}
