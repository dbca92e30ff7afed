//! The caller's matrix of correlations.

use crate::check;
use crate::error::{Error, Result};
use crate::math::matrix::{Matrix, invert};
use crate::math::rows::at;
use crate::process::shocks::MAX_GAUSSIAN;
use crate::stored::Double;

pub const MAX_INDICES: usize = 8;
const MAX_ROWS: usize = MAX_GAUSSIAN + MAX_INDICES;
/// How far rounding may have moved an entry, or put an eigenvalue below 0.
pub const ROUNDING: f64 = 1e-10;

/// The rates' rows come first: one for the short rate, or one for each of two factors.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Correlations<'a> {
    /// Empty if all are 0.
    entries: &'a [Double],
    pub rate_rows: usize,
    indices: usize,
}

impl<'a> Correlations<'a> {
    pub const NONE: Self = Self { entries: &[], rate_rows: 1, indices: 0 };

    /// There are at most [`MAX_INDICES`].
    pub fn new(entries: &'a [Double], indices: usize) -> Result<Self> {
        let has_rate_rows = |rows: usize| entries.len() == (rows + indices) * (rows + indices);
        check::require(entries.is_empty() || has_rate_rows(1) || has_rate_rows(2), Error::BadCorrelations)?;
        let correlations = Self { entries, rate_rows: if has_rate_rows(2) { 2 } else { 1 }, indices };
        let size = if entries.is_empty() { 0 } else { correlations.rate_rows + indices };
        let mut nudged: Matrix<MAX_ROWS> = [[0.0; MAX_ROWS]; MAX_ROWS];
        for (row, cells) in nudged.iter_mut().enumerate() {
            for (column, cell) in cells.iter_mut().enumerate() {
                *cell = if row == column { 1.0 + ROUNDING } else { 0.0 };
                if row < size && column < size {
                    let used = correlations.entry(row, column);
                    let agrees = (at(entries, row * size + column) - used).abs() <= ROUNDING;
                    check::require(agrees && used.abs() <= 1.0 + ROUNDING, Error::BadCorrelations)?;
                    *cell += if row == column { 0.0 } else { used };
                }
            }
        }
        invert(nudged).map(|_| correlations).ok_or(Error::NotPositiveSemidefinite)
    }

    /// From the lower triangle.
    pub fn entry(&self, row: usize, column: usize) -> f64 {
        if row == column {
            1.0
        } else if self.entries.is_empty() {
            0.0
        } else {
            at(self.entries, row.max(column) * (self.rate_rows + self.indices) + row.min(column))
        }
    }

    pub fn of_indices(&self, first: usize, second: usize) -> f64 {
        self.entry(self.rate_rows + first, self.rate_rows + second)
    }

    pub fn with_rate(&self, rate_row: usize, index: usize) -> f64 {
        self.entry(rate_row, self.rate_rows + index)
    }
}
