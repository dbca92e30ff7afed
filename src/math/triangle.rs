//! A linear least-squares problem, folded into a triangle a row at a time: there is no workspace, and no squaring
//! of the condition number. The rotations are Givens's, in Gentleman's form, which needs no square root.

use super::matrix::{Matrix, dot, moved};
use super::square;
use crate::certain::certain_index;
use core::array::from_fn;

/// Stands for the sum over its rows of `weight`·(`row`·x + `right`)², less a constant. A row that has weight
/// has 1 on the diagonal.
#[derive(Clone, Copy)]
pub struct Triangle<const N: usize> {
    weights: [f64; N],
    rows: Matrix<N>,
    right: [f64; N],
}

impl<const N: usize> Triangle<N> {
    pub const EMPTY: Self = Self { weights: [0.0; N], rows: [[0.0; N]; N], right: [0.0; N] };

    #[cfg_attr(not(compact), inline(always))]
    pub fn add_row(&mut self, mut weight: f64, mut row: [f64; N], mut right: f64) {
        for k in 0..N {
            let entry = row[k];
            let weighted = weight * entry;
            let total = self.weights[k] + weighted * entry;
            if weighted == 0.0 || total < f64::MIN_POSITIVE {
                continue;
            }
            let inverse = 1.0 / total;
            let old_share = self.weights[k] * inverse;
            let new_share = weighted * inverse;
            let rotate = |pivot: &mut f64, other: &mut f64| {
                let new_pivot = old_share * *pivot + new_share * *other;
                *other -= entry * *pivot;
                *pivot = new_pivot;
            };
            for (pivot, other) in self.rows[k].iter_mut().zip(&mut row).skip(k + 1) {
                rotate(pivot, other);
            }
            rotate(&mut self.right[k], &mut right);
            self.rows[k][k] = 1.0;
            self.weights[k] = total;
            weight *= old_share;
        }
    }

    fn weighted_sum(&self, term: impl Fn(&[f64; N], f64) -> [f64; 2]) -> f64 {
        let weighted = |k: usize| {
            let [first, second] = term(&self.rows[k], self.right[k]);
            self.weights[k] * first * second
        };
        from_fn::<_, N, _>(weighted).iter().sum()
    }

    /// Of each column of the rows that were added.
    pub fn squared_lengths(&self) -> [f64; N] {
        from_fn(|k| self.weighted_sum(|row, _| [row[k]; 2]))
    }

    /// Half the gradient of the sum, at x = 0.
    pub fn slopes(&self) -> [f64; N] {
        from_fn(|k| self.weighted_sum(|row, right| [row[k], right]))
    }

    /// How far the sum can fall from x = 0.
    pub fn gain(&self) -> f64 {
        (0..N).map(|k| self.weights[k] * square(self.right[k])).sum()
    }

    /// The weighted squares of the change that `step` makes in the residuals.
    pub fn squared_change(&self, step: &[f64; N]) -> f64 {
        self.weighted_sum(|row, _| [dot(row, step); 2])
    }

    /// The same rows, with no residuals.
    pub fn homogeneous(&self) -> Self {
        Self { right: [0.0; N], ..*self }
    }

    /// The problem in the `free` unknowns, after the others have moved by `forced`.
    pub fn restricted(&self, free: [bool; N], forced: &[f64; N]) -> Self {
        if (0..N).all(|k| free[k] || self.rows.iter().all(|row| row[k] == 0.0)) {
            return *self;
        }
        let mut rest = Self::EMPTY;
        for k in 0..N {
            let row = &self.rows[k];
            let free_part = from_fn(|j| if free[j] { row[j] } else { 0.0 });
            rest.add_row(self.weights[k], free_part, self.right[k] + dot(row, forced));
        }
        rest
    }

    /// Adds the square of each unknown, times its weight.
    pub fn damped(mut self, weights: [f64; N]) -> Self {
        for (k, weight) in weights.into_iter().enumerate() {
            self.add_row(weight, moved([0.0; N], k, 1.0), 0.0);
        }
        self
    }

    /// The x with the least sum. An unknown that no row fixes is 0.
    pub fn solution(&self) -> [f64; N] {
        let mut x = [0.0; N];
        for k in (0..N).rev() {
            let k = certain_index(k, N);
            x[k] = -(self.right[k] + dot(&self.rows[k], &x));
        }
        x
    }
}
