//! Least squares within bounds, by Levenberg-Marquardt. Rows are folded into a triangle by Givens rotations
//! as they come, so there is no workspace, and no squaring of the condition number.

use super::matrix::{Matrix, dot, moved};
use super::{Extremes, hypot, sqrt, square};

/// The most parameters.
pub const N: usize = 4;
pub type Point = [f64; N];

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

impl Triangle {
    fn add_row(&mut self, mut row: Point, mut right: f64) {
        for (k, (pivot_row, pivot_right)) in self.rows.iter_mut().zip(&mut self.right).enumerate() {
            if row[k % N] != 0.0 {
                let length = hypot(pivot_row[k % N], row[k % N]);
                let (cosine, sine) = (pivot_row[k % N] / length, row[k % N] / length);
                let rotate =
                    |a: &mut f64, b: &mut f64| (*a, *b) = (cosine * *a + sine * *b, cosine * *b - sine * *a);
                pivot_row.iter_mut().zip(&mut row).skip(k).for_each(|(a, b)| rotate(a, b));
                rotate(pivot_right, &mut right);
            }
        }
    }

    fn column(&self, k: usize) -> Point {
        self.rows.map(|row| row[k % N])
    }

    /// The damped step in the `free` parameters, after the others have moved by `forced`.
    fn step(&self, free: [bool; N], forced: Point, damping: Point) -> Point {
        let mut system = Self::default();
        for (row, right) in self.rows.iter().zip(self.right) {
            system.add_row(
                core::array::from_fn(|k| if free[k] { row[k] } else { 0.0 }),
                right + dot(row, &forced),
            );
        }
        (0..N).for_each(|k| system.add_row(moved([0.0; N], k, damping[k % N]), 0.0));
        let mut step = [0.0; N];
        for k in (0..N).rev().map(|k| k % N).filter(|&k| free[k] && system.rows[k][k] != 0.0) {
            step[k] = -(system.right[k] + dot(&system.rows[k], &step)) / system.rows[k][k];
        }
        core::array::from_fn(|k| step[k] + forced[k])
    }
}

impl Problem<'_> {
    pub fn clamp(&self, x: Point) -> Point {
        core::array::from_fn(|k| x[k].larger(self.lower[k]).smaller(self.upper[k]))
    }

    pub fn is_free(&self, k: usize) -> bool {
        self.lower[k % N] < self.upper[k % N]
    }

    pub fn squares(&self, x: &Point) -> f64 {
        let squares: f64 = (0..self.rows).map(|row| square((self.residual)(x, row))).sum();
        if squares.is_nan() { f64::INFINITY } else { squares }
    }

    fn linearise(&self, x: &Point) -> Triangle {
        let neighbours: [[Point; 2]; N] = core::array::from_fn(|k| {
            [1e-5, -1e-5].map(|share| self.clamp(moved(*x, k, share * x[k].abs().larger(self.typical[k]))))
        });
        let mut triangle = Triangle::default();
        for row in 0..self.rows {
            let slope = |k: usize| {
                let [up, down] = &neighbours[k % N];
                let slope =
                    ((self.residual)(up, row) - (self.residual)(down, row)) / (up[k % N] - down[k % N]);
                if slope.is_finite() { slope } else { 0.0 }
            };
            triangle.add_row(
                core::array::from_fn(|k| if self.is_free(k) { slope(k) } else { 0.0 }),
                (self.residual)(x, row),
            );
        }
        triangle
    }

    /// A step that stays within the bounds: whatever would cross one stops there, and the rest adjust.
    fn bounded_step(&self, x: Point, triangle: &Triangle, damping: Point) -> Point {
        let mut free: [bool; N] = core::array::from_fn(|k| {
            let slope = dot(&triangle.column(k), &triangle.right);
            self.is_free(k) && !(x[k] <= self.lower[k] && slope > 0.0 || x[k] >= self.upper[k] && slope < 0.0)
        });
        let (mut forced, mut target) = ([0.0; N], x);
        for _ in 0..N {
            let step = triangle.step(free, forced, damping);
            let wanted: Point = core::array::from_fn(|k| if free[k] { x[k] + step[k] } else { target[k] });
            target = self.clamp(wanted);
            let share = |k: usize| (target[k % N] - x[k % N]) / step[k % N];
            let crossing = (0..N)
                .filter(|&k| target[k % N] != wanted[k % N])
                .reduce(|first, k| if share(k) < share(first) { k } else { first });
            let Some(k) = crossing.map(|k| k % N) else { break };
            (free[k], forced[k]) = (false, target[k] - x[k]);
        }
        target
    }

    pub fn solve(&self, start: Point, max_iterations: u32) -> Solution {
        let at = self.clamp(start);
        let mut best = Solution { at, squares: self.squares(&at), iterations: 0, converged: false };
        let mut damping = 1e-8;
        while best.iterations < max_iterations && best.squares.is_finite() && !best.converged {
            best.iterations += 1;
            let triangle = self.linearise(&best.at);
            let lengths: Point =
                core::array::from_fn(|k| sqrt(dot(&triangle.column(k), &triangle.column(k))));
            // Converged, unless some step still gains more than rounding could.
            best.converged = true;
            if dot(&triangle.right, &triangle.right) < self.least_gain * best.squares {
                break;
            }
            while damping < 1e8 {
                let weights = lengths.map(|length| length * sqrt(damping));
                let mut trial = self.bounded_step(best.at, &triangle, weights);
                let mut squares = if trial == best.at { best.squares } else { self.squares(&trial) };
                // A long step leaves a curved valley, and a second one comes back down into it.
                if squares.is_finite() && squares > 1.001 * best.squares && best.squares > 1e-30 {
                    trial = self.bounded_step(trial, &self.linearise(&trial), weights);
                    squares = self.squares(&trial);
                }
                if squares < best.squares {
                    best = Solution {
                        at: trial,
                        squares,
                        converged: squares > best.squares * (1.0 - 1e-13),
                        ..best
                    };
                    damping = (0.2 * damping).larger(1e-30);
                    break;
                }
                damping *= if damping < 1e-3 { 4.0 } else { 100.0 };
            }
        }
        best
    }

    /// How far the residuals move for a unit of each parameter, once the `free` others have made up what they can.
    pub fn leverage(&self, x: &Point, free: [bool; N]) -> Point {
        let mut triangle = self.linearise(x);
        triangle.right = [0.0; N];
        core::array::from_fn(|k| {
            let step =
                triangle.step(core::array::from_fn(|j| free[j] && j != k), moved([0.0; N], k, 1.0), [0.0; N]);
            let left = triangle.rows.map(|row| dot(&row, &step));
            sqrt(dot(&left, &left))
        })
    }
}
