//! A result for Excel: its header, its cells and their text in one allocation.

use super::heap::Buffer;
use super::oper::{ARRAY, Array, Oper, Payload};
use super::{Failure, Result};
use crate::certain::{certain, impossible};
use crate::check;

pub const SHEET_ROWS: usize = 1 << 20;
const SHEET_COLUMNS: usize = 1 << 14;
/// 512 MiB of cells.
const MAX_CELLS: usize = 1 << 24;
/// The room for text, in UTF-16 units, of a result that asks for no other.
const USUAL_TEXT: usize = 512;
const UNITS_IN_A_CELL: usize = size_of::<Oper>() / size_of::<u16>();
static EMPTY_TEXT: u16 = 0;

#[derive(Clone, Copy)]
pub enum Entry {
    Number(f64),
    Text(&'static str),
}

pub struct Output {
    memory: Buffer<Oper>,
    rows: usize,
    columns: usize,
    /// The cells' worth of text that lies between the header and the cells.
    text_cells: usize,
    text_used: usize,
    pub first_failure: Option<Failure>,
}

impl Output {
    /// Cells of empty text.
    pub fn new(rows: usize, columns: usize) -> Result<Self> {
        Self::with_text(rows, columns, USUAL_TEXT)
    }

    /// With room for this many units of text, each text's length included.
    pub fn with_text(rows: usize, columns: usize, units: usize) -> Result<Self> {
        if rows > SHEET_ROWS || columns > SHEET_COLUMNS || rows.saturating_mul(columns) > MAX_CELLS {
            return Err(Failure::too_large("the result is larger than a sheet, or than 16,777,216 cells"));
        }
        let text_cells = units.div_ceil(UNITS_IN_A_CELL);
        let memory = Buffer::filled(1 + text_cells + rows * columns, Oper::text(&EMPTY_TEXT))?;
        Ok(Self { memory, rows, columns, text_cells, text_used: 0, first_failure: None })
    }

    pub fn number(number: f64) -> Result<Self> {
        Self::single(Ok(number))
    }

    pub fn single(number: Result<f64>) -> Result<Self> {
        let mut output = Self::new(1, 1)?;
        output.set(0, number);
        Ok(output)
    }

    pub fn text(text: impl Iterator<Item = u8>) -> Result<Self> {
        let mut output = Self::new(1, 1)?;
        output.set_text(0, text);
        Ok(output)
    }

    pub fn table<const COLUMNS: usize>(rows: &[[Entry; COLUMNS]]) -> Result<Self> {
        let mut output = Self::new(rows.len(), COLUMNS)?;
        for (index, entry) in rows.as_flattened().iter().enumerate() {
            match *entry {
                Entry::Number(number) => output.set(index, Ok(number)),
                Entry::Text(text) => output.set_text(index, text.bytes()),
            }
        }
        Ok(output)
    }

    /// Not for text, which the result must own.
    pub fn put(&mut self, index: usize, oper: Oper) {
        match self.memory.get_mut(1 + self.text_cells + index) {
            Some(cell) => *cell = oper,
            None => impossible(),
        }
    }

    /// A sheet has no infinity, so that is an error too.
    pub fn set(&mut self, index: usize, number: Result<f64>) {
        let number = number.and_then(|number| Ok(check::result(number)?));
        self.first_failure = self.first_failure.or(number.err());
        self.put(index, number.map_or_else(|failure| Oper::error(failure.code), Oper::number));
    }

    pub fn set_text(&mut self, index: usize, text: impl Iterator<Item: Into<u16>>) {
        let len = self.text_cells * UNITS_IN_A_CELL;
        let units =
            unsafe { core::slice::from_raw_parts_mut(self.memory.as_mut_ptr().add(1).cast::<u16>(), len) };
        let room = certain(units.get_mut(self.text_used..));
        let oper = counted_text(room, text);
        // Once the room is used up, the text is empty and takes none.
        if let Some(&length) = room.first() {
            self.text_used += 1 + usize::from(length);
        }
        self.put(index, oper);
    }

    /// Excel hands it back to `xlAutoFree12`.
    pub fn into_raw(self) -> *mut Oper {
        let (rows, columns) = (self.rows as i32, self.columns as i32);
        let start = self.memory.leak();
        unsafe {
            let cells = start.add(1 + self.text_cells);
            let header = if (rows, columns) == (1, 1) {
                *cells
            } else {
                Oper::new(ARRAY, Payload { array: Array { cells, rows, columns } })
            };
            start.write(header.freed_by_us());
        }
        start
    }
}

/// Writes text after its length, as much as fits.
pub fn counted_text(room: &mut [u16], text: impl Iterator<Item: Into<u16>>) -> Oper {
    let [length, units @ ..] = room else { return Oper::text(&EMPTY_TEXT) };
    *length = units.iter_mut().zip(text).map(|(unit, letter)| *unit = letter.into()).count() as u16;
    Oper::text(room.as_ptr())
}
