//! Partial Monte Carlo results that merge to the same bits in any order.

mod block;

use super::settings::Sampling;
use super::walker::Row;
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::fixed_sum::{FixedSum, LARGEST, Wide};
use crate::math::simd::block::Shape;
use crate::math::{Extremes, sqrt, square};
use crate::random::bridge::SCRAMBLES;
use block::AddBlock;
use core::ops::Range;

/// The layout of a stored tally. A change of layout needs a new number, and a migration from this one.
const FORMAT: u32 = 1;
const GROUPS: usize = SCRAMBLES as usize;
/// A control whose squared spread is below this share of its squared mean varies only by rounding.
const LEAST_CONTROL_VARIANCE: f64 = 1e-28;

/// A Monte Carlo result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// The estimate.
    pub value: f64,
    /// Its standard error: from paths, from antithetic pairs, or from the 32 Sobol scrambles. It leaves out the
    /// scheme's bias, and is too small if the value comes from paths so rare that few were drawn.
    pub standard_error: f64,
    /// How many paths it rests on.
    pub paths: u64,
}

/// Something of the payoff, and the same of its control variate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Both<T> {
    pub value: T,
    pub control: T,
}

impl<T> Both<T> {
    fn each(&self) -> [&T; 2] {
        [&self.value, &self.control]
    }

    fn each_mut(&mut self) -> [&mut T; 2] {
        [&mut self.value, &mut self.control]
    }
}

/// Sums of products, with the cross terms of pairs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
struct Products {
    values: FixedSum,
    mixed: FixedSum,
    controls: FixedSum,
}

impl Products {
    fn add(&mut self, first: Observation, second: Observation, has_control: bool) {
        self.values.add_product(first.value, second.value);
        if has_control {
            self.mixed.add_product(first.value, second.control);
            self.controls.add_product(first.control, second.control);
        }
    }
}

impl Both<FixedSum> {
    fn add(&mut self, observation: Observation, has_control: bool) {
        self.value.add(observation.value);
        if has_control {
            self.control.add(observation.control);
        }
    }

    fn merge(&mut self, other: &Self) {
        self.value.merge(&other.value);
        self.control.merge(&other.control);
    }
}

/// The totals of the payoff, or of the control.
#[derive(Clone, Copy)]
struct Totals {
    of_paths: Wide,
    of_pairs: Wide,
    mean: f64,
}

pub(super) type Observation = Both<f64>;

impl Observation {
    pub fn new(value: f64, control: f64) -> Result<Self> {
        check::require(fits(value) && fits(control), Error::HugePayoff)?;
        Ok(Self { value, control })
    }
}

#[inline(always)]
fn fits(value: f64) -> bool {
    square(value) < 0.25 * LARGEST
}

/// What all the paths of a tally have in common.
pub struct Run {
    pub identity: u64,
    pub sampling: Sampling,
    pub control_mean: Option<f64>,
}

/// Exact sums over some paths of a run. The default is empty.
///
/// It is plain data: send it between threads or machines, or store it with [`to_bytes`](Self::to_bytes).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Tally {
    format: u32,
    sampling: u32,
    paths: u64,
    first_path: u64,
    end_path: u64,
    /// A hash of the model and the settings.
    run: u64,
    /// The bits of the control's known mean; 0 without a control.
    control_mean: u64,
    /// Antithetic pairs. A pair's cross terms belong to its second path, so a split may fall inside it.
    pairs: u64,
    pair_sums: Both<FixedSum>,
    products: Products,
    /// By Sobol scramble. Other samplings use the first.
    counts: [u64; GROUPS],
    sums: [Both<FixedSum>; GROUPS],
}

impl Tally {
    /// The length of the stored form.
    pub const BYTES: usize = size_of::<Self>();

    /// An empty tally goes with any run.
    pub(super) fn check_run(&self, run: &Run) -> Result<()> {
        self.check()?;
        check::require(self.paths == 0 || self.run == run.identity, Error::DifferentRuns)
    }

    /// Whether this many more paths, between these numbers, could all be new.
    pub(super) fn check_room(&self, paths: u64, range: Range<u64>) -> Result<()> {
        let span = self.end_path.max(range.end) - self.first_path.min(range.start);
        check::require(
            self.paths == 0 || self.paths.checked_add(paths).is_some_and(|paths| paths <= span),
            Error::RepeatedPaths,
        )
    }

    /// How many paths it holds.
    pub const fn paths(&self) -> u64 {
        self.paths
    }

    /// From its lowest path to just past its highest. After a merge there may be gaps.
    pub const fn path_range(&self) -> Range<u64> {
        self.first_path..self.end_path
    }

