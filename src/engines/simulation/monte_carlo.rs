//! Prices payoffs as their paths are made, in memory that does not grow with the paths.

use super::deflator::{Deflator, write_deflators};
use super::settings::{Sampling, Simulation, WORKSPACE_PATHS};
use super::tally::{Both, Observation, Run, Tally};
use super::walker::{Job, RecordedRow, Row, Sink, rates_at, recorded_rows};
use crate::certain::{certain, certain_index};
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::Level;
use crate::math::simd::block::{Aligned, MAX_WIDTH, Shape};
use crate::random::stream::mix;
use crate::stored::{Double, Stored};
use crate::trade::{Barrier, Payoff};
use crate::traits::dynamics::{Dynamics, Measure};
use crate::traits::steps::Bookmark;
use crate::traits::tile::{FactorValues, Tile};
use core::ops::Range;

/// About how many steps pass between two reports of progress.
const PROGRESS_STEPS: u32 = 1 << 20;

/// A payoff, and how to run it.
#[derive(Clone, Copy)]
pub struct MonteCarlo<'a> {
    payoff: Payoff<'a>,
    control_variate: bool,
    progress: Option<&'a dyn Fn(u64) -> bool>,
    /// Gets the tally just before each report of progress.
    pub(crate) checkpoint: Option<&'a dyn Fn(&Tally)>,
}

impl<'a> MonteCarlo<'a> {
    /// A plain run.
    pub const fn new(payoff: Payoff<'a>) -> Self {
        Self { payoff, control_variate: false, progress: None, checkpoint: None }
    }

    /// Uses the bond that matures at the horizon as a control variate. CKLS, Dothan and a user's own model
    /// have no formula for it.
    #[must_use]
    pub const fn with_control_variate(self) -> Self {
        Self { control_variate: true, ..self }
    }

    /// Calls `progress` about every million steps with the paths in the tally. If it returns `false` the run
    /// ends with [`Error::Cancelled`], and the tally can be resumed.
    #[must_use]
    pub const fn with_progress(self, progress: &'a dyn Fn(u64) -> bool) -> Self {
        Self { progress: Some(progress), ..self }
    }
}

pub fn run(
    level: Level,
    model: &dyn Dynamics,
    start: FactorValues,
    simulation: &Simulation,
    settings: &MonteCarlo,
    workspace: &mut [Double],
    tally: &mut Tally,
) -> Result<()> {
    let (job, deflator) = Deflator::with_job(model, Measure::RiskNeutral, start, simulation)?;
    settings.payoff.check()?;
    let needed = if let Payoff::Custom(_) = settings.payoff { simulation.workspace_len()? } else { 0 };
    let workspace = workspace.get_mut(..needed).ok_or(Error::WorkspaceTooShort)?;
    let control_mean =
        if settings.control_variate { Some(model.bond(start, simulation.grid.horizon)?) } else { None };

    let identity = identity(model, start, simulation, settings);
    let run = Run { identity, sampling: simulation.sampling, control_mean };
    tally.check_run(&run)?;
    let mut paths = paths_to_add(simulation.range(), tally)?;

    let zeros = [0.0; MAX_WIDTH];
    let mut pricer = Pricer {
        shape: Shape::SINGLE,
        model,
        payoff: settings.payoff,
        deflator,
        bookmark: Bookmark::START,
        r: start[0],
        records: simulation.records() as usize,
        workspace,
        block: 0..0,
        counted_from: paths.start,
        watched: zeros,
        last_rates: zeros,
        last_deflators: zeros,
        previous: None,
        paired: simulation.sampling == Sampling::Antithetic,
        run,
        tally,
    };
    // A range that begins inside a pair needs the pair's first path too, though it does not count it.
    paths.start -= u64::from(pricer.paired && !paths.is_empty()) * (paths.start % 2);
    let batch = u64::from(PROGRESS_STEPS / simulation.grid.steps)
        .next_multiple_of(WORKSPACE_PATHS)
        .max(WORKSPACE_PATHS);
    while !paths.is_empty() {
        let end = paths.start.saturating_add(batch).min(paths.end);
        pricer.block = paths.start..paths.start;
        if let Err(error) = job.run(level, paths.start..end, &mut pricer) {
            // Blocks differ in width between machines. Single paths find the same first failure on all.
            pricer.block.clone().try_for_each(|path| job.run(level, path..path + 1, &mut pricer))?;
            return Err(error);
        }
        paths.start = end;
        if let Some(checkpoint) = settings.checkpoint {
            checkpoint(pricer.tally);
        }
        let carry_on = settings.progress.is_none_or(|progress| progress(pricer.tally.paths()));
        check::require(carry_on || paths.is_empty(), Error::Cancelled)?;
    }
    Ok(())
}

/// The hash of all that shapes a run's paths and their values. It is part of a stored tally's format.
fn identity(
    model: &dyn Dynamics,
    start: FactorValues,
    simulation: &Simulation,
    settings: &MonteCarlo,
) -> u64 {
    let mut hash = mix(simulation.seed) ^ u64::from(settings.control_variate);
    let mut feed = |values: &[f64]| {
        for value in values {
            // Adding 0 clears the sign of −0.
            hash = mix(hash ^ (value + 0.0).to_bits());
        }
    };
    model.identity(&mut feed);
    simulation.identity(&mut feed);
    // Three values, however many factors a later model may have.
    let start: [f64; 3] = start;
    feed(&start);
    feed(&settings.payoff.identity());
    hash
}

