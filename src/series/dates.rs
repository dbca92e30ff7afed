//! Dates as people and spreadsheets write them.

use super::months::{is_filler, is_letter, month_named};
use super::numbers::integer;
use crate::certain::certain;

/// Two-digit years stand for this year and the 99 after it, unless the caller names another.
pub const DEFAULT_FIRST_YEAR: u16 = 1940;
/// A spreadsheet's day 0.
const SERIAL_ORIGIN: Date = Date { year: 1899, month: 12, day: 30 };
/// A third of the Gregorian calendar's cycle of 400 years.
const CYCLE_THIRD_MONTHS: i32 = 1600;
const CYCLE_THIRD_DAYS: i32 = 48_699;

/// A day of the Gregorian calendar. A month, quarter or year in a file stands for its first day.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date {
    /// The year.
    pub year: u16,
    /// 1 to 12.
    pub month: u8,
    /// From 1.
    pub day: u8,
}

/// How to read a date such as 01/02/2024.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DateOrder {
    /// As some day above 12 in the file shows. Failing that, dates with dots have the day first, and others
    /// are refused.
    #[default]
    FromFile,
    /// 1 February.
    DayFirst,
    /// 2 January.
    MonthFirst,
}

impl Date {
    fn new(year: i32, month: i32, day: i32) -> Option<Self> {
        let date = Self { year: year as u16, month: month as u8, day: day as u8 };
        let is_valid = (1600..2400).contains(&year)
            && (1..=12).contains(&month)
            && (1..=date.month_length()).contains(&day);
        is_valid.then_some(date)
    }

    pub(super) fn is_valid(self) -> bool {
        Self::new(self.year.into(), self.month.into(), self.day.into()).is_some()
    }

    fn month_length(self) -> i32 {
        let next = if self.month >= 12 {
            Self { year: self.year.wrapping_add(1), month: 1, ..self }
        } else {
            Self { month: self.month + 1, ..self }
        };
        next.days() - self.days()
    }

    pub(super) fn is_month_end(self) -> bool {
        i32::from(self.day) == self.month_length()
    }

    /// Since the start of year 0. Counting from March puts the leap day last.
    pub(super) fn days(self) -> i32 {
        const JANUARY_AND_FEBRUARY: i32 = 59;
        let year = i32::from(self.year) - i32::from(self.month < 3);
        let months_from_march = (i32::from(self.month) + 9) % 12;
        let leap_days = year / 4 - year / 100 + year / 400;
        // From March on, every five months have 153 days.
        let days_from_march = (153 * months_from_march + 2) / 5;
        365 * year + leap_days + days_from_march + i32::from(self.day) + JANUARY_AND_FEBRUARY
    }

    pub(super) fn months(self) -> i32 {
        12 * i32::from(self.year) + i32::from(self.month)
    }

    /// A spreadsheet's day number.
    fn from_serial(serial: i32) -> Option<Self> {
        let days = SERIAL_ORIGIN.days() + serial;
        let first =
            |months: i32| Self::new(months / 12, months % 12 + 1, 1).filter(|first| first.days() <= days);
        // By the mean length of a month, which is at most one out.
        let rough = days * CYCLE_THIRD_MONTHS / CYCLE_THIRD_DAYS;
        let first = [rough + 1, rough, rough - 1].into_iter().find_map(first)?;
        Self::new(first.year.into(), first.month.into(), days - first.days() + 1)
    }
}

/// How long a time a date stands for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Period {
    Day,
    Month,
    Quarter,
    Year,
}

impl Period {
    /// How many months it reaches into.
    pub fn months(self) -> i32 {
        match self {
            Self::Day | Self::Month => 1,
            Self::Quarter => 3,
            Self::Year => 12,
        }
    }
}

