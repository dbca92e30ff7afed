//! Puts the rates in the order of their dates, and gives them times.

use super::observations::Observations;
use super::{Date, Result, Series, of_file, require};
use crate::certain::{certain, impossible};
use crate::error::Error;
use crate::stored::{Double, Stored, values};

/// Dates are counted from the first, and span less than 2¹⁹ days.
const HIGHEST_BIT: u32 = 18;

pub struct Survey {
    pub len: usize,
    skipped: usize,
    first_date: Date,
    last_date: Date,
    /// Whether no two neighbours descend, and whether none ascend.
    rising: bool,
    falling: bool,
    by_months: bool,
}

pub fn survey(observations: &Observations) -> Result<Survey> {
    let mut len = 0;
    let mut range: Option<(Date, Date)> = None;
    let mut previous: Option<Date> = None;
    let mut rising = true;
    let mut falling = true;
    let mut same_day = true;
    let mut month_ends = true;
    let skipped = observations.each(&mut |line, date, _| {
        if let Some(previous) = previous.replace(date) {
            require(date != previous, Error::RepeatedDate, line)?;
            rising &= date > previous;
            falling &= date < previous;
            same_day &= date.day == previous.day;
        }
        month_ends &= date.is_month_end();
        range = Some(range.map_or((date, date), |(first, last)| (first.min(date), last.max(date))));
        len += 1;
        Ok(())
    })?;
    let (first_date, last_date) = range.ok_or(of_file(Error::NoRates))?;
    Ok(Survey { len, skipped, first_date, last_date, rising, falling, by_months: same_day || month_ends })
}

pub fn read(observations: &Observations, times: &mut [Double], rates: &mut [Double]) -> Result<Series> {
    let Survey { len, skipped, first_date, last_date, rising, falling, by_months } = survey(observations)?;
    let (Some(times), Some(rates)) = (times.get_mut(..len), rates.get_mut(..len)) else {
        return Err(of_file(Error::OutputTooShort));
    };
    let each_rate = |visit: &mut dyn FnMut(usize, f64, f64) -> Result<()>| {
        observations.each(&mut |line, date, rate| {
            let count =
                if by_months { date.months() - first_date.months() } else { date.days() - first_date.days() };
            visit(line, count.into(), rate)
        })
    };
    let mut slots = times.iter_mut().zip(rates.iter_mut());
    each_rate(&mut |_, count, rate| {
        let slot = if falling { slots.next_back() } else { slots.next() };
        match slot {
            Some((time_slot, rate_slot)) => {
                time_slot.set(count);
                rate_slot.set(rate);
            }
            None => impossible(),
        }
        Ok(())
    })?;
    if !rising && !falling {
        sort(times, rates, HIGHEST_BIT);
    }
    if let Some((repeated, _)) = values(times).zip(values(times).skip(1)).find(|(a, b)| a == b) {
        let mut seen = false;
        each_rate(&mut |line, count, _| {
            require(count != repeated || !core::mem::replace(&mut seen, true), Error::RepeatedDate, line)
        })?;
    }
    let per_year = if by_months { 12.0 } else { 365.25 };
    times.iter_mut().for_each(|count| count.set(count.get() / per_year));
    Ok(Series { len, skipped, column: observations.layout.rate_column as u32 + 1, first_date, last_date })
}

/// A radix sort in place, which keeps the time linear.
fn sort(counts: &mut [Double], rates: &mut [Double], bit: u32) {
    let is_low = |count: Double| count.get() as u32 >> bit & 1 == 0;
    let lows = counts.iter().filter(|&&count| is_low(count)).count();
    let (low_counts, high_counts) = certain(counts.split_at_mut_checked(lows));
    let (low_rates, high_rates) = certain(rates.split_at_mut_checked(lows));
    let too_early = low_counts.iter_mut().zip(low_rates.iter_mut()).filter(|(count, _)| !is_low(**count));
    let too_late = high_counts.iter_mut().zip(high_rates.iter_mut()).filter(|(count, _)| is_low(**count));
    for ((early_count, early_rate), (late_count, late_rate)) in too_early.zip(too_late) {
        core::mem::swap(early_count, late_count);
        core::mem::swap(early_rate, late_rate);
    }
    for (counts, rates) in [(low_counts, low_rates), (high_counts, high_rates)] {
        if bit > 0 && counts.len() > 1 {
            sort(counts, rates, bit - 1);
        }
    }
}
