//! Splits text into cells with csv-core's automaton.
//!
//! The build script reads the automaton out of csv-core. Calling csv-core here instead would put its bounds
//! checks, and so a path to a panic, into the library.

use super::decode::Text;
use super::months::starts_with_month;
use crate::certain::{certain, impossible};

#[derive(Clone, Copy, PartialEq)]
enum Action {
    Skip,
    Keep,
    EndCell,
    EndRow,
}

// For each state: on a delimiter, a quote, CR, LF, anything else, and the end of the text.
include!(concat!(env!("OUT_DIR"), "/splitter.rs"));

const CAPACITY: usize = 256;
/// A cell that does not fit keeps this much of its start, and at least `TAIL` of its end, where a code may be.
const HEAD: usize = 128;
const TAIL: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub enum Delimiter {
    Mark(char),
    /// A tab, or any spaces.
    Spaces,
    /// The same, but for a single space inside a date such as `2 Jan 2024` or `Jan 2, 2024`.
    SpacesOutsideDates,
    /// A tab, or two spaces or more.
    WideSpaces,
}

pub struct Cell<'a> {
    /// Without padding. What does not fit is replaced by an ellipsis, which no date or number has.
    pub text: &'a [char],
    pub column: usize,
    /// Where its row begins.
    pub line: usize,
    pub ends_row: bool,
    /// Whether quotes hold a line that begins with a digit, which is most likely a row that they swallowed.
    pub swallows_row: bool,
}

pub struct Cells<'a> {
    text: Text<'a>,
    delimiter: Delimiter,
    state: u8,
    buffer: [char; CAPACITY],
    column: usize,
    line: usize,
    row_line: usize,
    previous: char,
    is_in_month: bool,
}

impl<'a> Cells<'a> {
    pub fn new(text: Text<'a>, delimiter: Delimiter) -> Self {
        Self {
            text,
            delimiter,
            state: 0,
            buffer: [' '; CAPACITY],
            column: 0,
            line: 1,
            row_line: 0,
            previous: ' ',
            is_in_month: false,
        }
    }

    /// Spaces that part two cells come as one tab, and those at either end of a line not at all.
    fn next_char(&mut self) -> Option<char> {
        let is_space = |c: char| matches!(c, ' ' | '\t' | '\u{A0}');
        let keeps_dates = self.delimiter == Delimiter::SpacesOutsideDates;
        if keeps_dates && self.row_line == 0 {
            self.is_in_month = starts_with_month(self.text.skip_while(|&c| is_space(c)));
        }
        let first = self.text.next()?;
        if matches!(self.delimiter, Delimiter::Mark(_)) || !is_space(first) {
            return Some(first);
        }
        let mut run = 1;
        let mut has_tab = first == '\t';
        while { self.text }.next().is_some_and(is_space) {
            has_tab |= self.text.next() == Some('\t');
            run += 1;
        }
        if self.row_line == 0 || matches!({ self.text }.next(), None | Some('\r' | '\n')) {
            return self.text.next();
        }
        let was_in_month =
            core::mem::replace(&mut self.is_in_month, keeps_dates && starts_with_month(self.text));
        let is_in_date = keeps_dates && (was_in_month || self.is_in_month || self.previous == ',');
        let joins = run == 1 && !has_tab && (is_in_date || self.delimiter == Delimiter::WideSpaces);
        Some(if joins { ' ' } else { '\t' })
    }

    pub fn next(&mut self) -> Option<Cell<'_>> {
        let mut len = 0;
        let mut swallows_row = false;
        let delimiter = if let Delimiter::Mark(mark) = self.delimiter { mark } else { '\t' };
        let ends_row = loop {
            let next = self.next_char();
            let is_break = matches!(next, Some('\r' | '\n'));
            let class = match next {
                Some(c) if c == delimiter => 0,
                Some('"') => 1,
                Some('\r') => 2,
                Some('\n') => 3,
                Some(_) => 4,
                None => 5,
            };
            let transition = SPLITTER.get(usize::from(self.state)).and_then(|row| row.get(class));
            let Some(&(state, action)) = transition else { return impossible() };
            if self.row_line == 0 && !is_break {
                self.row_line = self.line;
            }
            let c = next.unwrap_or('\n');
            swallows_row |= len > 0 && matches!(self.previous, '\r' | '\n') && c.is_ascii_digit();
            self.line += usize::from(is_break && (self.previous, c) != ('\r', '\n'));
            self.state = state;
            self.previous = c;
            match action {
                Action::Skip if next.is_none() => return None,
                Action::Skip => {}
                Action::Keep => {
                    if len >= CAPACITY {
                        self.buffer.copy_within(CAPACITY - TAIL.., HEAD);
                        self.buffer[HEAD - 1] = '…';
                        len = HEAD + TAIL;
                    }
                    self.buffer[len] = c;
                    len += 1;
                }
                Action::EndCell | Action::EndRow => break action == Action::EndRow,
            }
        };
        let column = self.column;
        let line = self.row_line;
        if ends_row {
            self.column = 0;
            self.row_line = 0;
        } else {
            self.column += 1;
        }
        let text = unwrap(certain(self.buffer.get(..len)));
        Some(Cell { text, column, line, ends_row, swallows_row })
    }
}

pub fn trim(mut text: &[char]) -> &[char] {
    loop {
        match text {
            [edge, rest @ ..] | [rest @ .., edge] if edge.is_whitespace() => text = rest,
            _ => return text,
        }
    }
}

/// Also takes off quotes that came after padding, and the marks by which a spreadsheet keeps a cell as text.
fn unwrap(text: &[char]) -> &[char] {
    trim(match trim(text) {
        ['"', inner @ .., '"']
        | ['=', '"', inner @ .., '"']
        | ['\'', inner @ .., '\'']
        | ['\'', inner @ ..] => inner,
        text => text,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::stream::mix;
    use csv_core::{ReadFieldResult, Reader};
    use std::{string::String, vec::Vec};

    #[test]
    fn cells_are_those_of_csv_core() {
        for seed in 0..20_000 {
            let text: String =
                (0..seed % 24).map(|i| b",\"\r\nab"[(mix(seed * 64 + i) % 6) as usize] as char).collect();
            let (mut reader, mut input, mut field) = (Reader::new(), text.as_bytes(), Vec::new());
            let mut cells = Cells::new(Text::new(text.as_bytes()), Delimiter::Mark(','));
            loop {
                let mut output = [0; 32];
                let (result, read, written) = reader.read_field(input, &mut output);
                field.extend(output[..written].iter().map(|&byte| char::from(byte)));
                input = &input[read..];
                match result {
                    ReadFieldResult::End => break assert!(cells.next().is_none()),
                    ReadFieldResult::Field { record_end } => {
                        let cell = cells.next().unwrap();
                        assert_eq!(
                            (cell.text, cell.ends_row),
                            (unwrap(&core::mem::take(&mut field)), record_end),
                            "{text:?}"
                        );
                    }
                    _ => {}
                }
            }
        }
    }
}
