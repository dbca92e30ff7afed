//! Writes the records of a block of scenarios. Values are worked out a column at a time, with a path to a lane, and
//! then turned, since a record's values lie together.

use super::shared_terms::{SharedTerms, Shift, TENOR_LEN, ZeroRateTerms};
use super::walker::{Job, RecordedRow, Row};
use crate::certain::{certain, impossible};
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::block::{Aligned, MAX_WIDTH, RowKernel};
use crate::math::simd::{Kernel, Lanes, Level, MAX_LANES, Words, prefetch, transposed};
use crate::stored::{Double, Stored};
use crate::traits::bonds::Line;
use crate::traits::steps::Bookmark;
use crate::traits::tile::{FactorValues, MAX_FACTORS, NamedPlanes, Tile};

/// The values of a record before its zero rates: the short rate and the deflator.
pub const LEADING: usize = 2;
/// A processor cannot follow a block's many streams of writes, so each is fetched this many values ahead.
const AHEAD: usize = 48;

/// Writes blocks of scenarios, one after another.
pub struct Recorder<'a> {
    level: Level,
    start: FactorValues,
    terms: SharedTerms<'a>,
    bookmark: Bookmark,
    record_len: usize,
    path_len: usize,
    /// The block's scenarios and their number, and the room after them.
    block: &'a mut [Double],
    paths: usize,
    rest: &'a mut [Double],
    now: Snapshot,
}

/// A block's paths at one time. The first factor is the short rate.
struct Snapshot {
    factors: Aligned<[Row; MAX_FACTORS]>,
    deflators: Aligned<Row>,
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
        let record_len = LEADING + terms.tenors.len() + trailing;
        Self {
            level: if record_len < level.lanes() { level.narrowed() } else { level },
            start,
            terms,
            bookmark: Bookmark::START,
            record_len,
            path_len: records.saturating_mul(record_len),
            block: &mut [],
            paths: 0,
            rest: out,
            now: Snapshot {
                factors: Aligned([[0.0; MAX_WIDTH]; MAX_FACTORS]),
                deflators: Aligned([0.0; MAX_WIDTH]),
            },
        }
    }

    /// Moves to the next block, and writes its start.
    pub fn begin(&mut self, paths: usize, trailing: &[Row]) -> Result<()> {
        let rest = core::mem::take(&mut self.rest);
        (self.block, self.rest) = certain(rest.split_at_mut_checked(paths * self.path_len));
        self.paths = paths;
        self.now.factors.0.iter_mut().zip(self.start).for_each(|(row, start)| row.fill(start));
        self.now.deflators.0.fill(1.0);
        self.write(0, trailing)
    }

    #[inline]
    pub fn shift(&mut self, record: usize) -> Shift {
        self.terms.shift(record, &mut self.bookmark)
    }

    /// An aligned row, to be filled before each [`record`](Self::record).
    #[inline]
    pub fn deflators(&mut self) -> &mut Row {
        &mut self.now.deflators.0
    }

    pub fn record(
        &mut self,
        job: &Job,
        tile: &mut Tile,
        row: RecordedRow,
        shift: Shift,
        trailing: &[Row],
    ) -> Result<()> {
        let RecordedRow { record, start } = row;
        let shape = tile.shape;
        let NamedPlanes { rates, other_factors: [second, third], .. } = tile.planes.named();
        let rate_shift = job.stepper.is_shifted().then_some(shift.of_rate);
        shape.run(TakeFactors {
            planes: [rates, second, third],
            start,
            rate_shift,
            rows: &mut self.now.factors.0,
        });
        self.write(record, trailing)
    }

    fn write(&mut self, record: usize, trailing: &[Row]) -> Result<()> {
        let level = if self.paths == 1 || self.record_len < self.level.lanes() {
            Level::Portable
        } else {
            self.level
        };
        level.run(WriteRecord { recorder: self, record, trailing })
    }
}

struct TakeFactors<'a> {
    /// Empty for the factors that the model lacks.
    planes: [&'a mut [f64]; MAX_FACTORS],
    start: usize,
    rate_shift: Option<f64>,
    rows: &'a mut [Row; MAX_FACTORS],
}

impl RowKernel for TakeFactors<'_> {
    #[inline(always)]
    fn run<R: Lanes>(self) {
        let mut shift = self.rate_shift;
        for (plane, row) in self.planes.into_iter().zip(self.rows) {
            let Some(values) = R::vectors_mut(plane).get(self.start / R::WIDTH) else { return };
            let [row, ..] = R::vectors_mut(row) else { return impossible() };
            *row = if let Some(shift) = shift.take() { *values + shift } else { *values };
        }
    }
}

