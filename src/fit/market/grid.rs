//! The values at which a search holds its first parameter, and the dips in a profile over them.

use crate::math::{Extremes, exp, hypot, ln};

/// A profile has a dip where it falls below this share of the point before. Less could be a plateau's rounding.
const DIP: f64 = 0.999;

/// Even in asinh, so that small values are sampled as finely as their size.
#[derive(Clone, Copy)]
pub struct Grid {
    pub count: u32,
    unit: f64,
    first: f64,
    last: f64,
}

impl Grid {
    pub fn new((low, high): (f64, f64), typical: f64, starts: u32) -> Self {
        let unit = 0.5 * typical;
        let stretch = |x: f64| ln((x.abs() + hypot(x, unit)) / unit).copysign(x);
        Self { count: if low < high { starts } else { 1 }, unit, first: stretch(low), last: stretch(high) }
    }

    /// The middle of a cell.
    pub fn value(&self, index: u32) -> f64 {
        self.at(f64::from(index) + 0.5)
    }

    /// Whether `x` lies between the two neighbours of a value.
    pub fn is_beside(&self, index: u32, x: f64) -> bool {
        self.at(f64::from(index) - 0.5) <= x && x <= self.at(f64::from(index) + 1.5)
    }

    fn at(&self, cells: f64) -> f64 {
        let growth = exp(self.first + (self.last - self.first) * cells / f64::from(self.count));
        0.5 * self.unit * (growth - 1.0 / growth)
    }
}

/// Finds the dips in a profile, as its points come in order.
pub struct Dips<T> {
    before: f64,
    current: Option<(T, f64)>,
}

impl<T> Dips<T> {
    pub const fn new() -> Self {
        Self { before: f64::INFINITY, current: None }
    }

    /// Takes a point with its squares, or `None` for a gap or the end. Gives the point before, if that is a dip.
    pub fn next(&mut self, next: Option<(T, f64)>) -> Option<T> {
        let after = next.as_ref().map_or(f64::INFINITY, |(_, squares)| *squares);
        let before = core::mem::replace(&mut self.before, f64::INFINITY);
        let (point, squares) = core::mem::replace(&mut self.current, next)?;
        self.before = squares;
        (squares < DIP * before.smaller(f64::MAX) && squares * DIP <= after).then_some(point)
    }
}
