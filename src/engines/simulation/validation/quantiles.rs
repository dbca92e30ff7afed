//! The quantiles of each column. Those of the deflator and the indices are kept as logs.

use super::block::Block;
use super::mean::Counts;
use super::plan::{Contents, Plan, Totals};
use super::row::{ROUNDING, ValidationRow};
use crate::certain::certain;
use crate::error::{Error, Result};
use crate::math::special::normal;
use crate::math::{exp, sqrt};

pub fn add(plan: &Plan, block: &Block, interval: usize, totals: &mut Totals) {
    let histograms = certain(totals.histograms.get_mut(interval * plan.sizes.record_len..));
    for ((column, cell), histogram) in plan.cells(interval).iter().enumerate().zip(histograms) {
        let values = block.column(interval + 1, column);
        histogram.add(block.own(&if cell.is_rate() { values } else { block.ln(values) }));
    }
}

/// The standard error is that of independent paths, which the other samplings improve on.
pub fn row(
    contents: &Contents,
    counts: &Counts,
    (interval, column): (usize, usize),
    probability: f64,
) -> Result<ValidationRow> {
    let plan = &contents.plan;
    let cell = plan.cells(interval).get(column).ok_or(Error::BadRecordColumn)?;
    let histogram =
        contents.histograms.get(interval * plan.sizes.record_len + column).ok_or(Error::BadValidation)?;
    let quantile = |probability| {
        let value = histogram.quantile(probability);
        if cell.is_rate() { value } else { exp(value) }
    };
    let realised = quantile(probability);
    let rank_error = sqrt(probability * (1.0 - probability) / counts.paths);
    let mut row = ValidationRow {
        time: plan.time(interval),
        given: probability,
        realised,
        column,
        ..ValidationRow::default()
    };
    if cell.is_normal == 0.0 {
        row.is_approximate = true;
        row.expected = realised;
        row.standard_error = 0.5 * (quantile(probability + rank_error) - quantile(probability - rank_error));
    } else {
        let z = normal::quantile(probability);
        row.expected = cell.mean + cell.spread * z;
        row.standard_error = cell.spread * rank_error / normal::density(z);
    }
    row.scored(ROUNDING * (1.0 + realised.abs()))
}
