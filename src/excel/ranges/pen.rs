//! Writes a result row by row, without knowing its size beforehand.

use crate::excel::input::Input;
use crate::excel::oper::{Oper, Value};
use crate::excel::output::Output;
use crate::excel::{Failure, Result};

#[derive(Default)]
pub struct Pen {
    /// None while the result is being measured.
    output: Option<Output>,
    row: usize,
    column: usize,
    width: usize,
    text_units: usize,
}

/// Runs `write` twice: to measure the result, and to fill it.
pub fn spill(write: &dyn Fn(&mut Pen) -> Result<()>) -> Result<Output> {
    let mut measured = Pen::default();
    write(&mut measured)?;
    let output = Output::with_text(measured.row, measured.width, measured.text_units)?;
    let mut pen = Pen { output: Some(output), width: measured.width, ..Pen::default() };
    write(&mut pen)?;
    pen.output.map_or_else(|| Output::new(1, 1), Ok)
}

impl Pen {
    fn next(&mut self, fill: impl FnOnce(&mut Output, usize)) -> &mut Self {
        if let Some(output) = &mut self.output {
            fill(output, self.row * self.width + self.column);
        }
        self.column += 1;
        self.width = self.width.max(self.column);
        self
    }

    pub fn text(&mut self, text: &[impl Copy + Into<u16>]) -> &mut Self {
        self.text_units = self.text_units.saturating_add(1 + text.len());
        self.next(|output, index| output.set_text(index, text.iter().copied()))
    }

    pub fn word(&mut self, word: &str) -> &mut Self {
        self.text(word.as_bytes())
    }

    pub fn number(&mut self, number: f64) -> &mut Self {
        self.next(|output, index| output.set(index, Ok(number)))
    }

    pub fn failure(&mut self, failure: Failure) -> &mut Self {
        self.next(|output, index| output.set(index, Err(failure)))
    }

    pub fn blank(&mut self) -> &mut Self {
        self.next(|_, _| ())
    }

    pub fn optional_number(&mut self, number: Option<f64>) -> &mut Self {
        match number {
            Some(number) => self.number(number),
            None => self.blank(),
        }
    }

    pub fn copy(&mut self, cell: Input) -> &mut Self {
        match cell.value() {
            Value::Number(number) => self.number(number),
            Value::Text(text) => self.text(text),
            Value::Boolean(flag) => self.word(if flag { "TRUE" } else { "FALSE" }),
            Value::Error(code) => self.next(|output, index| output.put(index, Oper::error(code))),
            _ => self.blank(),
        }
    }

    pub fn end_row(&mut self) {
        self.row += 1;
        self.column = 0;
    }

    pub fn headings(&mut self, headings: &[&str]) {
        headings.iter().fold(self, |pen, heading| pen.word(heading)).end_row();
    }
}
