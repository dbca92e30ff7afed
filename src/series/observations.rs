//! Settles what the dates and the numbers mean, and so which rows are observations.

use super::dates::Period;
use super::layout::Layout;
use super::missing::{Look, is_in_keeping, look};
use super::numbers::{Content, Number};
use super::rows::{Row, each_row};
use super::{Date, DateOrder, Result, SeriesError, Unit, require};
use crate::error::Error;
use crate::math::Extremes;

/// With a stated first year, neighbours this far apart show that two-digit years have wrapped around.
const WRAPPED_YEARS: u16 = 90;

fn is_day_first(layout: &Layout) -> Result<bool> {
    let mut shown = None;
    let mut doubt = None;
    if layout.reader.date_order != DateOrder::FromFile {
        return Ok(layout.reader.date_order == DateOrder::DayFirst);
    }
    // Rows that are filtered out show the order as well as any.
    each_row(layout, &mut |Row { line, date, passes_filter, .. }| {
        match (date.day_first, date.month_first) {
            (Some(a), Some(b)) => {
                doubt = doubt.or((a != b && !date.has_dots && passes_filter).then_some(line))
            }
            (day_first, _) => shown = shown.or(Some(day_first.is_some())),
        }
        Ok(())
    })?;
    match (shown, doubt) {
        (Some(day_first), _) => Ok(day_first),
        (None, Some(line)) => Err(SeriesError { cause: Error::AmbiguousDate, line }),
        (None, None) => Ok(true),
    }
}

/// How the rates so far were written.
#[derive(Default)]
struct Style {
    decimal_mark: Option<char>,
    has_percent_sign: Option<bool>,
}

impl Style {
    fn rate(&mut self, number: Number, unit: Unit, line: usize) -> Result<f64> {
        require(!number.has_percent_sign || unit == Unit::Percent, Error::PercentSign, line)?;
        let same_mark = number.decimal_mark.is_none_or(|mark| *self.decimal_mark.get_or_insert(mark) == mark);
        let same_sign = number.value == 0.0
            || *self.has_percent_sign.get_or_insert(number.has_percent_sign) == number.has_percent_sign;
        require(same_mark && same_sign, Error::MixedNumbers, line)?;
        Ok(if unit == Unit::Percent { number.value / 100.0 } else { number.value })
    }
}

/// Only the order of the rows can show that the century is right.
#[derive(Default)]
struct CenturyCheck {
    previous: Option<Date>,
    has_risen: bool,
    has_fallen: bool,
    has_wrapped: bool,
}

impl CenturyCheck {
    fn is_plausible(&mut self, date: Date, is_stated: bool) -> bool {
        if let Some(previous) = self.previous.replace(date) {
            self.has_risen |= date > previous;
            self.has_fallen |= date < previous;
            self.has_wrapped |= date.year.abs_diff(previous.year) >= WRAPPED_YEARS;
        }
        !(self.has_risen && self.has_fallen) || (is_stated && !self.has_wrapped)
    }
}

/// The rows with a number for one length of period.
#[derive(Clone, Copy)]
struct Extent {
    period: Period,
    rows: usize,
    first_month: i32,
    last_month: i32,
}

pub struct Observations<'a> {
    pub layout: &'a Layout<'a>,
    day_first: bool,
    /// The rows for the shortest period.
    finest: Option<Extent>,
    most_rows_of_a_period: usize,
    /// Then `2024-01-01` and `Feb 2024` are two spellings of one period.
    days_are_months: bool,
    /// Of the numbers that can only be rates.
    first_rate: f64,
    largest_rate: f64,
}

