//! Goes through a file's dated rows, refusing any row that could be misread.

use super::dates::{Reading, reading};
use super::layout::Layout;
use super::numbers::{Content, Number, content};
use super::{Result, Unit, require};
use crate::Error;

pub struct Row {
    pub line: usize,
    pub date: Reading,
    /// As a decimal, unless it is missing.
    pub rate: Option<f64>,
}

/// What stands where the date should.
#[derive(Clone, Copy, Default, PartialEq)]
enum Label {
    #[default]
    Blank,
    Words,
    /// Enough digits for a date, among letters.
    Mixed,
    /// Enough digits for a date, and no letters.
    Digits,
}

impl Label {
    fn of(text: &[char]) -> Self {
        match text.iter().filter(|c| c.is_ascii_digit()).count() {
            _ if text.is_empty() => Self::Blank,
            ..4 => Self::Words,
            _ if text.iter().any(char::is_ascii_alphabetic) => Self::Mixed,
            _ => Self::Digits,
        }
    }

    /// Whether a row without a date is data that has lost it, rather than a title, a heading or a note.
    fn is_lost_date(self, has_rate: bool, is_data: bool, line: usize) -> bool {
        match self {
            Self::Digits => true,
            Self::Mixed => has_rate,
            Self::Blank => has_rate && line > 1,
            Self::Words => has_rate && is_data,
        }
    }
}

#[derive(Default)]
struct Partial {
    date: Option<Reading>,
    label: Label,
    rate: Option<Content>,
    /// One past the last cell that is not empty.
    filled: usize,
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

pub fn each_row(layout: &Layout, visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
    let (mut cells, mut row, mut style, mut has_column) =
        (layout.cells(), Partial::default(), Style::default(), false);
    while let Some(cell) = cells.next() {
        let line = cell.line;
        require(!cell.swallows_row, Error::BrokenQuote, line)?;
        if cell.column == layout.date_column {
            (row.date, row.label) = (reading(cell.text), Label::of(cell.text));
        } else if cell.column == layout.rate_column {
            row.rate = Some(content(cell.text));
        }
        row.filled = if cell.text.is_empty() { row.filled } else { cell.column + 1 };
        if !cell.ends_row {
            continue;
        }
        let (Partial { date, label, rate, filled }, is_data) =
            (core::mem::take(&mut row), line >= layout.first_line);
        let Some(date) = date else {
            require(
                !label.is_lost_date(matches!(rate, Some(Content::Number(_))), is_data, line),
                Error::BadDate,
                line,
            )?;
            continue;
        };
        // An unquoted decimal comma, for one, adds a cell.
        require(layout.heading_width < 2 || filled <= layout.heading_width, Error::ExtraCells, line)?;
        has_column |= rate.is_some();
        match rate {
            Some(Content::Number(number)) => {
                visit(Row { line, date, rate: Some(style.rate(number, layout.unit, line)?) })?
            }
            Some(Content::Missing) => visit(Row { line, date, rate: None })?,
            None if is_data => visit(Row { line, date, rate: None })?,
            _ => require(rate.is_none(), Error::BadNumber, line)?,
        }
    }
    require(has_column, Error::NoSuchColumn, 0)
}
