//! What a validation reports.

use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;

/// The share of a figure that a long path's rounding may reach.
pub const ROUNDING: f64 = 1e-12;

/// A test of a set of scenarios. Each says what its rows are, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValidationTest {
    /// For each recorded time after the start: the mean of the deflator, of each tenor's bond times the deflator, and
    /// of each index times the deflator, against their values today.
    Martingales,
    /// For each swaption: the normal volatility that the scenarios imply, against the model's.
    Swaptions,
    /// For each pair of the short rate and the indices, row after row of the lower triangle: the correlation of their
    /// shocks from record to record, over all times.
    Correlations,
    /// For the short rate and each index: the yearly volatility of those shocks.
    Volatilities,
}

/// One figure of the scenarios, beside what it should be.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ValidationRow {
    /// The recorded time, a swaption's expiry, or the horizon for a figure over all times.
    pub time: f64,
    /// The input behind the figure: the market's volatility, a correlation, an index's root mean square σ, or
    /// a quantile's probability. Otherwise 0.
    pub given: f64,
    /// The model's.
    pub expected: f64,
    /// The scenarios'.
    pub realised: f64,
    /// That of `realised`, for the simulation's kind of sampling.
    pub standard_error: f64,
    /// How many standard errors it is above the model's.
    pub score: f64,
    /// Its place in a record, from 0.
    pub column: usize,
    /// The same for the second of a correlation's pair.
    pub other_column: usize,
    /// The model has no formula for this figure, so `expected` is only a guide and the score is no test.
    pub is_approximate: bool,
}

impl ValidationRow {
    /// Fills in the score. An error below `least_error` is rounding, and counts as that much.
    pub(super) fn scored(self, least_error: f64) -> Result<Self> {
        let error = self.standard_error.larger(least_error).larger(f64::MIN_POSITIVE);
        Self { score: (self.realised - self.expected) / error, ..self }.checked()
    }

    pub(super) fn checked(self) -> Result<Self> {
        let Self { time, given, expected, realised, standard_error, score, .. } = self;
        check::all_finite(&[time, given, expected, realised, standard_error, score], Error::Overflow)
            .map(|()| self)
    }
}
