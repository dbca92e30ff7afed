//! Settles what the dates mean, and puts the rates in their order.

use super::dates::Reading;
use super::layout::Layout;
use super::rows::{Row, each_row};
use super::{Date, DateOrder, Result, Series, SeriesError, require};
use crate::Error;

/// Dates are counted from the first, and span less than 2¹⁹ days.
const HIGHEST_BIT: u32 = 18;

pub struct Survey {
    pub len: usize,
    skipped: usize,
    day_first: bool,
    range: Option<(Date, Date)>,
    /// Whether no two neighbours descend, and whether none ascend.
    rising: bool,
    falling: bool,
    by_months: bool,
}

fn date(reading: Reading, day_first: bool, line: usize) -> Result<Date> {
    if day_first { reading.day_first } else { reading.month_first }
        .ok_or(SeriesError { cause: Error::BadDate, line })
}

fn is_day_first(layout: &Layout) -> Result<bool> {
    let (mut shown, mut doubt) = (None, None);
    if layout.date_order != DateOrder::FromFile {
        return Ok(layout.date_order == DateOrder::DayFirst);
    }
    each_row(layout, &mut |Row { line, date, .. }| {
        match (date.day_first, date.month_first) {
            (Some(a), Some(b)) => doubt = doubt.or((a != b && !date.has_dots).then_some(line)),
            (day_first, _) => shown = shown.or(Some(day_first.is_some())),
        }
        Ok(())
    })?;
    require(shown.is_some() || doubt.is_none(), Error::AmbiguousDate, doubt.unwrap_or(0))
        .map(|()| shown.unwrap_or(true))
}

pub fn survey(layout: &Layout) -> Result<Survey> {
    let day_first = is_day_first(layout)?;
    let mut survey =
        Survey { len: 0, skipped: 0, day_first, range: None, rising: true, falling: true, by_months: false };
    let (mut previous, mut same_day, mut month_ends) = (None::<Date>, true, true);
    each_row(layout, &mut |row| {
        let date = date(row.date, day_first, row.line)?;
        if row.rate.is_none() {
            survey.skipped += 1;
            return Ok(());
        }
        if let Some(previous) = previous.replace(date) {
            require(date != previous, Error::RepeatedDate, row.line)?;
            (survey.rising, survey.falling) =
                (survey.rising && date > previous, survey.falling && date < previous);
            same_day &= date.day == previous.day;
        }
        // Only the order of the rows can show that the century was guessed right.
        require(
            !row.date.has_short_year || survey.rising || survey.falling,
            Error::AmbiguousCentury,
            row.line,
        )?;
        month_ends &= date.is_month_end();
        survey.range =
            Some(survey.range.map_or((date, date), |(first, last)| (first.min(date), last.max(date))));
        survey.len += 1;
        Ok(())
    })?;
    require(survey.len > 0, Error::NoRates, 0)
        .map(|()| Survey { by_months: same_day || month_ends, ..survey })
}

pub fn read(layout: &Layout, times: &mut [f64], rates: &mut [f64]) -> Result<Series> {
    let Survey { len, skipped, day_first, range, rising, falling, by_months } = survey(layout)?;
    let (Some(times), Some(rates)) = (times.get_mut(..len), rates.get_mut(..len)) else {
        return Err(SeriesError { cause: Error::OutputTooShort, line: 0 });
    };
    let (first_date, last_date) = range.unwrap_or_default();
    let each_rate = |visit: &mut dyn FnMut(usize, f64, f64) -> Result<()>| {
        each_row(layout, &mut |row| {
            let date = date(row.date, day_first, row.line)?;
            let count =
                if by_months { date.months() - first_date.months() } else { date.days() - first_date.days() };
            row.rate.map_or(Ok(()), |rate| visit(row.line, count.into(), rate))
        })
    };
    let mut slots = times.iter_mut().zip(rates.iter_mut());
    each_rate(&mut |_, count, rate| {
        if let Some(slots) = if falling { slots.next_back() } else { slots.next() } {
            (*slots.0, *slots.1) = (count, rate);
        }
        Ok(())
    })?;
    if !rising && !falling {
        sort(times, rates, HIGHEST_BIT);
    }
    if let Some((&repeated, _)) = times.iter().zip(times.iter().skip(1)).find(|(a, b)| a == b) {
        let mut seen = false;
        each_rate(&mut |line, count, _| {
            require(count != repeated || !core::mem::replace(&mut seen, true), Error::RepeatedDate, line)
        })?;
    }
    times.iter_mut().for_each(|count| *count /= if by_months { 12.0 } else { 365.25 });
    Ok(Series { len, skipped, column: layout.rate_column as u32 + 1, first_date, last_date })
}

/// A radix sort in place, which keeps the time linear.
fn sort(counts: &mut [f64], rates: &mut [f64], bit: u32) {
    let is_low = |count: f64| count as u32 >> bit & 1 == 0;
    let lows = counts.iter().filter(|&&count| is_low(count)).count();
    let (Some((low_counts, high_counts)), Some((low_rates, high_rates))) =
        (counts.split_at_mut_checked(lows), rates.split_at_mut_checked(lows))
    else {
        return;
    };
    let too_early = low_counts.iter_mut().zip(low_rates.iter_mut()).filter(|(count, _)| !is_low(**count));
    for (early, late) in
        too_early.zip(high_counts.iter_mut().zip(high_rates.iter_mut()).filter(|(count, _)| is_low(**count)))
    {
        core::mem::swap(early.0, late.0);
        core::mem::swap(early.1, late.1);
    }
    for (counts, rates) in [(low_counts, low_rates), (high_counts, high_rates)] {
        if bit > 0 && counts.len() > 1 {
            sort(counts, rates, bit - 1);
        }
    }
}
