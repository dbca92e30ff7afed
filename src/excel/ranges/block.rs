//! Named columns of one length. They come from a range or from a builder's arguments, and are read in one way.

use super::pen::Pen;
use super::section::{Section, Tag, is_padding};
use crate::excel::heap::Buffer;
use crate::excel::input::Input;
use crate::excel::oper::{VALUE_ERROR, Value};
use crate::excel::place::Place;
use crate::excel::{Failure, Result};

/// More than any layout has.
const MOST_COLUMNS: usize = 24;
/// The user's own column, which any block may have.
const NOTE: &str = "note";

/// The headings that a kind of block may have. Its tag is one of them.
pub struct Layout {
    pub tag: Tag,
    /// Those with one value for the whole block.
    pub settings: &'static [&'static str],
    /// Those with a value in each row.
    pub columns: &'static [&'static str],
    /// The words that a builder shows for settings that were left out.
    pub shown_defaults: &'static [(&'static str, &'static str)],
}

impl Layout {
    fn name_in(&self, heading: Input) -> Result<&'static str> {
        let mut names = self.settings.iter().chain(self.columns).chain([&NOTE]).copied();
        names
            .find(|name| heading.says(name))
            .ok_or(heading.mismatch("is not a heading of this kind of block"))
    }

    fn shown_default(&self, name: &str) -> Option<&'static str> {
        self.shown_defaults.iter().find(|(setting, _)| *setting == name).map(|&(_, word)| word)
    }
}

#[derive(Clone, Copy)]
enum Cells<'a> {
    /// The same cell in every row.
    Repeated(Input<'a>),
    /// Of a row or a column, from this index on.
    Series(Input<'a>, usize),
    OfTable {
        table: Input<'a>,
        first_row: usize,
        column: usize,
    },
}

#[derive(Clone)]
pub struct Block<'a> {
    layout: &'static Layout,
    columns: heapless::Vec<(&'static str, Cells<'a>), MOST_COLUMNS>,
    rows: usize,
    first_place: Place,
    /// Each row's own place, if they do not follow from the first.
    places: &'a [Place],
}

impl<'a> Block<'a> {
    /// One with no columns yet, for a builder. `unit` is what a refusal calls its rows.
    pub fn new(layout: &'static Layout, unit: &'static str, rows: usize) -> Self {
        let first_place = Place::default().at(unit, 0);
        Self { layout, columns: heapless::Vec::new(), rows, first_place, places: &[] }
    }

    pub fn read(layout: &'static Layout, section: &Section<'a>) -> Result<Self> {
        let mut block = Self { first_place: section.place().later(1), ..Self::new(layout, "", section.rows) };
        for column in (0..section.range.width()).filter(|&column| !is_padding(section.heading(column))) {
            let heading = section.heading(column);
            // The two kinds of curve share a layout.
            let name =
                if heading.says(section.tag.word()) { layout.tag.word() } else { layout.name_in(heading)? };
            let cells = Cells::OfTable { table: section.range, first_row: section.heading_row + 1, column };
            block.push(name, cells, heading)?;
        }
        Ok(block)
    }

    pub fn with_places(self, places: &'a [Place]) -> Self {
        Self { places, ..self }
    }

    fn push(&mut self, name: &'static str, cells: Cells<'a>, source: Input) -> Result<()> {
        if self.cells(name).is_some() {
            return Err(source.refuse(VALUE_ERROR, "names a column that is there already"));
        }
        self.columns.push((name, cells)).map_err(|_| source.refuse(VALUE_ERROR, "is one column too many"))
    }

    /// Adds an argument with one value for all rows or one for each, unless it is left out.
    pub fn add(&mut self, name: &'static str, argument: Input<'a>) -> Result<()> {
        if argument.is_omitted() && self.layout.shown_default(name).is_none() {
            return Ok(());
        }
        if argument.is_single() {
            return self.push(name, Cells::Repeated(argument), argument);
        }
        let given = given_cells(argument)?;
        if given.count > self.rows || argument.len() < given.first + self.rows {
            return Err(argument.refuse(VALUE_ERROR, "must be one cell, or have one for each row"));
        }
        self.add_from(name, argument, given.first)
    }

    /// Adds the cells of a row or a column from this index on.
    pub fn add_from(&mut self, name: &'static str, series: Input<'a>, first: usize) -> Result<()> {
        self.push(name, Cells::Series(series, first), series)
    }

