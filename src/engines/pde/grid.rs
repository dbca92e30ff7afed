//! Where a grid's nodes lie.

use crate::check;
use crate::error::{Error, Result};
use crate::math::{Extremes, exp, hypot, ln};

/// Some states, from `low` to `high`.
#[derive(Clone, Copy)]
pub struct Range {
    pub low: f64,
    pub high: f64,
}

impl Range {
    pub fn contains(self, x: f64) -> bool {
        self.low <= x && x <= self.high
    }
}

/// Nodes are nearly even within `core`, and thin out in proportion to their distance from it. With a finite
/// `pole` that is so of the log of their height above it.
#[derive(Clone, Copy)]
pub struct Grid {
    pub whole: Range,
    /// What the process seldom leaves.
    pub likely: Range,
    pub core: Range,
    pub pole: f64,
    /// The model's floor, if the grid runs down to it.
    pub floor: Option<f64>,
}

impl Grid {
    /// Gives `slots` increasing nodes, from number `first` of those that cut the grid into `intervals`.
    pub fn write_nodes<T>(
        &self,
        intervals: usize,
        first: usize,
        slots: &mut [T],
        place: impl Fn(&mut T, f64),
    ) -> Result<()> {
        let (centre, width) = self.centre_and_width();
        let lowest = self.coordinate(self.whole.low);
        let highest = self.coordinate(self.whole.high);
        let mut previous = f64::NEG_INFINITY;
        for (index, slot) in (first..).zip(slots) {
            let growth = exp(lowest + (highest - lowest) * (index as f64 / intervals as f64));
            let level = centre + 0.5 * width * (growth - 1.0 / growth);
            let x = if self.pole.is_finite() { self.pole + exp(level) } else { level };
            let x = if index == 0 { self.whole.low } else { x };
            check::require(previous < x && x.is_finite(), Error::Overflow)?;
            place(slot, x);
            previous = x;
        }
        Ok(())
    }

    /// The numbers of the first and the last node that are needed to cover the likely states.
    pub fn likely_nodes(&self, intervals: usize) -> (usize, usize) {
        let lowest = self.coordinate(self.whole.low);
        let per_unit = intervals as f64 / (self.coordinate(self.whole.high) - lowest);
        let number = |x: f64| ((self.coordinate(x) - lowest) * per_unit).larger(0.0) as usize;
        let first = if self.floor.is_some() { 0 } else { number(self.likely.low).saturating_sub(1) };
        let last = number(self.likely.high).saturating_add(2).min(intervals);
        if first < last.saturating_sub(3) { (first, last) } else { (0, intervals) }
    }

    fn level(&self, x: f64) -> f64 {
        if self.pole.is_finite() { ln(x - self.pole) } else { x }
    }

    fn centre_and_width(&self) -> (f64, f64) {
        let (low, high) = (self.level(self.core.low), self.level(self.core.high));
        (0.5 * (low + high), 0.5 * (high - low))
    }

    /// The inverse hyperbolic sine of the level's distance from the centre, in which nodes are even.
    fn coordinate(&self, x: f64) -> f64 {
        let (centre, width) = self.centre_and_width();
        let distance = (self.level(x) - centre) / width;
        ln(distance.abs() + hypot(distance, 1.0)).copysign(distance)
    }
}
