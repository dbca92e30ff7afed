//! Writes one recorded time of a block of scenarios. A record's values lie together, so the lanes run across its
//! tenors, and not across paths.

use super::deflator::Deflator;
use super::shared_terms::{SharedTerms, Shift};
use super::walker::{Job, RecordedRow, Row, rates_at, row_at};
use crate::certain::{certain, certain_index, impossible};
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::block::MAX_WIDTH;
use crate::math::simd::{Kernel, Lanes, Level, Words, prefetch};
use crate::stored::{Double, Stored};
use crate::traits::bonds::Line;
use crate::traits::dynamics::ZeroRate;
use crate::traits::steps::Bookmark;
use crate::traits::tile::{FactorValues, MAX_FACTORS, Tile};

/// The values of a record before its zero rates: the short rate and the deflator.
pub const LEADING: usize = 2;
/// The most tenors that are written in one pass over the paths.
const GROUP: usize = if cfg!(simd) { 16 } else { 1 };

/// A processor cannot follow a block's many streams of writes, so each is fetched this many values ahead.
const AHEAD: usize = 24;

/// Writes blocks of scenarios, one after another.
pub struct Recorder<'a> {
    level: Level,
    start: FactorValues,
    terms: SharedTerms<'a>,
    bookmark: Bookmark,
    block: Block<'a>,
    rest: &'a mut [Double],
}

impl<'a> Recorder<'a> {
    /// Each record has `trailing` more values after its zero rates.
    pub fn new(
        level: Level,
        start: FactorValues,
        terms: SharedTerms<'a>,
        records: usize,
        trailing: usize,
        out: &'a mut [Double],
    ) -> Self {
        let path_len = records.saturating_mul(LEADING + terms.tenors.len() + trailing);
        let block = Block { values: &mut [], paths: 0, path_len };
        Self { level: level.narrowed(), start, terms, bookmark: Bookmark::START, block, rest: out }
    }

    /// Moves to the next block, and writes its start.
    pub fn begin(&mut self, paths: usize, trailing: &[Row]) -> Result<()> {
        let rest = core::mem::take(&mut self.rest);
        (self.block.values, self.rest) = certain(rest.split_at_mut_checked(paths * self.block.path_len));
        self.block.paths = paths;
        let [rates, other_factors @ ..] = self.start.map(|value| [value; MAX_WIDTH]);
        self.write(0, &Snapshot { rates, other_factors, deflators: [1.0; MAX_WIDTH], trailing })
    }

    #[inline]
    pub fn shift(&mut self, record: usize) -> Shift {
        self.terms.shift(record, &mut self.bookmark)
    }

    pub fn record(
        &mut self,
        job: &Job,
        tile: &mut Tile,
        deflator: &Deflator,
        (RecordedRow { record, start }, shift): (RecordedRow, Shift),
        trailing: &[Row],
    ) -> Result<()> {
        let mut snapshot = Snapshot {
            rates: rates_at(job, tile, start, shift.of_rate),
            deflators: deflator.deflators(tile, start, shift.integral),
            other_factors: [[0.0; MAX_WIDTH]; MAX_FACTORS - 1],
            trailing,
        };
        let planes = tile.planes.named().other_factors;
        for (row, plane) in snapshot.other_factors.iter_mut().zip(planes).take(job.factors - 1) {
            *row = row_at(plane, start, tile.paths);
        }
        self.write(record, &snapshot)
    }

    fn write(&mut self, record: usize, snapshot: &Snapshot) -> Result<()> {
        let Self { level, block, terms, bookmark, .. } = self;
        level.run(WriteRecord { block, record, terms, bookmark, snapshot })
    }
}

/// A block's paths at one time.
struct Snapshot<'a> {
    rates: Row,
    other_factors: [Row; MAX_FACTORS - 1],
    deflators: Row,
    trailing: &'a [Row],
}

/// Whole scenarios, one after another.
struct Block<'a> {
    values: &'a mut [Double],
    paths: usize,
    path_len: usize,
}

/// The terms of a group of tenors, side by side.
#[derive(Default)]
struct Lines {
    levels: [f64; GROUP],
    slopes: [f64; GROUP],
    anchors: [f64; GROUP],
    other_slopes: [[f64; GROUP]; MAX_FACTORS - 1],
}

struct WriteRecord<'a, 'b> {
    block: &'a mut Block<'b>,
    record: usize,
    terms: &'a SharedTerms<'b>,
    bookmark: &'a mut Bookmark,
    snapshot: &'a Snapshot<'a>,
}

impl Kernel for WriteRecord<'_, '_> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(mut self) -> Result<()> {
        let tenors = self.terms.tenors.len();
        let Snapshot { rates, deflators, trailing, .. } = self.snapshot;
        let start = self.record * (LEADING + tenors + trailing.len());
        let mut all_finite = self.write_columns([rates, deflators], start);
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
        let (pairs, odd) = trailing.as_chunks::<2>();
        let mut position = start + LEADING + tenors;
        for [first, second] in pairs {
            all_finite &= self.write_columns([first, second], position);
            position += 2;
        }
        if let [last] = odd {
            all_finite &= self.write_columns([last], position);
        }
        check::require(all_finite, Error::Overflow)
    }
}

impl WriteRecord<'_, '_> {
    /// This and the next return whether all that they wrote is finite.
    #[inline(always)]
    fn write_columns<const N: usize>(&mut self, columns: [&Row; N], position: usize) -> bool {
        let paths = self.block.paths.min(MAX_WIDTH);
        let mut rest = certain(self.block.values.get_mut(position..));
        for path in 0..paths {
            let Some(slots) = rest.first_chunk_mut::<N>() else { return impossible() };
            slots.iter_mut().zip(columns).for_each(|(slot, column)| slot.set(column[path]));
            prefetch(slots, AHEAD);
            rest = next_path(rest, self.block.path_len);
        }
        let mut all_finite = true;
        // Without an early exit this vectorises.
        for column in columns {
            column.iter().take(paths).for_each(|value| all_finite &= value.is_finite());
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
