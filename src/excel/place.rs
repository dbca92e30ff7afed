//! Where in a call's arguments a fault lies, and how `SR.EXPLAIN` writes that.

use crate::certain::certain;

#[derive(Clone, Copy, Default)]
pub struct Place {
    pub argument: &'static str,
    /// What `number` counts, such as "cell" or "row".
    unit: &'static str,
    /// From 1; 0 for the whole of the argument.
    number: usize,
    /// A column's heading, or "column" before its number.
    column: &'static str,
    column_number: usize,
}

impl Place {
    pub const fn of(argument: &'static str) -> Self {
        Self { argument, unit: "", number: 0, column: "", column_number: 0 }
    }

    /// Indices count from 0.
    pub const fn at(self, unit: &'static str, index: usize) -> Self {
        Self { unit, number: index + 1, ..self }
    }

    pub const fn later(self, rows: usize) -> Self {
        Self { number: self.number + rows, ..self }
    }

    pub const fn under(self, heading: &'static str) -> Self {
        Self { column: heading, column_number: 0, ..self }
    }

    pub const fn in_column(self, index: usize) -> Self {
        Self { column: "column", column_number: index + 1, ..self }
    }

    pub const fn is_unknown(&self) -> bool {
        self.argument.is_empty() && self.number == 0
    }

    /// Such as "trade, row 12, fraction: ", or nothing.
    pub fn prefix(self) -> impl Iterator<Item = u8> {
        let parts = [(self.argument, 0), (self.unit, self.number), (self.column, self.column_number)];
        let listed = parts.into_iter().filter(|(word, _)| !word.is_empty()).flat_map(|(word, number)| {
            let space = if number > 0 { " " } else { "" };
            ", ".bytes().chain(word.bytes()).chain(space.bytes()).chain(digits(number))
        });
        listed.skip(", ".len()).chain(if self.is_unknown() { "" } else { ": " }.bytes())
    }
}

/// None for 0.
pub fn digits(number: usize) -> impl Iterator<Item = u8> {
    let count = number.checked_ilog10().map_or(0, |highest| highest + 1);
    (0..count).rev().map(move |power| b'0' + (certain(number.checked_div(10usize.pow(power))) % 10) as u8)
}
