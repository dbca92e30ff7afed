//! Conditions on rows, such as `Type=SOFR`.

use super::split::Cell;
use super::table::Table;
use super::words::{after, same_text};
use super::{Result, of_file, require};
use crate::error::Error;

const MOST_CONDITIONS: usize = 16;

struct Condition<'a> {
    name: &'a str,
    value: &'a str,
    column: usize,
}

pub struct Filter<'a>(heapless::Vec<Condition<'a>, MOST_CONDITIONS>);

impl<'a> Filter<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let mut conditions = heapless::Vec::new();
        // Searching for a lone `char` has a path to a panic, and searching for a set of them has none.
        for condition in text.split([';', '\n']).filter(|condition| !condition.trim().is_empty()) {
            let mut sides = condition.splitn(2, ['=', '\n']).map(str::trim);
            let (Some(name), Some(value)) = (sides.next(), sides.next()) else {
                return Err(of_file(Error::BadFilter));
            };
            require(!name.is_empty(), Error::BadFilter, 0)?;
            conditions.push(Condition { name, value, column: 0 }).map_err(|_| of_file(Error::BadFilter))?;
        }
        Ok(Self(conditions))
    }

    pub fn find_columns(&mut self, table: &Table) -> Result<()> {
        for condition in &mut self.0 {
            let headed = table.column_named(condition.name, &|_| true).ok().flatten();
            let column = position(condition.name).or(headed);
            condition.column = column.ok_or(of_file(Error::NoSuchFilterColumn))?;
        }
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn looks_at(&self, column: usize) -> bool {
        self.0.iter().any(|condition| condition.column == column)
    }

    /// How many conditions the cell meets. A row passes if its cells meet all.
    pub fn met_by(&self, cell: &Cell) -> usize {
        // SDMX files may put a label after the code: `USA: United States`.
        let is_met =
            |value| same_text(cell.text, value) || matches!(after(cell.text, value), Some([':', ' ', ..]));
        self.0.iter().filter(|condition| condition.column == cell.column && is_met(condition.value)).count()
    }
}

/// The column that a number from 1 stands for.
fn position(name: &str) -> Option<usize> {
    let append = |number: usize, c: char| number.checked_mul(10)?.checked_add(c.to_digit(10)? as usize);
    name.chars().try_fold(0, append)?.checked_sub(1)
}
