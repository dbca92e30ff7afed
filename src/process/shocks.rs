//! What an economy needs from its model of rates: how the model's shocks lie among a step's normals.

use super::overlap::Response;
use super::stepwise::Volatility;
use crate::error::Result;
use crate::math::basis::{Vector, shortest_solution};
use crate::math::sqrt;
use crate::trade::{OptionKind, Schedule};
use crate::traits::dynamics::Dynamics;
use crate::traits::steps::Scheme;
use crate::traits::tile::FactorValues;

/// The most Gaussian factors that a model may have.
pub const MAX_GAUSSIAN: usize = 2;

/// The motion of a step's first normal. A motion is given as multiples of those of an Euler step's normals.
pub const FIRST_MOTION: Vector = [1.0, 0.0, 0.0];

/// A process that the short rate has in its sum.
#[derive(Clone, Copy)]
pub struct GaussianFactor<'a> {
    pub volatility: Volatility<'a>,
    pub motion: Vector,
}

#[derive(Clone, Copy)]
pub struct RateShocks<'a> {
    /// The short rate's own motion.
    pub motion: Vector,
    /// If there are any, the rest of the rate is independent of them.
    pub factors: [Option<GaussianFactor<'a>>; MAX_GAUSSIAN],
    /// Whether that rest is certain.
    pub is_gaussian: bool,
}

impl<'a> RateShocks<'a> {
    pub const fn without_factors(motion: Vector) -> Self {
        Self { motion, factors: [None; MAX_GAUSSIAN], is_gaussian: false }
    }

    pub const fn of_one_factor(volatility: Volatility<'a>) -> Self {
        let factors = [Some(GaussianFactor { volatility, motion: FIRST_MOTION }), None];
        Self { motion: FIRST_MOTION, factors, is_gaussian: true }
    }
}

/// What an exact step's normals add to the sum of the Gaussian factors, to the second, and to the sum's integral.
#[derive(Clone, Copy, Default)]
pub struct StepLoadings {
    pub sum: Vector,
    pub second: Vector,
    pub integral: Vector,
}

impl StepLoadings {
    /// Those of a variable that has these covariances with the three. Normals that move none of them get 0.
    pub fn covariances_with_normals(self, covariances: Vector) -> Vector {
        /// Where less than this share of a spread is new, that part is rounding, or as good as that.
        const LEAST_SHARE: f64 = 1e-5;
        shortest_solution([self.sum, self.second, self.integral], covariances, LEAST_SHARE)
    }
}

pub(crate) trait Shocks: Dynamics {
    fn shocks(&self) -> RateShocks<'_>;

    /// Only asked of a model with Gaussian factors. This is right for one factor that takes the first two normals.
    fn step_loadings(&self, t: f64, dt: f64) -> StepLoadings {
        let [Some(GaussianFactor { volatility, .. }), _] = self.shocks().factors else {
            return StepLoadings::default();
        };
        let state = Response { volatility, is_integral: false };
        let spread = sqrt(state.covariance(&state, t, dt));
        let rule = self.integral_rule(Scheme::Exact, t, dt);
        let shared = rule.weight * spread + rule.lopsided.map_or(0.0, |lopsided| lopsided.rate_normal);
        StepLoadings { sum: [spread, 0.0, 0.0], second: [0.0; 3], integral: [shared, rule.residual, 0.0] }
    }

    /// The price of a plain swaption, if the model has a formula for it.
    fn swaption_price(&self, _start: FactorValues, _terms: SwaptionTerms) -> Result<Option<f64>> {
        Ok(None)
    }
}

#[derive(Clone, Copy)]
pub struct SwaptionTerms<'a> {
    pub kind: OptionKind,
    pub strike: f64,
    pub schedule: Schedule<'a>,
}