    /// Counts these paths in.
    fn admit(&mut self, run: &Run, paths: Range<u64>) {
        if self.paths == 0 {
            self.format = FORMAT;
            self.sampling = run.sampling as u32;
            self.run = run.identity;
            self.control_mean = run.control_mean.map_or(0, f64::to_bits);
            self.first_path = paths.start;
        }
        self.first_path = self.first_path.min(paths.start);
        self.end_path = self.end_path.max(paths.end);
        self.paths += paths.end - paths.start;
    }

    /// The same as [`add`](Self::add) for each path of a block. It does nothing, and returns `false`, if a value is
    /// too large, or the block is a single path or splits an antithetic pair.
    pub(super) fn add_block(
        &mut self,
        shape: Shape,
        run: &Run,
        paths: Range<u64>,
        mut rows: Both<Row>,
    ) -> bool {
        let splits_a_pair = run.sampling == Sampling::Antithetic && (paths.start | paths.end) % 2 == 1;
        if shape.width() == 1 || splits_a_pair {
            return false;
        }
        let mut all_fit = true;
        for row in rows.each_mut() {
            certain(row.get_mut((paths.end - paths.start) as usize..)).fill(0.0);
            all_fit &= row.iter().fold(true, |all, value| all & fits(*value));
        }
        if all_fit {
            shape.run(AddBlock { tally: self, run, paths, rows });
        }
        all_fit
    }

    pub(super) fn add(&mut self, run: &Run, path: u64, new: Observation, partner: Option<Observation>) {
        self.admit(run, path..path + 1);
        let group = if self.sampling == Sampling::Sobol as u32 { (path % SCRAMBLES) as usize } else { 0 };
        self.counts[group] += 1;
        let has_control = self.control_mean != 0;
        self.sums[group].add(new, has_control);
        self.products.add(new, new, has_control);
        if let Some(partner) = partner {
            self.pairs += 1;
            self.pair_sums.add(new, has_control);
            self.pair_sums.add(partner, has_control);
            self.products.add(new, partner, has_control);
            self.products.add(partner, new, has_control);
        }
    }

    fn check(&self) -> Result<()> {
        let counted =
            self.counts.iter().try_fold(0u64, |total, &count| total.checked_add(count)) == Some(self.paths);
        let in_range = self.end_path.checked_sub(self.first_path).is_some_and(|span| self.paths <= span);
        let sound = self.format == FORMAT
            && self.sampling <= Sampling::Sobol as u32
            && counted
            && in_range
            && self.pairs <= self.paths
            && self.paths > 0;
        let is_zeroed = || {
            counted
                && self.paths | self.pairs | self.end_path == 0
                && self.all_sums().all(|sum| sum.0 == [0; 6])
        };
        check::require(
            if self.format == 0 { is_zeroed() && self.first_path == 0 } else { sound },
            Error::BadTally,
        )
    }

    /// Adds the paths of another tally of the same run. On failure nothing changes.
    pub fn merge(&mut self, other: &Self) -> Result<()> {
        self.check().and(other.check())?;
        if other.paths == 0 {
            return Ok(());
        }
        if self.paths == 0 {
            *self = *other;
            return Ok(());
        }
        check::require(self.run == other.run, Error::DifferentRuns)?;
        self.check_room(other.paths, other.path_range())?;
        self.first_path = self.first_path.min(other.first_path);
        self.end_path = self.end_path.max(other.end_path);
        self.paths += other.paths;
        self.pairs += other.pairs;
        self.counts.iter_mut().zip(&other.counts).for_each(|(count, other)| *count += other);
        self.all_sums_mut().zip(other.all_sums()).for_each(|(sum, other)| sum.merge(other));
        Ok(())
    }

    fn all_sums(&self) -> impl Iterator<Item = &FixedSum> {
        let Products { values, mixed, controls } = &self.products;
        let groups = self.sums.iter().flat_map(Both::each);
        self.pair_sums.each().into_iter().chain([values, mixed, controls]).chain(groups)
    }

    fn all_sums_mut(&mut self) -> impl Iterator<Item = &mut FixedSum> {
        let Products { values, mixed, controls } = &mut self.products;
        let groups = self.sums.iter_mut().flat_map(Both::each_mut);
        self.pair_sums.each_mut().into_iter().chain([values, mixed, controls]).chain(groups)
    }

    fn totals(&self, of: fn(&Both<FixedSum>) -> &FixedSum) -> Totals {
        let of_paths = self.sums.iter().fold(Wide::of(0.0), |total, sums| total.plus(of(sums).value()));
        Totals { of_paths, of_pairs: of(&self.pair_sums).value(), mean: of_paths.high / self.paths as f64 }
    }

    /// Σ over units of (sum − size·mean) for one series times the same for another.
    fn centred(&self, product: &FixedSum, first: Totals, second: Totals) -> f64 {
        let squared_sizes = Wide::of(self.paths as f64 + 2.0 * self.pairs as f64);
        let first_term = first.of_paths.plus(first.of_pairs).times(-second.mean);
        let second_term = second.of_paths.plus(second.of_pairs).times(-first.mean);
        let both = squared_sizes.times(first.mean).times(second.mean);
        product.value().plus(first_term).plus(second_term).plus(both).high
    }

