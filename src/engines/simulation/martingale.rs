//! The martingale test of a scenario set.

use super::records::LEADING;
use super::settings::{Sampling, Simulation};
use super::tally::{Both, Observation, Run, Tally};
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::math::simd::Level;
use crate::math::simd::block::{MAX_WIDTH, Shape};
use crate::stored::{Double, Stored, values};
use core::ops::Range;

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
    for (record, (row, bond_price)) in (1..).zip(out.iter_mut().zip(values(bond_prices))) {
        let first = record * (LEADING + tenors) + 1;
        let deflators = scenarios.iter().skip(first).step_by((records * (LEADING + tenors)).max(1));
        let estimate = tally(simulation, deflators.map(|deflator| deflator.get()))?.estimate()?;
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

/// Of a value for each path.
fn tally(simulation: &Simulation, mut values: impl Iterator<Item = f64>) -> Result<Tally> {
    let run = Run { identity: 0, sampling: simulation.sampling, control_mean: None };
    let mut tally = Tally::default();
    let mut previous = None;
    let Range { mut start, end } = simulation.range();
    while start < end {
        let shape = Shape::new(Level::best(), end - start);
        // Blocks end on multiples of their width, so only the first and the last can split a pair.
        let block = start..end.min((start | (shape.width() as u64 - 1)).saturating_add(1));
        start = block.end;
        let mut row = [0.0; MAX_WIDTH];
        for (_, (slot, value)) in block.clone().zip(row.iter_mut().zip(&mut values)) {
            *slot = value;
        }
        if tally.add_block(shape, &run, block.clone(), Both { value: row, control: [0.0; MAX_WIDTH] }) {
            continue;
        }
        for (path, value) in block.zip(row) {
            let observation = Observation::new(value, 0.0)?;
            let partner = previous
                .replace(observation)
                .filter(|_| run.sampling == Sampling::Antithetic && path % 2 == 1);
            tally.add(&run, path, observation, partner);
        }
    }
    Ok(tally)
}
