//! An argument's cells as numbers, choices and series. A blank is never a zero.

use super::heap::Buffer;
use super::oper::{NUM_ERROR, Oper, VALUE_ERROR, Value};
use super::output::Output;
use super::watch::{self, SLICE, Watch};
use super::{Failure, Result};
use crate::certain::certain;
use crate::error;

/// The work of the dearest closed form, a quantile of CIR.
const CLOSED_FORM_WORK: u64 = SLICE / 1024;

#[derive(Clone, Copy)]
pub struct Input<'a> {
    name: &'static str,
    cells: &'a [Oper],
    columns: usize,
}

impl<'a> Input<'a> {
    pub fn new(oper: &'a Oper, name: &'static str) -> Self {
        match oper.value() {
            Value::Array(cells, columns) => Self { name, cells, columns },
            _ => Self { name, cells: core::slice::from_ref(oper), columns: 1 },
        }
    }

    pub fn renamed(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub fn refuse(&self, code: i32, message: &'static str) -> Failure {
        Failure { code, argument: self.name, cell: 0, message }
    }

    /// The failure for a cell that does not hold what is `needed`.
    fn unfit(&self, value: Value, index: usize, needed: &'static str) -> Failure {
        let failure = match value {
            Value::Error(code) => self.refuse(code, "holds an error"),
            Value::Blank | Value::Missing => self.refuse(VALUE_ERROR, "is blank"),
            _ => self.refuse(VALUE_ERROR, needed),
        };
        Failure { cell: if self.is_single() { 0 } else { index + 1 }, ..failure }
    }

    pub fn is_single(&self) -> bool {
        self.cells.len() == 1
    }

    pub fn is_omitted(&self) -> bool {
        matches!(self.single(), Ok(Value::Missing))
    }

    fn single(&self) -> Result<Value<'a>> {
        if let [cell] = self.cells {
            Ok(cell.value())
        } else {
            Err(self.refuse(VALUE_ERROR, "must be one cell"))
        }
    }

    fn number_at(&self, index: usize, value: Value) -> Result<f64> {
        if let Value::Number(number) = value {
            Ok(number)
        } else {
            Err(self.unfit(value, index, "must be a number"))
        }
    }

    pub fn number(&self) -> Result<f64> {
        self.number_at(0, self.single()?)
    }

    pub fn optional_number(&self) -> Result<Option<f64>> {
        if self.is_omitted() { Ok(None) } else { self.number().map(Some) }
    }

    /// A whole number from 0 to `most`.
    pub fn count(&self, most: u64) -> Result<u64> {
        let number = self.number()?;
        let is_whole = number as u64 as f64 == number && number as u64 <= most;
        if is_whole {
            Ok(number as u64)
        } else {
            Err(self.refuse(NUM_ERROR, "must be a whole number, not negative and within its limit"))
        }
    }

    pub fn flag(&self) -> Result<bool> {
        match self.single()? {
            Value::Boolean(flag) => Ok(flag),
            Value::Missing => Ok(false),
            value => Err(self.unfit(value, 0, "must be TRUE or FALSE")),
        }
    }

    /// Whether the cell holds these words, in any case and with any padding.
    pub fn says(&self, words: &str) -> bool {
        let Ok(Value::Text(text)) = self.single() else { return false };
        let letters =
            text.iter().filter(|&&unit| unit != u16::from(b' ')).map(|&unit| u8::try_from(unit).unwrap_or(0));
        letters
            .map(|letter| letter.to_ascii_lowercase())
            .eq(words.bytes().filter(|&letter| letter != b' ').map(|letter| letter.to_ascii_lowercase()))
    }

