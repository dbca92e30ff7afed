//! Discount curves over the caller's arrays.

mod interpolation;
mod quotes;

pub use interpolation::Interpolation;
pub use quotes::{FixedCurve, QuoteKind};

use crate::certain::impossible;
use crate::check;
use crate::error::{Error, Result};
use crate::stored::{Double, Stored, value_at};
use interpolation::Segment;

/// A discount curve: continuously compounded zero rates at increasing times, borrowed from the caller.
///
/// Beyond the last time the instantaneous forward stays at its last value. Where the forward jumps, it
/// takes the value that follows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curve<'a> {
    times: &'a [Double],
    zero_rates: &'a [Double],
    interpolation: Interpolation,
}

impl<'a> Curve<'a> {
    /// A curve through these zero rates. One at time 0 is used by [`Interpolation::LinearZero`] only.
    pub fn new(times: &'a [Double], zero_rates: &'a [Double], interpolation: Interpolation) -> Result<Self> {
        check_pillars(times, zero_rates)?;
        check::all_finite(zero_rates, Error::BadRate)?;
        Ok(Self::unchecked(times, zero_rates, interpolation))
    }

    fn unchecked(times: &'a [Double], zero_rates: &'a [Double], interpolation: Interpolation) -> Self {
        match (times, zero_rates) {
            ([first, times @ ..], [_, zero_rates @ ..])
                if first.get() == 0.0 && interpolation != Interpolation::LinearZero =>
            {
                Self { times, zero_rates, interpolation }
            }
            _ => Self { times, zero_rates, interpolation },
        }
    }

    /// The times of the pillars.
    pub const fn times(&self) -> &'a [Double] {
        self.times
    }

    /// The continuously compounded zero rates at the pillars.
    pub const fn zero_rates(&self) -> &'a [Double] {
        self.zero_rates
    }

    /// How the curve runs between the pillars.
    pub const fn interpolation(&self) -> Interpolation {
        self.interpolation
    }

    /// The continuously compounded zero rate.
    pub fn zero_yield(&self, tau: f64) -> Result<f64> {
        check::result(self.mean_forward(0.0, check::time(tau)?))
    }

    /// The instantaneous forward rate.
    pub fn forward(&self, tau: f64) -> Result<f64> {
        check::result(self.unchecked_forward(check::time(tau)?))
    }

    pub(crate) fn unchecked_forward(&self, t: f64) -> f64 {
        self.segment(self.index(t)).mean_forward(t, 0.0)
    }

    /// The forward's slope, leaving out its jumps.
    pub(crate) fn forward_slope(&self, t: f64) -> f64 {
        self.segment(self.index(t)).forward_slope(t)
    }

    /// The mean of the forward over [t, t + tau], summed by pieces so that a short span does not cancel.
    pub(crate) fn mean_forward(&self, t: f64, tau: f64) -> f64 {
        let first = self.index(t);
        let last = self.index(t + tau);
        if first == last {
            return self.segment(first).mean_forward(t, tau);
        }
        let head_end = self.pillar(first + 1);
        let tail_start = self.pillar(last);
        let head_length = head_end.time - t;
        let tail_length = (t - tail_start.time) + tau;
        let head = head_length * self.segment(first).mean_forward(t, head_length);
        let middle = tail_start.integral() - head_end.integral();
        let tail = tail_length * self.segment(last).mean_forward(tail_start.time, tail_length);
        (middle + (head + tail)) / tau
    }

    /// The number of pillars up to `t`.
    fn index(&self, t: f64) -> usize {
        self.times.partition_point(|time| time.get() <= t)
    }

    fn segment(&self, index: usize) -> Segment {
        Segment::new(self, index)
    }

    /// Counted from 1. Pillar 0 is the origin, with the first zero rate.
    fn pillar(&self, number: usize) -> Pillar {
        let index = number.saturating_sub(1);
        let Some(time) = value_at(self.times, index) else { return impossible() };
        let Some(zero_rate) = value_at(self.zero_rates, index) else { return impossible() };
        Pillar { time: if number == 0 { 0.0 } else { time }, zero_rate }
    }
}

#[derive(Clone, Copy)]
struct Pillar {
    time: f64,
    zero_rate: f64,
}

/// NaN, so that a pillar that is not there cannot pass as a rate in a released build either.
impl Default for Pillar {
    fn default() -> Self {
        Self { time: f64::NAN, zero_rate: f64::NAN }
    }
}

impl Pillar {
    /// −ln of the discount factor.
    fn integral(self) -> f64 {
        self.time * self.zero_rate
    }
}

fn check_pillars(times: &[Double], quotes: &[Double]) -> Result<()> {
    check::require(times.len() == quotes.len(), Error::LengthMismatch)?;
    check::increasing_times(times)?;
    check::require(times.last().is_some_and(|last| last.get() > 0.0), Error::TooFewTimes)
}
