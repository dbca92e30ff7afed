//! Reads a dated series of rates from the bytes of a CSV file, as downloaded or as a spreadsheet saved it.

mod dates;
mod decode;
mod layout;
mod numbers;
mod order;
mod rows;
mod split;

pub use dates::{Date, DateOrder};

use crate::Error;
use core::fmt;
use layout::Layout;

/// The unit of a file's numbers. It is never guessed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// 0.05 is 5%.
    Decimal,
    /// 5 is 5%.
    Percent,
}

/// Which column holds the rates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Column<'a> {
    /// The only column of numbers.
    #[default]
    Only,
    /// The one with this heading, whatever its case and padding.
    Named(&'a str),
    /// The one at this position, counted from 1.
    Position(u32),
}

/// How to read a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SeriesReader<'a> {
    unit: Unit,
    column: Column<'a>,
    date_order: DateOrder,
}

/// What was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Series {
    /// How many rates.
    pub len: usize,
    /// How many dated rows had no rate.
    pub skipped: usize,
    /// The column that was read, counted from 1.
    pub column: u32,
    /// The earliest date, which is time 0.
    pub first_date: Date,
    /// The latest date.
    pub last_date: Date,
}

/// Why a file was refused, and where.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SeriesError {
    /// The cause.
    pub cause: Error,
    /// Counted from 1; 0 if no one line is at fault.
    pub line: usize,
}

impl fmt::Display for SeriesError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.line == 0 {
            self.cause.fmt(formatter)
        } else {
            write!(formatter, "line {}: {}", self.line, self.cause)
        }
    }
}

impl core::error::Error for SeriesError {}

type Result<T> = core::result::Result<T, SeriesError>;

fn require(condition: bool, cause: Error, line: usize) -> Result<()> {
    if condition { Ok(()) } else { Err(SeriesError { cause, line }) }
}

impl<'a> SeriesReader<'a> {
    /// A reader of a file's only column of numbers.
    pub const fn new(unit: Unit) -> Self {
        Self { unit, column: Column::Only, date_order: DateOrder::FromFile }
    }

    /// Picks the column.
    #[must_use]
    pub const fn with_column(self, column: Column<'a>) -> Self {
        Self { column, ..self }
    }

    /// Says how to read a date such as 01/02/2024.
    #[must_use]
    pub const fn with_date_order(self, date_order: DateOrder) -> Self {
        Self { date_order, ..self }
    }

    /// How many rates the file holds.
    pub fn len(&self, bytes: &[u8]) -> Result<usize> {
        Ok(order::survey(&Layout::find(bytes, self)?)?.len)
    }

    /// Writes the rates, as decimals, and their times, in years from the first date, oldest first.
    ///
    /// If the dates are all the same day of their months, or all month ends, a month is 1/12 of a year.
    /// Otherwise a year is 365.25 days.
    pub fn read(&self, bytes: &[u8], times: &mut [f64], rates: &mut [f64]) -> Result<Series> {
        order::read(&Layout::find(bytes, self)?, times, rates)
    }
}
