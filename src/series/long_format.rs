//! Tells a file of several series, one row for each date and series, from one with a faulty row.

use super::SeriesError;
use super::layout::Layout;
use super::numbers::{Content, content};
use super::observations::Observations;
use super::rows::{Row, each_row};
use crate::error::Error;

pub fn explain(layout: &Layout, error: SeriesError) -> SeriesError {
    let is_clash = matches!(error.cause, Error::RepeatedDate | Error::MixedPeriods | Error::AmbiguousCentury);
    if is_clash && key_column(layout, error.line).is_some() {
        SeriesError { cause: Error::LongFormat, ..error }
    } else {
        error
    }
}

/// The line of a row that another clashes with.
enum Rival {
    /// It has the same date, or a shorter period.
    Overlapping(usize),
    /// The dates start again after it.
    Previous(usize),
}

fn rival(layout: &Layout, line: usize) -> Option<Rival> {
    let observations = Observations::new(layout).ok()?;
    let date_of = |row: &Row| {
        observations.date_of(row).ok().flatten().filter(|_| matches!(row.rate, Content::Number(_)))
    };
    let mut own = None;
    let mut previous = None;
    each_row(layout, &mut |row| {
        if row.line == line {
            own = date_of(&row).map(|date| (date, row.date.period));
        } else if row.line < line && date_of(&row).is_some() {
            previous = Some(row.line);
        }
        Ok(())
    })
    .ok()?;
    let (own_date, own_period) = own?;
    let mut same = None;
    let mut finer = None;
    each_row(layout, &mut |row| {
        match date_of(&row) {
            Some(_) if row.date.period < own_period => finer = finer.or(Some(row.line)),
            Some(date) if date == own_date && row.date.period == own_period && row.line != line => {
                same = same.or(Some(row.line))
            }
            _ => {}
        }
        Ok(())
    })
    .ok()?;
    same.or(finer).map(Rival::Overlapping).or(previous.map(Rival::Previous))
}

/// Whether the column has this text in more than one row.
fn recurs(layout: &Layout, column: usize, text: &[char]) -> bool {
    let mut cells = layout.table.cells();
    let mut count = 0;
    while let Some(cell) = cells.next() {
        count += usize::from(cell.column == column && cell.text == text);
    }
    count > 1
}

/// The column in which the row on this line and its rival name different series.
pub fn key_column(layout: &Layout, line: usize) -> Option<usize> {
    let (rival_line, end) = match rival(layout, line)? {
        Rival::Overlapping(line) => (line, usize::MAX),
        // This shows less, so remarks after the rates do not count.
        Rival::Previous(line) => (line, layout.rate_column),
    };
    let mut rivals = layout.table.cells_from(rival_line);
    let mut cells = layout.table.cells_from(line);
    let mut numbered = None;
    let mut has_tried_numbers = false;
    while let (Some(own), Some(other)) = (cells.next(), rivals.next()) {
        if own.text != other.text && own.column != layout.rate_column && !layout.is_of_dates(own.column) {
            match (content(own.text), content(other.text)) {
                (Content::Other, Content::Other) => return Some(own.column),
                // A number before the rates, such as a tenor, names a series if it keeps coming back.
                (Content::Number(_), Content::Number(_))
                    if own.column < layout.rate_column && !has_tried_numbers =>
                {
                    has_tried_numbers = true;
                    let is_key =
                        recurs(layout, own.column, own.text) && recurs(layout, own.column, other.text);
                    numbered = is_key.then_some(own.column);
                }
                _ => {}
            }
        }
        if own.ends_row || other.ends_row || own.column >= end {
            break;
        }
    }
    numbered
}
