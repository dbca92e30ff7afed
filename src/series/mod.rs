//! Reads a dated series of rates from the bytes of a CSV file, as downloaded or as a spreadsheet saved it.

mod dates;
mod decode;
mod filter;
mod headings;
mod layout;
mod listing;
mod long_format;
mod missing;
mod months;
mod numbers;
mod observations;
mod order;
mod pairing;
mod profile;
mod rows;
mod split;
mod table;
mod words;

pub use dates::{Date, DateOrder};
pub use listing::columns;

use crate::error::Error;
use crate::stored::Double;
use core::fmt;
use layout::Layout;
use observations::Observations;

/// The unit of a file's numbers. It is never guessed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// 0.05 is 5%.
    Decimal,
    /// 5 is 5%.
    Percent,
}

/// Which column holds the rates, or their dates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Column<'a> {
    /// The only column of numbers; or, for dates, the one that goes with the rates.
    #[default]
    Only,
    /// The one with this heading, whatever its case and padding; or else the only one with these words in its heading.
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
    date_column: Column<'a>,
    filter: &'a str,
    from: Option<Date>,
    to: Option<Date>,
    first_year: Option<u16>,
}

/// What was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Series {
    /// How many rates.
    pub len: usize,
    /// How many of the chosen rows had no rate, or an average over other rows.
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

/// A fault of no one line.
const fn of_file(cause: Error) -> SeriesError {
    SeriesError { cause, line: 0 }
}

impl<'a> SeriesReader<'a> {
    /// A reader of a file's only column of numbers.
    pub const fn new(unit: Unit) -> Self {
        Self {
            unit,
            column: Column::Only,
            date_order: DateOrder::FromFile,
            date_column: Column::Only,
            filter: "",
            from: None,
            to: None,
            first_year: None,
        }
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

    /// Picks the column of dates. If it holds years, the columns of months and days beside it are used too.
    #[must_use]
    pub const fn with_date_column(self, date_column: Column<'a>) -> Self {
        Self { date_column, ..self }
    }

    /// Keeps the rows that meet every condition, as in `Type=SOFR` or `REF_AREA=USA; FREQ=M`.
    ///
    /// A condition names its column by heading or position. Case and padding do not matter.
    #[must_use]
    pub const fn with_filter(self, filter: &'a str) -> Self {
        Self { filter, ..self }
    }

    /// Keeps the rows from one date to another, both included. `None` leaves that end open.
    #[must_use]
    pub const fn with_date_range(self, from: Option<Date>, to: Option<Date>) -> Self {
        Self { from, to, ..self }
    }

    /// Reads two-digit years as this year and the 99 after it, rather than as 1940 to 2039.
    #[must_use]
    pub const fn with_first_year(self, first_year: u16) -> Self {
        Self { first_year: Some(first_year), ..self }
    }

    /// After [`Error::LongFormat`] at `line`, the column to filter on, counted from 1.
    pub fn column_to_filter(&self, bytes: &[u8], line: usize) -> Option<u32> {
        let column = long_format::key_column(&Layout::find(bytes, self).ok()?, line)?;
        Some(column as u32 + 1)
    }

    /// Runs a job on the file's rates, and tells a clash between several series from a fault in one.
    fn with_rates<T>(&self, bytes: &[u8], job: impl FnOnce(&Observations) -> Result<T>) -> Result<T> {
        let layout = Layout::find(bytes, self)?;
        job(&Observations::new(&layout)?).map_err(|error| long_format::explain(&layout, error))
    }

    /// How many rates the file holds.
    pub fn len(&self, bytes: &[u8]) -> Result<usize> {
        self.with_rates(bytes, |observations| Ok(order::survey(observations)?.len))
    }

    /// Writes the rates, as decimals, and their times, in years from the first date, oldest first.
    ///
    /// If the dates are all the same day of their months, or all month ends, a month is 1/12 of a year.
    /// Otherwise a year is 365.25 days.
    pub fn read(&self, bytes: &[u8], times: &mut [Double], rates: &mut [Double]) -> Result<Series> {
        self.with_rates(bytes, |observations| order::read(observations, times, rates))
    }
}
