//! Scenarios: the short rate, the deflator and zero rates along each path.

use super::deflator::{Deflator, write_deflators};
use super::records::{LEADING, Recorder};
use super::settings::Simulation;
use super::shared_terms::{SharedTerms, TENOR_LEN};
use super::walker::{Job, Sink, recorded_rows};
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::Level;
use crate::math::simd::block::Shape;
use crate::stored::{Double, values};
use crate::traits::dynamics::{Dynamics, Measure};
use crate::traits::steps::Bookmark;
use crate::traits::tile::{FactorValues, Tile};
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
    under_measure(model, risk_price, &mut |measure| {
        write_under(level, model, measure, start, simulation, tenors, out)
    })
}

/// Lends `run` the measure that has this market price of risk.
pub fn under_measure(
    model: &impl Dynamics,
    risk_price: f64,
    run: &mut dyn FnMut(Measure) -> Result<()>,
) -> Result<()> {
    if check::finite(risk_price, Error::BadRiskPrice)? == 0.0 {
        run(Measure::RiskNeutral)
    } else {
        model.in_real_world(risk_price, run)
    }
}

pub fn write_under(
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
    let records = simulation.path_len()?;
    let path_len = records.saturating_mul(LEADING + tenors.len());
    let mut run = |paths: Range<u64>, terms: SharedTerms, rest: &mut [Double]| {
        let recorder = Recorder::new(level, start, terms, records, 0, rest);
        job.run(level, paths, &mut Writer { deflator: &mut deflator, recorder })
    };

    // The last block's room holds the shared terms until its turn comes.
    let terms = SharedTerms::new(model, simulation, tenors);
    let last_paths = Shape::new(level, u64::MAX).width().max(TENOR_LEN);
    let first_paths = simulation.paths.saturating_sub(last_paths as u64);
    let Range { start: first, end } = simulation.range();
    let (first_room, last_room) = certain(out.split_at_mut_checked(first_paths as usize * path_len));
    if first_paths > 0 {
        run(first..first + first_paths, terms.tabulated(last_room)?, first_room)?;
    }
    run(first + first_paths..end, terms, last_room)
}

struct Writer<'a, 'b> {
    deflator: &'a mut Deflator<'b>,
    recorder: Recorder<'a>,
}

impl Sink for Writer<'_, '_> {
    fn begin(&mut self, _: u64, paths: usize) -> Result<()> {
        self.recorder.begin(paths, &[])
    }

    fn take(&mut self, job: &Job, tile: &mut Tile) -> Result<()> {
        self.deflator.advance(job, tile)?;
        for row in recorded_rows(job.simulation, tile) {
            let shift = self.recorder.shift(row.record);
            write_deflators(tile, row.start, shift.integral, self.recorder.deflators());
            self.recorder.record(job, tile, row, shift, &[])?;
        }
        Ok(())
    }
}
