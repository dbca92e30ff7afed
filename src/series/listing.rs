//! Lists a file's columns, for a user who has to choose among them.

use super::headings::Role;
use super::split::Cells;
use super::table::Table;
use super::{Result, require};
use crate::error::Error;

/// Lists a file's columns in UTF-8, a line for each: its heading, a tab, and its cell in the first row of data.
///
/// Returns the length. With an empty `text` it does no more than that.
pub fn columns(bytes: &[u8], text: &mut [u8]) -> Result<usize> {
    let table = Table::find(bytes)?;
    let mut len = 0usize;
    write(&table, &mut |_| len = len.saturating_add(1));
    require(text.is_empty() || len <= text.len(), Error::OutputTooShort, 0)?;
    let mut slots = text.iter_mut();
    write(&table, &mut |byte| {
        if let Some(slot) = slots.next() {
            *slot = byte;
        }
    });
    Ok(len)
}

/// The fullest row above the data; among equals, one that heads the dates, or else the first.
fn heading_line(table: &Table) -> Option<usize> {
    let mut cells = table.cells();
    let mut best = (0, false);
    let mut found = None;
    let mut filled = 0usize;
    let mut heads_dates = false;
    while let Some(cell) = cells.next().filter(|cell| cell.line < table.start) {
        filled += usize::from(!cell.text.is_empty());
        heads_dates |= cell.column == table.most_dated
            && !matches!(Role::of(cell.text), Role::Unheaded | Role::Other | Role::Stamp);
        if cell.ends_row {
            if (filled, heads_dates) > best && cell.column > 0 && table.fits(cell.column + 1) {
                best = (filled, heads_dates);
                found = Some(cell.line);
            }
            filled = 0;
            heads_dates = false;
        }
    }
    found
}

/// Writes a row's next cell on one line, and gives the row up after its last.
fn write_cell(row: &mut Option<Cells>, put: &mut dyn FnMut(u8)) {
    let Some(cell) = row.as_mut().and_then(Cells::next) else { return *row = None };
    let mut after_space = false;
    for &c in cell.text {
        let is_space = c.is_whitespace() || c.is_control();
        if !is_space {
            c.encode_utf8(&mut [0; 4]).bytes().for_each(&mut *put);
        } else if !after_space {
            put(b' ');
        }
        after_space = is_space;
    }
    if cell.ends_row {
        *row = None;
    }
}

fn write(table: &Table, put: &mut dyn FnMut(u8)) {
    let mut headings = heading_line(table).map(|line| table.cells_from(line));
    let mut data = Some(table.cells_from(table.start));
    while headings.is_some() || data.is_some() {
        write_cell(&mut headings, put);
        put(b'\t');
        write_cell(&mut data, put);
        put(b'\n');
    }
}
