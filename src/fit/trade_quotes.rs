//! The weighted quotes of trades that a model is calibrated to.

use super::market::refusal::{QuoteError, check_weighted, weight};
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::pricing::trades::quote::TradeQuote;
use crate::stored::Double;
use core::fmt;

/// Swaptions, caps and floors to fit, in any order. A quote's error is the model's normal volatility less its own.
///
/// It only borrows them, and each thread makes its own.
#[derive(Clone, Copy)]
pub struct TradeQuotes<'a> {
    source: Source<'a>,
    weights: &'a [Double],
}

#[derive(Clone, Copy)]
enum Source<'a> {
    Slice(&'a [TradeQuote<'a>]),
    /// One at a time, so that C's need no copy.
    #[cfg(feature = "ffi")]
    Reader {
        rows: usize,
        read: &'a dyn Fn(usize) -> Result<TradeQuote<'a>>,
    },
}

impl fmt::Debug for TradeQuotes<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_list()
            .entries((0..self.rows()).map(|row| (self.quote(row), self.weight(row))))
            .finish()
    }
}

impl<'a> TradeQuotes<'a> {
    /// `weights` multiply the squared errors; empty means equal. A quote of weight 0 is ignored, whatever is in it.
    /// The calibration checks the others.
    pub const fn new(quotes: &'a [TradeQuote<'a>], weights: &'a [Double]) -> Self {
        Self { source: Source::Slice(quotes), weights }
    }

    #[cfg(feature = "ffi")]
    pub(crate) fn read_by(
        read: &'a dyn Fn(usize) -> Result<TradeQuote<'a>>,
        rows: usize,
        weights: &'a [Double],
    ) -> Self {
        Self { source: Source::Reader { rows, read }, weights }
    }

    pub(crate) fn rows(&self) -> usize {
        match self.source {
            Source::Slice(quotes) => quotes.len(),
            #[cfg(feature = "ffi")]
            Source::Reader { rows, .. } => rows,
        }
    }

    pub(crate) fn quote(&self, row: usize) -> Result<TradeQuote<'a>> {
        match self.source {
            Source::Slice(quotes) => quotes.get(row).copied().ok_or(Error::NoQuotes),
            #[cfg(feature = "ffi")]
            Source::Reader { read, .. } => read(row),
        }
    }

    fn weight(&self, row: usize) -> f64 {
        weight(self.weights, row)
    }

    pub(crate) fn counts(&self, row: usize) -> bool {
        self.weight(row) > 0.0
    }

    /// The rows that have a weight.
    pub(crate) fn counted(&self) -> impl Iterator<Item = usize> {
        (0..self.rows()).filter(|&row| self.counts(row))
    }

    /// Checks the weights, and all of each counted quote that needs no curve. At least one must count.
    pub(crate) fn check(&self) -> Result<(), QuoteError> {
        check_weighted(self.rows(), self.weights, &|row| self.quote(row)?.expiry().map(|_| ()))?;
        Ok(check::require(self.counted().next().is_some(), Error::NoQuotes)?)
    }

    /// Checks them, and gives a double for each and the most that any needs by `len_of`. That may refuse one that counts.
    pub(crate) fn workspace_len(
        &self,
        len_of: &dyn Fn(&TradeQuote) -> Result<usize>,
    ) -> Result<usize, QuoteError> {
        self.check()?;
        let mut longest = 0;
        for row in 0..self.rows() {
            match self.quote(row).and_then(|quote| len_of(&quote)) {
                Ok(len) => longest = longest.max(len),
                Err(cause) if self.counts(row) => return Err(QuoteError::at(row, cause)),
                Err(_) => {}
            }
        }
        Ok(self.rows().checked_add(longest).ok_or(Error::SizeOverflow)?)
    }

    /// Of quotes that have been checked.
    pub(crate) fn shares(&self) -> Shares<'a> {
        let weights = || self.counted().map(|row| self.weight(row));
        let largest = weights().fold(0.0, f64::larger);
        Shares { weights: self.weights, largest, total: weights().map(|weight| weight / largest).sum() }
    }

    /// A caller's room for each quote's error, which may be empty.
    pub(crate) fn residuals<'r>(&self, room: &'r mut [Double]) -> Result<&'r mut [Double]> {
        if room.is_empty() { Ok(room) } else { check::output(room, self.rows()) }
    }
}

/// Each quote's part of all the weights.
#[derive(Clone, Copy)]
pub struct Shares<'a> {
    weights: &'a [Double],
    largest: f64,
    /// In units of the largest, which keeps it finite.
    total: f64,
}

impl Shares<'_> {
    pub fn of(&self, row: usize) -> f64 {
        weight(self.weights, row) / self.largest / self.total
    }
}
