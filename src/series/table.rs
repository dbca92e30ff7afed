//! Finds a file's delimiter and where its data begin, and looks up its headings. Each is one pass.

use super::dates::reading;
use super::decode::Text;
use super::headings::is_property;
use super::numbers::is_number;
use super::split::{Cells, Delimiter, trim};
use super::words::{after, has_words, same_text};
use super::{Result, SeriesError, of_file, require};
use crate::error::Error;

/// In order of preference.
const MARKS: [char; 4] = ['\t', ';', '|', ','];
/// How many columns are looked at in one pass. Some dates must be among the first so many.
pub const WINDOW: usize = 64;
/// What a date scores, where a bare number that could be one scores 1.
const PLAIN_DATE: u64 = 2;

#[derive(Clone, Copy)]
pub struct Table<'a> {
    text: Text<'a>,
    delimiter: Delimiter,
    /// The column with the most dates.
    pub most_dated: usize,
    /// The first line with a date and a number.
    pub start: usize,
    /// If spaces part the cells, how many a row has.
    pub fixed_width: Option<usize>,
}

/// How well a delimiter splits a file.
struct Trial {
    delimiter: Delimiter,
    /// Each column's dates, in rows of two cells or more.
    scores: [u64; WINDOW],
    best: u64,
    /// The width of most dated rows, and whether a row of that width stands right above one of them.
    width: usize,
    has_headings: bool,
}

impl Trial {
    fn new(text: Text, delimiter: Delimiter) -> Self {
        let mut trial = Self { delimiter, scores: [0; WINDOW], best: 0, width: 0, has_headings: false };
        let mut cells = Cells::new(text, delimiter);
        let mut has_date = false;
        let mut undated_width = 0;
        let mut lead = 0usize;
        while let Some(cell) = cells.next() {
            let score = trial.scores.get_mut(cell.column).filter(|_| cell.column > 0 || !cell.ends_row);
            if let Some((score, date)) = score.and_then(|score| Some((score, reading(cell.text)?))) {
                *score += if date.is_bare { 1 } else { PLAIN_DATE };
                trial.best = trial.best.max(*score);
                has_date = true;
            }
            if !cell.ends_row {
                continue;
            }
            let width = cell.column + 1;
            if core::mem::take(&mut has_date) {
                // Boyer and Moore's majority vote.
                trial.width = if lead == 0 { width } else { trial.width };
                lead = if width == trial.width { lead + 1 } else { lead - 1 };
                trial.has_headings |= core::mem::take(&mut undated_width) == width;
            } else {
                undated_width = width;
            }
        }
        trial
    }

    fn best_for(text: Text) -> Self {
        let mut best = Self::new(text, Delimiter::Mark(MARKS[0]));
        for mark in MARKS.into_iter().skip(1).filter(|&mark| { text }.any(|c| c == mark)) {
            let trial = Self::new(text, Delimiter::Mark(mark));
            if trial.best > best.best {
                best = trial;
            }
        }
        // Spaces also pad the cells of other files, so they must do more than twice as well. With a date for every
        // other line they cannot.
        let lines = text.filter(|&c| c == '\n').count().max(text.filter(|&c| c == '\r').count()) + 1;
        if best.best >= lines as u64 || !{ text }.any(|c| c == ' ') {
            return best;
        }
        let mut spaced = Self::new(text, Delimiter::Spaces);
        for delimiter in [Delimiter::WideSpaces, Delimiter::SpacesOutsideDates] {
            let trial = Self::new(text, delimiter);
            if (trial.best, trial.has_headings) > (spaced.best, spaced.has_headings) {
                spaced = trial;
            }
        }
        if spaced.best > 2 * best.best { spaced } else { best }
    }
}

impl<'a> Table<'a> {
    pub fn find(bytes: &'a [u8]) -> Result<Self> {
        let text = Text::new(bytes);
        let is_workbook = bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0");
        require(!is_workbook, Error::NotText, 0)?;
        let is_blank = |c: char| c.is_whitespace() || c == '"' || MARKS.contains(&c);
        require(!{ text }.all(is_blank), Error::EmptyFile, 0)?;
        let trial = Trial::best_for(text);
        let most_dated = trial.scores.iter().take_while(|&&score| score < trial.best).count();
        let fixed_width = (!matches!(trial.delimiter, Delimiter::Mark(_))).then_some(trial.width);
        let table = Self { text, delimiter: trial.delimiter, most_dated, start: 0, fixed_width };
        match table.first_row_of_data(&trial.scores) {
            Some(start) => Ok(Self { start, ..table }),
            None if !table.has_rows() => Err(of_file(Error::HeaderOnly)),
            None => Err(of_file(if trial.best == 0 { Error::NoDates } else { Error::NoRates })),
        }
    }

