//! Adds scenarios, or another validation, to a validation's totals.

use super::block::{BLOCK, Block};
use super::mean::group_of;
use super::plan::{Contents, Plan, Progress, Sizes, Totals};
use super::shocks::Products;
use super::{martingales, quantiles, swaptions};
use crate::certain::{certain, impossible};
use crate::check;
use crate::engines::simulation::records::LEADING;
use crate::engines::simulation::settings::{Sampling, Simulation};
use crate::error::{Error, Result};
use crate::math::histogram::LARGEST;
use crate::math::simd::Level;
use crate::stored::{Double, values};
use core::ops::Range;

fn path_len(sizes: &Sizes) -> usize {
    ((sizes.records + 1) * sizes.record_len).max(1)
}

/// Gives the number of values that are the simulation's.
pub fn check_scenarios(plan: &Plan, simulation: &Simulation, scenarios: &[Double]) -> Result<usize> {
    let Sizes { seed, sampling, records, .. } = plan.sizes;
    let is_same = (simulation.seed, simulation.sampling, simulation.records() as usize)
        == (seed, sampling, records)
        && simulation.horizon() == plan.time(records.saturating_sub(1));
    check::require(is_same, Error::DifferentRuns)?;
    let len = simulation.scenarios_len(plan.sizes.record_len.saturating_sub(LEADING))?;
    let scenarios = scenarios.get(..len).ok_or(Error::ScenariosTooShort)?;
    let cells = plan.cells(0);
    let mut all_sound = true;
    for record in scenarios.chunks(plan.sizes.record_len.max(1)) {
        for (value, cell) in values(record).zip(cells) {
            all_sound &=
                if cell.is_rate() { value.abs() <= LARGEST } else { (0.0..f64::INFINITY).contains(&value) };
        }
    }
    check::require(all_sound, Error::BadScenario).map(|()| len)
}

fn range(progress: &Progress) -> Range<u64> {
    { progress.first_path }.to_bits()..{ progress.end_path }.to_bits()
}

pub fn check_progress(progress: &Progress) -> Result<()> {
    let Range { start, end } = range(progress);
    let counted: f64 = { progress.group_paths }.iter().sum();
    let is_sound =
        counted == progress.paths && start <= end && (0.0..=(end - start) as f64).contains(&counted);
    check::require(is_sound, Error::BadValidation)
}

/// Counts in this many paths from this range, if they could all be new.
fn admit(progress: &mut Progress, paths: f64, new: Range<u64>) -> Result<()> {
    let held = if progress.paths == 0.0 { new.clone() } else { range(progress) };
    let first = held.start.min(new.start);
    let end = held.end.max(new.end);
    check::require(progress.paths + paths <= (end - first) as f64, Error::RepeatedPaths)?;
    progress.first_path = f64::from_bits(first);
    progress.end_path = f64::from_bits(end);
    progress.paths += paths;
    Ok(())
}

#[inline(never)]
pub fn add(
    level: Level,
    sizes: Sizes,
    memory: &mut [Double],
    simulation: &Simulation,
    scenarios: &[Double],
) -> Result<()> {
    let (plan, mut totals) = Totals::beside_plan(sizes, memory)?;
    check_progress(totals.progress)?;
    let scenarios = certain(scenarios.get(..check_scenarios(&plan, simulation, scenarios)?));
    let Simulation { first_path, paths, .. } = *simulation;
    let end_path = first_path + paths;
    let splits_a_pair = sizes.sampling == Sampling::Antithetic && (first_path | end_path) % 2 == 1;
    check::require(!splits_a_pair, Error::SplitPair)?;
    if paths == 0 {
        return Ok(());
    }
    // A term that is too large must be found before any sum has changed.
    totals.is_trial = true;
    add_blocks(level, &plan, first_path, scenarios, &mut totals)?;
    totals.is_trial = false;
    admit(totals.progress, paths as f64, first_path..end_path)?;
    let mut group_paths = totals.progress.group_paths;
    for path in first_path..end_path {
        group_paths.get_mut(group_of(sizes.sampling, path)).map_or_else(impossible, |count| *count += 1.0);
    }
    totals.progress.group_paths = group_paths;
    add_blocks(level, &plan, first_path, scenarios, &mut totals)
}

#[inline(never)]
fn add_blocks(
    level: Level,
    plan: &Plan,
    mut first_path: u64,
    scenarios: &[Double],
    totals: &mut Totals,
) -> Result<()> {
    let sizes = plan.sizes;
    let path_len = path_len(&sizes);
    for scenarios in scenarios.chunks(path_len.saturating_mul(BLOCK).max(1)) {
        let paths = scenarios.len() / path_len;
        let block = Block { level, scenarios, first_path, paths, record_len: sizes.record_len, path_len };
        add_block(plan, &block, totals)?;
        first_path += paths as u64;
    }
    Ok(())
}

fn add_block(plan: &Plan, block: &Block, totals: &mut Totals) -> Result<()> {
    let mut products = Products::new();
    for interval in 0..plan.sizes.records {
        martingales::add(plan, block, interval, totals)?;
        if !totals.is_trial {
            quantiles::add(plan, block, interval, totals);
        }
        products.add_interval(plan, block, interval, totals)?;
    }
    products.finish(plan, block, totals);
    swaptions::add(plan, block, totals)
}

#[inline(never)]
pub fn merge(sizes: Sizes, memory: &mut [Double], other: &Contents) -> Result<()> {
    let (_, totals) = Totals::beside_plan(sizes, memory)?;
    check_progress(totals.progress).and(check_progress(&other.progress))?;
    if other.progress.paths == 0.0 {
        return Ok(());
    }
    admit(totals.progress, other.progress.paths, range(&other.progress))?;
    let mut group_paths = totals.progress.group_paths;
    group_paths.iter_mut().zip(other.progress.group_paths).for_each(|(count, other)| *count += other);
    totals.progress.group_paths = group_paths;
    for (sum, other) in totals.sums.iter_mut().zip(other.sums) {
        sum.change(|sum| sum.merge(&other.get()));
    }
    totals.histograms.iter_mut().zip(other.histograms).for_each(|(histogram, other)| histogram.merge(other));
    Ok(())
}
