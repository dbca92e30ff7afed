//! Finds a file's delimiter, its columns of dates and rates, and where its data begin. Each is one pass.

use super::dates::reading;
use super::decode::Text;
use super::numbers::{Content, content};
use super::split::{Cells, same_text};
use super::{Column, DateOrder, Result, SeriesError, SeriesReader, Unit, require};
use crate::Error;

/// In order of preference.
const DELIMITERS: [char; 4] = ['\t', ';', '|', ','];
/// The dates must be in one of the first this many columns.
const DATE_COLUMNS: usize = 32;
/// What SDMX files, such as the ECB's, call the observation.
const OBSERVATION: &str = "OBS_VALUE";

pub struct Layout<'a> {
    text: Text<'a>,
    delimiter: char,
    pub date_column: usize,
    pub rate_column: usize,
    /// The first line with a date and a number.
    pub first_line: usize,
    /// The most cells in a row above that.
    pub heading_width: usize,
    pub unit: Unit,
    pub date_order: DateOrder,
}

impl<'a> Layout<'a> {
    pub fn find(bytes: &'a [u8], reader: &SeriesReader) -> Result<Self> {
        let text = Text::new(bytes);
        let is_workbook = bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0");
        require(!is_workbook, Error::NotText, 0)?;
        let (mut best, mut delimiter, mut date_column) = (0, ',', 0);
        for candidate in DELIMITERS.into_iter().filter(|&candidate| { text }.any(|c| c == candidate)) {
            for (column, score) in date_scores(Cells::new(text, candidate)).into_iter().enumerate() {
                if score > best {
                    (best, delimiter, date_column) = (score, candidate, column);
                }
            }
        }
        require(best > 0, Error::NoDates, 0)?;
        let SeriesReader { unit, column, date_order } = *reader;
        let mut layout = Self {
            text,
            delimiter,
            date_column,
            rate_column: 0,
            first_line: 0,
            heading_width: 0,
            unit,
            date_order,
        };
        layout.find_start()?;
        layout.rate_column = match column {
            Column::Position(position) => (position as usize).wrapping_sub(1),
            Column::Named(name) => layout.named_column(name)?,
            Column::Only => layout.named_column(OBSERVATION).or_else(|_| layout.only_column())?,
        };
        require(layout.rate_column != date_column, Error::NoSuchColumn, 0).map(|()| layout)
    }

    pub fn cells(&self) -> Cells<'a> {
        Cells::new(self.text, self.delimiter)
    }

    fn find_start(&mut self) -> Result<()> {
        let (mut cells, mut has_date, mut has_number) = (self.cells(), false, false);
        while let Some(cell) = cells.next() {
            has_date |= cell.column == self.date_column && reading(cell.text).is_some();
            has_number |= cell.column != self.date_column && matches!(content(cell.text), Content::Number(_));
            if cell.ends_row {
                if has_date && has_number {
                    self.first_line = cell.line;
                    return Ok(());
                }
                self.heading_width = self.heading_width.max(if has_date { 0 } else { cell.column + 1 });
                (has_date, has_number) = (false, false);
            }
        }
        Err(SeriesError { cause: Error::NoRates, line: 0 })
    }

    fn named_column(&self, name: &str) -> Result<usize> {
        let (mut cells, mut found) = (self.cells(), None);
        while let Some(cell) = cells.next().filter(|cell| cell.line < self.first_line) {
            // A title in the first column may repeat the name.
            if cell.column != self.date_column && same_text(cell.text, name) {
                require(*found.get_or_insert(cell.column) == cell.column, Error::AmbiguousColumn, cell.line)?;
            }
        }
        found.ok_or(SeriesError { cause: Error::NoSuchColumn, line: 0 })
    }

    fn only_column(&self) -> Result<usize> {
        let (mut cells, mut found) = (self.cells(), None);
        let (mut has_date, mut in_row) = (false, [None; 2]);
        while let Some(cell) = cells.next() {
            has_date |= cell.column == self.date_column && reading(cell.text).is_some();
            if cell.column != self.date_column && matches!(content(cell.text), Content::Number(_)) {
                in_row = [in_row[0].or(Some(cell.column)), Some(cell.column)];
            }
            if cell.ends_row {
                for column in in_row.into_iter().flatten().filter(|_| has_date) {
                    require(*found.get_or_insert(column) == column, Error::AmbiguousColumn, cell.line)?;
                }
                (has_date, in_row) = (false, [None; 2]);
            }
        }
        found.ok_or(SeriesError { cause: Error::NoRates, line: 0 })
    }
}

/// For each column, twice its plain dates and once its bare numbers that could be dates, in rows of two
/// cells or more.
fn date_scores(mut cells: Cells) -> [u64; DATE_COLUMNS] {
    let mut scores = [0; DATE_COLUMNS];
    while let Some(cell) = cells.next() {
        if let Some(score) = scores.get_mut(cell.column).filter(|_| cell.column > 0 || !cell.ends_row) {
            *score += reading(cell.text).map_or(0, |reading| if reading.is_bare { 1 } else { 2 });
        }
    }
    scores
}