    pub fn cells(&self) -> Cells<'a> {
        Cells::new(self.text, self.delimiter)
    }

    /// Beginning with the row on this line.
    pub fn cells_from(&self, line: usize) -> Cells<'a> {
        let mut scout = self.cells();
        let mut cells = self.cells();
        while scout.next().is_some_and(|cell| cell.line < line) {
            cells.next();
        }
        cells
    }

    /// Whether a row of so many cells lines up with the data.
    pub fn fits(&self, width: usize) -> bool {
        self.fixed_width.is_none_or(|fixed| width == fixed)
    }

    fn first_row_of_data(&self, scores: &[u64]) -> Option<usize> {
        let mut cells = self.cells();
        let mut has_date = false;
        let mut has_number = false;
        while let Some(cell) = cells.next() {
            // A lone date in a column is a title's.
            let least = if cell.column == self.most_dated { 1 } else { 2 * PLAIN_DATE };
            let date = reading(cell.text).filter(|_| scores.get(cell.column) >= Some(&least));
            if date.is_some_and(|date| cell.column == self.most_dated || !date.is_bare) {
                has_date = true;
            } else {
                has_number |= is_number(cell.text);
            }
            if cell.ends_row {
                if has_date && has_number && self.fits(cell.column + 1) {
                    return Some(cell.line);
                }
                has_date = false;
                has_number = false;
            }
        }
        None
    }

    /// Whether a file that could not be read has anything like a row of data.
    fn has_rows(&self) -> bool {
        let mut lines = Cells::new(self.text, Delimiter::Mark('\0'));
        let mut is_first = true;
        while let Some(line) = lines.next() {
            let mut cells =
                line.text.split(|&c| MARKS.contains(&c) || c == '"').filter(|cell| !cell.is_empty());
            let Some(label) = cells.next() else { continue };
            let is_below = !core::mem::take(&mut is_first) && !is_property(label);
            let is_datum = |cell: &[char]| is_number(cell) || reading(cell).is_some();
            if label.first().is_some_and(char::is_ascii_digit) && !label.iter().any(char::is_ascii_lowercase)
                || is_datum(label)
                || is_below && cells.any(is_datum)
            {
                return true;
            }
        }
        false
    }

    /// The one admitted column with this heading; or else with this and a unit, as `Rate (%)` has; or else with
    /// these words in its heading.
    pub fn column_named(&self, name: &str, admits: &dyn Fn(usize) -> bool) -> Result<Option<usize>> {
        let exact = self.column_where(&|column, text| admits(column) && same_text(text, name))?;
        // A number among other words is too likely to be there by chance.
        if exact.is_some() || name.chars().all(|c| c.is_ascii() && !c.is_ascii_alphabetic()) {
            return Ok(exact);
        }
        let is_unit = |rest: &[char]| matches!(trim(rest), ['(', .., ')'] | ['[', .., ']'] | ['%']);
        let with_unit =
            self.column_where(&|column, text| admits(column) && after(text, name).is_some_and(is_unit))?;
        if with_unit.is_some() {
            return Ok(with_unit);
        }
        self.column_where(&|column, text| admits(column) && has_words(text, name))
    }

    fn column_where(&self, matches: &dyn Fn(usize, &[char]) -> bool) -> Result<Option<usize>> {
        let mut cells = self.cells();
        let mut found = None;
        let mut in_row = Ends::default();
        while let Some(cell) = cells.next().filter(|cell| cell.line < self.start) {
            if matches(cell.column, cell.text) {
                in_row.add(cell.column);
            }
            if cell.ends_row {
                let in_row = core::mem::take(&mut in_row);
                // A row of one cell is a title.
                if cell.column > 0 && self.fits(cell.column + 1) {
                    in_row.agree_with(&mut found, cell.line)?;
                }
            }
        }
        Ok(found)
    }
}

/// The first and the last of a row's columns that could be the one sought.
#[derive(Default)]
pub struct Ends {
    first: Option<usize>,
    last: usize,
}

impl Ends {
    pub fn add(&mut self, column: usize) {
        self.first.get_or_insert(column);
        self.last = column;
    }

    /// They must be one column, and the one found so far.
    pub fn agree_with(self, found: &mut Option<usize>, line: usize) -> Result<()> {
        match self.first {
            Some(first) if first != self.last || *found.get_or_insert(first) != first => {
                Err(SeriesError { cause: Error::AmbiguousColumn, line })
            }
            _ => Ok(()),
        }
    }
}