/// Those of `paths` that the tally does not yet hold.
fn paths_to_add(mut paths: Range<u64>, tally: &Tally) -> Result<Range<u64>> {
    let held = tally.path_range();
    let is_gapless = tally.paths() == held.end - held.start;
    if is_gapless && held.contains(&paths.start) {
        paths.start = held.end.min(paths.end);
    }
    let are_apart = paths.is_empty() || paths.end <= held.start || held.end <= paths.start;
    check::require(are_apart || !is_gapless, Error::RepeatedPaths)?;
    tally.check_room(paths.end - paths.start, paths.clone())?;
    Ok(paths)
}

struct Pricer<'a> {
    shape: Shape,
    model: &'a dyn Dynamics,
    payoff: Payoff<'a>,
    deflator: Deflator<'a>,
    bookmark: Bookmark,
    r: f64,
    /// After the start.
    records: usize,
    /// For a custom payoff, each path's rates and then its deflators.
    workspace: &'a mut [Double],
    /// The paths in hand that have not yet reached the tally.
    block: Range<u64>,
    counted_from: u64,
    /// The running sum, maximum or minimum.
    watched: Row,
    last_rates: Row,
    last_deflators: Row,
    previous: Option<Observation>,
    paired: bool,
    run: Run,
    tally: &'a mut Tally,
}

impl Pricer<'_> {
    fn keep(&mut self, record: usize, rows: [&Row; 2]) {
        for (half, row) in rows.into_iter().enumerate() {
            let slots = self
                .workspace
                .iter_mut()
                .skip(half * (self.records + 1) + record)
                .step_by((2 * (self.records + 1)).max(1));
            slots.zip(row).for_each(|(slot, value)| slot.set(*value));
        }
    }

    /// Each path's present value. Those of a custom payoff are left to [`observe`](Self::observe).
    fn values(&self) -> Row {
        match self.payoff {
            Payoff::Bond | Payoff::Custom(_) => self.last_deflators,
            Payoff::RateOption(kind, strike) => core::array::from_fn(|lane| {
                self.last_deflators[lane] * kind.payoff(self.last_rates[lane] - strike)
            }),
            Payoff::AsianOption(kind, strike) => core::array::from_fn(|lane| {
                self.last_deflators[lane] * kind.payoff(self.watched[lane] / self.records as f64 - strike)
            }),
            Payoff::BarrierOption(kind, strike, barrier, level) => core::array::from_fn(|lane| {
                let pays = barrier.pays(self.watched[lane], level);
                if pays {
                    self.last_deflators[lane] * kind.payoff(self.last_rates[lane] - strike)
                } else {
                    0.0
                }
            }),
        }
    }

    fn observe(&self, values: &Row, lane: usize) -> Result<Observation> {
        let lane = certain_index(lane, MAX_WIDTH);
        let deflator = check::result(self.last_deflators[lane])?;
        let Payoff::Custom(payoff) = self.payoff else { return Observation::new(values[lane], deflator) };
        let len = self.records + 1;
        let part = |index: usize| certain(self.workspace.get(index * len..(index + 1) * len));
        Observation::new(
            check::finite(payoff(part(2 * lane), part(2 * lane + 1)), Error::BadCallback)?,
            deflator,
        )
    }
}

impl Sink for Pricer<'_> {
    fn begin(&mut self, first: u64, paths: usize) -> Result<()> {
        self.block = first..first + paths as u64;
        self.watched = [if let Payoff::AsianOption(..) = self.payoff { 0.0 } else { self.r }; MAX_WIDTH];
        if let Payoff::Custom(_) = self.payoff {
            self.keep(0, [&[self.r; MAX_WIDTH], &[1.0; MAX_WIDTH]]);
        }
        Ok(())
    }

    fn take(&mut self, job: &Job, tile: &mut Tile) -> Result<()> {
        self.shape = tile.shape;
        self.deflator.advance(job, tile)?;
        let is_custom = matches!(self.payoff, Payoff::Custom(_));
        let is_plain = matches!(self.payoff, Payoff::Bond | Payoff::RateOption(..));
        for RecordedRow { record, start } in recorded_rows(job.simulation, tile) {
            if is_plain && record < self.records {
                continue;
            }
            let t = job.simulation.record_time(record);
            let rates = rates_at(job, tile, start, self.model.rate_shift(t, &mut self.bookmark));
            let pairs = self.watched.iter_mut().zip(rates);
            match self.payoff {
                Payoff::BarrierOption(_, _, Barrier::UpAndOut | Barrier::UpAndIn, _) => {
                    pairs.for_each(|(high, r)| *high = if r > *high { r } else { *high })
                }
                Payoff::BarrierOption(..) => {
                    pairs.for_each(|(low, r)| *low = if r < *low { r } else { *low })
                }
                _ => pairs.for_each(|(sum, r)| *sum += r),
            }
            if is_custom || record == self.records {
                let known = self.model.shift_integral(t, &mut self.bookmark);
                let mut aligned = Aligned([0.0; MAX_WIDTH]);
                write_deflators(tile, start, known, &mut aligned.0);
                let deflators = aligned.0;
                self.keep(record, [&rates, &deflators]);
                self.last_rates = rates;
                self.last_deflators = deflators;
            }
        }
        Ok(())
    }

    fn end(&mut self) -> Result<()> {
        let values = self.values();
        let is_whole = self.block.start >= self.counted_from && !matches!(self.payoff, Payoff::Custom(_));
        let rows = Both { value: values, control: self.last_deflators };
        if is_whole && self.tally.add_block(self.shape, &self.run, self.block.clone(), rows) {
            self.block.start = self.block.end;
            return Ok(());
        }
        for (lane, path) in self.block.clone().enumerate() {
            let observation = self.observe(&values, lane)?;
            self.block.start += 1;
            let partner = self.previous.replace(observation).filter(|_| self.paired && path % 2 == 1);
            if path >= self.counted_from {
                self.tally.add(&self.run, path, observation, partner);
            }
        }
        Ok(())
    }
}
