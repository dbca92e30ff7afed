//! Reading rate files.

use super::memory::{Argument, Input, Output, Span, answer_with, choice, input, output, read_options};
use super::sr_status;
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::series::{self, Column, Date, DateOrder, SeriesError, SeriesReader, Unit};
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

unsafe fn text<'a>(pointer: *const c_char, len: usize, if_invalid: Error) -> Result<&'a str> {
    core::str::from_utf8(unsafe { input(pointer.cast::<u8>(), len)? }).map_err(|_| if_invalid)
}

unsafe fn column<'a>(name: *const c_char, name_len: usize, position: u32) -> Result<Column<'a>> {
    match (unsafe { text(name, name_len, Error::BadColumn)? }, position) {
        ("", 0) => Ok(Column::Only),
        ("", position) => Ok(Column::Position(position)),
        (name, 0) => Ok(Column::Named(name)),
        _ => Err(Error::BadColumn),
    }
}

fn span_of_name(column: Column) -> Span {
    if let Column::Named(name) = column { Span::of(name.as_bytes()) } else { Span::NONE }
}

impl Argument for sr_series_options {
    type Checked<'a> = (Column<'a>, DateOrder);

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let column = unsafe { column(self.name, self.name_len, self.position)? };
        let orders = [DateOrder::FromFile, DateOrder::DayFirst, DateOrder::MonthFirst];
        Ok((column, choice(self.date_order, &orders, Error::BadDateOrder)?))
    }
}

/// Which rows to read, and their dates. Zeros, or a null pointer, read all rows.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_row_options {
    /// Conditions that a row must all meet, in UTF-8: `Type=SOFR`, or `REF_AREA=USA; FREQ=M`.
    pub filter: *const c_char,
    pub filter_len: usize,
    /// The heading of the column of dates.
    pub date_name: *const c_char,
    pub date_name_len: usize,
    /// Or its position, counted from 1.
    pub date_position: u32,
    /// The range of dates, both ends included, as year * 10000 + month * 100 + day. 0 leaves that end open.
    pub from_date: u32,
    pub to_date: u32,
    /// Two-digit years stand for this year and the 99 after it. 0 means 1940.
    pub first_year: u32,
    /// Must be 0.
    pub reserved: [u32; 8],
}

pub struct RowOptions<'a> {
    filter: &'a str,
    date_column: Column<'a>,
    from: Option<Date>,
    to: Option<Date>,
    first_year: u16,
}

impl Argument for sr_row_options {
    type Checked<'a> = RowOptions<'a>;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        check::require(self.reserved.iter().all(|&word| word == 0), Error::Reserved)?;
        Ok(RowOptions {
            filter: unsafe { text(self.filter, self.filter_len, Error::BadFilter)? },
            date_column: unsafe { column(self.date_name, self.date_name_len, self.date_position)? },
            from: unpacked(self.from_date)?,
            to: unpacked(self.to_date)?,
            first_year: self.first_year.try_into().map_err(|_| Error::BadFirstYear)?,
        })
    }
}

impl<'a> RowOptions<'a> {
    fn applied_to(&self, reader: SeriesReader<'a>) -> SeriesReader<'a> {
        let reader = reader
            .with_filter(self.filter)
            .with_date_column(self.date_column)
            .with_date_range(self.from, self.to);
        if self.first_year == 0 { reader } else { reader.with_first_year(self.first_year) }
    }
}

/// What was read, or where reading stopped.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_series {
    /// How many rates. After `SR_OUTPUT_TOO_SHORT`, how many there is to make room for.
    pub n: u64,
    /// How many of the chosen rows had no rate, or an average over other rows.
    pub skipped: u64,
    /// After a failure, the line at fault, counted from 1; or 0.
    pub line: u64,
    /// As year * 10000 + month * 100 + day.
    pub first_date: u32,
    pub last_date: u32,
    /// The column that was read, counted from 1. After `SR_LONG_FORMAT`, the column to filter on.
    pub column: u32,
    pub reserved: u32,
}

fn packed(Date { year, month, day }: Date) -> u32 {
    10_000 * u32::from(year) + 100 * u32::from(month) + u32::from(day)
}

fn unpacked(date: u32) -> Result<Option<Date>> {
    let year = (date / 10_000).try_into().map_err(|_| Error::BadDateRange)?;
    Ok((date != 0).then_some(Date { year, month: (date / 100 % 100) as u8, day: (date % 100) as u8 }))
}

/// Reads a CSV file's bytes into rates, as decimals, and their times, in years from the first date, oldest first.
pub unsafe fn sr_series_read(
    bytes: *const u8,
    bytes_len: usize,
    unit: u32,
    options: *const sr_series_options,
    times: Output<f64>,
    rates: Output<f64>,
    out: *mut sr_series,
) -> sr_status {
    unsafe { sr_series_read_with(bytes, bytes_len, unit, options, core::ptr::null(), times, rates, out) }
}

/// As `sr_series_read`, with a choice of rows and of their dates.
pub unsafe fn sr_series_read_with(
    bytes: *const u8,
    bytes_len: usize,
    unit: u32,
    options: *const sr_series_options,
    row_options: *const sr_row_options,
    times: Output<f64>,
    rates: Output<f64>,
    out: *mut sr_series,
) -> sr_status {
    let mut summary = sr_series::default();
    let mut read = || {
        check::require(!out.is_null(), Error::NullOutput)?;
        let (bytes, (column, date_order)) = unsafe { (input(bytes, bytes_len)?, read_options(options)?) };
        let unit = choice(unit.wrapping_sub(SR_DECIMAL), &[Unit::Decimal, Unit::Percent], Error::BadUnit)?;
        let rows = unsafe { read_options(row_options)? };
        let (file, filter) = (Span::of(bytes), Span::of(rows.filter.as_bytes()));
        let (name, date_name) = (span_of_name(column), span_of_name(rows.date_column));
        let times = unsafe { output(times, &[file, filter, name, date_name])? };
        let rates = unsafe { output(rates, &[file, filter, name, date_name, Span::of(times)])? };
        let reader = rows.applied_to(SeriesReader::new(unit).with_column(column).with_date_order(date_order));
        let series = reader.read(bytes, times, rates).map_err(|SeriesError { cause, line }| {
            summary.line = line as u64;
            if cause == Error::OutputTooShort {
                summary.n = certain(reader.len(bytes).ok()) as u64;
            }
            if cause == Error::LongFormat {
                summary.column = certain(reader.column_to_filter(bytes, line));
            }
            cause
        })?;
        summary.n = series.len as u64;
        summary.skipped = series.skipped as u64;
        summary.column = series.column;
        summary.first_date = packed(series.first_date);
        summary.last_date = packed(series.last_date);
        Ok(())
    };
    let outcome = read();
    unsafe { answer_with(out, summary, outcome) }
}

/// Lists a file's columns in UTF-8, a line for each: its heading, a tab, and its cell in the first row of data.
/// `out` is the length, and no NUL is added. With a `text_len` of 0 it only gives the length.
pub unsafe fn sr_series_columns(bytes: Input<u8>, text: Output<u8>) -> Result<usize> {
    series::columns(bytes, unsafe { output(text, &[Span::of(bytes)])? }).map_err(|error| error.cause)
}
