//! Least squares within bounds, by Levenberg-Marquardt. Rows are folded into a triangle by Givens rotations
//! as they come, so there is no workspace, and no squaring of the condition number.

use super::matrix::{Matrix, dot, moved};
use super::{Extremes, hypot, sqrt, square};
use crate::certain::certain_index;
use core::array::from_fn;

/// The most parameters.
pub const N: usize = 4;
pub type Point = [f64; N];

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

pub struct Problem<'a> {
    /// One row's weighted residual. NaN rejects the point.
    pub residual: &'a dyn Fn(&Point, usize) -> f64,
    pub rows: usize,
    /// Equal bounds hold a parameter fixed.
    pub lower: Point,
    pub upper: Point,
    /// The size below which a parameter counts as small.
    pub typical: Point,
    /// The search stops when a step promises less than this share of the squares. At 0 it runs to rounding.
    pub least_gain: f64,
}

#[derive(Clone, Copy)]
pub struct Solution {
    pub at: Point,
    pub squares: f64,
    pub iterations: u32,
    pub converged: bool,
}

/// R and Qᵀr of the Jacobian.
#[derive(Clone, Copy, Default)]
struct Triangle {
    rows: Matrix<N>,
    right: Point,
}

/// A Givens rotation.
struct Rotation {
    cosine: f64,
    sine: f64,
}

impl Rotation {
    /// The one that turns `other` to 0.
    fn onto(pivot: f64, other: f64) -> Self {
        let length = hypot(pivot, other);
        Self { cosine: pivot / length, sine: other / length }
    }

    fn apply(&self, pivot: &mut f64, other: &mut f64) {
        let new_pivot = self.cosine * *pivot + self.sine * *other;
        *other = self.cosine * *other - self.sine * *pivot;
        *pivot = new_pivot;
    }
}

impl Triangle {
    fn add_row(&mut self, mut row: Point, mut right: f64) {
        for k in 0..N {
            if row[k] == 0.0 {
                continue;
            }
            let rotation = Rotation::onto(self.rows[k][k], row[k]);
            for (pivot, other) in self.rows[k].iter_mut().zip(&mut row).skip(k) {
                rotation.apply(pivot, other);
            }
            rotation.apply(&mut self.right[k], &mut right);
        }
    }

    fn columns(&self) -> Matrix<N> {
        from_fn(|k| from_fn(|row| self.rows[row][k]))
    }

    /// The damped step in the `free` parameters, after the others have moved by `forced`.
    fn step(&self, free: [bool; N], forced: Point, damping: Point) -> Point {
        let mut system = Self::default();
        for (row, right) in self.rows.iter().zip(self.right) {
            let free_part = from_fn(|k| if free[k] { row[k] } else { 0.0 });
            system.add_row(free_part, right + dot(row, &forced));
        }
        for (k, weight) in damping.into_iter().enumerate() {
            system.add_row(moved([0.0; N], k, weight), 0.0);
        }
        // Back substitution.
        let mut step = [0.0; N];
        for k in (0..N).rev() {
            let k = certain_index(k, N);
            let pivot = system.rows[k][k];
            if free[k] && pivot != 0.0 {
                step[k] = -(system.right[k] + dot(&system.rows[k], &step)) / pivot;
            }
        }
        from_fn(|k| step[k] + forced[k])
    }
}

/// The two points of a central difference in one parameter.
struct Difference {
    up: Point,
    down: Point,
    width: f64,
}

