//! Goes through a file's rows, refusing any that has a rate and no date.

use super::dates::{DEFAULT_FIRST_YEAR, Period, Reading, month_or_day, quarter_start, reading_from};
use super::headings::is_property;
use super::layout::Layout;
use super::numbers::{Content, content};
use super::split::Cell;
use super::{Result, SeriesError, require};
use crate::error::Error;

pub struct Row {
    pub line: usize,
    pub date: Reading,
    pub rate: Content,
    pub passes_filter: bool,
}

/// What stands where the date should.
#[derive(Clone, Copy, Default, PartialEq)]
enum Label {
    #[default]
    Blank,
    /// Such as `Decimals`, above the data.
    Property,
    Words,
    /// Too few digits for a whole date.
    FewDigits,
    /// Enough digits for a date, among letters.
    Mixed,
    /// Enough digits for a date, and no letters.
    Digits,
}

impl Label {
    fn of(text: &[char], is_data: bool) -> Self {
        match text.iter().filter(|c| c.is_ascii_digit()).count() {
            _ if text.is_empty() => Self::Blank,
            0 if !is_data && is_property(text) => Self::Property,
            0 => Self::Words,
            1..4 => Self::FewDigits,
            _ if text.iter().any(char::is_ascii_alphabetic) => Self::Mixed,
            _ => Self::Digits,
        }
    }
}

/// What a row without a date is.
enum Undated {
    Note,
    /// A row above the data that could be headings or a title as well.
    Unclear,
    LostDate,
}

#[derive(Default)]
struct Partial {
    date: Option<Reading>,
    month: Option<i32>,
    day: Option<i32>,
    label: Label,
    rate: Option<Content>,
    conditions_met: usize,
    /// One past the last cell that is not empty.
    filled: usize,
}

impl Partial {
    fn add(&mut self, cell: &Cell, layout: &Layout) {
        if cell.column == layout.date_column {
            self.date = reading_from(layout.reader.first_year.unwrap_or(DEFAULT_FIRST_YEAR), cell.text);
            self.label = Label::of(cell.text, cell.line >= layout.first_line);
        } else if cell.column == layout.rate_column {
            self.rate = Some(content(cell.text));
        } else if layout.parts.within_year == Some((cell.column, Period::Month)) {
            self.month = month_or_day(cell.text);
        } else if layout.parts.within_year == Some((cell.column, Period::Quarter)) {
            self.month = quarter_start(cell.text);
        } else if layout.parts.day == Some(cell.column) {
            self.day = month_or_day(cell.text);
        }
        self.conditions_met += layout.filter.met_by(cell);
        if !cell.text.is_empty() {
            self.filled = cell.column + 1;
        }
    }

    fn whole_date(&self, layout: &Layout) -> Option<Reading> {
        match (layout.parts.within_year, layout.parts.day) {
            (None, _) => self.date,
            (Some((_, period)), None) => self.date?.narrowed(period, self.month?, 1),
            (Some(_), Some(_)) => self.date?.narrowed(Period::Day, self.month?, self.day?),
        }
    }

    fn without_date(&self, layout: &Layout, line: usize) -> Undated {
        let Some(Content::Number(number)) = self.rate else {
            return if self.label == Label::Digits { Undated::LostDate } else { Undated::Note };
        };
        match self.label {
            Label::Digits | Label::Mixed => Undated::LostDate,
            Label::Blank if line > 1 => Undated::LostDate,
            _ if line >= layout.first_line => Undated::LostDate,
            Label::Property => Undated::Note,
            Label::FewDigits if line < layout.heading_line => Undated::Unclear,
            _ if line < layout.heading_line => Undated::Note,
            Label::FewDigits => Undated::LostDate,
            _ if layout.heading_line > 0 => Undated::LostDate,
            _ if number.decimal_mark.is_some() => Undated::Unclear,
            _ => Undated::Note,
        }
    }
}

/// Returns how many rows above the data were left out though they could hold a rate.
pub fn each_row(layout: &Layout, visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<usize> {
    let mut cells = layout.table.cells();
    let mut partial = Partial::default();
    let mut has_column = false;
    let mut unclear = 0;
    let is_spaced = layout.table.fixed_width.is_some();
    while let Some(cell) = cells.next() {
        let line = cell.line;
        require(!cell.swallows_row, Error::BrokenQuote, line)?;
        partial.add(&cell, layout);
        if !cell.ends_row {
            continue;
        }
        let row = core::mem::take(&mut partial);
        // Spaces split the prose above the headings too.
        if is_spaced && line < layout.heading_line {
            continue;
        }
        let passes_filter = row.conditions_met == layout.filter.len();
        has_column |= row.rate.is_some() && row.label != Label::Blank;
        let Some(date) = row.whole_date(layout) else {
            match row.without_date(layout, line) {
                Undated::LostDate if passes_filter => {
                    return Err(SeriesError { cause: Error::BadDate, line });
                }
                Undated::Unclear if passes_filter => unclear += 1,
                _ => {}
            }
            continue;
        };
        if is_spaced {
            // A blank cell would move those after it.
            let is_only_date = row.filled == layout.date_column + 1 && row.rate.is_none();
            require(is_only_date || layout.table.fits(cell.column + 1), Error::UnevenRow, line)?;
        } else {
            // An unquoted decimal comma, for one, adds a cell.
            require(layout.heading_width < 2 || row.filled <= layout.heading_width, Error::ExtraCells, line)?;
        }
        if let Some(rate) = row.rate.or((line >= layout.first_line).then_some(Content::Missing)) {
            visit(Row { line, date, rate, passes_filter })?;
        }
    }
    require(has_column, Error::NoSuchColumn, 0).map(|()| unclear)
}