    /// Whether a run of its paths may start with the second of an antithetic pair that was counted as a pair.
    fn may_begin_inside_a_pair(&self) -> bool {
        let has_gaps = self.paths < self.end_path - self.first_path;
        let second_paths = self.end_path / 2 - self.first_path / 2;
        self.pairs > 0 && (has_gaps || self.first_path % 2 == 1 && self.pairs == second_paths)
    }

    /// The estimate from the paths so far.
    pub fn estimate(&self) -> Result<Estimate> {
        self.check()?;
        let has_control = self.control_mean != 0;
        let is_sobol = self.sampling == Sampling::Sobol as u32;
        let units = if is_sobol {
            self.counts.iter().filter(|&&count| count > 0).count() as u64
        } else {
            self.paths - self.pairs
        };
        let freedom = units.saturating_sub(1 + u64::from(has_control && !is_sobol));
        check::require(freedom > 0, Error::TooFewPaths)?;

        let n = self.paths as f64;
        let value = self.totals(|sums| &sums.value);
        let control = self.totals(|sums| &sums.control);
        let values = self.centred(&self.products.values, value, value);
        let mixed = self.centred(&self.products.mixed, value, control);
        let controls = self.centred(&self.products.controls, control, control);
        let control_varies = controls > LEAST_CONTROL_VARIANCE * n * square(control.mean);
        let slope = if has_control && control_varies { mixed / controls } else { 0.0 };
        let squares = if is_sobol {
            let excess = |sum: &FixedSum, count: u64, mean: f64| {
                sum.value().plus(Wide::of(count as f64).times(-mean)).high
            };
            let residual = |(sums, count): (&Both<FixedSum>, u64)| {
                excess(&sums.value, count, value.mean) - slope * excess(&sums.control, count, control.mean)
            };
            self.sums.iter().zip(self.counts).map(residual).map(square).sum()
        } else if self.may_begin_inside_a_pair() {
            // That pair's cross term, with a path that is not here, turns the square of its second path into
            // about minus the square of its first, which could cancel all the others. What the pairs hold
            // beyond the paths is that first path, less any last one that lacks its mirror.
            let surplus = 2.0 * self.pairs as f64 - n;
            let beyond = |totals: Totals| {
                totals.of_pairs.plus(totals.of_paths.times(-1.0)).high - surplus * totals.mean
            };
            (values - slope * mixed).abs() + 2.0 * square(beyond(value) - slope * beyond(control))
        } else {
            (values - slope * mixed).larger(0.0)
        };
        let control_miss = control.mean - f64::from_bits(self.control_mean);
        Ok(Estimate {
            value: check::result(value.mean - slope * control_miss)?,
            standard_error: check::result(sqrt(squares * units as f64 / freedom as f64) / n)?,
            paths: self.paths,
        })
    }

    /// In the order of the fields.
    fn each_word(&mut self, visit: &mut dyn FnMut(&mut u64)) {
        let mut head = u64::from(self.format) | u64::from(self.sampling) << 32;
        visit(&mut head);
        self.format = head as u32;
        self.sampling = (head >> 32) as u32;
        let Self { paths, first_path, end_path, run, control_mean, pairs, .. } = self;
        [paths, first_path, end_path, run, control_mean, pairs].into_iter().for_each(&mut *visit);
        let Products { values, mixed, controls } = &mut self.products;
        let sums = self.pair_sums.each_mut().into_iter().chain([values, mixed, controls]);
        sums.flat_map(|sum| &mut sum.0).for_each(&mut *visit);
        self.counts.iter_mut().for_each(&mut *visit);
        self.sums.iter_mut().flat_map(Both::each_mut).flat_map(|sum| &mut sum.0).for_each(visit);
    }

    /// The stored form: the bytes of C's `sr_tally` on a little-endian machine.
    pub fn to_bytes(&self) -> [u8; Self::BYTES] {
        let mut bytes = [0; Self::BYTES];
        let mut chunks = bytes.as_chunks_mut().0.iter_mut();
        let mut copy = *self;
        copy.each_word(&mut |word| chunks.next().into_iter().for_each(|chunk| *chunk = word.to_le_bytes()));
        bytes
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote, in this release or an earlier one.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        check::require(bytes.len() == Self::BYTES, Error::BadTally)?;
        let mut tally = Self::default();
        let mut chunks = bytes.as_chunks().0.iter();
        tally.each_word(&mut |word| *word = u64::from_le_bytes(certain(chunks.next().copied())));
        tally.check().map(|()| tally)
    }
}