    pub fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        let value = self.single()?;
        match choices.iter().find(|(words, _)| self.says(words)) {
            Some(&(_, choice)) => Ok(choice),
            None => Err(self.unfit(value, 0, "is not one of the words in its help")),
        }
    }

    /// The first choice if the argument is left out.
    pub fn optional_choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        match choices {
            [(_, first), ..] if self.is_omitted() => Ok(*first),
            _ => self.choice(choices),
        }
    }

    /// The cells after any heading and before any trailing blanks.
    fn body(&self) -> core::ops::Range<usize> {
        if self.is_single() || self.columns != 1 && self.columns != self.cells.len() {
            return 0..self.cells.len();
        }
        // A number stored as text is not a heading.
        let is_numeric = |unit: &u16| {
            u8::try_from(*unit)
                .map_or(matches!(unit, 0x2212 | 0x202F), |c| b"0123456789.,+-eE% ()'\xA0".contains(&c))
        };
        let first = self.cells.first().map(Oper::value);
        let has_heading = matches!(first, Some(Value::Text(text)) if !text.iter().all(is_numeric));
        let end = self
            .cells
            .iter()
            .rposition(|cell| !matches!(cell.value(), Value::Blank))
            .map_or(0, |last| last + 1);
        usize::from(has_heading)..end
    }

    /// Which cell of the range holds this element of its series.
    pub fn cell_of(&self, index: usize) -> usize {
        self.body().start + index + 1
    }

    /// The numbers of a row or a column.
    pub fn series(&self) -> Result<Buffer<f64>> {
        self.numbers(self.body(), |_| false)
    }

    /// The cells that go with a series of weights. If the two ranges are of one size and their series are not,
    /// the weights decide: what looks like a heading or a trailing blank may be a cell that is ignored.
    fn body_beside(&self, weights: &Input) -> core::ops::Range<usize> {
        let is_beside = !weights.is_single() && self.cells.len() == weights.cells.len();
        if is_beside && self.body().len() < weights.body().len() { weights.body() } else { self.body() }
    }

    /// As `cell_of`, for `series_beside`.
    pub fn cell_beside(&self, weights: &Input, index: usize) -> usize {
        self.body_beside(weights).start + index + 1
    }

    /// A series with a weight for each element. One that is ignored may hold anything, and is then NaN.
    pub fn series_beside(&self, weights: &Input, is_ignored: impl Fn(usize) -> bool) -> Result<Buffer<f64>> {
        self.numbers(self.body_beside(weights), is_ignored)
    }

    fn numbers(
        &self,
        body: core::ops::Range<usize>,
        is_ignored: impl Fn(usize) -> bool,
    ) -> Result<Buffer<f64>> {
        if self.columns != 1 && self.columns != self.cells.len() {
            return Err(self.refuse(VALUE_ERROR, "must be one row or one column"));
        }
        if body.is_empty() {
            return Err(self.refuse(VALUE_ERROR, "holds no numbers"));
        }
        let mut numbers = Buffer::filled(body.len(), 0.0)?;
        for (slot, (index, cell)) in numbers.iter_mut().zip(self.cells.iter().enumerate().skip(body.start)) {
            *slot = match self.number_at(index, cell.value()) {
                Err(_) if is_ignored(index - body.start) => f64::NAN,
                number => number?,
            };
        }
        Ok(numbers)
    }

    pub fn optional_series(&self) -> Result<Buffer<f64>> {
        if self.is_omitted() { Buffer::filled(0, 0.0) } else { self.series() }
    }

    /// `function` of each cell, in the same shape. A heading and trailing blanks give empty text, and any
    /// other cell that fails gives its own error.
    pub fn map(&self, function: impl FnMut(f64) -> error::Result<f64>) -> Result<Output> {
        self.map_costing(CLOSED_FORM_WORK, function)
    }

    /// As `map`, where each cell takes this much work.
    pub fn map_costing(
        &self,
        work: u64,
        mut function: impl FnMut(f64) -> error::Result<f64>,
    ) -> Result<Output> {
        let body = self.body();
        if body.is_empty() {
            return Err(self.refuse(VALUE_ERROR, "holds no numbers"));
        }
        watch::poll_before(work.saturating_mul(body.len() as u64))?;
        let watch = Watch::default();
        let rows = certain(self.cells.len().checked_div(self.columns));
        let mut output = Output::new(rows, self.columns)?;
        for (index, cell) in self.cells.iter().enumerate().take(body.end).skip(body.start) {
            watch.before(work)?;
            output.set(index, self.number_at(index, cell.value()).and_then(|number| Ok(function(number)?)));
        }
        Ok(output)
    }
}
