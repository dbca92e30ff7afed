//! Settles which columns hold the rates and their dates, and where the headings end.

use super::dates::{DEFAULT_FIRST_YEAR, reading};
use super::filter::Filter;
use super::headings::is_date_heading;
use super::numbers::{Content, content, is_number};
use super::pairing::{self, Parts};
use super::profile::{Contents, Profile};
use super::table::{Ends, Table, WINDOW};
use super::{Column, Date, Result, SeriesReader, of_file, require};
use crate::error::Error;

/// What SDMX files, such as the ECB's, call the observation.
const OBSERVATION: &str = "OBS_VALUE";

pub struct Layout<'a> {
    pub reader: SeriesReader<'a>,
    pub table: Table<'a>,
    pub filter: Filter<'a>,
    pub date_column: usize,
    pub parts: Parts,
    pub rate_column: usize,
    /// The first line with one of these dates and a number.
    pub first_line: usize,
    /// The last line above that with a heading for the rates, or 0.
    pub heading_line: usize,
    /// The most cells in an undated row above the data.
    pub heading_width: usize,
}

fn check(reader: &SeriesReader) -> Result<()> {
    let first_year = reader.first_year.unwrap_or(DEFAULT_FIRST_YEAR);
    require((1600..=2300).contains(&first_year), Error::BadFirstYear, 0)?;
    let are_valid = reader.from.is_none_or(Date::is_valid) && reader.to.is_none_or(Date::is_valid);
    let are_in_order = reader.from.zip(reader.to).is_none_or(|(from, to)| from <= to);
    require(are_valid && are_in_order, Error::BadDateRange, 0)
}

/// A profile with the column well inside it, unless the opening one is such.
fn profile_around(table: &Table, opening: &Profile, column: usize) -> Option<Profile> {
    (opening.is_cut && column > WINDOW / 2).then(|| Profile::new(table, column - WINDOW / 2))
}

impl<'a> Layout<'a> {
    pub fn find(bytes: &'a [u8], reader: &SeriesReader<'a>) -> Result<Self> {
        check(reader)?;
        let mut filter = Filter::parse(reader.filter)?;
        let table = Table::find(bytes)?;
        filter.find_columns(&table)?;
        let stated_dates = match reader.date_column {
            Column::Only => None,
            Column::Position(position) => Some((position as usize).wrapping_sub(1)),
            Column::Named(name) => Some(
                table.column_named(name, &|_| true).ok().flatten().ok_or(of_file(Error::NoSuchDateColumn))?,
            ),
        };
        let mut layout = Self {
            reader: *reader,
            table,
            filter,
            date_column: stated_dates.unwrap_or(table.most_dated),
            parts: Parts::default(),
            rate_column: 0,
            first_line: 0,
            heading_line: 0,
            heading_width: 0,
        };
        let opening = Profile::new(&table, 0);
        layout.rate_column = layout.find_rates(&opening)?;
        let near = profile_around(&table, &opening, stated_dates.unwrap_or(layout.rate_column));
        let near = near.as_ref().unwrap_or(&opening);
        if stated_dates.is_none() {
            let holds_dates =
                near.has(layout.rate_column, |column| column.is_calendar() && column.is_mostly_dates());
            require(!holds_dates, Error::NoSuchColumn, 0)?;
            layout.date_column =
                pairing::date_column(&opening, near, layout.rate_column)?.unwrap_or(table.most_dated);
        }
        let if_no_dates = if stated_dates.is_some() { Error::NoSuchDateColumn } else { Error::NoSuchColumn };
        require(layout.rate_column != layout.date_column, if_no_dates, 0)?;
        layout.parts =
            Parts::beside(if layout.date_column < near.first { &opening } else { near }, layout.date_column);
        require(layout.find_headings() || stated_dates.is_none(), Error::NoSuchDateColumn, 0)?;
        Ok(layout)
    }

