//! Paths. A step takes a normal for the diffusion, one for its jumps, and if it is exact one for the integral.
//!
//! The jumps' normal gives their number by its quantile, and its bits seed their ages and sizes.

use super::JumpVasicek;
use super::jumps::Jumps;
use crate::check;
use crate::engines::simulation::Simulate;
use crate::error::{Error, Result};
use crate::math::decay::decay_integral;
use crate::math::special::normal;
use crate::math::{exp, ln};
use crate::pricing::bonds::BondPricing;
use crate::pricing::options::OptionPricing;
use crate::process::ornstein_uhlenbeck::OrnsteinUhlenbeck;
use crate::process::shocks::{RateShocks, Shocks, StepLoadings, SwaptionTerms};
use crate::process::step::Step;
use crate::random::stream::{mix, uniform};
use crate::traits::bonds::ClosedForm;
use crate::traits::dynamics::{Dynamics, IntegralRule, ZeroRate};
use crate::traits::steps::{Bookmark, Scheme, Stepper};
use crate::traits::tile::{FactorValues, NamedPlanes, Tile};
use crate::traits::time_grid::TimeGrid;
use rand_core::SeedableRng;
use rand_xoshiro::SplitMix64;

/// The most jumps that a step may expect, as each is drawn.
const MOST_EXPECTED: f64 = 100.0;

/// The Poisson quantile, where `none` is exp(−`expected`).
fn count(expected: f64, none: f64, p: f64) -> u32 {
    let mut count = 0;
    let mut term = none;
    let mut total = none;
    // The total may round to less than `p` for ever.
    while total < p && term > f64::EPSILON * total {
        count += 1;
        term *= expected / f64::from(count);
        total += term;
    }
    count
}

fn draw_size(jumps: Jumps, generator: &mut SplitMix64) -> f64 {
    match jumps {
        Jumps::Normal { mean, deviation } => mean + deviation * normal::quantile(uniform(generator)),
        Jumps::Exponential { up_probability, up_mean, down_mean } => {
            let mean = if uniform(generator) < up_probability { up_mean } else { -down_mean };
            -mean * ln(uniform(generator))
        }
    }
}

impl Stepper for JumpVasicek {
    fn factors(&self) -> usize {
        2
    }

    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        self.diffusion.start(given)
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        self.diffusion.check_steps(scheme, grid)?;
        check::require(self.intensity * grid.longest_step() <= MOST_EXPECTED, Error::TooManyJumps)
    }

    /// An exact step also leaves, in the plane of integrals, all that its ends do not tell of the integral.
    fn advance(&self, scheme: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let kappa = self.kappa();
        let step = self.diffusion.terms().step(scheme, dt);
        let rule = self.diffusion.terms().integral_rule(scheme, dt);
        let is_exact = scheme == Scheme::Exact;
        let expected = self.intensity * dt;
        let none = exp(-expected);
        let width = tile.shape.width().max(1);
        let [state, ..] = &mut tile.state;
        let NamedPlanes { rates, other_factors: [drivers, _], integrals, .. } = tile.planes.named();
        let mut integrals = integrals.iter_mut();
        for (rates, drivers) in rates.chunks_mut(width).zip(drivers.chunks_mut(width)) {
            for ((cell, driver), rate) in rates.iter_mut().zip(drivers).zip(state.iter_mut()) {
                *rate = step.next(*rate, *cell);
                let mut unexplained = 0.0;
                let mut generator = SplitMix64::seed_from_u64(mix(driver.to_bits()));
                for _ in 0..count(expected, none, normal::cdf(*driver)) {
                    let age = dt * uniform(&mut generator);
                    let size = draw_size(self.jumps, &mut generator);
                    let left = if is_exact { size * exp(-kappa * age) } else { size };
                    *rate += left;
                    unexplained += size * decay_integral(kappa, age) - rule.weight * left;
                }
                *cell = *rate;
                *driver = 0.0;
                if let Some(integral) = integrals.next().filter(|_| is_exact) {
                    *integral = *integral * rule.residual + unexplained;
                }
            }
        }
        Ok(())
    }

    fn draws_integral(&self, scheme: Scheme) -> bool {
        scheme == Scheme::Exact
    }
}

impl Dynamics for JumpVasicek {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[14.0, self.kappa(), self.theta(), self.sigma(), self.intensity]);
        match self.jumps {
            Jumps::Normal { mean, deviation } => feed(&[0.0, mean, deviation]),
            Jumps::Exponential { up_probability, up_mean, down_mean } => {
                feed(&[1.0, up_probability, up_mean, down_mean]);
            }
        }
    }

    fn bond(&self, [r, ..]: FactorValues, tau: f64) -> Result<f64> {
        self.zcb(r, tau)
    }

    fn zero_rate(&self, _: f64, tenor: f64, _: &mut Bookmark) -> Result<ZeroRate> {
        let rate = ZeroRate::of(self, tenor);
        if rate.line.at(self.theta()).is_finite() { Ok(rate) } else { Err(self.failure(tenor)) }
    }

    fn integral_rule(&self, scheme: Scheme, _: f64, dt: f64) -> IntegralRule {
        let rule = self.diffusion.terms().integral_rule(scheme, dt);
        if scheme == Scheme::Exact { IntegralRule { residual: 1.0, ..rule } } else { rule }
    }
}

impl Shocks for JumpVasicek {
    fn shocks(&self) -> RateShocks<'_> {
        RateShocks { is_gaussian: self.intensity == 0.0, ..self.diffusion.shocks() }
    }

    /// The jumps' normal comes between the diffusion's two.
    fn step_loadings(&self, t: f64, dt: f64) -> StepLoadings {
        let loadings @ StepLoadings { integral: [shared, own, _], .. } = self.diffusion.step_loadings(t, dt);
        StepLoadings { integral: [shared, 0.0, own], ..loadings }
    }

    fn swaption_price(&self, [r, ..]: FactorValues, terms: SwaptionTerms) -> Result<Option<f64>> {
        self.at_rate(r)?.swaption(terms.kind, terms.strike, terms.schedule).map(Some)
    }
}

impl Simulate for JumpVasicek {
    type State = f64;
}
