//! Discount curves over the caller's arrays.

mod gradient;
mod interpolation;
pub mod onwards;
mod par_yields;
mod quotes;
pub mod regulatory;
mod soundness;

pub use interpolation::Interpolation;
pub use quotes::{FixedCurve, QuoteKind};

use crate::certain::impossible;
use crate::check;
use crate::error::{Error, Result};
use crate::stored::{Double, Stored, value_at, values};
use interpolation::Segment;
use onwards::Onwards;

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
    #[cfg_attr(not(compact), inline(always))]
    pub fn new(times: &'a [Double], zero_rates: &'a [Double], interpolation: Interpolation) -> Result<Self> {
        if !soundness::is_surely_sound(times, zero_rates) {
            check_zero_rates(times, zero_rates)?;
        }
        Ok(Self::unchecked(times, zero_rates, interpolation))
    }

    #[cfg_attr(not(compact), inline(always))]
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

    /// The numbers that tell it from another curve. Stored tallies hold a hash of them.
    pub(crate) fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[f64::from(self.interpolation as u8)]);
        values(self.times).chain(values(self.zero_rates)).for_each(|value| feed(&[value]));
    }

    pub(crate) fn unchecked_forward(&self, t: f64) -> f64 {
        self.segment_at(t).mean_forward(t, 0.0)
    }

    /// The forward's slope, leaving out its jumps.
    pub(crate) fn forward_slope(&self, t: f64) -> f64 {
        self.segment_at(t).forward_slope(t)
    }

    /// The mean of the forward over [t, t + tau].
    pub(crate) fn mean_forward(&self, t: f64, tau: f64) -> f64 {
        self.onwards(t).mean_forward(tau)
    }

    /// For many spans that start at `t`.
    #[cfg_attr(not(compact), inline(always))]
    pub(crate) fn onwards(&self, t: f64) -> Onwards<'a> {
        Onwards::new(*self, t)
    }

    /// The forward's integral up to `t`, which is −ln of the discount factor.
    #[cfg_attr(not(compact), inline(always))]
    pub(crate) fn integral(&self, t: f64) -> f64 {
        let segment = self.segment_at(t);
        let length = t - segment.from.time;
        segment.from.integral() + length * segment.mean_forward(segment.from.time, length)
    }

    #[cfg_attr(not(compact), inline(always))]
    fn segment_at(&self, t: f64) -> Segment {
        Segment::new(self, self.index(t))
    }

    /// The number of pillars up to `t`.
    #[cfg_attr(not(compact), inline(always))]
    fn index(&self, t: f64) -> usize {
        let (Some(first), Some(last)) = (self.times.first(), self.times.last()) else { return impossible() };
        if t < first.get() {
            return 0;
        }
        // Long curves mostly have evenly spaced pillars, and a search would take longer than all the rest.
        let gaps = (self.times.len() - 1) as u32;
        let before = ((t - first.get()) * (f64::from(gaps) / (last.get() - first.get()))) as u32 as usize;
        match self.times.get(before..) {
            Some([low, high, ..]) if cfg!(simd) && (low.get() <= t) & (t < high.get()) => before + 1,
            _ => self.times.partition_point(|time| time.get() <= t),
        }
    }

    /// The ends of a segment, if it has two. The first starts at the origin, with the first zero rate.
    #[cfg_attr(not(compact), inline(always))]
    fn pillars_around(&self, index: usize) -> Option<[Pillar; 2]> {
        let pillar = |index: usize| {
            Some(Pillar { time: value_at(self.times, index)?, zero_rate: value_at(self.zero_rates, index)? })
        };
        let to = pillar(index)?;
        Some([if index == 0 { Pillar { time: 0.0, ..to } } else { pillar(index - 1)? }, to])
    }
}

#[derive(Clone, Copy)]
struct Pillar {
    time: f64,
    zero_rate: f64,
}

/// A pillar that is not there. It is NaN, which no time reaches and which cannot pass as a rate.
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

#[inline(never)]
fn check_zero_rates(times: &[Double], zero_rates: &[Double]) -> Result<()> {
    check_pillars(times, zero_rates)?;
    check::all_finite(zero_rates, Error::BadRate)
}

fn check_pillars(times: &[Double], quotes: &[Double]) -> Result<()> {
    check::require(times.len() == quotes.len(), Error::LengthMismatch)?;
    check::increasing_times(times)?;
    check::require(times.last().is_some_and(|last| last.get() > 0.0), Error::TooFewTimes)
}
