//! Finds the blocks of a range by their tags, and stacks ranges.

use super::pen::spill;
use crate::excel::heap::List;
use crate::excel::input::Input;
use crate::excel::oper::{NOT_AVAILABLE, VALUE_ERROR, Value};
use crate::excel::output::Output;
use crate::excel::place::Place;
use crate::excel::{Failure, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Tag {
    Curve,
    ForecastCurve,
    Model,
    Fit,
    Quote,
    Leg,
    Right,
    Indices,
}

impl Tag {
    const ALL: [Self; 8] = [
        Self::Curve,
        Self::ForecastCurve,
        Self::Model,
        Self::Fit,
        Self::Quote,
        Self::Leg,
        Self::Right,
        Self::Indices,
    ];

    pub const fn word(self) -> &'static str {
        match self {
            Self::Curve => "curve",
            Self::ForecastCurve => "forecast curve",
            Self::Model => "model",
            Self::Fit => "fit",
            Self::Quote => "quote",
            Self::Leg => "leg",
            Self::Right => "right",
            Self::Indices => "indices",
        }
    }

    /// That of a row, which is then a row of headings.
    pub fn of_row(range: Input, row: usize) -> Option<Self> {
        let cells = (0..range.width()).map(|column| range.at(row, column));
        let mut texts = cells.filter(|cell| matches!(cell.value(), Value::Text(_)));
        texts.find_map(|cell| Self::ALL.into_iter().find(|tag| cell.says(tag.word())))
    }
}

/// Where a block lies in its range.
#[derive(Clone, Copy)]
pub struct Section<'a> {
    pub tag: Tag,
    pub range: Input<'a>,
    pub heading_row: usize,
    /// Those below the headings, but for trailing blank ones. There is at least one.
    pub rows: usize,
}

/// Blank, or the #N/A with which VSTACK widens a range.
pub fn is_padding(cell: Input) -> bool {
    cell.is_blank() || matches!(cell.value(), Value::Error(NOT_AVAILABLE))
}

impl<'a> Section<'a> {
    pub fn heading(&self, column: usize) -> Input<'a> {
        self.range.at(self.heading_row, column)
    }

    pub fn at(&self, row: usize, column: usize) -> Input<'a> {
        self.range.at(self.heading_row + 1 + row, column)
    }

    pub fn place(&self) -> Place {
        self.range.place().at("row", self.heading_row)
    }

    pub fn refuse(&self, message: &'static str) -> Failure {
        Failure { code: VALUE_ERROR, place: self.place(), message }
    }

    fn is_blank(&self, row: usize) -> bool {
        (0..self.range.width()).all(|column| {
            let cell = self.at(row, column);
            if is_padding(self.heading(column)) { is_padding(cell) } else { cell.is_blank() }
        })
    }

    /// Ends it before this row of the range.
    fn up_to(self, end: usize) -> Result<Self> {
        let last = (0..end - self.heading_row - 1).rfind(|&row| !self.is_blank(row));
        let last = last.ok_or(self.refuse("has no values below these headings"))?;
        let section = Self { rows: last + 1, ..self };
        // A value with no heading would be ignored.
        for column in (0..self.range.width()).filter(|&column| is_padding(self.heading(column))) {
            let mut cells = (0..section.rows).map(|row| self.at(row, column));
            if let Some(stray) = cells.find(|&cell| !is_padding(cell)) {
                return Err(stray.mismatch("has no heading above it"));
            }
        }
        Ok(section)
    }
}

/// At least one.
pub fn sections(range: Input) -> Result<List<Section>> {
    let mut found = List::default();
    let mut open: Option<Section> = None;
    for row in 0..range.height() {
        if let Some(tag) = Tag::of_row(range, row) {
            if let Some(section) = open.replace(Section { tag, range, heading_row: row, rows: 0 }) {
                found.push(section.up_to(row)?)?;
            }
        } else if open.is_none() {
            let mut cells = (0..range.width()).map(|column| range.at(row, column));
            if let Some(stray) = cells.find(|cell| !cell.is_blank()) {
                return Err(stray.mismatch(
                    "must be in a row of headings with a tag: curve, model, leg, right, quote or indices",
                ));
            }
        }
    }
    found.push(open.ok_or(range.refuse(VALUE_ERROR, "is blank"))?.up_to(range.height())?)?;
    Ok(found)
}

pub fn stack(parts: &[Input]) -> Result<Output> {
    let mut all = List::default();
    for (index, part) in parts.iter().enumerate() {
        if index == 0 || !part.is_omitted() {
            sections(*part)?.iter().try_for_each(|section| all.push(*section))?;
        }
    }
    spill(&|pen| {
        for section in all.iter() {
            let columns =
                || (0..section.range.width()).filter(|&column| !is_padding(section.heading(column)));
            for row in section.heading_row..=section.heading_row + section.rows {
                columns().fold(&mut *pen, |pen, column| pen.copy(section.range.at(row, column))).end_row();
            }
        }
        Ok(())
    })
}
