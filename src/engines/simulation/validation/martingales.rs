//! Whether what is paid later, times the deflator, has today's value as its mean; and the adjustment that makes it so.

use super::block::{Block, changed, combined};
use super::mean::{Counts, add_to_mean};
use super::plan::{Contents, Plan, Role, Totals};
use super::row::{ROUNDING, ValidationRow};
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::ln;
use crate::stored::{Double, Stored};

pub const DEFLATOR: usize = 1;

/// Each term is a share of today's value, less 1.
pub fn add(plan: &Plan, block: &Block, interval: usize, totals: &mut Totals) -> Result<()> {
    let deflators = block.column(interval + 1, DEFLATOR);
    for (column, cell) in plan.cells(interval).iter().enumerate() {
        let own = || block.column(interval + 1, column);
        let deflated = match cell.role() {
            Role::ShortRate | Role::InflationRate => continue,
            Role::Deflator => deflators,
            Role::ZeroRate => {
                combined(block.exp(changed(own(), |rate| -cell.tenor * rate)), &deflators, |a, b| a * b)
            }
            Role::Index => combined(own(), &deflators, |a, b| a * b),
        };
        let per_value = 1.0 / cell.value;
        let terms = changed(deflated, |deflated| deflated * per_value - 1.0);
        add_to_mean(
            plan.sizes.sampling,
            block,
            &terms,
            totals.sums(plan.sizes.martingale_sums(interval, column)),
        )?;
    }
    Ok(())
}

fn columns<'a>(plan: &Plan<'a>) -> impl Iterator<Item = usize> + use<'a> {
    plan.cells(0).iter().enumerate().filter(|(_, cell)| cell.role().is_martingale()).map(|(column, _)| column)
}

pub fn rows_len(plan: &Plan) -> usize {
    plan.sizes.records * columns(plan).count()
}

pub fn row(contents: &Contents, counts: &Counts, place: usize) -> Result<ValidationRow> {
    let plan = &contents.plan;
    let per_record = columns(plan).count().max(1);
    let interval = place / per_record;
    let column = certain(columns(plan).nth(place % per_record));
    let cell = plan.cells(interval).get(column).ok_or(Error::BadValidation)?;
    let mean = counts.mean(contents.sums(plan.sizes.martingale_sums(interval, column)));
    let row = ValidationRow {
        time: plan.time(interval),
        expected: cell.value,
        realised: cell.value * (1.0 + mean.value),
        standard_error: cell.value * mean.standard_error,
        column,
        is_approximate: cell.is_value_approximate != 0.0,
        ..ValidationRow::default()
    };
    row.scored(ROUNDING * cell.value)
}

/// What a column's values are multiplied by, and what is then added.
struct Correction {
    factor: f64,
    shift: f64,
}

fn corrections<'a>(
    contents: &'a Contents,
    counts: &'a Counts,
    interval: usize,
) -> impl Iterator<Item = Result<Correction>> + 'a {
    let excess = move |column: usize| {
        let mean = counts.mean(contents.sums(contents.plan.sizes.martingale_sums(interval, column)));
        check::positive(1.0 + mean.value, Error::Overflow)
    };
    let of_deflator = excess(DEFLATOR);
    contents.plan.cells(interval).iter().enumerate().map(move |(column, cell)| {
        let mut correction = Correction { factor: 1.0, shift: 0.0 };
        match cell.role() {
            Role::Deflator => correction.factor = 1.0 / of_deflator?,
            Role::ZeroRate if cell.tenor > 0.0 => {
                correction.shift = ln(excess(column)? / of_deflator?) / cell.tenor
            }
            Role::Index if cell.is_value_approximate == 0.0 => {
                correction.factor = of_deflator? / excess(column)?
            }
            _ => (),
        }
        check::all_finite(&[correction.factor, correction.shift], Error::Overflow).map(|()| correction)
    })
}

/// The scenarios are whole.
pub fn adjust(contents: &Contents, counts: &Counts, scenarios: &mut [Double]) -> Result<()> {
    /// The columns whose corrections are held at once.
    const GROUP: usize = 32;
    let sizes = contents.plan.sizes;
    for interval in 0..sizes.records {
        corrections(contents, counts, interval).try_for_each(|correction| correction.map(|_| ()))?;
    }
    let path_len = ((sizes.records + 1) * sizes.record_len).max(1);
    let mut all_finite = true;
    for interval in 0..sizes.records {
        let mut each = corrections(contents, counts, interval);
        for first in (0..sizes.record_len).step_by(GROUP) {
            let mut group = heapless::Vec::<Correction, GROUP>::new();
            for correction in each.by_ref().take(GROUP) {
                group.push(correction?).map_err(|_| Error::BadValidation)?;
            }
            for path in scenarios.chunks_mut(path_len) {
                let values = certain(path.get_mut((interval + 1) * sizes.record_len + first..));
                for (value, Correction { factor, shift }) in values.iter_mut().zip(&group) {
                    value.set(value.get() * factor + shift);
                    all_finite &= value.get().is_finite();
                }
            }
        }
    }
    check::require(all_finite, Error::Overflow)
}
