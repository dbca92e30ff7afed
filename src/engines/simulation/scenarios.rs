//! Scenarios: the short rate, the deflator and zero rates along each path.

use super::deflator::Deflator;
use super::settings::Simulation;
use super::walker::{Job, RecordedRow, Row, Sink, recorded_rows, row_at};
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::Level;
use crate::math::simd::block::MAX_WIDTH;
use crate::stored::{Double, Stored, values};
use crate::traits::dynamics::{Dynamics, Measure, ZeroRate};
use crate::traits::tile::{FactorValues, MAX_FACTORS, Tile};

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
    let (job, deflator) = Deflator::with_job(model, measure, start, simulation)?;
    values(tenors).try_for_each(|tenor| model.zero_rate(0.0, check::time(tenor)?).map(|_| ()))?;
    let rest = check::output(out, len)?;
    measure.check_reach(start[0], simulation.grid.horizon)?;
    let path_len = simulation.path_len()?.saturating_mul(2 + tenors.len());
    job.run(
        level,
        simulation.range(),
        &mut Writer { model, deflator, start, tenors, path_len, block: &mut [], rest },
    )
}

struct Writer<'a> {
    model: &'a dyn Dynamics,
    deflator: Deflator<'a>,
    start: FactorValues,
    tenors: &'a [Double],
    path_len: usize,
    block: &'a mut [Double],
    rest: &'a mut [Double],
}

/// A block's paths at one time.
struct Snapshot {
    rates: Row,
    other_factors: [Row; MAX_FACTORS - 1],
    deflators: Row,
}

impl Writer<'_> {
    fn record(&mut self, record: usize, t: f64, snapshot: &Snapshot) -> Result<()> {
        let mut position = record * (2 + self.tenors.len());
        let mut column = |row: &Row| {
            let slots = self.block.iter_mut().skip(position).step_by(self.path_len.max(1));
            position += 1;
            slots.zip(row).try_for_each(|(slot, value)| check::result(*value).map(|value| slot.set(value)))
        };
        column(&snapshot.rates)?;
        column(&snapshot.deflators)?;
        let others = self.model.factors() - 1;
        for tenor in values(self.tenors) {
            let ZeroRate { line, other_slopes } = self.model.zero_rate(t, tenor.abs())?;
            let mut zero_rates = snapshot.rates.map(|r| line.at(r));
            for (slope, factor) in other_slopes.iter().zip(&snapshot.other_factors).take(others) {
                zero_rates.iter_mut().zip(factor).for_each(|(rate, value)| *rate += slope * value);
            }
            column(&zero_rates)?;
        }
        Ok(())
    }
}

impl Sink for Writer<'_> {
    fn begin(&mut self, _: u64, paths: usize) -> Result<()> {
        let rest = core::mem::take(&mut self.rest);
        (self.block, self.rest) = certain(rest.split_at_mut_checked(paths * self.path_len));
        let [rates, other_factors @ ..] = self.start.map(|value| [value; MAX_WIDTH]);
        self.record(0, 0.0, &Snapshot { rates, other_factors, deflators: [1.0; MAX_WIDTH] })
    }

    fn take(&mut self, job: &Job, tile: &mut Tile) -> Result<()> {
        self.deflator.advance(job, tile)?;
        for RecordedRow { record, start } in recorded_rows(job.simulation, tile) {
            let t = job.simulation.record_time(record);
            let mut snapshot = Snapshot {
                rates: self.deflator.rates(job, tile, start, t),
                other_factors: [[0.0; MAX_WIDTH]; MAX_FACTORS - 1],
                deflators: self.deflator.deflators(tile, start, t),
            };
            let planes = tile.planes.named().other_factors;
            for (row, plane) in snapshot.other_factors.iter_mut().zip(planes).take(job.factors - 1) {
                *row = row_at(plane, start, tile.paths);
            }
            self.record(record, t, &snapshot)?;
        }
        Ok(())
    }
}
