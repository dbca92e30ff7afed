//! Finds the dates that go with a column of rates.

use super::dates::Period;
use super::headings::Role;
use super::profile::{Contents, Profile};
use super::{Result, of_file, require};
use crate::error::Error;
use core::ops::Range;

/// How good a column's claim is to date the observations.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// The same date in every row.
    Constant,
    /// Numbers that could be dates, under no heading that says so.
    Bare,
    /// Dates that are headed as something else's.
    Stamp,
    /// Years that repeat, and so need months beside them.
    Years,
    Full,
}

fn claim(column: &Contents, rates: usize) -> Option<Claim> {
    // These are the dates even if they cannot be read, in which case their rows are refused.
    if column.role == Role::Date && column.filled > 0 && !column.has_only_years {
        return Some(Claim::Full);
    }
    // A few dates are remarks.
    if !column.is_mostly_dates() || (column.dates < rates / 2 && !column.role.is_of_time()) {
        return None;
    }
    let is_constant = column.changes == 1 && column.dates > 1;
    Some(match column.role {
        Role::Stamp if is_constant => Claim::Constant,
        Role::Stamp => Claim::Stamp,
        role if role.is_of_time() && column.has_only_years && column.changes < column.dates => Claim::Years,
        role if role.is_of_time() && is_constant => Claim::Stamp,
        role if role.is_of_time() => Claim::Full,
        _ if is_constant => Claim::Constant,
        _ if column.has_plain_dates => Claim::Full,
        _ => Claim::Bare,
    })
}

/// Among columns of dates that stand together, whether a later one is better than an earlier.
fn is_better(later: &Contents, earlier: &Contents) -> bool {
    let rank = |column: &Contents| {
        (column.dates > 0, !column.has_only_years, column.role == Role::Date, column.has_plain_dates)
    };
    let is_finer = later.changes > earlier.changes + earlier.changes / 2;
    is_finer || (rank(later) > rank(earlier) && later.changes >= earlier.changes / 2)
}

/// The dates nearest to the rates on either side, and how the other numbers stand.
#[derive(Default)]
struct Sides {
    left: Option<usize>,
    right: Option<usize>,
    has_rates_before_dates: bool,
    has_numbers_after_dates: bool,
}

struct Pairing<'a> {
    profile: &'a Profile,
    rate_column: usize,
    rates: usize,
    has_plain_dates: bool,
    /// The first column that is headed as the dates in so many words.
    headed: Option<&'a Contents>,
}

impl<'a> Pairing<'a> {
    fn new(profile: &'a Profile, rate_column: usize) -> Self {
        let rates =
            profile.columns.get(rate_column.wrapping_sub(profile.first)).map_or(0, |column| column.numbers);
        let has_plain_dates = profile.columns.iter().any(|column| column.has_plain_dates);
        let headed = profile.columns.iter().find(|column| column.role == Role::Date);
        Self { profile, rate_column, rates, has_plain_dates, headed }
    }

