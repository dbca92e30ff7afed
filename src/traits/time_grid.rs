//! The times that a path steps through.

use crate::certain::certain;
use crate::stored::{Double, value_at};
use core::num::NonZeroU32;

#[derive(Clone, Copy, Debug)]
pub struct TimeGrid<'a> {
    pub horizon: f64,
    pub steps: NonZeroU32,
    /// The end of each step. Empty for equal steps.
    pub times: &'a [Double],
}

impl TimeGrid<'_> {
    /// After this many steps.
    #[cfg_attr(compact, inline(never))]
    pub fn time(&self, steps: u32) -> f64 {
        let uniform = || self.horizon * (f64::from(steps) / f64::from(self.steps.get()));
        value_at(self.times, (steps as usize).wrapping_sub(1)).unwrap_or_else(uniform)
    }

    #[cfg_attr(compact, inline(never))]
    pub fn step_length(&self, step: u32) -> f64 {
        if self.times.is_empty() {
            self.horizon / f64::from(self.steps.get())
        } else {
            self.time(step + 1) - self.time(step)
        }
    }

    pub fn longest_step(&self) -> f64 {
        // Doubles that are not negative order as their bits do.
        let longest =
            (0..(self.times.len() as u32).max(1)).map(|step| self.step_length(step).abs().to_bits()).max();
        f64::from_bits(certain(longest))
    }
}
