//! An economy's indices as a range, and their correlations as a matrix.

use super::block::{Block, Layout};
use super::curves::CurveBlock;
use super::section::{Tag, sections};
use crate::certain::certain;
use crate::engines::simulation::economy::index::EconomyIndex;
use crate::excel::heap::{Buffer, List};
use crate::excel::input::Input;
use crate::excel::oper::{VALUE_ERROR, Value};
use crate::excel::{Failure, Result};

const NAME: &str = Tag::Indices.word();
const OF_PRICE_INDEX: [&str; 3] = ["kappa", "theta", "inflation"];
/// The headings of the scenario table that do not come from the user.
pub const LEADING_HEADINGS: [&str; 4] = ["scenario", "year", "short_rate", "deflator"];

static LAYOUT: Layout = Layout {
    tag: Tag::Indices,
    settings: &[],
    columns: &[NAME, "kind", "sigma", "until", "risk premium", "kappa", "theta", "inflation"],
    shown_defaults: &[],
};

/// A row with a name, and the rows with none below it, which hold later steps of its σ.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub name: Input<'a>,
    pub is_price_index: bool,
    row: usize,
    /// Its place among all the indices' steps. A constant σ has none.
    first_step: usize,
    end_step: usize,
}

pub struct Indices<'a> {
    block: Block<'a>,
    breakevens: Option<CurveBlock<'a>>,
    pub entries: List<Entry<'a>>,
    times: List<f64>,
    sigmas: List<f64>,
}

impl<'a> Indices<'a> {
    /// There are none if the range is left out.
    pub fn read(range: Input<'a>) -> Result<Self> {
        let mut found = Self {
            block: Block::new(&LAYOUT, "row", 0),
            breakevens: None,
            entries: List::default(),
            times: List::default(),
            sigmas: List::default(),
        };
        if range.is_omitted() {
            return Ok(found);
        }
        match &*sections(range)? {
            [own] if own.tag == Tag::Indices => found.block = Block::read(&LAYOUT, own)?,
            [own, curve] if own.tag == Tag::Indices && curve.tag == Tag::Curve => {
                found.block = Block::read(&LAYOUT, own)?;
                found.breakevens = Some(CurveBlock::read(curve)?);
            }
            _ => {
                let needed = "must be one block with the tag \"indices\", and at most a curve below it";
                return Err(range.refuse(VALUE_ERROR, needed));
            }
        }
        let rows = found.block.rows();
        let mut row = 0;
        while row < rows {
            let end = (row + 1..rows).find(|&later| !found.block.get(NAME, later).is_blank()).unwrap_or(rows);
            found.add(row, end)?;
            row = end;
        }
        if found.breakevens.is_some() && !found.entries.iter().any(|entry| found.is_on_breakevens(entry)) {
            let unused = "holds a curve of breakevens, but no price index with a blank theta and inflation";
            return Err(range.refuse(VALUE_ERROR, unused));
        }
        Ok(found)
    }

    fn add(&mut self, row: usize, end: usize) -> Result<()> {
        let block = &self.block;
        let name = block.get(NAME, row);
        if !matches!(name.value(), Value::Text(_)) {
            return Err(name.mismatch("must be a name"));
        }
        let is_taken = LEADING_HEADINGS.iter().any(|heading| name.says(heading))
            || self.entries.iter().any(|earlier| earlier.name.is_same_text(&name));
        if is_taken {
            return Err(name.refuse(VALUE_ERROR, "is the name of another column"));
        }
        let is_price_index =
            block.get("kind", row).choice_unless_blank(&[("total return", false), ("price index", true)])?;
        if !is_price_index {
            require_blank(block, &OF_PRICE_INDEX, row, "must be blank, except for a price index")?;
        }
        let first_step = self.times.len();
        if end > row + 1 || !block.get("until", row).is_blank() {
            for step in row..end {
                if step > row {
                    let once = ["kind", "risk premium", "kappa", "theta", "inflation"];
                    require_blank(block, &once, step, "must be blank in a row with no name")?;
                }
                self.times.push(block.get("until", step).number()?)?;
                self.sigmas.push(block.get("sigma", step).number()?)?;
            }
        }
        self.entries.push(Entry { name, is_price_index, row, first_step, end_step: self.times.len() })
    }

