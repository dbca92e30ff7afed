//! Excel's `XLOPER12`, and the safe view of one.

use core::slice;

const NUMBER: u32 = 0x1;
const TEXT: u32 = 0x2;
const BOOLEAN: u32 = 0x4;
const ERROR: u32 = 0x10;
pub const ARRAY: u32 = 0x40;
const MISSING: u32 = 0x80;
const BLANK: u32 = 0x100;
pub const INTEGER: u32 = 0x800;
const FREED_BY_US: u32 = 0x4000;

pub const VALUE_ERROR: i32 = 15;
pub const NUM_ERROR: i32 = 36;
pub const NOT_AVAILABLE: i32 = 42;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Array {
    pub cells: *const Oper,
    pub rows: i32,
    pub columns: i32,
}

#[derive(Clone, Copy)]
#[repr(C)]
pub union Payload {
    pub number: f64,
    /// UTF-16, with its length in the first unit.
    pub text: *const u16,
    pub integer: i32,
    pub array: Array,
    size: [u32; 6],
}

/// Packed, as 32-bit Excel may align one on its stack to 4 bytes only.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub struct Oper {
    payload: Payload,
    kind: u32,
    padding: u32,
}

const _: () = assert!(size_of::<Oper>() == 32);

#[derive(Clone, Copy)]
pub enum Value<'a> {
    Number(f64),
    Text(&'a [u16]),
    Boolean(bool),
    Error(i32),
    /// The cells row by row, and the number of columns.
    Array(&'a [Oper], usize),
    Missing,
    Blank,
    Other,
}

impl Oper {
    pub const OMITTED: Self = Self::new(MISSING, Payload { size: [0; 6] });

    pub const fn new(kind: u32, payload: Payload) -> Self {
        Self { payload, kind, padding: 0 }
    }

    pub const fn number(number: f64) -> Self {
        Self::new(NUMBER, Payload { number })
    }

    pub const fn integer(integer: i32) -> Self {
        Self::new(INTEGER, Payload { integer })
    }

    pub const fn error(code: i32) -> Self {
        Self::new(ERROR, Payload { integer: code })
    }

    pub const fn text(text: *const u16) -> Self {
        Self::new(TEXT, Payload { text })
    }

    pub const fn freed_by_us(self) -> Self {
        Self { kind: self.kind | FREED_BY_US, ..self }
    }

    pub fn value(&self) -> Value<'_> {
        let payload = self.payload;
        unsafe {
            match self.kind & 0xFFF {
                NUMBER => Value::Number(payload.number),
                INTEGER => Value::Number(payload.integer.into()),
                BOOLEAN => Value::Boolean(payload.integer != 0),
                ERROR => Value::Error(payload.integer),
                MISSING => Value::Missing,
                BLANK => Value::Blank,
                // A formula that gives "" shows as a blank.
                TEXT if payload.text.is_null() || *payload.text == 0 => Value::Blank,
                TEXT => Value::Text(slice::from_raw_parts(payload.text.add(1), usize::from(*payload.text))),
                ARRAY
                    if !payload.array.cells.is_null()
                        && payload.array.rows > 0
                        && payload.array.columns > 0 =>
                {
                    let Array { cells, rows, columns } = payload.array;
                    Value::Array(
                        slice::from_raw_parts(cells, rows as usize * columns as usize),
                        columns as usize,
                    )
                }
                _ => Value::Other,
            }
        }
    }
}
