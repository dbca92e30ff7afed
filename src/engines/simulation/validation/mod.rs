//! Tests of an economy's scenarios, gathered as they stream by.

mod block;
mod martingales;
mod mean;
mod plan;
mod quantiles;
mod reading;
pub mod row;
mod shocks;
mod start;
pub mod swaptions;
mod totals;

use super::economy::description::Economy;
use super::economy::drivers::Drivers;
use super::scenarios::under_measure;
use super::settings::Simulation;
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::Level;
use crate::process::shocks::Shocks;
use crate::stored::{Double, value_at};
use crate::traits::tile::FactorValues;
use mean::Counts;
use plan::{Contents, Sizes};
use row::{ValidationRow, ValidationTest};
use start::Start;
use swaptions::TestSwaption;

/// The evidence that a set of scenarios agrees with its model, in memory that does not grow with the set.
///
/// It comes from [`start_validation`](crate::SimulateEconomy::start_validation), and then needs only the scenarios. Any
/// split and order of the same paths gives the same bits. `M` is its memory: a slice, an array or a vector.
#[derive(Clone, Debug)]
pub struct Validation<M> {
    memory: M,
    sizes: Sizes,
}

impl Economy<'_> {
    /// The doubles of memory that a [`Validation`] of its scenarios needs, however many paths there are.
    pub fn validation_len(&self, simulation: &Simulation, swaptions: &[TestSwaption]) -> Result<usize> {
        Ok(start::sizes(simulation, self, swaptions)?.lengths()?.whole)
    }
}

pub fn start<M: AsMut<[Double]>>(
    model: &impl Shocks,
    start: FactorValues,
    (simulation, economy): (&Simulation, &Economy),
    swaptions: &[TestSwaption],
    mut memory: M,
) -> Result<Validation<M>> {
    let mut sizes = Err(Error::BadValidation);
    under_measure(model, economy.risk_price, &mut |measure| {
        let drivers = Drivers::new(model.shocks(), economy)?;
        sizes =
            Start { model, measure, start, simulation, drivers: &drivers }.write(swaptions, memory.as_mut());
        Ok(())
    })?;
    Ok(Validation { memory, sizes: sizes? })
}

impl<M: AsRef<[Double]>> Validation<M> {
    /// Takes up the [`memory`](Self::memory) of a validation, such as one from another machine.
    pub fn from_memory(memory: M) -> Result<Self> {
        Ok(Self { sizes: Sizes::of(memory.as_ref())?, memory })
    }

    /// All that it holds. Its doubles are plain bits, to be copied and never computed with.
    pub fn memory(&self) -> &[Double] {
        self.memory.as_ref()
    }

    /// How many paths it holds.
    pub fn paths(&self) -> u64 {
        self.contents().map_or(0, |contents| contents.progress.paths as u64)
    }

    /// The number of a test's rows.
    pub fn rows_len(&self, test: ValidationTest) -> usize {
        let Sizes { swaptions, series, .. } = self.sizes;
        match test {
            ValidationTest::Martingales => {
                self.contents().map_or(0, |contents| martingales::rows_len(&contents.plan))
            }
            ValidationTest::Swaptions => swaptions,
            ValidationTest::Correlations => self.sizes.pairs() - series,
            ValidationTest::Volatilities => series,
        }
    }

    /// A test's rows, from the paths so far.
    pub fn rows(&self, test: ValidationTest) -> Result<impl Iterator<Item = Result<ValidationRow>>> {
        let (contents, counts) = self.evidence()?;
        let row = match test {
            ValidationTest::Martingales => martingales::row,
            ValidationTest::Swaptions => swaptions::row,
            ValidationTest::Correlations => shocks::correlation_row,
            ValidationTest::Volatilities => shocks::volatility_row,
        };
        Ok((0..self.rows_len(test)).map(move |place| row(&contents, &counts, place)))
    }

    /// A quantile of one column of a record, at each recorded time after the start. It is within 1/127 of the range of
    /// that column, or of its log, and usually far nearer. Only Gaussian rates have an `expected` one.
    pub fn quantiles(
        &self,
        column: usize,
        probability: f64,
    ) -> Result<impl ExactSizeIterator<Item = Result<ValidationRow>>> {
        check::require(column < self.sizes.record_len, Error::BadRecordColumn)?;
        check::require(0.0 < probability && probability < 1.0, Error::BadProbability)?;
        let (contents, counts) = self.evidence()?;
        let row = move |interval| quantiles::row(&contents, &counts, (interval, column), probability);
        Ok((0..self.sizes.records).map(row))
    }

    /// Scales the deflators and indices of a simulation's scenarios, and shifts their zero rates, so that over the
    /// paths held here each martingale has exactly today's value. Short rates and inflation rates stay as they are, and
    /// so does an index whose value is approximate.
    pub fn adjust(&self, simulation: &Simulation, scenarios: &mut [Double]) -> Result<()> {
        let (contents, counts) = self.evidence()?;
        let len = totals::check_scenarios(&contents.plan, simulation, scenarios)?;
        martingales::adjust(&contents, &counts, check::output(scenarios, len)?)
    }

    fn contents(&self) -> Result<Contents<'_>> {
        Contents::new(self.sizes, self.memory())
    }

    fn evidence(&self) -> Result<(Contents<'_>, Counts)> {
        let contents = self.contents()?;
        let progress = contents.progress;
        let counts = Counts {
            sampling: self.sizes.sampling,
            paths: progress.paths,
            group_paths: progress.group_paths,
        };
        totals::check_progress(&progress)?;
        check::require(counts.groups_in_use() > 1.0, Error::TooFewPaths).map(|()| (contents, counts))
    }
}

impl<M: AsRef<[Double]> + AsMut<[Double]>> Validation<M> {
    /// Adds the scenarios of a simulation's range of paths. Antithetic ones must come in whole pairs. On failure nothing
    /// changes.
    pub fn add(&mut self, simulation: &Simulation, scenarios: &[Double]) -> Result<()> {
        totals::add(Level::best(), self.sizes, self.memory.as_mut(), simulation, scenarios)
    }

    /// Adds the paths of another validation of the same run. On failure nothing changes.
    pub fn merge(&mut self, other: &Validation<impl AsRef<[Double]>>) -> Result<()> {
        let checksum = |memory: &[Double]| value_at(memory, 0).map(f64::to_bits);
        check::require(checksum(self.memory()) == checksum(other.memory()), Error::DifferentRuns)?;
        totals::merge(self.sizes, self.memory.as_mut(), &other.contents()?)
    }
}
