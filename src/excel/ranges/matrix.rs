//! A matrix of quotes, with expiries down its first column and tenors along its first row, as a list.

use crate::excel::Result;
use crate::excel::heap::List;
use crate::excel::input::Input;
use crate::excel::oper::{NUM_ERROR, Oper, VALUE_ERROR};
use crate::excel::place::Place;
use crate::trade::SAME_DATE;

/// The columns of a block of quotes.
#[derive(Default)]
pub struct Listed {
    pub expiries: List<Oper>,
    pub tenors: List<Oper>,
    pub values: List<Oper>,
    pub places: List<Place>,
}

/// A time between two headings of the matrix, or on one.
#[derive(Clone, Copy)]
struct Between {
    time: f64,
    /// The row or the column at or before it.
    before: usize,
    /// The share of the next.
    share: f64,
}

impl Between {
    /// `heading` gives the cells of the first row or column, of which there are `len` with the corner.
    fn find<'a>(wanted: Input, len: usize, heading: &dyn Fn(usize) -> Input<'a>) -> Result<Self> {
        let time = wanted.number()?;
        let end = (1..len).rfind(|&index| !heading(index).is_blank()).map_or(1, |last| last + 1);
        let mut found = None;
        let mut earlier: Option<f64> = None;
        for index in 1..end {
            let known = heading(index).number()?;
            if earlier.is_some_and(|earlier| known <= earlier) {
                return Err(heading(index).refuse(NUM_ERROR, "must be later than the one before it"));
            }
            if (known - time).abs() <= SAME_DATE {
                found = Some(Self { time, before: index, share: 0.0 });
            } else if let Some(earlier) = earlier.filter(|&earlier| earlier < time && time < known) {
                found = found.or(Some(Self {
                    time,
                    before: index - 1,
                    share: (time - earlier) / (known - earlier),
                }));
            }
            earlier = Some(known);
        }
        found.ok_or(wanted.refuse(NUM_ERROR, "lies outside the matrix"))
    }

    /// A neighbour with no share may be blank.
    fn blend(self, value: &dyn Fn(usize) -> Result<f64>) -> Result<f64> {
        let first = value(self.before)?;
        Ok(if self.share == 0.0 { first } else { first + self.share * (value(self.before + 1)? - first) })
    }
}

impl Listed {
    pub fn is_matrix(range: Input) -> bool {
        range.width() > 1 && range.height() > 1
    }

    fn push(&mut self, expiry: f64, tenor: f64, value: f64) -> Result<()> {
        self.expiries.push(Oper::number(expiry))?;
        self.tenors.push(Oper::number(tenor))?;
        self.values.push(Oper::number(value))
    }

    /// Every cell that is not blank, row by row.
    pub fn whole(matrix: Input) -> Result<Self> {
        let mut listed = Self::default();
        for row in 1..matrix.height() {
            for column in (1..matrix.width()).filter(|&column| !matrix.at(row, column).is_blank()) {
                let cell = matrix.at(row, column);
                listed.push(matrix.at(row, 0).number()?, matrix.at(0, column).number()?, cell.number()?)?;
                listed.places.push(cell.place())?;
            }
        }
        if listed.values.is_empty() {
            Err(matrix.refuse(VALUE_ERROR, "holds no numbers"))
        } else {
            Ok(listed)
        }
    }

    /// Linear in expiry and in tenor, at the pair that `wanted` gives for each row.
    pub fn interpolated<'a>(
        matrix: Input,
        rows: usize,
        wanted: &dyn Fn(usize) -> [Input<'a>; 2],
    ) -> Result<Self> {
        let mut listed = Self::default();
        for [expiry, tenor] in (0..rows).map(wanted) {
            let expiry = Between::find(expiry, matrix.height(), &|row| matrix.at(row, 0))?;
            let tenor = Between::find(tenor, matrix.width(), &|column| matrix.at(0, column))?;
            let value = expiry.blend(&|row| tenor.blend(&|column| matrix.at(row, column).number()))?;
            listed.push(expiry.time, tenor.time, value)?;
        }
        Ok(listed)
    }
}