impl<'a> Observations<'a> {
    pub fn new(layout: &'a Layout<'a>) -> Result<Self> {
        let mut found = Self {
            layout,
            day_first: is_day_first(layout)?,
            finest: None,
            most_rows_of_a_period: 0,
            days_are_months: true,
            first_rate: 0.0,
            largest_rate: 0.0,
        };
        let (mut extents, mut first_rate, mut has_rows) = ([None::<Extent>; 4], None, false);
        each_row(layout, &mut |row| {
            let Some(date) = found.date_of(&row)?.filter(|&date| found.is_in_range(date)) else {
                return Ok(());
            };
            has_rows = true;
            let Content::Number(Number { value, .. }) = row.rate else { return Ok(()) };
            if look(value, layout.reader.unit) == Look::Rate {
                first_rate.get_or_insert(value);
                found.largest_rate = found.largest_rate.larger(value.abs());
            }
            let (period, month) = (row.date.period, date.months());
            let extent = extents[period as usize].get_or_insert(Extent {
                period,
                rows: 0,
                first_month: month,
                last_month: month,
            });
            extent.rows += 1;
            extent.first_month = extent.first_month.min(month);
            extent.last_month = extent.last_month.max(month);
            found.most_rows_of_a_period = found.most_rows_of_a_period.max(extent.rows);
            found.days_are_months &= date.day == 1;
            Ok(())
        })?;
        let is_selective = layout.filter.len() > 0 || layout.reader.from.or(layout.reader.to).is_some();
        require(has_rows || !is_selective, Error::NoRowsSelected, 0)?;
        Ok(Self {
            finest: extents.into_iter().flatten().next(),
            first_rate: first_rate.unwrap_or(0.0),
            ..found
        })
    }

    /// Unless the row is filtered out.
    pub fn date_of(&self, row: &Row) -> Result<Option<Date>> {
        let date = if self.day_first { row.date.day_first } else { row.date.month_first };
        require(date.is_some() || !row.passes_filter, Error::BadDate, row.line)?;
        Ok(date.filter(|_| row.passes_filter))
    }

    pub fn is_in_range(&self, date: Date) -> bool {
        let reader = &self.layout.reader;
        reader.from.is_none_or(|from| from <= date) && reader.to.is_none_or(|to| date <= to)
    }

    fn is_coarse(&self, period: Period) -> bool {
        let is_respelt = period == Period::Month && self.days_are_months;
        self.finest.is_some_and(|finest| period > finest.period) && !is_respelt
    }

    /// Whether a row for a longer period sums up the finer ones, rather than extending them.
    fn is_aggregate(&self, date: Date, period: Period) -> bool {
        self.finest.is_some_and(|finest| {
            let overlaps =
                date.months() <= finest.last_month && finest.first_month < date.months() + period.months();
            overlaps && finest.rows == self.most_rows_of_a_period
        })
    }

    /// A number such as 99.99 is a rate next to rates like it, and a code in a series that has none.
    fn is_code(&self, value: f64, neighbour: f64, line: usize) -> Result<bool> {
        match look(value, self.layout.reader.unit) {
            Look::Rate => Ok(false),
            Look::Code => Ok(true),
            Look::RateOrCode if is_in_keeping(value, neighbour) => Ok(false),
            Look::RateOrCode if !is_in_keeping(value, self.largest_rate) => Ok(true),
            Look::RateOrCode | Look::Impossible => Err(SeriesError { cause: Error::DoubtfulRate, line }),
        }
    }

    /// Visits each observation's line, date and rate, as a decimal. Returns how many rows were skipped.
    pub fn each(&self, visit: &mut dyn FnMut(usize, Date, f64) -> Result<()>) -> Result<usize> {
        let reader = &self.layout.reader;
        let mut style = Style::default();
        let mut century = CenturyCheck::default();
        let mut skipped = 0;
        let mut neighbour = self.first_rate;
        let unclear = each_row(self.layout, &mut |row| {
            let Some(date) = self.date_of(&row)? else { return Ok(()) };
            let (line, is_coarse) = (row.line, self.is_coarse(row.date.period));
            // Before the range is applied, as a wrong century would put the row outside it.
            if matches!(row.rate, Content::Number(_)) && !is_coarse {
                let is_plausible = century.is_plausible(date, reader.first_year.is_some());
                require(is_plausible || !row.date.has_short_year, Error::AmbiguousCentury, line)?;
            }
            match row.rate {
                _ if !self.is_in_range(date) => {}
                Content::Other => return Err(SeriesError { cause: Error::BadNumber, line }),
                Content::Missing => skipped += 1,
                Content::Number(number) if self.is_code(number.value, neighbour, line)? => skipped += 1,
                Content::Number(_) if is_coarse => {
                    require(self.is_aggregate(date, row.date.period), Error::MixedPeriods, line)?;
                    skipped += 1;
                }
                Content::Number(number) => {
                    neighbour = number.value;
                    visit(line, date, style.rate(number, reader.unit, line)?)?;
                }
            }
            Ok(())
        })?;
        Ok(skipped + unclear)
    }
}
