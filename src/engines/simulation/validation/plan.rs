//! A validation's memory. It begins with a plan, which holds all that the model says and never changes. The totals follow.

use super::mean::{GROUPS, StoredSum, sums_in_mean};
use super::reading::Reading;
use crate::certain::certain;
use crate::check;
use crate::engines::simulation::economy::correlations::MAX_INDICES;
use crate::engines::simulation::settings::{Sampling, doubles};
use crate::error::{Error, Result};
use crate::math::histogram::Histogram;
use crate::math::record::{Record, record};
use crate::random::stream::mix;
use crate::stored::{Double, values};
use core::ops::Range;

/// The short rate and the indices.
pub const MAX_SERIES: usize = 1 + MAX_INDICES;
/// Starts the checksum. Another layout needs another number.
const FORMAT: u64 = 1;

record!(
    /// The first two hold integers in their bits.
    Header { checksum, seed, sampling, records, record_len, series, swaptions, payments, }
);

record!(
    /// A recorded time after the start, and the interval that ends with it.
    Interval { time, length, }
);

record!(
    /// A column at a recorded time after the start.
    Cell {
        /// A [`Role`].
        role,
        /// Of a zero rate.
        tenor,
        /// What an inflation rate keeps of itself over the interval.
        kept,
        /// Today's value of what it pays then, if it is a martingale; and 1 if that is only a guide.
        value,
        is_value_approximate,
        /// A rate's law, if `is_normal` is 1.
        is_normal,
        mean,
        spread,
    }
);

record!(
    /// Two series of shocks, or one with itself.
    Pair { column, other_column, given, covariance, is_approximate, }
);

record!(
    /// Prices are for each unit of the annuity today.
    Swaption {
        record,
        first_payment,
        periods,
        /// The length of each.
        period,
        par_rate,
        strike,
        annuity,
        market_volatility,
        model_price,
        is_approximate,
    }
);

record!(
    /// The first two hold integers in their bits.
    Progress { first_path, end_path, paths, group_paths[GROUPS], }
);

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    ShortRate,
    Deflator,
    ZeroRate,
    InflationRate,
    Index,
}

impl Role {
    pub fn stored(self) -> f64 {
        f64::from(self as u8)
    }

    pub fn is_martingale(self) -> bool {
        !matches!(self, Self::ShortRate | Self::InflationRate)
    }
}

impl Cell {
    #[inline(always)]
    pub fn is_rate(&self) -> bool {
        (self.role != Role::Deflator.stored()) & (self.role != Role::Index.stored())
    }

    pub fn role(&self) -> Role {
        let roles = [Role::ShortRate, Role::Deflator, Role::ZeroRate, Role::InflationRate];
        roles.into_iter().find(|role| role.stored() == self.role).unwrap_or(Role::Index)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    pub seed: u64,
    pub sampling: Sampling,
    /// After the start.
    pub records: usize,
    pub record_len: usize,
    pub series: usize,
    pub swaptions: usize,
    pub payments: usize,
}

/// In doubles.
#[derive(Clone, Copy)]
pub struct Lengths {
    pub plan: usize,
    pub sums: usize,
    pub whole: usize,
}

impl Sizes {
    /// The lower triangle, with its diagonal.
    pub fn pairs(&self) -> usize {
        self.series * (self.series + 1) / 2
    }

    pub fn lengths(&self) -> Result<Lengths> {
        let total = |parts: &[[usize; 3]]| {
            let add =
                |total: usize, [a, b, c]: &[usize; 3]| total.checked_add(a.checked_mul(*b)?.checked_mul(*c)?);
            doubles(parts.iter().try_fold(0, add).ok_or(Error::SizeOverflow)? as u64)
        };
        let Self { records, record_len, series, swaptions, payments, .. } = *self;
        let plan = total(&[
            [1, 1, Header::LEN],
            [records, 1, Interval::LEN + 2 * Reading::LEN],
            [records, record_len, Cell::LEN],
            [self.pairs(), 1, Pair::LEN],
            [swaptions, 1, Swaption::LEN],
            [payments, 1, Reading::LEN],
        ])?;
        let mean = sums_in_mean(self.sampling) * StoredSum::LEN;
        let by_group = GROUPS * StoredSum::LEN;
        let sums = total(&[
            [records, record_len, mean],
            [swaptions, 1, mean],
            [records, series, by_group],
            [self.pairs(), 1, by_group],
        ])?;
        let whole = total(&[
            [1, 1, plan],
            [1, 1, Progress::LEN],
            [1, 1, sums],
            [records, record_len, Histogram::LEN],
        ])?;
        Ok(Lengths { plan, sums, whole })
    }

    pub fn header(&self) -> Header {
        Header {
            checksum: 0.0,
            seed: f64::from_bits(self.seed),
            sampling: f64::from(self.sampling as u8),
            records: self.records as f64,
            record_len: self.record_len as f64,
            series: self.series as f64,
            swaptions: self.swaptions as f64,
            payments: self.payments as f64,
        }
    }

