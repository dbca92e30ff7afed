//! Paths of the rate alone.

use super::settings::{Sampling, Simulation};
use super::walker::{Job, RecordedRow, Sink, Walker, recorded_rows};
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::block::{MAX_WIDTH, Shape};
use crate::math::simd::{Level, copy};
use crate::stored::{Double, Stored};
use crate::traits::steps::{Bookmark, Stepper};
use crate::traits::tile::{FactorValues, MAX_FACTORS, Tile};

/// Sobol's tables and bridge would take these functions past their budget of flash and stack.
fn job<'a>(stepper: &'a dyn Stepper, start: FactorValues, simulation: &'a Simulation<'a>) -> Result<Job<'a>> {
    check::require(simulation.sampling != Sampling::Sobol, Error::SobolNeedsScenarios)?;
    Job::new(stepper, start, simulation)
}

#[inline(never)]
pub fn write(
    level: Level,
    stepper: &dyn Stepper,
    start: FactorValues,
    simulation: &Simulation,
    out: &mut [Double],
) -> Result<()> {
    let len = simulation.output_len()?;
    let path_len = simulation.path_len()?;
    let job = job(stepper, start, simulation)?;
    let rest = check::output(out, len)?;
    job.run(
        level,
        simulation.range(),
        &mut Writer { r: start[0], path_len, block: &mut [], rest, bookmark: Bookmark::START },
    )
}

struct Writer<'a> {
    r: f64,
    path_len: usize,
    block: &'a mut [Double],
    rest: &'a mut [Double],
    bookmark: Bookmark,
}

impl Sink for Writer<'_> {
    fn begin(&mut self, _: u64, paths: usize) -> Result<()> {
        let rest = core::mem::take(&mut self.rest);
        (self.block, self.rest) = certain(rest.split_at_mut_checked(paths * self.path_len));
        for path in self.block.chunks_mut(self.path_len.max(1)) {
            copy(&[self.r], path);
        }
        Ok(())
    }

    fn take(&mut self, job: &Job, tile: &mut Tile) -> Result<()> {
        job.advance(tile)?;
        let Some(first) = recorded_rows(job.simulation, tile).next() else {
            return Ok(());
        };
        let width = tile.shape.width();
        if job.stepper.is_shifted() {
            for RecordedRow { record, start } in recorded_rows(job.simulation, tile) {
                let t = job.simulation.record_time(record);
                let shift = check::result(job.stepper.rate_shift(t, &mut self.bookmark))?;
                tile.planes.rates().iter_mut().skip(start).take(width).for_each(|state| *state += shift);
            }
        }
        let stride = width.saturating_mul(job.simulation.record_every.get() as usize);
        let rows = certain(tile.planes.rates().get(first.start..));
        for lane in 0..tile.paths {
            let slots = certain(self.block.get_mut(lane * self.path_len + first.record..));
            match rows.as_chunks::<MAX_WIDTH>() {
                // A stride that the compiler knows, for the case that stores the most.
                (rows, _) if cfg!(simd) && width == MAX_WIDTH && stride == width && lane < MAX_WIDTH => {
                    slots.iter_mut().zip(rows).for_each(|(slot, row)| slot.set(row[lane]));
                }
                _ => {
                    let mut index = lane;
                    for slot in slots {
                        let Some(rate) = rows.get(index) else { break };
                        slot.set(*rate);
                        index = index.saturating_add(stride);
                    }
                }
            }
        }
        Ok(())
    }
}

pub fn iterate<'a>(
    stepper: &'a dyn Stepper,
    start: FactorValues,
    simulation: Simulation<'a>,
) -> Result<impl Iterator<Item = Result<f64>> + 'a> {
    let Job { start: state, factors, normals_per_step, streams, planes, .. } =
        job(stepper, start, &simulation)?;
    let mut walker = Walker::<1, MAX_FACTORS>::new(Shape::SINGLE, simulation.first_path, 1);
    let mut bookmark = Bookmark::START;
    let mut next = move |record: u32| {
        let job = Job {
            stepper,
            simulation: &simulation,
            start: state,
            factors,
            normals_per_step,
            streams,
            planes,
        };
        let mut state = 0.0;
        for _ in 0..simulation.record_every.get() {
            let mut tile = walker.draw(&job, 1);
            job.advance(&mut tile)?;
            state = certain(tile.planes.rates().first().copied());
        }
        walker.check_finite()?;
        check::result(if stepper.is_shifted() {
            state + stepper.rate_shift(simulation.record_time(record as usize), &mut bookmark)
        } else {
            state
        })
    };
    Ok((0..=simulation.records()).map(move |record| if record == 0 { Ok(start[0]) } else { next(record) }))
}
