//! Least squares within bounds, by Levenberg-Marquardt, without a workspace.

use super::matrix::{dot, moved};
use super::triangle::Triangle;
use super::{Extremes, sqrt};
use crate::certain::certain_index;
use core::array::from_fn;

/// The parameters of a problem that does not say otherwise.
pub const N: usize = 4;
pub type Point<const D: usize = N> = [f64; D];
/// The most rows that are asked for at once. No result depends on it.
pub const BLOCK: usize = if cfg!(compact) { 4 } else { 32 };

/// A central difference spans this share of a parameter each way. Near ∛ε, its rounding and truncation balance.
const DIFFERENCE_SHARE: f64 = 1e-5;
/// Damping is relative to a column's squared length, so the first step is all but Gauss-Newton's.
const FIRST_DAMPING: f64 = 1e-8;
/// Its root is at the rounding of a column. It keeps the damping from reaching 0, where it could not grow again.
const LEAST_DAMPING: f64 = 1e-30;
/// A step is cut to about the inverse of this. If even that gains nothing, the search has ended.
const MOST_DAMPING: f64 = 1e8;
/// The factor on the damping after a step that gains.
const EASING: f64 = 0.2;
/// After a step that fails, the damping grows gently while it is below `LIGHT_DAMPING`, and then steeply, which
/// reaches `MOST_DAMPING` in six more trials.
const LIGHT_DAMPING: f64 = 1e-3;
const GENTLE_GROWTH: f64 = 4.0;
const STEEP_GROWTH: f64 = 100.0;
/// A step that multiplies the squares by more than this has left the valley, and is not just rounding.
const CLEAR_RISE: f64 = 1.001;
/// The squares of residuals of 1e-15, where any rise may be rounding.
const ROUNDING_SQUARES: f64 = 1e-30;
/// A gain of less than this share of the squares, some hundreds of ulps, counts as rounding.
const ROUNDING_GAIN: f64 = 1e-13;
/// A step that promises less than this share of the squares is not worth trying.
const ROUNDING_PROMISE: f64 = 1e-15;
/// If a step fails that promised less than this share, noise in the residuals has hidden its gain, and would hide a
/// shorter step's.
const NOISY_PROMISE: f64 = 1e-11;
/// The same for a step of less than this share of the parameters, each weighed by the length of its column.
const ROUNDING_STEP: f64 = 1e-14;

/// Takes a point and the number of a row, and writes the residuals from that row on. NaN rejects the point. If its
/// last argument is not empty it may write their derivatives there; any that it leaves NaN are taken by differences.
pub type Residuals<'a, const D: usize = N> = &'a dyn Fn(&Point<D>, usize, &mut [f64], &mut [Point<D>]);

pub struct Problem<'a, const D: usize = N> {
    pub residuals: Residuals<'a, D>,
    /// What a row's square is multiplied by. At 0 its residual is not read.
    pub weight: &'a dyn Fn(usize) -> f64,
    pub rows: usize,
    /// Equal bounds hold a parameter fixed.
    pub lower: Point<D>,
    pub upper: Point<D>,
    /// The size below which a parameter counts as small.
    pub typical: Point<D>,
    /// The search stops when a step promises less than this share of the squares. At 0 it runs to rounding.
    pub least_gain: f64,
}

#[derive(Clone, Copy)]
pub struct Solution<const D: usize = N> {
    pub at: Point<D>,
    pub squares: f64,
    pub converged: bool,
    /// The problem, made linear there.
    triangle: Triangle<D>,
}

impl<const D: usize> Solution<D> {
    /// A point that is rejected.
    pub const fn none(at: Point<D>) -> Self {
        Self { at, squares: f64::INFINITY, converged: false, triangle: Triangle::EMPTY }
    }

    pub fn keep_better(&mut self, other: Self) {
        if other.squares < self.squares {
            *self = other;
        }
    }