/// What a cell could mean.
#[derive(Clone, Copy)]
pub struct Reading {
    pub day_first: Option<Date>,
    pub month_first: Option<Date>,
    pub period: Period,
    pub has_dots: bool,
    pub has_short_year: bool,
    /// A bare number, which is a date only if the file has none of a plainer kind.
    pub is_bare: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Token {
    /// A value, and its count of digits.
    Digits(i32, usize),
    Month(i32),
    Quarter,
    /// The M of 2024M01.
    MonthMark,
}

/// The tokens before any time of day.
fn tokens(mut text: &[char]) -> Option<heapless::Vec<Token, 3>> {
    let mut tokens = heapless::Vec::new();
    while let [first, rest @ ..] = text {
        if !first.is_ascii_digit() && !is_letter(first) {
            text = (first.is_whitespace() || matches!(first, '-' | '/' | '.' | ',')).then_some(rest)?;
            continue;
        }
        let length = text
            .iter()
            .take_while(|c| if first.is_ascii_digit() { c.is_ascii_digit() } else { is_letter(c) })
            .count();
        let word;
        (word, text) = certain(text.split_at_checked(length));
        let month = month_named(word);
        let token = match (word, month) {
            (['0'..='9'] | ['0'..='9', _], _) if text.first() == Some(&':') => break,
            (['0'..='9', ..], _) => Token::Digits(integer(word, 8)?, length),
            (_, Some(month)) => Token::Month(month),
            (['Q' | 'q'], _) => Token::Quarter,
            (['M' | 'm'], _) => Token::MonthMark,
            _ if is_filler(word) => continue,
            _ => return None,
        };
        tokens.push(token).ok()?;
    }
    Some(tokens)
}

/// A cell of a column of months or days: `3`, `03`, `M03`, `March`.
pub fn month_or_day(text: &[char]) -> Option<i32> {
    match tokens(text)?[..] {
        [Token::Digits(value, ..=2) | Token::Month(value)]
        | [Token::MonthMark, Token::Digits(value, ..=2)] => Some(value),
        _ => None,
    }
}

/// The first month of a cell of a column of quarters: `2`, `Q2`.
pub fn quarter_start(text: &[char]) -> Option<i32> {
    match tokens(text)?[..] {
        [Token::Digits(quarter, 1)] | [Token::Quarter, Token::Digits(quarter, 1)] => Some(3 * quarter - 2),
        _ => None,
    }
}

impl Reading {
    /// This year, narrowed to a period that other columns give.
    pub fn narrowed(self, period: Period, month: i32, day: i32) -> Option<Self> {
        let date = Some(Date::new(self.day_first?.year.into(), month, day)?);
        Some(Self { day_first: date, month_first: date, period, ..self })
    }
}

/// For telling dates from other cells, where the century does not matter.
pub fn reading(text: &[char]) -> Option<Reading> {
    reading_from(DEFAULT_FIRST_YEAR, text)
}

pub fn reading_from(first_year: u16, text: &[char]) -> Option<Reading> {
    use Token::{Digits, Month, MonthMark, Quarter};
    if !text.iter().any(char::is_ascii_digit) {
        return None;
    }
    let tokens = tokens(text)?;
    let has_dots = text.iter().filter(|&&c| c == '.').count() >= 2;
    let is_bare = text.iter().all(char::is_ascii_digit);
    // Two numbers with a decimal mark between them are a number.
    let is_pair =
        text.iter().skip(1).any(|c| matches!(c, '-' | '/')) && text.first().is_some_and(char::is_ascii_digit);
    let has_short_year = matches!(
        tokens[..],
        [Digits(_, ..=2) | Month(_), Digits(..) | Month(_), Digits(_, 2)] | [Month(_), Digits(_, 2)]
    );
    let first_year = i32::from(first_year);
    let full =
        |year: i32| if has_short_year { first_year + (year - first_year).rem_euclid(100) } else { year };
    let period = match tokens[..] {
        [Digits(_, 4)] => Period::Year,
        [Quarter, ..] | [_, Quarter, _] => Period::Quarter,
        [Digits(_, 6)] | [_, _] | [_, MonthMark, _] => Period::Month,
        _ => Period::Day,
    };
    let has_one_dash = text.iter().filter(|c| matches!(c, '-' | '/')).count() == 1;
    let date = match tokens[..] {
        [Digits(a, ..=2), Digits(b, ..=2), Digits(year, 2 | 4)] => {
            let day_first = Date::new(full(year), b, a);
            let month_first = Date::new(full(year), a, b);
            return day_first.or(month_first).map(|_| Reading {
                day_first,
                month_first,
                period,
                has_dots,
                has_short_year,
                is_bare,
            });
        }
        // A month and, after spaces, the start of a number.
        [Digits(_, 4), Digits(..), Digits(..)] if has_one_dash => None,
        [Digits(year, 4), Digits(month, ..=2) | Month(month), Digits(day, ..=2)]
        | [Digits(day, ..=2), Month(month), Digits(year, 2 | 4)]
        | [Month(month), Digits(day, ..=2), Digits(year, 2 | 4)] => Date::new(full(year), month, day),
        [Digits(year, 4), Month(month)]
        | [Month(month), Digits(year, 2 | 4)]
        | [Digits(year, 4), MonthMark, Digits(month, ..=2)] => Date::new(full(year), month, 1),
        [Digits(year, 4), Digits(month, ..=2)] | [Digits(month, ..=2), Digits(year, 4)] if is_pair => {
            Date::new(year, month, 1)
        }
        [Digits(year, 4), Quarter, Digits(quarter, 1)] | [Quarter, Digits(quarter, 1), Digits(year, 4)] => {
            Date::new(year, 3 * quarter - 2, 1)
        }
        [Digits(packed, 8)] if is_bare || text.contains(&':') => {
            Date::new(packed / 10_000, packed / 100 % 100, packed % 100)
        }
        [Digits(packed, 6)] if is_bare => Date::new(packed / 100, packed % 100, 1),
        [Digits(serial, 5)] if is_bare => Date::from_serial(serial),
        [Digits(year, 4)] if is_bare => Date::new(year, 1, 1),
        _ => None,
    };
    date.map(|_| Reading { day_first: date, month_first: date, period, has_dots, has_short_year, is_bare })
}