    /// Whether the column holds the dates or a part of them.
    pub fn is_of_dates(&self, column: usize) -> bool {
        column == self.date_column
            || self.parts.within_year.is_some_and(|(at, _)| at == column)
            || self.parts.day == Some(column)
    }

    fn find_rates(&self, opening: &Profile) -> Result<usize> {
        match self.reader.column {
            Column::Position(position) => Ok((position as usize).wrapping_sub(1)),
            Column::Named(name) => self.named_column(name, opening),
            Column::Only => {
                match self.table.column_named(OBSERVATION, &|column| column != self.date_column) {
                    Ok(Some(column)) => Ok(column),
                    _ => self.only_column(opening),
                }
            }
        }
    }

    fn named_column(&self, name: &str, opening: &Profile) -> Result<usize> {
        let holds_dates = |column: &Contents| column.is_calendar() && column.is_mostly_dates();
        // A title above the dates may repeat the name.
        let admits = |column| column != self.date_column && !opening.has(column, holds_dates);
        let column = match self.table.column_named(name, &admits)? {
            Some(column) => column,
            None => self.table.column_named(name, &|_| true)?.ok_or(of_file(Error::NoSuchColumn))?,
        };
        let near = profile_around(&self.table, opening, column);
        let near = near.as_ref().unwrap_or(opening);
        if !near.has(column, holds_dates) {
            return Ok(column);
        }
        // A terminal puts the ticker above the dates, and the rates in the next column.
        require(
            !is_date_heading(name) && near.has(column + 1, Contents::holds_numbers),
            Error::NoSuchColumn,
            0,
        )?;
        require(!near.has(column + 2, Contents::holds_numbers), Error::AmbiguousColumn, 0)?;
        Ok(column + 1)
    }

    fn only_column(&self, opening: &Profile) -> Result<usize> {
        let mut cells = self.table.cells();
        let mut found = None;
        let mut has_rows = false;
        let mut has_date = false;
        let mut met = 0;
        let mut in_row = Ends::default();
        while let Some(cell) = cells.next() {
            let is_calendar =
                cell.column == self.date_column || opening.has(cell.column, Contents::is_calendar);
            met += self.filter.met_by(&cell);
            if is_calendar {
                has_date |= reading(cell.text).is_some();
            } else if is_number(cell.text) && !self.filter.looks_at(cell.column) {
                in_row.add(cell.column);
            }
            if cell.ends_row {
                let is_data = has_date && cell.line >= self.table.start && self.table.fits(cell.column + 1);
                if is_data && met == self.filter.len() {
                    has_rows = true;
                    in_row.agree_with(&mut found, cell.line)?;
                }
                has_date = false;
                met = 0;
                in_row = Ends::default();
            }
        }
        found.ok_or(of_file(if has_rows || self.filter.len() == 0 {
            Error::NoRates
        } else {
            Error::NoRowsSelected
        }))
    }

    /// Returns whether any row has one of these dates and a number.
    fn find_headings(&mut self) -> bool {
        let mut cells = self.table.cells();
        let mut has_date = false;
        let mut has_digit = false;
        let mut has_number = false;
        let mut has_heading = false;
        while let Some(cell) = cells.next() {
            if cell.column == self.date_column {
                has_date = reading(cell.text).is_some();
                has_digit = cell.text.iter().any(char::is_ascii_digit);
            } else {
                has_number |= is_number(cell.text);
                has_heading |=
                    cell.column == self.rate_column && matches!(content(cell.text), Content::Other);
            }
            if !cell.ends_row {
                continue;
            }
            let width = cell.column + 1;
            let is_above = cell.line < self.table.start;
            if has_date && has_number && !is_above {
                self.first_line = cell.line;
                return true;
            }
            if has_heading && !has_digit && is_above && self.table.fits(width) {
                self.heading_line = cell.line;
            }
            self.heading_width = self.heading_width.max(if has_date { 0 } else { width });
            has_date = false;
            has_digit = false;
            has_number = false;
            has_heading = false;
        }
        self.first_line = self.table.start;
        false
    }
}
