//! A few whole scenarios, read a column at a time.

use crate::certain::certain;
use crate::math::exp::exp_lanes;
use crate::math::log::ln_lanes;
use crate::math::simd::abreast::Abreast;
use crate::math::simd::block::Aligned;
use crate::math::simd::{Kernel, Lanes, Level};
use crate::stored::{Double, value_at};

/// The most paths in a block. It is even, so that no antithetic pair is split.
pub const BLOCK: usize = if cfg!(simd) { 32 } else { 2 };
/// Vectors that are worked on together. They divide a block at any level.
pub const TOGETHER: usize = if cfg!(simd) { 4 } else { 1 };

/// A value for each path, and then padding.
pub type Row = Aligned<[f64; BLOCK]>;

pub const fn filled(value: f64) -> Row {
    Aligned([value; BLOCK])
}

#[derive(Clone, Copy)]
pub struct Block<'a> {
    pub level: Level,
    pub scenarios: &'a [Double],
    pub first_path: u64,
    pub paths: usize,
    pub record_len: usize,
    pub path_len: usize,
}

impl Block<'_> {
    /// Record 0 is the start.
    pub fn column(&self, record: usize, column: usize) -> Row {
        let mut row = filled(1.0);
        let from = certain(self.scenarios.get(record * self.record_len + column..));
        for (path, slot) in row.0.iter_mut().enumerate().take(self.paths) {
            *slot = certain(value_at(from, path * self.path_len));
        }
        row
    }

    /// Without the padding.
    pub fn own<'a>(&self, row: &'a Row) -> &'a [f64] {
        certain(row.0.get(..self.paths))
    }

    pub fn exp(&self, mut row: Row) -> Row {
        self.level.run(Elementary { row: &mut row, is_log: false });
        row
    }

    /// A value that has underflowed counts as the least normal number.
    pub fn ln(&self, mut row: Row) -> Row {
        self.level.run(Elementary { row: &mut row, is_log: true });
        row
    }
}

/// Path by path.
#[inline(always)]
pub fn combined(mut first: Row, second: &Row, combine: impl Fn(f64, f64) -> f64) -> Row {
    first.0.iter_mut().zip(&second.0).for_each(|(first, second)| *first = combine(*first, *second));
    first
}

#[inline(always)]
pub fn changed(mut row: Row, change: impl Fn(f64) -> f64) -> Row {
    row.0.iter_mut().for_each(|value| *value = change(*value));
    row
}

struct Elementary<'a> {
    row: &'a mut Row,
    is_log: bool,
}

impl Kernel for Elementary<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        for values in Abreast::<L, TOGETHER>::vectors_mut(&mut self.row.0) {
            *values =
                if self.is_log { ln_lanes(values.at_least(f64::MIN_POSITIVE)) } else { exp_lanes(*values) };
        }
    }
}
