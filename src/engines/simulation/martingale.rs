//! The martingale test of a scenario set.

use super::settings::{Sampling, Simulation};
use super::tally::{Observation, Run, Tally};
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::stored::{Double, Stored, values};

/// The share of a price that a long path's rounding may reach.
const ROUNDING: f64 = 1e-12;
/// Keeps a score finite where the price is 0.
const SMALLEST_ERROR: f64 = 1e-150;

/// The mean deflator at one recorded time, against the bond price that it should equal.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
#[cfg_attr(loose_alignment, repr(packed(4)))]
pub struct MartingaleRow {
    /// The bond price that was given.
    pub bond_price: f64,
    /// The mean deflator.
    pub mean_deflator: f64,
    /// Its standard error, for the simulation's kind of sampling.
    pub standard_error: f64,
    /// Their difference in standard errors. An error below 1e-12 of the price counts as that much.
    pub score: f64,
}

/// Tests what [`scenarios`](super::Simulate::scenarios) wrote for `simulation` and `tenors` tenors. There is a
/// bond price, and a row, for each recorded time after the start.
pub fn martingale_report(
    simulation: &Simulation,
    scenarios: &[Double],
    tenors: usize,
    bond_prices: &[Double],
    out: &mut [MartingaleRow],
) -> Result<()> {
    let records = simulation.path_len()?;
    let matches = scenarios.len() >= simulation.scenarios_len(tenors)? && bond_prices.len() == records - 1;
    check::require(matches, Error::LengthMismatch)?;
    values(bond_prices).try_for_each(|price| check::non_negative(price, Error::BadPrice).map(|_| ()))?;
    check::require(simulation.paths > 1, Error::TooFewPaths)?;
    let out = check::output(out, bond_prices.len())?;
    let run = Run { identity: 0, sampling: simulation.sampling, control_mean: None };
    for (record, (row, bond_price)) in (1..).zip(out.iter_mut().zip(values(bond_prices))) {
        let mut tally = Tally::default();
        let mut previous = None;
        let deflators =
            scenarios.iter().skip(record * (2 + tenors) + 1).step_by((records * (2 + tenors)).max(1));
        for (path, &value) in simulation.range().zip(deflators) {
            let observation = Observation::new(value.get(), 0.0)?;
            tally.add(
                &run,
                path,
                observation,
                previous.filter(|_| simulation.sampling == Sampling::Antithetic && path % 2 == 1),
            );
            previous = Some(observation);
        }
        let estimate = tally.estimate()?;
        let least_error = (ROUNDING * bond_price).larger(SMALLEST_ERROR);
        let score = (estimate.value - bond_price) / estimate.standard_error.larger(least_error);
        *row = MartingaleRow {
            bond_price,
            mean_deflator: estimate.value,
            standard_error: estimate.standard_error,
            score,
        };
    }
    Ok(())
}
