//! A rate that was not recorded, from those that were. Zero rates are linear in the factors, so as many rates as
//! there are factors give any other exactly.

use super::block::{Block, Row, combined, filled};
use crate::certain::certain;
use crate::engines::simulation::records::LEADING;
use crate::error::Result;
use crate::math::basis::{Basis, Vector, added, length, scaled};
use crate::math::record::record;
use crate::stored::{Double, Stored, value_at};
use crate::traits::dynamics::{Dynamics, ZeroRate};
use crate::traits::steps::Bookmark;

/// A recorded rate is used if this share of its slopes is new. Less would only magnify noise.
const LEAST_NEW_SHARE: f64 = 1e-7;
/// No more rates are taken once this share of the wanted slopes is left; and more than the second is a miss.
const CLOSE_ENOUGH: f64 = 1e-6;
const MOST_LEFT: f64 = 1e-4;

record!(
    /// `constant` plus multiples of a record's columns.
    Reading { constant, columns[3], weights[3], }
);

impl Reading {
    pub fn times(self, factor: f64) -> Self {
        Self { constant: self.constant * factor, weights: scaled(self.weights, factor), ..self }
    }

    pub fn of(self, block: &Block, record: usize) -> Row {
        let terms = { self.columns }.into_iter().zip(self.weights).filter(|(_, weight)| *weight != 0.0);
        terms.fold(filled(self.constant), |total, (column, weight)| {
            combined(total, &block.column(record, column as usize), |total, rate| total + weight * rate)
        })
    }
}

/// A rate as a function of the factors.
#[derive(Clone, Copy)]
pub struct Linear {
    level: f64,
    slopes: Vector,
}

impl Linear {
    /// The first plus a multiple of the second, all times a factor.
    pub fn mixed(self, other: Self, multiple: f64, factor: f64) -> Self {
        let slopes = scaled(added(self.slopes, other.slopes, multiple), factor);
        Self { level: (self.level + multiple * other.level) * factor, slopes }
    }
}

/// The rates of one record.
pub struct Recorded<'a> {
    pub model: &'a dyn Dynamics,
    pub t: f64,
    pub tenors: &'a [Double],
    pub bookmark: &'a mut Bookmark,
}

impl Recorded<'_> {
    pub fn zero_rate(&mut self, tenor: f64) -> Result<Linear> {
        let ZeroRate { line, other_slopes: [second, third] } =
            self.model.zero_rate(self.t, tenor, self.bookmark)?;
        Ok(Linear { level: line.at(0.0), slopes: [line.slope, second, third] })
    }

    /// From the recorded rates whose tenors are nearest to `near`; and whether they were enough.
    pub fn reading(&mut self, wanted: Linear, near: f64) -> Result<(Reading, bool)> {
        let mut basis = Basis::new(LEAST_NEW_SHARE);
        let mut columns = [0.0; 3];
        let mut levels = [0.0; 3];
        let left = |basis: &Basis| length(basis.expand(wanted.slopes).rest) / length(wanted.slopes);
        for (column, tenor) in nearest_first(self.tenors, near) {
            let rate = self.zero_rate(tenor)?;
            let place = basis.offer(rate.slopes);
            if let Some(slots) = place.and_then(|place| columns.iter_mut().zip(&mut levels).nth(place)) {
                *slots.0 = column as f64;
                *slots.1 = rate.level;
            }
            if left(&basis) <= CLOSE_ENOUGH {
                break;
            }
        }
        let weights = basis.expand(wanted.slopes).weights;
        let constant =
            weights.iter().zip(levels).fold(wanted.level, |rest, (weight, level)| rest - weight * level);
        let is_missed = left(&basis) > MOST_LEFT;
        Ok((Reading { constant, columns, weights }, !is_missed))
    }
}

/// The columns of the rates, with their tenors. The short rate's is 0.
fn nearest_first(tenors: &[Double], near: f64) -> impl Iterator<Item = (usize, f64)> {
    // These count the short rate as the first.
    let mut below = 1 + tenors.partition_point(|tenor| tenor.get() < near);
    let mut above = below;
    let tenor_of = move |rate: usize| if rate == 0 { Some(0.0) } else { value_at(tenors, rate - 1) };
    core::iter::from_fn(move || {
        let gap_below = below.checked_sub(1).and_then(tenor_of).map(|tenor| near - tenor);
        let gap_above = tenor_of(above).map(|tenor| tenor - near);
        let rate = if gap_above.is_some_and(|above| gap_below.is_none_or(|below| above <= below)) {
            above += 1;
            above - 1
        } else {
            below = below.checked_sub(1)?;
            below
        };
        Some((if rate == 0 { 0 } else { LEADING + rate - 1 }, certain(tenor_of(rate)).abs()))
    })
}
