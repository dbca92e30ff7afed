//! Which quotes count, and which of them is at fault.

use crate::check;
use crate::error::{Error, Result};
use crate::stored::{Double, value_at};
use core::fmt;

/// Why a calibration was refused, and for which quote.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct QuoteError {
    /// The cause.
    pub cause: Error,
    /// The index of the first quote at fault, if one is.
    pub quote: Option<usize>,
}

impl QuoteError {
    pub(crate) const fn at(row: usize, cause: Error) -> Self {
        Self { cause, quote: Some(row) }
    }
}

// There is no conversion the other way. A second `From` for `Error` would stop callers' closures from inferring
// their error type through `?`.
impl From<Error> for QuoteError {
    fn from(cause: Error) -> Self {
        Self { cause, quote: None }
    }
}

impl fmt::Display for QuoteError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.quote {
            Some(row) => write!(formatter, "the quote at index {row}: {}", self.cause),
            None => self.cause.fmt(formatter),
        }
    }
}

impl core::error::Error for QuoteError {}

/// No weights at all mean equal ones.
pub fn weight(weights: &[Double], row: usize) -> f64 {
    value_at(weights, row).unwrap_or(1.0)
}

/// Checks each weight, and each quote whose weight is not 0.
pub fn check_weighted(
    rows: usize,
    weights: &[Double],
    check_quote: &dyn Fn(usize) -> Result<(), Error>,
) -> Result<(), QuoteError> {
    check::require(weights.is_empty() || weights.len() == rows, Error::LengthMismatch)?;
    for row in 0..rows {
        let at_row = |cause| QuoteError::at(row, cause);
        if check::non_negative(weight(weights, row), Error::BadWeight).map_err(at_row)? > 0.0 {
            check_quote(row).map_err(at_row)?;
        }
    }
    Ok(())
}