    /// How far the residuals move for a unit of each parameter, once the `free` others have made up what they can.
    pub fn leverage(&self, free: [bool; D]) -> Point<D> {
        from_fn(|k| {
            let others = from_fn(|j| free[j] && j != k);
            let unit = moved([0.0; D], k, 1.0);
            let response = self.triangle.homogeneous().restricted(others, &unit).solution();
            sqrt(self.triangle.squared_change(&moved(response, k, 1.0)))
        })
    }
}

impl<const D: usize> Problem<'_, D> {
    pub fn clamp(&self, x: Point<D>) -> Point<D> {
        from_fn(|k| x[k].larger(self.lower[k]).smaller(self.upper[k]))
    }

    pub fn is_free(&self, k: usize) -> bool {
        let k = certain_index(k, D);
        self.lower[k] < self.upper[k]
    }

    /// The nearest point within the bounds, ready for [`solve`](Self::solve) on this problem.
    pub fn start(&self, x: Point<D>) -> Solution<D> {
        let at = self.clamp(x);
        let unknown: Point<D> = from_fn(|k| if self.is_free(k) { f64::NAN } else { 0.0 });
        let mut squares = 0.0;
        let mut triangle = Triangle::EMPTY;
        for first in (0..self.rows).step_by(BLOCK) {
            let count = (self.rows - first).min(BLOCK);
            let mut values = [0.0; BLOCK];
            let mut slopes = [unknown; BLOCK];
            let mut weights = [0.0; BLOCK];
            (self.residuals)(&at, first, &mut values[..count], &mut slopes[..count]);
            for i in 0..count {
                weights[i] = (self.weight)(first + i);
                if weights[i] > 0.0 {
                    squares += weights[i] * values[i] * values[i];
                } else {
                    slopes[i] = [0.0; D];
                }
            }
            if !squares.is_finite() {
                return Solution::none(at);
            }
            for k in 0..D {
                self.complete_slopes(&at, k, first, &mut slopes[..count]);
            }
            for i in 0..count {
                triangle.add_row(weights[i], slopes[i], values[i]);
            }
        }
        Solution { at, squares, converged: false, triangle }
    }

    /// Takes the missing derivatives by one parameter from a central difference: 0 where either point is rejected.
    fn complete_slopes(&self, x: &Point<D>, k: usize, first: usize, slopes: &mut [Point<D>]) {
        let k = certain_index(k, D);
        if !self.is_free(k) {
            slopes.iter_mut().for_each(|row| row[k] = 0.0);
        }
        if slopes.iter().all(|row| row[k].is_finite()) {
            return;
        }
        let reach = DIFFERENCE_SHARE * x[k].abs().larger(self.typical[k]);
        let up = self.clamp(moved(*x, k, reach));
        let down = self.clamp(moved(*x, k, -reach));
        let count = slopes.len().min(BLOCK);
        let mut above = [0.0; BLOCK];
        let mut below = [0.0; BLOCK];
        (self.residuals)(&up, first, &mut above[..count], &mut []);
        (self.residuals)(&down, first, &mut below[..count], &mut []);
        let inverse_width = 1.0 / (up[k] - down[k]);
        for (row, (above, below)) in slopes.iter_mut().zip(above.iter().zip(&below)) {
            if !row[k].is_finite() {
                let slope = (above - below) * inverse_width;
                row[k] = if slope.is_finite() { slope } else { 0.0 };
            }
        }
    }

    /// The free parameters that do not press on a bound.
    fn movable(&self, from: &Solution<D>) -> [bool; D] {
        let slopes = from.triangle.slopes();
        from_fn(|k| {
            let presses_lower = from.at[k] <= self.lower[k] && slopes[k] > 0.0;
            let presses_upper = from.at[k] >= self.upper[k] && slopes[k] < 0.0;
            self.is_free(k) && !presses_lower && !presses_upper
        })
    }

    /// A step that stays within the bounds: whatever would cross one stops there, and the rest adjust.
    fn bounded_step(&self, from: &Solution<D>, damping: Point<D>) -> Point<D> {
        let x = from.at;
        let mut free = self.movable(from);
        let mut forced = [0.0; D];
        let mut target = x;
        for _ in 0..D {
            let step = from.triangle.restricted(free, &forced).damped(damping).solution();
            let wanted: Point<D> = from_fn(|k| if free[k] { x[k] + step[k] } else { target[k] });
            target = self.clamp(wanted);
            let Some(k) = first_to_cross(&x, &step, &wanted, &target) else { break };
            let k = certain_index(k, D);
            free[k] = false;
            forced[k] = target[k] - x[k];
        }
        target
    }

    /// The best point on a path of all but undamped steps, which may rise. Its cost is fixed, unlike a search's.
    pub fn stride(&self, start: Solution<D>, steps: u32) -> Solution<D> {
        let mut best = start;
        let mut last = start;
        for _ in 0..steps {
            let promise = last.triangle.restricted(self.movable(&last), &[0.0; D]).gain();
            if !last.squares.is_finite() || promise <= self.least_gain * last.squares {
                break;
            }
            let damping = last.triangle.squared_lengths().map(|length| length * FIRST_DAMPING);
            last = self.start(self.bounded_step(&last, damping));
            best.keep_better(last);
        }
        best
    }

    pub fn solve(&self, start: Solution<D>, max_iterations: u32) -> Solution<D> {
        let mut best = start;
        let mut damping = FIRST_DAMPING;
        for _ in 0..max_iterations {
            let promise = best.triangle.restricted(self.movable(&best), &[0.0; D]).gain();
            if best.converged || !(best.squares + promise).is_finite() {
                break;
            }
            let is_worth_a_step = promise > self.least_gain.larger(ROUNDING_PROMISE) * best.squares;
            match is_worth_a_step.then(|| self.descend(&best, promise, &mut damping)).flatten() {
                Some(next) => {
                    best = Solution { converged: next.squares > best.squares * (1.0 - ROUNDING_GAIN), ..next }
                }
                None => best.converged = true,
            }
        }
        best
    }

    /// A point with smaller squares, unless no step gains more than rounding could.
    fn descend(&self, from: &Solution<D>, promise: f64, damping: &mut f64) -> Option<Solution<D>> {
        let squared_lengths = from.triangle.squared_lengths();
        let size = |x: Point<D>| dot(&squared_lengths, &x.map(|x| x * x));
        while *damping < MOST_DAMPING {
            let weights = squared_lengths.map(|squared_length| squared_length * *damping);
            let target = self.bounded_step(from, weights);
            if target != from.at {
                let mut trial = self.start(target);
                // A long step leaves a curved valley, and a second one comes back down into it.
                let has_risen = trial.squares > CLEAR_RISE * from.squares && from.squares > ROUNDING_SQUARES;
                if trial.squares.is_finite() && has_risen {
                    trial = self.start(self.bounded_step(&trial, weights));
                }
                if trial.squares < from.squares {
                    *damping = (EASING * *damping).larger(LEAST_DAMPING);
                    return Some(trial);
                }
            }
            let is_tiny =
                size(from_fn(|k| target[k] - from.at[k])) < ROUNDING_STEP * ROUNDING_STEP * size(from.at);
            if is_tiny || promise < NOISY_PROMISE * from.squares {
                break;
            }
            *damping *= if *damping < LIGHT_DAMPING { GENTLE_GROWTH } else { STEEP_GROWTH };
        }
        None
    }
}

/// Of the parameters that a bound has cut short of `wanted`, the one that got the least share of its step.
fn first_to_cross<const D: usize>(
    x: &Point<D>,
    step: &Point<D>,
    wanted: &Point<D>,
    allowed: &Point<D>,
) -> Option<usize> {
    let mut first = None;
    let mut least_share = f64::INFINITY;
    for k in 0..D {
        let share = (allowed[k] - x[k]) / step[k];
        if allowed[k] != wanted[k] && (first.is_none() || share < least_share) {
            first = Some(k);
            least_share = share;
        }
    }
    first
}