    /// Those of a validation that has not been altered.
    pub fn of(memory: &[Double]) -> Result<Self> {
        let header = *Header::read(memory).first().ok_or(Error::BadValidation)?;
        let samplings = [Sampling::PseudoRandom, Sampling::Antithetic, Sampling::Sobol];
        let sizes = Self {
            seed: { header.seed }.to_bits(),
            sampling: *samplings.get(header.sampling as usize).ok_or(Error::BadValidation)?,
            records: header.records as usize,
            record_len: header.record_len as usize,
            series: (header.series as usize).min(MAX_SERIES),
            swaptions: header.swaptions as usize,
            payments: header.payments as usize,
        };
        let lengths = sizes.lengths().map_err(|_| Error::BadValidation)?;
        let plan = memory.get(..lengths.plan).filter(|_| memory.len() >= lengths.whole);
        let is_intact = plan.is_some_and(|plan| checksum(plan) == { header.checksum }.to_bits());
        check::require(is_intact, Error::BadValidation).map(|()| sizes)
    }
}

/// Of all the plan after the checksum itself. It also tells one run from another.
pub fn checksum(plan: &[Double]) -> u64 {
    let hash = |(place, value): (u64, f64)| mix(mix(place) ^ value.to_bits());
    (0..).zip(values(plan)).skip(1).map(hash).fold(mix(FORMAT), u64::wrapping_add)
}

/// Splits off the next `count` records.
pub fn take_records<'a, R: Record>(memory: &mut &'a mut [Double], count: usize) -> &'a mut [R] {
    R::view(certain(memory.split_off_mut(..count * R::LEN)))
}

fn read_records<'a, R: Record>(memory: &mut &'a [Double], count: usize) -> &'a [R] {
    R::read(certain(memory.split_off(..count * R::LEN)))
}

/// Its parts lie in this order, after the header.
#[derive(Clone, Copy)]
pub struct Plan<'a> {
    pub sizes: Sizes,
    pub intervals: &'a [Interval],
    /// From the record before an interval: the forward rate for its end, and the log of the bond that matures then.
    pub forwards: &'a [Reading],
    pub log_bonds: &'a [Reading],
    cells: &'a [Cell],
    pub pairs: &'a [Pair],
    pub swaptions: &'a [Swaption],
    pub payments: &'a [Reading],
}

impl<'a> Plan<'a> {
    pub fn new(sizes: Sizes, mut memory: &'a [Double]) -> Self {
        read_records::<Header>(&mut memory, 1);
        Self {
            sizes,
            intervals: read_records(&mut memory, sizes.records),
            forwards: read_records(&mut memory, sizes.records),
            log_bonds: read_records(&mut memory, sizes.records),
            cells: read_records(&mut memory, sizes.records * sizes.record_len),
            pairs: read_records(&mut memory, sizes.pairs()),
            swaptions: read_records(&mut memory, sizes.swaptions),
            payments: read_records(&mut memory, sizes.payments),
        }
    }

    /// Those at the end of an interval.
    pub fn cells(&self, interval: usize) -> &'a [Cell] {
        let len = self.sizes.record_len;
        certain(self.cells.get(interval * len..(interval + 1) * len))
    }

    pub fn time(&self, interval: usize) -> f64 {
        certain(self.intervals.get(interval).map(|interval| interval.time))
    }
}

/// Where each figure's sums lie among them all.
impl Sizes {
    fn mean(&self, place: usize) -> Range<usize> {
        let len = sums_in_mean(self.sampling);
        place * len..(place + 1) * len
    }

    fn groups(&self, place: usize) -> Range<usize> {
        let first = self.swaption_sums(self.swaptions).start + place * GROUPS;
        first..first + GROUPS
    }

    pub fn martingale_sums(&self, interval: usize, column: usize) -> Range<usize> {
        self.mean(interval * self.record_len + column)
    }

    pub fn swaption_sums(&self, swaption: usize) -> Range<usize> {
        self.mean(self.records * self.record_len + swaption)
    }

    pub fn shock_sums(&self, interval: usize, series: usize) -> Range<usize> {
        self.groups(interval * self.series + series)
    }

    pub fn product_sums(&self, pair: usize) -> Range<usize> {
        self.groups(self.records * self.series + pair)
    }
}

/// The plan and the totals, to read.
pub struct Contents<'a> {
    pub plan: Plan<'a>,
    pub progress: Progress,
    pub sums: &'a [StoredSum],
    /// For each interval and column.
    pub histograms: &'a [Histogram],
}

impl<'a> Contents<'a> {
    pub fn new(sizes: Sizes, memory: &'a [Double]) -> Result<Self> {
        let lengths = sizes.lengths()?;
        let mut totals = certain(memory.get(lengths.plan..lengths.whole));
        let progress = *read_records::<Progress>(&mut totals, 1).first().ok_or(Error::BadValidation)?;
        let sums = read_records(&mut totals, lengths.sums / StoredSum::LEN);
        Ok(Self { plan: Plan::new(sizes, memory), progress, sums, histograms: Histogram::read(totals) })
    }

    pub fn sums(&self, range: Range<usize>) -> &'a [StoredSum] {
        certain(self.sums.get(range))
    }
}

/// The totals, to add to.
pub struct Totals<'a> {
    pub progress: &'a mut Progress,
    pub sums: &'a mut [StoredSum],
    pub histograms: &'a mut [Histogram],
    /// Whether terms are only worked out and checked. There are then no sums to add them to.
    pub is_trial: bool,
}

impl<'a> Totals<'a> {
    pub fn beside_plan(sizes: Sizes, memory: &'a mut [Double]) -> Result<(Plan<'a>, Self)> {
        let lengths = sizes.lengths()?;
        let (plan, mut totals) =
            certain(certain(memory.get_mut(..lengths.whole)).split_at_mut_checked(lengths.plan));
        let progress = take_records::<Progress>(&mut totals, 1).first_mut().ok_or(Error::BadValidation)?;
        let sums = take_records(&mut totals, lengths.sums / StoredSum::LEN);
        Ok((
            Plan::new(sizes, plan),
            Self { progress, sums, histograms: Histogram::view(totals), is_trial: false },
        ))
    }

    pub fn sums(&mut self, range: Range<usize>) -> &mut [StoredSum] {
        if self.is_trial { &mut [] } else { certain(self.sums.get_mut(range)) }
    }
}
