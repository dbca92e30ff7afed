//! Paths under a stepwise σ. A step within a piece is that of the constant model.

use super::StepwiseHullWhite;
use crate::engines::simulation::Simulate;
use crate::error::Result;
use crate::pricing::bonds::BondPricing;
use crate::process::euler::check_euler;
use crate::process::step::Step;
use crate::process::stepwise::GaussianRates;
use crate::process::straddle::Straddle;
use crate::stored::values;
use crate::traits::dynamics::{Dynamics, IntegralRule, ZeroRate};
use crate::traits::one_factor::GaussianTerms;
use crate::traits::steps::{Bookmark, Scheme, Stepper, start_from_rate};
use crate::traits::tile::{FactorValues, MAX_FACTORS, Tile};
use crate::traits::time_grid::TimeGrid;
use core::ops::Range;

/// Where a step lies.
enum Place<'a> {
    Within(GaussianTerms),
    Across(Straddle<'a>),
}

/// Whether a step lies before the `end` of a piece. One test serves all callers, so that a step's bits cannot depend
/// on the steps that share its call.
fn is_before(t: f64, dt: f64, end: f64) -> bool {
    t < end && t + dt <= end
}

impl StepwiseHullWhite<'_> {
    fn place(&self, t: f64, dt: f64) -> Place<'_> {
        let volatility = self.volatility();
        let piece = volatility.piece_at(t);
        if is_before(t, dt, volatility.end_of(piece)) {
            Place::Within(volatility.terms_of(piece))
        } else {
            Place::Across(Straddle { volatility, t, dt })
        }
    }
}

impl Stepper for StepwiseHullWhite<'_> {
    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        start_from_rate(self, given)
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        if scheme == Scheme::Exact { Ok(()) } else { check_euler(scheme, grid, self.kappa) }
    }

    fn advance(&self, scheme: Scheme, t: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let step = match self.place(t, dt) {
            Place::Within(terms) => terms.step(scheme, dt),
            Place::Across(straddle) => straddle.step(scheme),
        };
        step.apply(tile)
    }

    fn draws_integral(&self, scheme: Scheme) -> bool {
        scheme == Scheme::Exact
    }

    fn steps_alike(&self, grid: &TimeGrid, steps: Range<u32>) -> u32 {
        let volatility = self.volatility();
        let end = volatility.end_of(volatility.piece_at(grid.time(steps.start)));
        let dt = grid.step_length(steps.start);
        let is_within = |step: &u32| is_before(grid.time(*step), dt, end);
        if is_within(&(steps.end - 1)) {
            return steps.end - steps.start;
        }
        (steps.take_while(is_within).count() as u32).max(1)
    }

    fn is_shifted(&self) -> bool {
        true
    }

    fn rate_shift(&self, t: f64, bookmark: &mut Bookmark) -> f64 {
        let date = self.time + t;
        self.curve.unchecked_forward(date) + self.whole_volatility().reach(date, bookmark).covariance()
    }
}

impl Dynamics for StepwiseHullWhite<'_> {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[10.0, self.kappa, self.time, self.times.len() as f64]);
        values(self.times).zip(values(self.sigmas)).for_each(|(time, sigma)| feed(&[time, sigma]));
        self.curve.identity(feed);
    }

    fn bond(&self, [r, ..]: FactorValues, tau: f64) -> Result<f64> {
        self.zcb(r, tau)
    }

    fn zero_rate(&self, t: f64, tenor: f64, bookmark: &mut Bookmark) -> Result<ZeroRate> {
        let at_date = self.at_time(self.time + t)?.at_date(bookmark);
        Ok(ZeroRate { line: at_date.yield_line(self.kappa, tenor), other_slopes: [0.0; MAX_FACTORS - 1] })
    }

    fn integral_rule(&self, scheme: Scheme, t: f64, dt: f64) -> IntegralRule {
        match self.place(t, dt) {
            Place::Within(terms) => terms.integral_rule(scheme, dt),
            Place::Across(straddle) => straddle.integral_rule(scheme),
        }
    }

    fn shift_integral(&self, t: f64, bookmark: &mut Bookmark) -> f64 {
        let volatility = self.whole_volatility();
        let before = volatility.reach(self.time, &mut { Bookmark::START }).moments();
        let after = volatility.reach(self.time + t, bookmark).moments();
        t * self.curve.mean_forward(self.time, t) + 0.5 * (after.integral_variance - before.integral_variance)
    }
}

impl Simulate for StepwiseHullWhite<'_> {
    type State = f64;
}