    /// Adds names with their values. A table with headings may stand for a name, and then has no value after it.
    pub fn add_named(&mut self, pairs: &[[Input<'a>; 2]]) -> Result<()> {
        for &[name, value] in pairs.iter().filter(|[name, value]| !name.is_omitted() || !value.is_omitted()) {
            if name.is_single() {
                let name = self.layout.name_in(name)?;
                if value.is_omitted() {
                    return Err(value.refuse(VALUE_ERROR, "is needed after a name"));
                }
                self.add(name, value)?;
            } else if value.is_omitted() {
                self.add_table(name)?;
            } else {
                return Err(value.refuse(VALUE_ERROR, "must be left out after a table"));
            }
        }
        Ok(())
    }

    fn add_table(&mut self, table: Input<'a>) -> Result<()> {
        let is_one_row = table.height() == 2;
        if !is_one_row && (table.height() <= self.rows || table_rows(table) > self.rows) {
            return Err(table.refuse(VALUE_ERROR, "must have headings, and then one row or one for each row"));
        }
        for column in 0..table.width() {
            let heading = table.at(0, column);
            let cells = if is_one_row {
                Cells::Repeated(table.at(1, column))
            } else {
                Cells::OfTable { table, first_row: 1, column }
            };
            self.push(self.layout.name_in(heading)?, cells, heading)?;
        }
        Ok(())
    }

    pub fn remove(&mut self, name: &str) {
        self.columns.retain(|(known, _)| *known != name);
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn place(&self, row: usize) -> Place {
        self.places.get(row).copied().unwrap_or(self.first_place.later(row))
    }

    fn cells(&self, name: &str) -> Option<Cells<'a>> {
        self.columns.iter().find(|(known, _)| *known == name).map(|&(_, cells)| cells)
    }

    /// A column that is not there is blank.
    pub fn get(&self, name: &'static str, row: usize) -> Input<'a> {
        match self.cells(name) {
            None => Input::blank(self.place(row).under(name)),
            Some(Cells::Repeated(cell)) => cell,
            Some(Cells::Series(series, first)) => series.cell(first + row),
            Some(Cells::OfTable { table, first_row, column }) => {
                table.at(first_row + row, column).placed(table.place().at("row", first_row + row).under(name))
            }
        }
    }

    pub fn is_repeated(&self, name: &str) -> bool {
        matches!(self.cells(name), Some(Cells::Repeated(_)))
    }

    pub fn has(&self, name: &'static str) -> bool {
        (0..self.rows).any(|row| !self.get(name, row).is_blank())
    }

    /// The one value of a column, which is in its first row.
    pub fn setting(&self, name: &'static str) -> Result<Input<'a>> {
        let first = self.get(name, 0);
        if matches!(first.value(), Value::Error(_)) || self.is_repeated(name) {
            return Ok(first);
        }
        let mut later = (1..self.rows).map(|row| self.get(name, row));
        match later.find(|cell| !cell.is_blank() && !cell.repeats(&first)) {
            Some(other) => Err(other.mismatch("must be blank, or the same as in the block's first row")),
            None => Ok(first),
        }
    }

    pub fn numbers(&self, name: &'static str) -> Result<Buffer<f64>> {
        let mut numbers = Buffer::filled(self.rows, 0.0)?;
        for (row, number) in numbers.iter_mut().enumerate() {
            *number = self.get(name, row).number()?;
        }
        Ok(numbers)
    }

    /// Gives a refusal of the whole block a row: the first with which `read` refuses it in the same words.
    pub fn locate(&self, failure: Failure, read: &dyn Fn(&Self) -> Result<()>) -> Failure {
        if !failure.place.is_unknown() {
            return failure;
        }
        let mut sound = 0;
        let mut faulty = self.rows;
        while sound + 1 < faulty {
            let rows = sound.midpoint(faulty);
            if read(&Self { rows, ..self.clone() }).is_err_and(|found| found.message == failure.message) {
                faulty = rows;
            } else {
                sound = rows;
            }
        }
        Failure { place: self.place(sound), ..failure }
    }

    pub fn write(&self, pen: &mut Pen) {
        self.write_as(self.layout.tag, pen);
    }

    pub fn write_as(&self, tag: Tag, pen: &mut Pen) {
        for &(name, _) in &self.columns {
            pen.word(if name == self.layout.tag.word() { tag.word() } else { name });
        }
        pen.end_row();
        for row in 0..self.rows {
            for &(name, _) in &self.columns {
                let cell = self.get(name, row);
                let is_setting = name != NOTE && !self.layout.columns.contains(&name);
                match self.layout.shown_default(name) {
                    _ if is_setting && row > 0 => pen.blank(),
                    Some(word) if cell.is_blank() => pen.word(word),
                    _ => pen.copy(cell),
                };
            }
            pen.end_row();
        }
    }
}

/// The cells of a row or a column, after any heading and before any trailing blanks.
pub struct Given {
    pub first: usize,
    pub count: usize,
}

pub fn given_cells(series: Input) -> Result<Given> {
    if series.width() != 1 && series.height() != 1 {
        return Err(series.refuse(VALUE_ERROR, "must be one row or one column"));
    }
    let body = series.body();
    // Among words, the first is not a heading.
    let has_numbers = body.clone().any(|index| matches!(series.cell(index).value(), Value::Number(_)));
    let first = if has_numbers { body.start } else { 0 };
    Ok(Given { first, count: body.end - first })
}

/// The rows below a table's headings, but for trailing blank ones.
pub fn table_rows(table: Input) -> usize {
    let is_used = |row: &usize| (0..table.width()).any(|column| !table.at(*row, column).is_blank());
    (0..table.height()).rfind(is_used).unwrap_or(0)
}

/// The rows that a builder's leading argument gives it. There is at least one.
pub fn rows_of(series: Input) -> Result<usize> {
    Ok(given_cells(series)?.count.max(1))
}
