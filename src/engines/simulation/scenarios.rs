//! Scenarios: the short rate, the deflator and zero rates along each path.

use super::Simulation;
use super::deflator::{Deflator, Row};
use super::dynamics::Dynamics;
use super::measure::Measure;
use super::walker::{Job, Sink, Tile, recorded_rows};
use crate::math::simd::Level;
use crate::math::simd::block::MAX_WIDTH;
use crate::stored::{Double, Stored, values};
use crate::{Error, Result, check};

pub fn write(
    level: Level,
    model: &impl Dynamics,
    start: [f64; 3],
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
    start: [f64; 3],
    simulation: &Simulation,
    tenors: &[Double],
    out: &mut [Double],
) -> Result<()> {
    let len = simulation.scenarios_len(tenors.len())?;
    let (job, deflator) = Deflator::with_job(model, measure, start, simulation)?;
    values(tenors).try_for_each(|tenor| model.zero_rate(0.0, check::time(tenor)?).map(|_| ()))?;
    let rest = check::output(out, len)?;
    measure.check_reach(start[0], simulation.horizon)?;
    let path_len = simulation.path_len()?.saturating_mul(2 + tenors.len());
    job.run(
        level,
        simulation.range(),
        &mut Writer { model, deflator, r: start[0], tenors, path_len, block: &mut [], rest },
    )
}

struct Writer<'a> {
    model: &'a dyn Dynamics,
    deflator: Deflator<'a>,
    r: f64,
    tenors: &'a [Double],
    path_len: usize,
    block: &'a mut [Double],
    rest: &'a mut [Double],
}

impl Writer<'_> {
    fn record(&mut self, record: usize, t: f64, rates: &Row, deflators: &Row) -> Result<()> {
        let mut position = record * (2 + self.tenors.len());
        let mut column = |row: &Row| {
            let slots = self.block.iter_mut().skip(position).step_by(self.path_len.max(1));
            position += 1;
            slots.zip(row).try_for_each(|(slot, value)| {
                check::finite(*value, Error::Overflow).map(|value| slot.set(value))
            })
        };
        column(rates)?;
        column(deflators)?;
        values(self.tenors).try_for_each(|tenor| {
            let line = self.model.zero_rate(t, tenor.abs())?;
            column(&rates.map(|r| line.at(r)))
        })
    }
}

impl Sink for Writer<'_> {
    fn begin(&mut self, _: u64, paths: usize) -> Result<()> {
        (self.block, self.rest) =
            core::mem::take(&mut self.rest).split_at_mut_checked(paths * self.path_len).unwrap_or_default();
        self.record(0, 0.0, &[self.r; MAX_WIDTH], &[1.0; MAX_WIDTH])
    }

    fn take(&mut self, job: &Job, tile: &mut Tile) -> Result<()> {
        self.deflator.advance(job, tile)?;
        recorded_rows(job.simulation, tile).try_for_each(|(record, start)| {
            let t = job.simulation.record_time(record);
            self.record(
                record,
                t,
                &self.deflator.rates(job, tile, start, t),
                &self.deflator.deflators(tile, start, t),
            )
        })
    }
}