    fn columns(
        &self,
        range: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = (usize, &'a Contents)> + use<'a> {
        let profile = self.profile;
        range.filter_map(move |at| Some((at, profile.columns.get(at.wrapping_sub(profile.first))?)))
    }

    fn all(&self) -> Range<usize> {
        self.profile.first..self.profile.first.saturating_add(self.profile.columns.len())
    }

    fn claim(&self, at: usize, column: &Contents) -> Option<Claim> {
        let claim = claim(column, self.rates).filter(|_| at != self.rate_column)?;
        // A spreadsheet shows one series' dates as day numbers if that column has lost its format.
        let is_unformatted =
            self.has_plain_dates && column.role == Role::Unheaded && column.runs_like_dates();
        // As in `Issue date,Rate,Last coupon`.
        let leads_file = at == 0 && self.headed.is_none() && self.profile.has(1, Contents::holds_numbers);
        // As the day of the next meeting does, beside dates that do not.
        let lingers = column.changes <= column.dates - column.dates / 3
            && column.changes < column.dates
            && self
                .headed
                .is_some_and(|headed| headed.changes == headed.dates && headed.dates >= column.dates);
        Some(match claim {
            Claim::Bare if is_unformatted => Claim::Full,
            Claim::Stamp if leads_file => Claim::Full,
            Claim::Full if lingers && column.role != Role::Date => Claim::Stamp,
            _ => claim,
        })
    }

    fn best_claim(&self, range: Range<usize>) -> Option<Claim> {
        self.columns(range).filter_map(|(at, column)| self.claim(at, column)).max()
    }

    /// The columns between the gaps around the rates, if they have dates of their own; or else all.
    fn block(&self) -> Range<usize> {
        let all = self.all();
        let is_gap = |(at, column): (usize, &Contents)| column.is_gap().then_some(at);
        let middle = self.rate_column.min(all.end);
        let start = self.columns(all.start..middle).rev().find_map(is_gap).map_or(all.start, |gap| gap + 1);
        let end = self.columns(middle..all.end).find_map(is_gap).unwrap_or(all.end);
        // With no numbers before it, a gap only pads the dates.
        let follows_series = self.columns(all.start..start).any(|(_, column)| column.holds_numbers());
        let follows_dates = self.best_claim(all.start..start).is_some();
        let opens_with_dates =
            start != self.rate_column && self.profile.has(start, Contents::is_mostly_dates);
        let has_dates = match self.best_claim(start..end) {
            Some(Claim::Years | Claim::Full) => true,
            Some(Claim::Bare) => {
                opens_with_dates && self.profile.has(start, |first| first.dates == first.filled)
            }
            _ => false,
        };
        if has_dates && (follows_series || !follows_dates) { start..end } else { all }
    }

    fn sides(&self, range: Range<usize>) -> Sides {
        let mut sides = Sides::default();
        let best = self.best_claim(range.clone());
        let mut group = None::<(usize, &Contents)>;
        let mut digits = None;
        let mut is_right_settled = false;
        for (at, column) in self.columns(range) {
            // Bare numbers of another length than the first are volumes or the like.
            let is_date = best.is_some()
                && self.claim(at, column) == best
                && (best != Some(Claim::Bare)
                    || *digits.get_or_insert(column.bare_digits) == column.bare_digits);
            if is_date {
                // In `US,Date,Date,UK` the two belong to different series.
                let is_second = |earlier: &Contents| {
                    sides.has_rates_before_dates && earlier.role == Role::Date && column.role == Role::Date
                };
                match group {
                    Some((_, earlier)) if is_second(earlier) => {
                        is_right_settled |= sides.right.is_some();
                        group = Some((at, column));
                    }
                    Some((_, earlier)) if !is_better(column, earlier) => {}
                    _ => group = Some((at, column)),
                }
                if at < self.rate_column {
                    sides.left = group.map(|(at, _)| at);
                } else if !is_right_settled {
                    sides.right = group.map(|(at, _)| at);
                }
                sides.has_numbers_after_dates = false;
            } else if at == self.rate_column || column.holds_numbers() {
                let has_seen_dates = sides.left.or(sides.right).is_some();
                // Whole numbers at the start only count the rows.
                sides.has_rates_before_dates |= !has_seen_dates && column.has_fractions;
                sides.has_numbers_after_dates = true;
                is_right_settled |= sides.right.is_some();
                group = None;
            }
        }
        sides
    }
}

/// `opening` shows the file's first columns, and `near` those around the rates. They may be the same.
pub fn date_column(opening: &Profile, near: &Profile, rate_column: usize) -> Result<Option<usize>> {
    let from_start = Pairing::new(opening, rate_column);
    let pairing = Pairing::new(near, rate_column);
    let whole = from_start.sides(from_start.all());
    let block = pairing.block();
    if block == pairing.all() && pairing.best_claim(pairing.all()) < from_start.best_claim(from_start.all()) {
        return Ok(whole.left);
    }
    let mut sides = pairing.sides(block.clone());
    if near.first > 0 && block.start == near.first {
        sides.has_rates_before_dates = whole.has_rates_before_dates;
    }
    if near.is_cut && block.end == pairing.all().end {
        sides.has_numbers_after_dates = !sides.has_rates_before_dates;
    }
    // In `Date,Price,Last coupon,Yield` nothing shows whether the yields have dates of their own.
    if let Some(left) = sides.left.filter(|&left| near.has(left, |column| column.role == Role::Other)) {
        let mut earlier = pairing.columns(block.start..left).map(|(_, column)| column);
        let is_rival =
            |column: &Contents| column.role == Role::Date && near.has(left, |own| own.dates == column.dates);
        require(
            !(earlier.any(is_rival) && earlier.any(Contents::holds_numbers)),
            Error::AmbiguousDateColumn,
            0,
        )?;
    }
    let (Some(left), Some(right)) = (sides.left, sides.right) else { return Ok(sides.left.or(sides.right)) };
    let adjoins_right_only = right == rate_column + 1 && left + 1 != rate_column;
    match (sides.has_rates_before_dates, sides.has_numbers_after_dates) {
        (true, true) => Err(of_file(Error::AmbiguousDateColumn)),
        (true, false) => Ok(Some(right)),
        (false, false) if adjoins_right_only && near.has(right, |column| column.role == Role::Date) => {
            Ok(Some(right))
        }
        (false, _) => Ok(Some(left)),
    }
}

/// The columns that narrow a column of years.
#[derive(Clone, Copy, Default)]
pub struct Parts {
    /// Of months or of quarters.
    pub within_year: Option<(usize, Period)>,
    pub day: Option<usize>,
}

impl Parts {
    pub fn beside(profile: &Profile, years: usize) -> Self {
        if !profile.has(years, |column| column.has_only_years) {
            return Self::default();
        }
        let pairing = Pairing::new(profile, years);
        // Those of the same series have no rates between them and the years.
        let is_apart = |at: usize| {
            pairing
                .columns(at.min(years)..at.max(years))
                .any(|(_, column)| column.has_fractions || column.is_gap())
        };
        let has_one_series =
            pairing.columns(pairing.all()).filter(|(_, column)| column.role == Role::Year).count() < 2;
        let find = |role: Role| {
            let fitting = |&(at, column): &(usize, &Contents)| {
                column.role == role
                    && at != years
                    && column.filled > 0
                    && !column.has_fractions
                    && (has_one_series || !is_apart(at))
            };
            pairing.columns(pairing.all()).find(fitting).map(|(at, _)| at)
        };
        let month = find(Role::Month).map(|at| (at, Period::Month));
        // A column of weekdays has no numbers.
        let day =
            find(Role::Day).filter(|&at| month.is_some() && profile.has(at, |column| column.numbers > 0));
        Self { within_year: month.or_else(|| Some((find(Role::Quarter)?, Period::Quarter))), day }
    }
}
