//! Reading rate files.

use super::memory::Argument;
use super::memory::{Span, answer_with, choice, input, output, read_options};
use super::sr_status;
use crate::series::{Column, Date, DateOrder, SeriesError, SeriesReader, Unit};
use crate::{Error, Result, check};
use core::ffi::c_char;

/// Unit of a file's numbers. It has no default: 0 is refused.
pub const SR_DECIMAL: u32 = 1;
pub const SR_PERCENT: u32 = 2;

/// Order of a date such as 01/02/2024: as a day above 12 in the file shows, or as stated.
pub const SR_FROM_FILE: u32 = 0;
pub const SR_DAY_FIRST: u32 = 1;
pub const SR_MONTH_FIRST: u32 = 2;

/// Zeros, or a null pointer, read the file's only column of numbers.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_series_options {
    /// The heading of the column, in UTF-8. Case and padding do not matter.
    pub name: *const c_char,
    pub name_len: usize,
    /// Or its position, counted from 1.
    pub position: u32,
    pub date_order: u32,
}

impl Argument for sr_series_options {
    type Checked<'a> = (Column<'a>, DateOrder);

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let column =
            match (core::str::from_utf8(unsafe { input(self.name.cast(), self.name_len)? }), self.position) {
                (Ok(""), 0) => Column::Only,
                (Ok(""), position) => Column::Position(position),
                (Ok(name), 0) => Column::Named(name),
                _ => return Err(Error::BadColumn),
            };
        Ok((
            column,
            choice(
                self.date_order,
                &[DateOrder::FromFile, DateOrder::DayFirst, DateOrder::MonthFirst],
                Error::BadDateOrder,
            )?,
        ))
    }
}

/// What was read, or where reading stopped.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_series {
    /// How many rates. After `SR_OUTPUT_TOO_SHORT`, how many there is to make room for.
    pub n: u64,
    /// How many dated rows had no rate.
    pub skipped: u64,
    /// After a failure, the line at fault, counted from 1; or 0.
    pub line: u64,
    /// As year * 10000 + month * 100 + day.
    pub first_date: u32,
    pub last_date: u32,
    /// The column that was read, counted from 1.
    pub column: u32,
    pub reserved: u32,
}

fn packed(Date { year, month, day }: Date) -> u32 {
    10_000 * u32::from(year) + 100 * u32::from(month) + u32::from(day)
}

/// Reads a CSV file's bytes into rates, as decimals, and their times, in years from the first date, oldest first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_series_read(
    bytes: *const u8,
    bytes_len: usize,
    unit: u32,
    options: *const sr_series_options,
    times: *mut f64,
    times_len: usize,
    rates: *mut f64,
    rates_len: usize,
    out: *mut sr_series,
) -> sr_status {
    let mut summary = sr_series::default();
    let mut read = || {
        check::require(!out.is_null(), Error::NullOutput)?;
        let (bytes, (column, date_order)) = unsafe { (input(bytes, bytes_len)?, read_options(options)?) };
        let unit = choice(unit.wrapping_sub(SR_DECIMAL), &[Unit::Decimal, Unit::Percent], Error::BadUnit)?;
        let name = if let Column::Named(name) = column { Span::of(name.as_bytes()) } else { Span::NONE };
        let times = unsafe { output(times, times_len, &[Span::of(bytes), name])? };
        let rates = unsafe { output(rates, rates_len, &[Span::of(bytes), name, Span::of(times)])? };
        let reader = SeriesReader::new(unit).with_column(column).with_date_order(date_order);
        let series = reader.read(bytes, times, rates).map_err(|SeriesError { cause, line }| {
            summary.line = line as u64;
            summary.n =
                if cause == Error::OutputTooShort { reader.len(bytes).unwrap_or(0) as u64 } else { 0 };
            cause
        })?;
        (summary.n, summary.skipped, summary.column) =
            (series.len as u64, series.skipped as u64, series.column);
        (summary.first_date, summary.last_date) = (packed(series.first_date), packed(series.last_date));
        Ok(())
    };
    let outcome = read();
    unsafe { answer_with(out, summary, outcome) }
}
