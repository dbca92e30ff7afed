//! What all scenarios share at a recorded time: the rate's shift, its integral, and each tenor's zero rate as a
//! function of the factors.
//!
//! These cost more than a whole block of paths does, so a large set works them out once, into a table.

use super::settings::Simulation;
use crate::certain::certain;
use crate::error::Result;
use crate::math::simd::copy;
use crate::stored::{Double, Stored, value_at, values};
use crate::traits::dynamics::{Dynamics, ZeroRate};
use crate::traits::steps::Bookmark;
use crate::traits::tile::MAX_FACTORS;
use core::ops::Range;

/// The doubles before a record's tenors: the shift and its integral.
const HEAD: usize = 2;
/// The doubles of a tenor.
pub const TENOR_LEN: usize = 2 + MAX_FACTORS;

/// A zero rate's level, slope and anchor, and its slopes in the other factors.
pub type ZeroRateTerms = [Double; TENOR_LEN];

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

    /// What a record takes in the table. That fits in the room of [`TENOR_LEN`] scenarios.
    pub const fn record_len(tenors: usize) -> usize {
        HEAD + tenors * TENOR_LEN
    }

    pub fn tabulated(self, room: &'a mut [Double]) -> Result<Self> {
        let mut bookmark = Bookmark::START;
        let mut rest = &mut *room;
        for record in 0..=self.simulation.records() as usize {
            let own = certain(rest.split_off_mut(..Self::record_len(self.tenors.len())));
            let (head, zero_rates) = certain(own.split_at_mut_checked(HEAD));
            let shift = self.shift(record, &mut bookmark);
            copy(&[shift.of_rate, shift.integral], head);
            self.work_out(record, 0..self.tenors.len(), &mut bookmark, zero_rates.as_chunks_mut().0)?;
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
        let at =
            |offset: usize| certain(value_at(table, record * Self::record_len(self.tenors.len()) + offset));
        Shift { of_rate: at(0), integral: at(1) }
    }

    /// Asks the model for these tenors.
    #[inline(never)]
    pub fn work_out(
        &self,
        record: usize,
        tenors: Range<usize>,
        bookmark: &mut Bookmark,
        out: &mut [ZeroRateTerms],
    ) -> Result<()> {
        let t = self.simulation.record_time(record);
        for (tenor, terms) in values(self.tenors.get(tenors).unwrap_or(&[])).zip(out) {
            let ZeroRate { line, other_slopes: [second, third] } =
                self.model.zero_rate(t, tenor.abs(), bookmark)?;
            *terms = [line.level, line.slope, line.anchor, second, third].map(Double::of);
        }
        Ok(())
    }

    /// All of a record's, if there is a table.
    #[inline(always)]
    pub fn tabulated_zero_rates(&self, record: usize) -> Option<&'a [ZeroRateTerms]> {
        let first = record * Self::record_len(self.tenors.len()) + HEAD;
        Some(certain(self.table?.get(first..)).as_chunks().0)
    }
}
