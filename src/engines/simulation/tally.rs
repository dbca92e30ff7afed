//! Partial Monte Carlo results that merge to the same bits in any order.

use super::Sampling;
use crate::math::fixed_sum::{FixedSum, LARGEST, Wide};
use crate::math::{Extremes, sqrt, square};
use crate::random::bridge::SCRAMBLES;
use crate::{Error, Result, check};
use core::ops::Range;

/// The layout of a stored tally. A change of layout needs a new number, and a migration from this one.
const FORMAT: u32 = 1;
const GROUPS: usize = SCRAMBLES as usize;
const VALUE: usize = 0;
const CONTROL: usize = 1;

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

#[derive(Clone, Copy)]
pub(super) struct Observation {
    value: f64,
    control: f64,
}

impl Observation {
    pub fn new(value: f64, control: f64) -> Result<Self> {
        let fits = square(value) < 0.25 * LARGEST && square(control) < 0.25 * LARGEST;
        check::require(fits, Error::HugePayoff).map(|()| Self { value, control })
    }
}

/// What all the paths of a tally have in common.
pub(super) struct Run {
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
    pair_sums: [FixedSum; 2],
    /// Value², value·control and control², with the cross terms of pairs.
    products: [FixedSum; 3],
    /// By Sobol scramble. Other samplings use the first.
    counts: [u64; GROUPS],
    sums: [[FixedSum; 2]; GROUPS],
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

