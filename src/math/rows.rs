//! Arithmetic on rows of doubles in a caller's workspace, in an order that does not depend on the processor.

use super::Extremes;
use crate::certain::{certain, impossible};
use crate::error::{Error, Result};
use crate::stored::{Double, Stored, value_at, values};

/// This many running sums hide the latency of an addition.
const SUMS: usize = 8;

/// Splits the next `len` doubles off a workspace.
pub fn take<'a>(workspace: &mut &'a mut [Double], len: usize) -> Result<&'a mut [Double]> {
    workspace.split_off_mut(..len).ok_or(Error::WorkspaceTooShort)
}

/// The first `len` of a row that is [`certain`] to have them.
#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
pub fn leading(row: &mut [Double], len: usize) -> &mut [Double] {
    certain(row.get_mut(..len))
}

/// An element that is [`certain`] to be there.
#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
pub fn at(row: &[Double], index: usize) -> f64 {
    certain(value_at(row, index))
}

#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
pub fn set_at(row: &mut [Double], index: usize, value: f64) {
    match row.get_mut(index) {
        Some(element) => element.set(value),
        None => impossible(),
    }
}

#[inline]
pub fn fill(row: &mut [Double], value: f64) {
    row.fill(Double::of(value));
}

/// Changes each element, given that of another row.
#[inline]
pub fn update(row: &mut [Double], other: &[Double], change: impl Fn(f64, f64) -> f64) {
    for (element, other) in row.iter_mut().zip(values(other)) {
        element.set(change(element.get(), other));
    }
}

pub fn largest_size(row: &[Double]) -> f64 {
    values(row).map(f64::abs).fold(0.0, f64::larger)
}

pub fn sum(row: &[Double]) -> f64 {
    sum_of(row, row, |value, _| value)
}

/// Of two rows of one length.
pub fn dot(first: &[Double], second: &[Double]) -> f64 {
    sum_of(first, second, |first, second| first * second)
}

#[inline(always)]
fn sum_of(first: &[Double], second: &[Double], term: impl Fn(f64, f64) -> f64) -> f64 {
    let (first_groups, first_rest) = first.as_chunks::<SUMS>();
    let (second_groups, second_rest) = second.as_chunks::<SUMS>();
    let mut sums = [0.0; SUMS];
    for (first, second) in first_groups.iter().zip(second_groups) {
        for k in 0..SUMS {
            sums[k] += term(first[k].get(), second[k].get());
        }
    }
    let rest = values(first_rest).zip(values(second_rest)).map(|(first, second)| term(first, second));
    sums.into_iter().chain(rest).sum()
}

/// Row `index` of a matrix that is stored row after row.
pub fn matrix_row(matrix: &mut [Double], width: usize, index: usize) -> &mut [Double] {
    certain(matrix.get_mut(index * width..(index + 1) * width))
}

/// Turns a square matrix into its LU factors. It must need no pivoting: it is positive definite, or all but
/// triangular. False if a pivot is not positive.
pub fn factor(matrix: &mut [Double], size: usize) -> bool {
    for k in 0..size {
        let (done, rest) = certain(matrix.split_at_mut_checked((k + 1) * size));
        let [pivot, after_pivot @ ..] = certain(done.get(k * size + k..)) else { return impossible() };
        if !(pivot.get() > 0.0 && pivot.get().is_finite()) {
            return false;
        }
        for below in 0..size - k - 1 {
            let [lead, after_lead @ ..] = certain(matrix_row(rest, size, below).get_mut(k..)) else {
                return impossible();
            };
            let multiple = lead.get() / pivot.get();
            lead.set(multiple);
            if multiple != 0.0 {
                update(after_lead, after_pivot, |entry, above| entry - multiple * above);
            }
        }
    }
    true
}

/// Replaces the right-hand side `x` with the solution, given the [`factor`]s.
pub fn solve(factors: &[Double], x: &mut [Double]) {
    let size = x.len();
    let part = |row: usize, from: usize, to: usize| certain(factors.get(row * size + from..row * size + to));
    for row in 0..size {
        let known = dot(part(row, 0, row), certain(x.get(..row)));
        set_at(x, row, at(x, row) - known);
    }
    for row in (0..size).rev() {
        let known = dot(part(row, row + 1, size), certain(x.get(row + 1..)));
        set_at(x, row, (at(x, row) - known) / at(factors, row * size + row));
    }
}
