//! The affine model's paths.

use super::{Affine, AffineTerms};
use crate::engines::simulation::Simulate;
use crate::error::Result;
use crate::math::simd::Lanes;
use crate::process::euler::{Linear, check_euler, check_stable};
use crate::process::step::Step;
use crate::stored::values;
use crate::traits::dynamics::Dynamics;
use crate::traits::one_factor::OneFactor;
use crate::traits::steps::{Scheme, Stepper, start_from_rate};
use crate::traits::tile::{FactorValues, Tile};
use crate::traits::time_grid::TimeGrid;
use core::ops::Range;

impl Affine<'_> {
    /// The terms of a step, if it is stable. They are those of its middle, so that rounding cannot put it on the
    /// wrong side of a break.
    fn step_terms(&self, t: f64, dt: f64) -> Result<AffineTerms> {
        let terms = self.terms(t + 0.5 * dt)?;
        check_stable(-terms.a, dt)?;
        Ok(terms)
    }
}

impl Stepper for Affine<'_> {
    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        start_from_rate(self, given)
    }

    /// Constant pieces are checked before anything is written. A callback is asked only as the paths need it.
    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        check_euler(scheme, grid, 0.0)?;
        let longest_step = grid.longest_step();
        if self.pieces().iter().any(|piece| check_stable(-piece.a, longest_step).is_err()) {
            for step in 0..grid.steps.get() {
                self.step_terms(grid.time(step), grid.step_length(step))?;
            }
        }
        Ok(())
    }

    fn advance(&self, _: Scheme, t: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let AffineTerms { a, b, c, d } = self.step_terms(t, dt)?;
        AffineEuler { drift: Linear::euler(b, -a, 1.0, dt), c, d }.apply(tile)
    }

    fn steps_alike(&self, _: &TimeGrid, steps: Range<u32>) -> u32 {
        if self.depends_on_time() { 1 } else { steps.end - steps.start }
    }
}

/// Euler with the variance c·r + d, fully truncated where that reaches 0.
#[derive(Clone, Copy)]
struct AffineEuler {
    drift: Linear,
    c: f64,
    d: f64,
}

impl Step for AffineEuler {
    #[inline(always)]
    fn next<L: Lanes>(&self, state: L, normal: L) -> L {
        let r = self.rate(state);
        self.drift.moved(state, r, normal * self.drift.shock * (r * self.c + self.d).at_least(0.0).sqrt())
    }

    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        L::select((state * self.c + self.d).less(L::splat(0.0)), L::splat(0.0 - self.d / self.c), state)
    }
}

impl Dynamics for Affine<'_> {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[5.0, self.time]);
        values(self.breaks()).for_each(|time| feed(&[time]));
        self.pieces().iter().for_each(|&AffineTerms { a, b, c, d }| feed(&[a, b, c, d]));
    }

    fn bond(&self, [r, ..]: FactorValues, tau: f64) -> Result<f64> {
        self.zcb(r, tau)
    }
}

impl Simulate for Affine<'_> {
    type State = f64;
}