    pub(super) fn add(&mut self, run: &Run, path: u64, new: Observation, partner: Option<Observation>) {
        if self.paths == 0 {
            (self.format, self.sampling, self.run) = (FORMAT, run.sampling as u32, run.identity);
            self.control_mean = run.control_mean.map_or(0, f64::to_bits);
        }
        self.first_path = if self.paths == 0 { path } else { self.first_path.min(path) };
        (self.paths, self.end_path) = (self.paths + 1, self.end_path.max(path + 1));
        let group = if self.sampling == Sampling::Sobol as u32 { (path % SCRAMBLES) as usize } else { 0 };
        self.counts[group] += 1;
        self.pairs += u64::from(partner.is_some());
        let series = if self.control_mean == 0 { 1 } else { 2 };
        let values = [new.value, new.control];
        let others = partner.map(|partner| [partner.value, partner.control]);
        for i in [VALUE, CONTROL].into_iter().take(series) {
            self.sums[group][i % 2].add(values[i % 2]);
            if let Some(others) = others {
                self.pair_sums[i % 2].add(values[i % 2]);
                self.pair_sums[i % 2].add(others[i % 2]);
            }
        }
        for (sum, (i, j)) in
            self.products.iter_mut().zip([(false, false), (false, true), (true, true)]).take(2 * series - 1)
        {
            let (i, j) = (usize::from(i), usize::from(j));
            sum.add_product(values[i], values[j]);
            if let Some(others) = others {
                sum.add_product(values[i], others[j]);
                sum.add_product(others[i], values[j]);
            }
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
        (self.first_path, self.end_path) =
            (self.first_path.min(other.first_path), self.end_path.max(other.end_path));
        (self.paths, self.pairs) = (self.paths + other.paths, self.pairs + other.pairs);
        self.counts.iter_mut().zip(&other.counts).for_each(|(count, other)| *count += other);
        let sums = self.pair_sums.iter_mut().chain(&mut self.products).chain(self.sums.as_flattened_mut());
        sums.zip(other.all_sums()).for_each(|(sum, other)| sum.merge(other));
        Ok(())
    }

    fn all_sums(&self) -> impl Iterator<Item = &FixedSum> {
        self.pair_sums.iter().chain(&self.products).chain(self.sums.as_flattened())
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
        let totals = [VALUE, CONTROL]
            .map(|i| self.sums.iter().fold(Wide(0.0, 0.0), |total, sums| total.plus(sums[i % 2].value())));
        let means = totals.map(|total| total.0 / n);
        // Σ over units of (sum − size·mean) for one series times the same for another.
        let centred = |product: &FixedSum, i: usize, j: usize| {
            let weighted = |k: usize| totals[k % 2].plus(self.pair_sums[k % 2].value());
            let both = Wide(n + 2.0 * self.pairs as f64, 0.0).times(means[i % 2]).times(means[j % 2]);
            product
                .value()
                .plus(weighted(i).times(-means[j % 2]))
                .plus(weighted(j).times(-means[i % 2]))
                .plus(both)
                .0
        };
        let [values, mixed, controls] = &self.products;
        let (mixed, controls) = (centred(mixed, VALUE, CONTROL), centred(controls, CONTROL, CONTROL));
        let slope =
            if has_control && controls > 1e-28 * n * square(means[CONTROL]) { mixed / controls } else { 0.0 };
        let squares = if is_sobol {
            let excess = |sum: &FixedSum, count: u64, mean: f64| {
                sum.value().plus(Wide(count as f64, 0.0).times(-mean)).0
            };
            let residual = |([value, control], count): (&[FixedSum; 2], u64)| {
                excess(value, count, means[VALUE]) - slope * excess(control, count, means[CONTROL])
            };
            self.sums.iter().zip(self.counts).map(residual).map(square).sum()
        } else if self.may_begin_inside_a_pair() {
            // That pair's cross term, with a path that is not here, turns the square of its second path into
            // about minus the square of its first, which could cancel all the others. What the pairs hold
            // beyond the paths is that first path, less any last one that lacks its mirror.
            let surplus = 2.0 * self.pairs as f64 - n;
            let [value, control] = [VALUE, CONTROL].map(|i| {
                let beyond = self.pair_sums[i % 2].value().plus(totals[i % 2].times(-1.0));
                beyond.0 - surplus * means[i % 2]
            });
            (centred(values, VALUE, VALUE) - slope * mixed).abs() + 2.0 * square(value - slope * control)
        } else {
            (centred(values, VALUE, VALUE) - slope * mixed).larger(0.0)
        };
        Ok(Estimate {
            value: check::result(
                means[VALUE] - slope * (means[CONTROL] - f64::from_bits(self.control_mean)),
            )?,
            standard_error: check::result(sqrt(squares * units as f64 / freedom as f64) / n)?,
            paths: self.paths,
        })
    }

    fn each_word(&mut self, visit: &mut dyn FnMut(&mut u64)) {
        let mut head = u64::from(self.format) | u64::from(self.sampling) << 32;
        [
            &mut head,
            &mut self.paths,
            &mut self.first_path,
            &mut self.end_path,
            &mut self.run,
            &mut self.control_mean,
            &mut self.pairs,
        ]
        .into_iter()
        .chain(self.pair_sums.iter_mut().chain(&mut self.products).flat_map(|sum| &mut sum.0))
        .chain(&mut self.counts)
        .chain(self.sums.as_flattened_mut().iter_mut().flat_map(|sum| &mut sum.0))
        .for_each(visit);
        (self.format, self.sampling) = (head as u32, (head >> 32) as u32);
    }

    /// The stored form: the bytes of C's `sr_tally` on a little-endian machine.
    pub fn to_bytes(&self) -> [u8; Self::BYTES] {
        let mut bytes = [0; Self::BYTES];
        let mut chunks = bytes.as_chunks_mut().0.iter_mut();
        { *self }
            .each_word(&mut |word| chunks.next().into_iter().for_each(|chunk| *chunk = word.to_le_bytes()));
        bytes
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote, in this release or an earlier one.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        check::require(bytes.len() == Self::BYTES, Error::BadTally)?;
        let (mut tally, mut chunks) = (Self::default(), bytes.as_chunks().0.iter());
        tally.each_word(&mut |word| *word = chunks.next().map_or(0, |chunk| u64::from_le_bytes(*chunk)));
        tally.check().map(|()| tally)
    }
}