    fn is_on_breakevens(&self, entry: &Entry) -> bool {
        let is_blank = |name| self.block.get(name, entry.row).is_blank();
        entry.is_price_index && is_blank("theta") && is_blank("inflation")
    }

    fn index(&self, entry: &Entry) -> Result<EconomyIndex<'_>> {
        let given = |name| self.block.get(name, entry.row);
        let blame = |cause| Failure::at(self.block.place(entry.row), cause);
        let sigma = given("sigma").number()?;
        let index = match &self.breakevens {
            _ if !entry.is_price_index => EconomyIndex::total_return(sigma),
            Some(curve) if self.is_on_breakevens(entry) => EconomyIndex::price_index_on_breakevens(
                given("kappa").number()?,
                sigma,
                curve.market.curve()?,
            ),
            _ => EconomyIndex::price_index(
                given("kappa").number()?,
                given("theta").number()?,
                sigma,
                given("inflation").number()?,
            ),
        };
        let mut index = index.map_err(blame)?;
        let times = certain(self.times.get(entry.first_step..entry.end_step));
        let sigmas = certain(self.sigmas.get(entry.first_step..entry.end_step));
        if !times.is_empty() {
            index = index.with_sigmas(times, sigmas).map_err(blame)?;
        }
        index.with_risk_premium(given("risk premium").number_unless_blank()?.unwrap_or(0.0)).map_err(blame)
    }

    pub fn list(&self) -> Result<List<EconomyIndex<'_>>> {
        let mut list = List::default();
        self.entries.iter().try_for_each(|entry| list.push(self.index(entry)?))?;
        Ok(list)
    }

    /// Row after row; empty if the matrix is left out. A blank above the diagonal is the entry that mirrors it.
    pub fn correlations(&self, matrix: Input) -> Result<Buffer<f64>> {
        if matrix.is_omitted() {
            return Buffer::filled(0, 0.0);
        }
        if matrix.width() != matrix.height() {
            return Err(matrix.refuse(VALUE_ERROR, "must be square"));
        }
        let has_labels = !matrix.is_single() && matches!(matrix.at(0, 1).value(), Value::Text(_));
        if has_labels {
            self.check_labels(matrix)?;
        }
        let first = usize::from(has_labels);
        let lines = first..matrix.width();
        let places = lines.clone().flat_map(|row| lines.clone().map(move |column| (row, column)));
        let mut entries = Buffer::filled(lines.len() * lines.len(), 0.0)?;
        for (entry, (row, column)) in entries.iter_mut().zip(places) {
            let cell = matrix.at(row, column);
            *entry = if column > row && cell.is_blank() { matrix.at(column, row) } else { cell }.number()?;
        }
        Ok(entries)
    }

    /// A matrix in another order would be misread. The rates' own labels are free.
    fn check_labels(&self, matrix: Input) -> Result<()> {
        for (line, entry) in (1..matrix.width()).rev().zip(self.entries.iter().rev()) {
            for label in [matrix.at(0, line), matrix.at(line, 0)] {
                if !label.is_same_text(&entry.name) {
                    return Err(
                        label.mismatch("must name the index that is in this place: the rates come first")
                    );
                }
            }
        }
        Ok(())
    }
}

fn require_blank(block: &Block, names: &[&'static str], row: usize, message: &'static str) -> Result<()> {
    let mut cells = names.iter().map(|name| block.get(name, row));
    cells.find(|cell| !cell.is_blank()).map_or(Ok(()), |cell| Err(cell.mismatch(message)))
}
