//! The names of the columns of an economy's record.

use super::indices::{Indices, LEADING_HEADINGS};
use crate::excel::Result;
use crate::excel::heap::List;
use crate::excel::oper::Value;
use crate::excel::place::digits;

/// A tenor is named to the nearest millionth of a year.
const PARTS_OF_A_YEAR: u64 = 1_000_000;

/// Texts, one after another.
#[derive(Default)]
pub struct Headings {
    units: List<u16>,
    ends: List<usize>,
}

impl Headings {
    /// In the order of a record, from the short rate on.
    pub fn of_record(tenors: &[f64], indices: &Indices) -> Result<Self> {
        let mut headings = Self::default();
        let [_, _, short_rate, deflator] = LEADING_HEADINGS;
        headings.add(&[], short_rate)?;
        headings.add(&[], deflator)?;
        tenors.iter().try_for_each(|&tenor| headings.add_tenor("zero_", tenor))?;
        for entry in indices.entries.iter() {
            let name = if let Value::Text(name) = entry.name.value() { name } else { &[] };
            if entry.is_price_index {
                headings.add(name, "_inflation")?;
            }
            headings.add(name, "")?;
        }
        Ok(headings)
    }

    /// Such as "zero_10y" or "zero_0.25y".
    pub fn add_tenor(&mut self, prefix: &str, years: f64) -> Result<()> {
        let parts = (years * PARTS_OF_A_YEAR as f64 + 0.5) as u64;
        let whole = usize::try_from(parts / PARTS_OF_A_YEAR).unwrap_or(usize::MAX);
        let mut rest = parts % PARTS_OF_A_YEAR;
        self.write(&mut prefix.bytes().chain(digits(whole)).chain((whole == 0).then_some(b'0')))?;
        if rest > 0 {
            self.units.push(b'.'.into())?;
        }
        while rest > 0 {
            rest *= 10;
            self.units.push(u16::from(b'0') + (rest / PARTS_OF_A_YEAR) as u16)?;
            rest %= PARTS_OF_A_YEAR;
        }
        self.add(&[], "y")
    }

    fn write(&mut self, text: &mut dyn Iterator<Item = u8>) -> Result<()> {
        for letter in text {
            self.units.push(letter.into())?;
        }
        Ok(())
    }

    fn add(&mut self, name: &[u16], ending: &str) -> Result<()> {
        name.iter().try_for_each(|&unit| self.units.push(unit))?;
        self.write(&mut ending.bytes())?;
        self.ends.push(self.units.len())
    }

    /// Empty beyond the last.
    pub fn get(&self, index: usize) -> &[u16] {
        let start = index.checked_sub(1).and_then(|before| self.ends.get(before)).map_or(0, |&end| end);
        self.ends.get(index).and_then(|&end| self.units.get(start..end)).unwrap_or(&[])
    }

    /// The room that they take in a result, each with its length.
    pub fn text_units(&self) -> usize {
        self.units.len() + self.ends.len()
    }
}
