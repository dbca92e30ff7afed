//! Scenarios: the short rate, the deflator and zero rates along each path.

use super::deflator::Deflator;
use super::records::{Block, LEADING, Snapshot, WriteRecord};
use super::settings::Simulation;
use super::shared_terms::SharedTerms;
use super::walker::{Job, RecordedRow, Sink, rates_at, recorded_rows, row_at};
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::Level;
use crate::math::simd::block::{MAX_WIDTH, Shape};
use crate::stored::{Double, values};
use crate::traits::dynamics::{Dynamics, Measure};
use crate::traits::steps::Bookmark;
use crate::traits::tile::{FactorValues, MAX_FACTORS, Tile};
use core::ops::Range;

pub fn write(
    level: Level,
    model: &impl Dynamics,
    start: FactorValues,
    simulation: &Simulation,
    tenors: &[Double],
    risk_price: f64,
    out: &mut [Double],
) -> Result<()> {
    let mut run = |measure: Measure| write_under(level, model, measure, start, simulation, tenors, out);
    if check::finite(risk_price, Error::BadRiskPrice)? == 0.0 {
        run(Measure::RiskNeutral)
    } else {
        model.in_real_world(risk_price, run)
    }
}

fn write_under(
    level: Level,
    model: &dyn Dynamics,
    measure: Measure,
    start: FactorValues,
    simulation: &Simulation,
    tenors: &[Double],
    out: &mut [Double],
) -> Result<()> {
    let len = simulation.scenarios_len(tenors.len())?;
    let (job, mut deflator) = Deflator::with_job(model, measure, start, simulation)?;
    let mut bookmark = Bookmark::START;
    values(tenors)
        .try_for_each(|tenor| model.zero_rate(0.0, check::time(tenor)?, &mut bookmark).map(|_| ()))?;
    let out = check::output(out, len)?;
    measure.check_reach(start[0], simulation.grid.horizon)?;
    let path_len = simulation.path_len()?.saturating_mul(LEADING + tenors.len());
    let mut run = |paths: Range<u64>, terms: SharedTerms, rest: &mut [Double]| {
        let block = Block { values: &mut [], paths: 0, path_len };
        let mut writer =
            Writer { level: level.narrowed(), deflator: &mut deflator, start, terms, bookmark, block, rest };
        job.run(level, paths, &mut writer)
    };

    // The last block's room holds the shared terms until its turn comes.
    let terms = SharedTerms::new(model, simulation, tenors);
    let last_paths = Shape::new(level, u64::MAX).width().max(terms.paths_for_table());
    let first_paths = simulation.paths.saturating_sub(last_paths as u64);
    let Range { start: first, end } = simulation.range();
    let (first_room, last_room) = certain(out.split_at_mut_checked(first_paths as usize * path_len));
    if first_paths > 0 {
        run(first..first + first_paths, terms.tabulated(last_room)?, first_room)?;
    }
    run(first + first_paths..end, terms, last_room)
}

struct Writer<'a, 'b> {
    level: Level,
    deflator: &'a mut Deflator<'b>,
    start: FactorValues,
    terms: SharedTerms<'a>,
    bookmark: Bookmark,
    block: Block<'a>,
    rest: &'a mut [Double],
}

impl Writer<'_, '_> {
    fn record(&mut self, record: usize, snapshot: &Snapshot) -> Result<()> {
        let Self { level, block, terms, bookmark, .. } = self;
        level.run(WriteRecord { block, record, terms, bookmark, snapshot })
    }
}

impl Sink for Writer<'_, '_> {
    fn begin(&mut self, _: u64, paths: usize) -> Result<()> {
        let rest = core::mem::take(&mut self.rest);
        (self.block.values, self.rest) = certain(rest.split_at_mut_checked(paths * self.block.path_len));
        self.block.paths = paths;
        let [rates, other_factors @ ..] = self.start.map(|value| [value; MAX_WIDTH]);
        self.record(0, &Snapshot { rates, other_factors, deflators: [1.0; MAX_WIDTH] })
    }

    fn take(&mut self, job: &Job, tile: &mut Tile) -> Result<()> {
        self.deflator.advance(job, tile)?;
        let zeros = [0.0; MAX_WIDTH];
        let mut snapshot =
            Snapshot { rates: zeros, other_factors: [zeros; MAX_FACTORS - 1], deflators: zeros };
        for RecordedRow { record, start } in recorded_rows(job.simulation, tile) {
            let shift = self.terms.shift(record, &mut self.bookmark);
            snapshot.rates = rates_at(job, tile, start, shift.of_rate);
            snapshot.deflators = self.deflator.deflators(tile, start, shift.integral);
            let planes = tile.planes.named().other_factors;
            for (row, plane) in snapshot.other_factors.iter_mut().zip(planes).take(job.factors - 1) {
                *row = row_at(plane, start, tile.paths);
            }
            self.record(record, &snapshot)?;
        }
        Ok(())
    }
}
