//! An argument's cells as numbers, choices and series. A blank is never a zero.

use super::heap::Buffer;
use super::oper::{NUM_ERROR, Oper, VALUE_ERROR, Value};
use super::output::Output;
use super::place::Place;
use super::watch::{self, SLICE, Watch};
use super::{Failure, Result};
use crate::certain::certain;
use crate::error;

/// The work of the dearest closed form, a quantile of CIR.
const CLOSED_FORM_WORK: u64 = SLICE / 1024;

#[derive(Clone, Copy)]
pub struct Input<'a> {
    place: Place,
    cells: &'a [Oper],
    columns: usize,
}

impl<'a> Input<'a> {
    pub fn new(oper: &'a Oper, name: &'static str) -> Self {
        match oper.value() {
            Value::Array(cells, columns) => Self { place: Place::of(name), cells, columns },
            _ => Self::column(core::slice::from_ref(oper), name),
        }
    }

    pub fn column(cells: &'a [Oper], name: &'static str) -> Self {
        Self { place: Place::of(name), cells, columns: 1 }
    }

    pub fn blank(place: Place) -> Self {
        Self { place, cells: &[Oper::OMITTED], columns: 1 }
    }

    pub fn renamed(self, name: &'static str) -> Self {
        self.placed(Place::of(name))
    }

    pub fn placed(self, place: Place) -> Self {
        Self { place, ..self }
    }

    pub fn place(&self) -> Place {
        self.place
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }

    pub fn width(&self) -> usize {
        self.columns
    }

    pub fn height(&self) -> usize {
        certain(self.cells.len().checked_div(self.columns))
    }

    /// One cell, counted row by row. Beyond the last it is blank.
    pub fn cell(&self, index: usize) -> Self {
        let place = if self.is_single() { self.place } else { self.place.at("cell", index) };
        let cell = self.cells.get(index).map(core::slice::from_ref);
        cell.map_or(Self::blank(place), |cells| Self { place, cells, columns: 1 })
    }

    /// One cell of a table.
    pub fn at(&self, row: usize, column: usize) -> Self {
        let cell = self.cell(row * self.columns + column);
        if self.is_single() { cell } else { cell.placed(self.place.at("row", row).in_column(column)) }
    }

    /// That of a single cell.
    pub fn value(&self) -> Value<'a> {
        self.single().unwrap_or(Value::Other)
    }

    pub fn is_blank(&self) -> bool {
        matches!(self.value(), Value::Blank | Value::Missing)
    }

    /// Refuses a single cell. An error in it comes through.
    pub fn mismatch(&self, needed: &'static str) -> Failure {
        self.unfit(self.value(), 0, needed)
    }

    pub fn refuse(&self, code: i32, message: &'static str) -> Failure {
        Failure { code, place: self.place, message }
    }

    /// Lays the library's refusal at this argument.
    pub fn blame<T>(&self, outcome: error::Result<T>) -> Result<T> {
        outcome.map_err(|cause| Failure::at(self.place, cause))
    }

    /// The failure for a cell that does not hold what is `needed`.
    fn unfit(&self, value: Value, index: usize, needed: &'static str) -> Failure {
        let cell = self.cell(index);
        match value {
            Value::Error(code) => cell.refuse(code, "holds an error"),
            Value::Blank | Value::Missing => cell.refuse(VALUE_ERROR, "is blank"),
            _ => cell.refuse(VALUE_ERROR, needed),
        }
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

    pub fn number_unless_blank(&self) -> Result<Option<f64>> {
        if self.is_blank() { Ok(None) } else { self.number().map(Some) }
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

    /// Whether the cell holds these words, in any case and with any spaces, hyphens and underscores.
    pub fn says(&self, words: &str) -> bool {
        let Ok(Value::Text(text)) = self.single() else { return false };
        letters(text.iter().copied()).eq(letters(words.bytes().map(u16::from)))
    }

    /// Whether two cells hold the same number or the same words.
    pub fn repeats(&self, other: &Input) -> bool {
        match (self.value(), other.value()) {
            (Value::Number(own), Value::Number(other)) => own == other,
            (Value::Text(own), Value::Text(other)) => {
                letters(own.iter().copied()).eq(letters(other.iter().copied()))
            }
            _ => false,
        }
    }

    /// As `repeats`, for a user's own names: these may differ only in letters beyond Latin-1, which words ignore.
    pub fn is_same_text(&self, other: &Input) -> bool {
        let (Value::Text(own), Value::Text(theirs)) = (self.value(), other.value()) else { return false };
        let is_wide = |unit: &&u16| **unit > u16::from(u8::MAX);
        self.repeats(other) && own.iter().filter(is_wide).eq(theirs.iter().filter(is_wide))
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

    /// The first choice if the cell is blank.
    pub fn choice_unless_blank<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        if self.is_blank() { Self::blank(self.place).optional_choice(choices) } else { self.choice(choices) }
    }

    /// The cells after any heading and before any trailing blanks.
    pub fn body(&self) -> core::ops::Range<usize> {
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

    /// The cell that holds this element of the range's series.
    pub fn element(&self, index: usize) -> Self {
        self.cell(self.body().start + index)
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

    /// As `element`, for `series_beside`.
    pub fn element_beside(&self, weights: &Input, index: usize) -> Self {
        self.cell(self.body_beside(weights).start + index)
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
        let mut output = Output::new(self.height(), self.columns)?;
        for (index, cell) in self.cells.iter().enumerate().take(body.end).skip(body.start) {
            watch.before(work)?;
            output.set(index, self.number_at(index, cell.value()).and_then(|number| Ok(function(number)?)));
        }
        Ok(output)
    }
}

/// What counts when words are compared.
fn letters(text: impl Iterator<Item = u16>) -> impl Iterator<Item = u8> {
    let bytes = text.map(|unit| u8::try_from(unit).unwrap_or(0));
    bytes.filter(|letter| !matches!(letter, b' ' | b'-' | b'_')).map(|letter| letter.to_ascii_lowercase())
}