impl Problem<'_> {
    pub fn clamp(&self, x: Point) -> Point {
        from_fn(|k| x[k].larger(self.lower[k]).smaller(self.upper[k]))
    }

    pub fn is_free(&self, k: usize) -> bool {
        let k = certain_index(k, N);
        self.lower[k] < self.upper[k]
    }

    pub fn squares(&self, x: &Point) -> f64 {
        let squares: f64 = (0..self.rows).map(|row| square((self.residual)(x, row))).sum();
        if squares.is_nan() { f64::INFINITY } else { squares }
    }

    fn difference(&self, x: &Point, k: usize) -> Difference {
        let k = certain_index(k, N);
        let reach = DIFFERENCE_SHARE * x[k].abs().larger(self.typical[k]);
        let up = self.clamp(moved(*x, k, reach));
        let down = self.clamp(moved(*x, k, -reach));
        Difference { up, down, width: up[k] - down[k] }
    }

    /// 0 where either point is rejected.
    fn slope(&self, difference: &Difference, row: usize) -> f64 {
        let rise = (self.residual)(&difference.up, row) - (self.residual)(&difference.down, row);
        let slope = rise / difference.width;
        if slope.is_finite() { slope } else { 0.0 }
    }

    fn linearise(&self, x: &Point) -> Triangle {
        let differences: [Difference; N] = from_fn(|k| self.difference(x, k));
        let mut triangle = Triangle::default();
        for row in 0..self.rows {
            let mut slopes = [0.0; N];
            for k in 0..N {
                if self.is_free(k) {
                    slopes[k] = self.slope(&differences[k], row);
                }
            }
            triangle.add_row(slopes, (self.residual)(x, row));
        }
        triangle
    }

    /// A step that stays within the bounds: whatever would cross one stops there, and the rest adjust.
    fn bounded_step(&self, x: Point, triangle: &Triangle, damping: Point) -> Point {
        let slopes = triangle.columns().map(|column| dot(&column, &triangle.right));
        let mut free: [bool; N] = from_fn(|k| {
            let presses_lower = x[k] <= self.lower[k] && slopes[k] > 0.0;
            let presses_upper = x[k] >= self.upper[k] && slopes[k] < 0.0;
            self.is_free(k) && !presses_lower && !presses_upper
        });
        let mut forced = [0.0; N];
        let mut target = x;
        for _ in 0..N {
            let step = triangle.step(free, forced, damping);
            let wanted: Point = from_fn(|k| if free[k] { x[k] + step[k] } else { target[k] });
            target = self.clamp(wanted);
            let Some(k) = first_to_cross(&x, &step, &wanted, &target) else { break };
            let k = certain_index(k, N);
            free[k] = false;
            forced[k] = target[k] - x[k];
        }
        target
    }

    pub fn solve(&self, start: Point, max_iterations: u32) -> Solution {
        let at = self.clamp(start);
        let mut best = Solution { at, squares: self.squares(&at), iterations: 0, converged: false };
        let mut damping = FIRST_DAMPING;
        while best.iterations < max_iterations && best.squares.is_finite() && !best.converged {
            best.iterations += 1;
            let triangle = self.linearise(&best.at);
            let lengths = triangle.columns().map(|column| sqrt(dot(&column, &column)));
            // Converged, unless some step still gains more than rounding could.
            best.converged = true;
            let promised_gain = dot(&triangle.right, &triangle.right);
            if promised_gain < self.least_gain * best.squares {
                break;
            }
            while damping < MOST_DAMPING {
                let weights = lengths.map(|length| length * sqrt(damping));
                let mut trial = self.bounded_step(best.at, &triangle, weights);
                let mut squares = if trial == best.at { best.squares } else { self.squares(&trial) };
                // A long step leaves a curved valley, and a second one comes back down into it.
                let has_risen = squares > CLEAR_RISE * best.squares && best.squares > ROUNDING_SQUARES;
                if squares.is_finite() && has_risen {
                    trial = self.bounded_step(trial, &self.linearise(&trial), weights);
                    squares = self.squares(&trial);
                }
                if squares < best.squares {
                    best.converged = squares > best.squares * (1.0 - ROUNDING_GAIN);
                    best.at = trial;
                    best.squares = squares;
                    damping = (EASING * damping).larger(LEAST_DAMPING);
                    break;
                }
                damping *= if damping < LIGHT_DAMPING { GENTLE_GROWTH } else { STEEP_GROWTH };
            }
        }
        best
    }

    /// How far the residuals move for a unit of each parameter, once the `free` others have made up what they can.
    pub fn leverage(&self, x: &Point, free: [bool; N]) -> Point {
        let mut triangle = self.linearise(x);
        triangle.right = [0.0; N];
        from_fn(|k| {
            let others = from_fn(|j| free[j] && j != k);
            let unit = moved([0.0; N], k, 1.0);
            let step = triangle.step(others, unit, [0.0; N]);
            let left = triangle.rows.map(|row| dot(&row, &step));
            sqrt(dot(&left, &left))
        })
    }
}

/// Of the parameters that a bound has cut short of `wanted`, the one that got the least share of its step.
fn first_to_cross(x: &Point, step: &Point, wanted: &Point, allowed: &Point) -> Option<usize> {
    let mut first = None;
    let mut least_share = f64::INFINITY;
    for k in 0..N {
        let share = (allowed[k] - x[k]) / step[k];
        if allowed[k] != wanted[k] && (first.is_none() || share < least_share) {
            first = Some(k);
            least_share = share;
        }
    }
    first
}
