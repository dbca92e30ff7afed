//! Writes one recorded time of a block of scenarios. A record's values lie together, so the lanes run across its
//! tenors, and not across paths.

use super::shared_terms::SharedTerms;
use super::walker::Row;
use crate::certain::{certain, certain_index, impossible};
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::block::MAX_WIDTH;
use crate::math::simd::{Kernel, Lanes, Words, copy, prefetch};
use crate::stored::Double;
use crate::traits::bonds::Line;
use crate::traits::dynamics::ZeroRate;
use crate::traits::steps::Bookmark;
use crate::traits::tile::MAX_FACTORS;

/// The values of a record before its zero rates: the short rate and the deflator.
pub const LEADING: usize = 2;
/// The most tenors that are written in one pass over the paths.
const GROUP: usize = if cfg!(simd) { 16 } else { 1 };

/// A processor cannot follow a block's many streams of writes, so each is fetched this many values ahead.
const AHEAD: usize = 24;

/// A block's paths at one time.
pub struct Snapshot {
    pub rates: Row,
    pub other_factors: [Row; MAX_FACTORS - 1],
    pub deflators: Row,
}

/// Whole scenarios, one after another.
pub struct Block<'a> {
    pub values: &'a mut [Double],
    pub paths: usize,
    pub path_len: usize,
}

/// The terms of a group of tenors, side by side.
#[derive(Default)]
struct Lines {
    levels: [f64; GROUP],
    slopes: [f64; GROUP],
    anchors: [f64; GROUP],
    other_slopes: [[f64; GROUP]; MAX_FACTORS - 1],
}

pub struct WriteRecord<'a, 'b> {
    pub block: &'a mut Block<'b>,
    pub record: usize,
    pub terms: &'a SharedTerms<'b>,
    pub bookmark: &'a mut Bookmark,
    pub snapshot: &'a Snapshot,
}

impl Kernel for WriteRecord<'_, '_> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(mut self) -> Result<()> {
        let tenors = self.terms.tenors.len();
        let start = self.record * (LEADING + tenors);
        let mut all_finite = self.write_leading(start);
        let mut lines = Lines::default();
        let mut first = 0;
        while first < tenors {
            let count = (tenors - first).min(GROUP);
            for slot in 0..count {
                let ZeroRate { line, other_slopes } =
                    self.terms.zero_rate(self.record, first + slot, self.bookmark)?;
                let slot = certain_index(slot, GROUP);
                lines.levels[slot] = line.level;
                lines.slopes[slot] = line.slope;
                lines.anchors[slot] = line.anchor;
                lines.other_slopes.iter_mut().zip(other_slopes).for_each(|(row, slope)| row[slot] = slope);
            }
            let position = start + LEADING + first;
            all_finite &= if count < L::WIDTH {
                self.write_zero_rates::<f64, true>(&lines, count, position)
            } else if self.terms.other_factors > 0 {
                self.write_zero_rates::<L, true>(&lines, count, position)
            } else {
                self.write_zero_rates::<L, false>(&lines, count, position)
            };
            first += count;
        }
        check::require(all_finite, Error::Overflow)
    }
}

impl WriteRecord<'_, '_> {
    /// This and the next return whether all that they wrote is finite.
    #[inline(always)]
    fn write_leading(&mut self, position: usize) -> bool {
        let Snapshot { rates, deflators, .. } = self.snapshot;
        let mut all_finite = true;
        let mut rest = certain(self.block.values.get_mut(position..));
        for (&rate, &deflator) in rates.iter().zip(deflators).take(self.block.paths) {
            let Some(slots) = rest.get_mut(..LEADING) else { return impossible() };
            copy(&[rate, deflator], slots);
            prefetch(slots, AHEAD);
            rest = next_path(rest, self.block.path_len);
        }
        // Without an early exit this vectorises.
        for (rate, deflator) in rates.iter().zip(deflators).take(self.block.paths) {
            all_finite &= rate.is_finite() & deflator.is_finite();
        }
        all_finite
    }

    /// Without `OTHERS`, the model has one factor.
    #[inline(always)]
    fn write_zero_rates<L: Lanes, const OTHERS: bool>(
        &mut self,
        lines: &Lines,
        count: usize,
        position: usize,
    ) -> bool {
        let Snapshot { rates, other_factors, .. } = self.snapshot;
        // Times 0, a finite value has no bits but its sign.
        let mut stray_bits = L::Words::splat(0);
        let mut next = 0;
        while next < count {
            // The last vector overlaps the one before, rather than be a part of one.
            let tenor = next.min(count - L::WIDTH);
            let load = |row: &[f64; GROUP]| L::load(certain(row.get(tenor..tenor + L::WIDTH)));
            let line =
                Line { level: load(&lines.levels), slope: load(&lines.slopes), anchor: load(&lines.anchors) };
            let other_slopes = [load(&lines.other_slopes[0]), load(&lines.other_slopes[1])];
            let mut rest = certain(self.block.values.get_mut(position + tenor..));
            for (path, &rate) in rates.iter().enumerate().take(self.block.paths) {
                let mut zero_rates = line.at(L::splat(rate));
                if OTHERS {
                    for (slope, factor) in
                        other_slopes.iter().zip(other_factors).take(self.terms.other_factors)
                    {
                        zero_rates = zero_rates + *slope * factor[certain_index(path, MAX_WIDTH)];
                    }
                }
                stray_bits = stray_bits | (zero_rates * 0.0).to_words();
                let Some(slots) = rest.get_mut(..L::WIDTH) else { return impossible() };
                zero_rates.store(slots);
                prefetch(slots, AHEAD);
                rest = next_path(rest, self.block.path_len);
            }
            next += L::WIDTH;
        }
        L::all(L::from_words(stray_bits).finite())
    }
}

/// The same place in the next path. After the last path there is nothing.
#[inline(always)]
fn next_path(values: &mut [Double], path_len: usize) -> &mut [Double] {
    values.get_mut(path_len..).unwrap_or(&mut [])
}
