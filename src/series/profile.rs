//! What each of a run of columns holds.

use super::Date;
use super::dates::{Period, reading};
use super::headings::Role;
use super::numbers::{Content, content};
use super::table::{Table, WINDOW};

/// A column's heading, and counts of its cells in the rows of data.
#[derive(Clone, Copy, Default)]
pub struct Contents {
    pub role: Role,
    /// Cells that are neither blank nor marked as missing.
    pub filled: usize,
    pub numbers: usize,
    pub has_fractions: bool,
    pub dates: usize,
    /// Dates that are more than bare numbers.
    pub has_plain_dates: bool,
    /// The most digits in a bare one.
    pub bare_digits: u8,
    pub has_only_years: bool,
    /// Dates that differ from the one before, with the first.
    pub changes: usize,
    has_risen: bool,
    has_fallen: bool,
    last_date: Option<Date>,
}

impl Contents {
    fn add(&mut self, text: &[char]) {
        match content(text) {
            Content::Missing => return,
            Content::Number(number) => {
                self.numbers += 1;
                self.has_fractions |= number.decimal_mark.is_some();
            }
            Content::Other => {}
        }
        self.filled += 1;
        let Some(reading) = reading(text) else { return };
        let date = reading.day_first.or(reading.month_first);
        self.has_only_years = reading.period == Period::Year && (self.dates == 0 || self.has_only_years);
        self.dates += 1;
        self.has_risen |= self.last_date.is_some() && date > self.last_date;
        self.has_fallen |= date < self.last_date;
        self.changes += usize::from(core::mem::replace(&mut self.last_date, date) != date);
        if reading.is_bare {
            self.bare_digits = self.bare_digits.max(text.len() as u8);
        } else {
            self.has_plain_dates = true;
        }
    }

    pub fn is_mostly_dates(&self) -> bool {
        self.dates > self.filled / 2
    }

    /// Whether it is all packed dates or day numbers in order, as volumes would not be.
    pub fn runs_like_dates(&self) -> bool {
        self.dates == self.filled && !self.has_only_years && self.has_risen != self.has_fallen
    }

    /// Whether it holds dates or their parts, and so no rates.
    pub fn is_calendar(&self) -> bool {
        match self.role {
            role if role.is_part_of_date() && !self.has_fractions => true,
            role => self.is_mostly_dates() && (self.has_plain_dates || role.is_of_time()),
        }
    }

    pub fn holds_numbers(&self) -> bool {
        self.numbers > 0 && !self.is_calendar()
    }

    /// An empty column, such as parts one series from the next.
    pub fn is_gap(&self) -> bool {
        self.filled == 0 && self.role == Role::Unheaded
    }
}

pub struct Profile {
    /// The column that `columns` begins with.
    pub first: usize,
    pub columns: [Contents; WINDOW],
    /// Whether rows go on beyond them.
    pub is_cut: bool,
}

impl Profile {
    pub fn new(table: &Table, first: usize) -> Self {
        let mut profile = Self { first, columns: [Contents::default(); WINDOW], is_cut: false };
        let mut cells = table.cells();
        let mut role_replaced = None;
        while let Some(cell) = cells.next() {
            let Some(index) = cell.column.checked_sub(first) else { continue };
            let is_heading = cell.line < table.start;
            // `Last update,2024-03-01` is a label and its value, not a heading.
            if let Some(role) =
                role_replaced.take().filter(|_| reading(cell.text).is_some_and(|date| !date.is_bare))
                && let Some(label) = profile.columns.get_mut(index.wrapping_sub(1))
            {
                label.role = role;
            }
            match profile.columns.get_mut(index) {
                None => profile.is_cut |= !cell.text.is_empty(),
                Some(column) if is_heading => {
                    let role = Role::of(cell.text);
                    role_replaced = (role == Role::Stamp && !cell.ends_row).then_some(column.role);
                    if role.is_of_time() || column.role == Role::Unheaded {
                        column.role = role;
                    }
                }
                Some(column) => column.add(cell.text),
            }
        }
        // Without years, `Month` or `m` heads something else, such as a tenor.
        if !profile.columns.iter().any(|column| column.has_only_years && column.role.is_of_time()) {
            for column in
                profile.columns.iter_mut().filter(|column| column.role.is_part_of_date() && column.dates == 0)
            {
                column.role = Role::Other;
            }
        }
        profile
    }

    /// Whether a column is in view and passes a test.
    pub fn has(&self, column: usize, test: impl FnOnce(&Contents) -> bool) -> bool {
        self.columns.get(column.wrapping_sub(self.first)).is_some_and(test)
    }
}
