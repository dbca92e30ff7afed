//! Estimation from a history of rates.

pub mod chart;
pub mod domain;
pub mod errors;
pub mod gaussian;
pub mod gmm;
pub mod lag;
pub mod likelihood;
mod moments;
pub mod options;
pub mod outcome;
pub mod running;
pub mod search;
pub mod wedge;

use crate::check;
use crate::error::{Error, Result};
use crate::stored::{Double, Stored, value_at, values};
use options::Bounds;

/// Two coefficients and a variance need three pairs.
const MIN_OBSERVATIONS: usize = 4;
/// The share of a day by which rounding may move a time that counts years from 0.
const TIME_ROUNDING: f64 = 1e-10;

/// Observed short rates, oldest first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct History<'a> {
    rates: &'a [Double],
    /// Empty for even spacing.
    times: &'a [Double],
    /// The mean step.
    pub(crate) dt: f64,
    shift: f64,
}

/// One step of a history.
#[derive(Clone, Copy)]
pub struct Pair {
    pub from: f64,
    pub to: f64,
    pub dt: f64,
}

impl<'a> History<'a> {
    /// Rates `dt` years apart: 0.25 for quarters, 1/252 for trading days.
    pub fn evenly_spaced(rates: &'a [Double], dt: f64) -> Result<Self> {
        Self { rates, times: &[], dt: check::positive(dt, Error::BadDt)?, shift: 0.0 }.checked()
    }

    /// Rates at increasing times, in years from any origin at or before the first.
    pub fn at_times(rates: &'a [Double], times: &'a [Double]) -> Result<Self> {
        check::require(rates.len() == times.len(), Error::LengthMismatch)?;
        check::increasing_times(times)?;
        let span = times.last().zip(times.first()).map_or(0.0, |(last, first)| last.get() - first.get());
        Self { rates, times, dt: span / (rates.len() as f64 - 1.0), shift: 0.0 }.checked()
    }

    fn checked(self) -> Result<Self> {
        check::all_finite(self.rates, Error::BadRate)?;
        check::require(self.rates.len() >= MIN_OBSERVATIONS, Error::TooFewObservations).map(|()| self)
    }

    /// Adds `shift` to every rate, so that CIR or CKLS can be fitted to rates at or below zero. The
    /// estimates are then those of the shifted rate.
    pub fn with_shift(self, shift: f64) -> Result<Self> {
        Ok(Self { shift: check::finite(shift, Error::BadShift)?, ..self })
    }

    /// Counts time in trading days: every step gets the mean length, so that a weekend is as long as a night.
    /// This suits daily market rates, which move little while the market is shut.
    pub fn by_trading_days(self) -> Self {
        Self { times: &[], ..self }
    }

    /// The index of the rate behind [`Error::NonPositiveRate`].
    pub fn first_non_positive(&self) -> Option<usize> {
        values(self.rates).position(|r| r + self.shift <= 0.0)
    }

    pub(crate) fn check_positive(&self) -> Result<()> {
        check::require(self.first_non_positive().is_none(), Error::NonPositiveRate)
    }

    pub(crate) fn pairs(&self) -> impl Iterator<Item = Pair> + Clone + use<'a> {
        let Self { rates, times, dt, shift } = *self;
        values(rates).zip(values(rates).skip(1)).enumerate().map(move |(i, (from, to))| {
            let dt = value_at(times, i).zip(value_at(times, i + 1)).map_or(dt, |(start, end)| end - start);
            Pair { from: from + shift, to: to + shift, dt }
        })
    }

    pub(crate) fn steps(&self) -> f64 {
        self.rates.len() as f64 - 1.0
    }

    pub(crate) fn years(&self) -> f64 {
        self.steps() * self.dt
    }

    /// The shortest and the longest step.
    fn step_range(&self) -> Bounds {
        Bounds::around(self.pairs().map(|pair| pair.dt))
    }

    /// Whether the steps differ by no more than the rounding of their times might explain.
    fn is_even(&self) -> bool {
        let steps = self.step_range();
        steps.high - steps.low <= TIME_ROUNDING * steps.low
    }
}