/// Where a column's values come from.
#[derive(Clone, Copy)]
enum Source<'a> {
    Row(&'a Row),
    ZeroRate(&'a ZeroRateTerms),
}

impl Source<'_> {
    #[inline(always)]
    fn values<L: Lanes>(self, now: &Snapshot, other_factors: usize, first_path: usize) -> L {
        let [level, slope, anchor, other_slopes @ ..] = match self {
            Self::Row(row) => return lanes_of(row, first_path),
            Self::ZeroRate(terms) => terms,
        };
        let [rates, others @ ..] = &now.factors.0;
        let line = Line {
            level: L::splat(level.get()),
            slope: L::splat(slope.get()),
            anchor: L::splat(anchor.get()),
        };
        let mut zero_rates = line.at(lanes_of(rates, first_path));
        for (factor, slope) in others.iter().zip(other_slopes).take(other_factors) {
            zero_rates = zero_rates + lanes_of::<L>(factor, first_path) * slope.get();
        }
        zero_rates
    }
}

#[inline(always)]
fn lanes_of<L: Lanes>(row: &Row, first: usize) -> L {
    let Some(values) = row.get(first..first + L::WIDTH) else { return L::splat(impossible()) };
    L::load(values)
}

struct WriteRecord<'a, 'b> {
    recorder: &'a mut Recorder<'b>,
    record: usize,
    trailing: &'a [Row],
}

impl Kernel for WriteRecord<'_, '_> {
    type Output = Result<()>;

    /// A square of columns and paths at a time. A record is no shorter than a vector.
    #[inline(always)]
    fn run<L: Lanes>(self) -> Result<()> {
        let Recorder { terms, bookmark, record_len, path_len, block, paths, now, .. } = self.recorder;
        let (record_len, path_len, paths) = (*record_len, *path_len, *paths);
        let block = &mut **block;
        let tenors = terms.tenors.len();
        let other_factors = terms.other_factors;
        let table = terms.tabulated_zero_rates(self.record);
        // Times 0, a finite value has no bits but its sign.
        let mut stray_bits = L::Words::splat(0);
        let mut next = 0;
        while next < record_len {
            // The last square overlaps the one before, rather than be a part of one.
            let first = next.min(record_len - L::WIDTH);
            next += L::WIDTH;
            let mut room;
            let square_tenors =
                first.saturating_sub(LEADING)..(first + L::WIDTH).saturating_sub(LEADING).min(tenors);
            let mut zero_rates = match table {
                Some(table) => table.get(square_tenors).unwrap_or(&[]).iter(),
                None => {
                    room = [[Double::of(0.0); TENOR_LEN]; MAX_LANES];
                    terms.work_out(self.record, square_tenors, bookmark, &mut room)?;
                    room.iter()
                }
            };
            let mut sources = [Source::Row(&now.factors.0[0]); MAX_LANES];
            for (slot, source) in sources.iter_mut().enumerate().take(L::WIDTH) {
                let column = first + slot;
                if column >= LEADING + tenors {
                    *source = Source::Row(
                        self.trailing.get(column - LEADING - tenors).ok_or(Error::LengthMismatch)?,
                    );
                } else if column >= LEADING {
                    *source = Source::ZeroRate(zero_rates.next().ok_or(Error::LengthMismatch)?);
                } else if column == 1 {
                    *source = Source::Row(&now.deflators.0);
                }
            }
            let mut place = self.record * record_len + first;
            let mut first_path = 0;
            while first_path < paths {
                let mut square = [L::splat(0.0); MAX_LANES];
                for (column, source) in square.iter_mut().zip(sources).take(L::WIDTH) {
                    *column = source.values(now, other_factors, first_path);
                }
                for (path, values) in transposed(square).into_iter().enumerate().take(L::WIDTH) {
                    if first_path + path < paths {
                        let Some(slots) = block.get_mut(place..place + L::WIDTH) else {
                            return Err(Error::LengthMismatch);
                        };
                        stray_bits = stray_bits | (values * 0.0).to_words();
                        values.store(slots);
                        prefetch(slots, AHEAD);
                        place += path_len;
                    }
                }
                first_path += L::WIDTH;
            }
        }
        check::require(L::all(L::from_words(stray_bits).finite()), Error::Overflow)
    }
}
