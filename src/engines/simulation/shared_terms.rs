//! What all scenarios share at a recorded time: the rate's shift, its integral, and each tenor's zero rate as a
//! function of the factors.
//!
//! These cost more than a whole block of paths does, so a large set works them out once, into a table.

use super::settings::Simulation;
use crate::certain::certain;
use crate::error::Result;
use crate::stored::{Double, Stored, value_at};
use crate::traits::bonds::Line;
use crate::traits::dynamics::{Dynamics, ZeroRate};
use crate::traits::steps::Bookmark;
use crate::traits::tile::MAX_FACTORS;

/// The doubles before a record's tenors: the shift and its integral.
const HEAD: usize = 2;
/// The doubles of a [`Line`].
const LINE: usize = 3;

#[derive(Clone, Copy)]
pub struct SharedTerms<'a> {
    model: &'a dyn Dynamics,
    simulation: &'a Simulation<'a>,
    pub tenors: &'a [Double],
    pub other_factors: usize,
    table: Option<&'a [Double]>,
}

#[derive(Clone, Copy)]
pub struct Shift {
    pub of_rate: f64,
    pub integral: f64,
}

impl<'a> SharedTerms<'a> {
    pub fn new(model: &'a dyn Dynamics, simulation: &'a Simulation<'a>, tenors: &'a [Double]) -> Self {
        Self { model, simulation, tenors, other_factors: model.factors() - 1, table: None }
    }

    fn tenor_len(&self) -> usize {
        LINE + self.other_factors
    }

    fn record_len(&self) -> usize {
        HEAD + self.tenors.len() * self.tenor_len()
    }

    /// What a record takes in the table, under any model.
    pub fn longest_record(tenors: usize) -> usize {
        HEAD + tenors * (LINE + MAX_FACTORS - 1)
    }

    /// The table fits in the room of this many scenarios.
    pub fn paths_for_table(&self) -> usize {
        self.tenor_len()
    }

    pub fn tabulated(self, room: &'a mut [Double]) -> Result<Self> {
        let mut slots = room.iter_mut();
        let mut push =
            |values: &[f64]| values.iter().zip(&mut slots).for_each(|(value, slot)| slot.set(*value));
        let mut bookmark = Bookmark::START;
        for record in 0..=self.simulation.records() as usize {
            let shift = self.shift(record, &mut bookmark);
            push(&[shift.of_rate, shift.integral]);
            for tenor in 0..self.tenors.len() {
                let ZeroRate { line, other_slopes } = self.zero_rate(record, tenor, &mut bookmark)?;
                push(&[line.level, line.slope, line.anchor]);
                push(certain(other_slopes.get(..self.other_factors)));
            }
        }
        Ok(Self { table: Some(room), ..self })
    }

    #[inline]
    pub fn shift(&self, record: usize, bookmark: &mut Bookmark) -> Shift {
        let Some(table) = self.table else {
            let t = self.simulation.record_time(record);
            let of_rate = self.model.rate_shift(t, bookmark);
            return Shift { of_rate, integral: self.model.shift_integral(t, bookmark) };
        };
        let at = |offset: usize| certain(value_at(table, record * self.record_len() + offset));
        Shift { of_rate: at(0), integral: at(1) }
    }

    /// From the model.
    #[inline(never)]
    pub fn zero_rate(&self, record: usize, tenor: usize, bookmark: &mut Bookmark) -> Result<ZeroRate> {
        let tenor = certain(value_at(self.tenors, tenor));
        self.model.zero_rate(self.simulation.record_time(record), tenor.abs(), bookmark)
    }

    /// The same, if there is a table.
    #[inline(always)]
    pub fn tabulated_zero_rate(&self, record: usize, tenor: usize) -> Option<ZeroRate> {
        let first = record * self.record_len() + HEAD + tenor * self.tenor_len();
        let ([level, slope, anchor], rest) = self.table?.get(first..)?.split_first_chunk::<LINE>()?;
        let other =
            |factor: usize| if factor < self.other_factors { certain(value_at(rest, factor)) } else { 0.0 };
        let line = Line { level: level.get(), slope: slope.get(), anchor: anchor.get() };
        Some(ZeroRate { line, other_slopes: [other(0), other(1)] })
    }
}
