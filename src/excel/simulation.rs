//! Paths and Monte Carlo prices, made a few paths at a time so that they can be stopped.

use super::heap::Buffer;
use super::input::Input;
use super::output::Entry::{Number, Text};
use super::output::Output;
use super::pricing::option_kind;
use super::watch::{self, SLICE};
use super::{Failure, Result};
use crate::certain::certain;
use crate::engines::simulation::Simulate;
use crate::engines::simulation::monte_carlo::MonteCarlo;
use crate::engines::simulation::settings::{Sampling, Simulation};
use crate::engines::simulation::tally::Tally;
use crate::error;
use crate::math::simd::block::MAX_WIDTH;
use crate::trade::{Barrier, Payoff};
use crate::traits::steps::Scheme;

/// Keeps a slip of the finger from costing hours.
const MAX_SIMULATED_STEPS: u64 = 1_000_000_000;
/// A cell holds every whole number up to this.
const LARGEST_SEED: u64 = 1 << 53;

/// The fields of a scenario's record.
const SHORT_RATE: usize = 0;
const DEFLATOR: usize = 1;
const ZERO_RATE: usize = 2;

type WritePaths<'a> = &'a dyn Fn(&Simulation, &mut [f64]) -> error::Result<()>;

struct Job {
    simulation: Simulation<'static>,
    steps: u64,
    paths: u64,
}

impl Job {
    fn new([horizon, steps, paths, seed, scheme]: [Input; 5]) -> Result<Self> {
        let horizon = horizon.number()?;
        let steps = steps.count(MAX_SIMULATED_STEPS)?;
        let paths = paths.count(MAX_SIMULATED_STEPS)?;
        if paths == 0 || steps * paths > MAX_SIMULATED_STEPS {
            return Err(Failure::too_large(
                "paths must be at least 1, and steps times paths at most 1,000,000,000",
            ));
        }
        let seed = if seed.is_omitted() { 0 } else { seed.count(LARGEST_SEED)? };
        let scheme = scheme.optional_choice(&[
            ("euler", Scheme::Euler),
            ("exact", Scheme::Exact),
            ("qe", Scheme::QuadraticExponential),
            ("smooth", Scheme::SmoothExact),
        ])?;
        let simulation = Simulation::new(horizon, steps as u32)?.with_seed(seed).with_scheme(scheme);
        Ok(Self { simulation, steps, paths })
    }

    /// About a slice of work: whole SIMD blocks if one fits, and at least a path.
    fn paths_in_a_piece(&self) -> u64 {
        let fitting = certain(SLICE.checked_div(self.steps));
        let block = MAX_WIDTH as u64;
        let paths = if fitting < block { fitting } else { fitting - fitting % block };
        paths.min(self.paths).max(1)
    }

    fn poll_if_long(&self) -> Result<()> {
        watch::poll_before(self.steps * self.paths)
    }

    /// Gives `run` each piece and the number of its first path. The bits do not depend on the split.
    fn in_pieces(&self, mut run: impl FnMut(&Simulation, u64) -> Result<()>) -> Result<()> {
        let mut first = 0;
        while first < self.paths {
            self.poll_if_long()?;
            let count = self.paths_in_a_piece().min(self.paths - first);
            run(&self.simulation.with_paths(first, count)?, first)?;
            first += count;
        }
        Ok(())
    }

    /// A column for each path. `write` gives records of `record_len` numbers, of which one `field` is shown.
    fn table(&self, record_len: usize, field: usize, write: WritePaths) -> Result<Output> {
        // Making a large result is itself long work.
        self.poll_if_long()?;
        let (rows, columns) = (self.steps as usize + 1, self.paths as usize);
        let mut output = Output::new(rows, columns)?;
        let mut records = Buffer::filled(record_len * rows * self.paths_in_a_piece() as usize, 0.0)?;
        self.in_pieces(|piece, first| {
            write(piece, &mut records)?;
            let places =
                (first as usize..columns).flat_map(|path| (0..rows).map(move |step| step * columns + path));
            let shown = (0..).map_while(|record| records.get(record * record_len + field));
            places.zip(shown).for_each(|(place, value)| output.set(place, Ok(*value)));
            Ok(())
        })?;
        Ok(output)
    }
}

pub fn simulate((model, r): (impl Simulate<State = f64>, f64), settings: [Input; 5]) -> Result<Output> {
    Job::new(settings)?.table(1, 0, &|piece, rates| model.simulate(r, piece, rates))
}

/// One quantity of the risk-neutral scenarios: the short rate, the deflator, or the zero rate of a tenor.
pub fn scenarios(
    (model, r): (impl Simulate<State = f64>, f64),
    settings: [Input; 5],
    quantity: Input,
) -> Result<Output> {
    let tenor = quantity.number().ok();
    let field = match tenor {
        Some(_) => ZERO_RATE,
        None => quantity.optional_choice(&[("short rate", SHORT_RATE), ("deflator", DEFLATOR)])?,
    };
    if field == SHORT_RATE {
        return simulate((model, r), settings);
    }
    let tenors = tenor.as_slice();
    let write = |piece: &Simulation, records: &mut [f64]| model.scenarios(r, piece, tenors, 0.0, records);
    Job::new(settings)?.table(ZERO_RATE + tenors.len(), field, &write)
}

pub fn monte_carlo(
    (model, r): (impl Simulate<State = f64>, f64),
    [payoff, kind, strike, level]: [Input; 4],
    settings: [Input; 5],
    sampling: Input,
) -> Result<Output> {
    use {Barrier::*, Sampling::*};
    let payoff = if payoff.says("bond") {
        Payoff::Bond
    } else if payoff.says("rate option") {
        Payoff::RateOption(option_kind(kind)?, strike.number()?)
    } else if payoff.says("asian option") {
        Payoff::AsianOption(option_kind(kind)?, strike.number()?)
    } else {
        let barrier = payoff.choice(&[
            ("up and out", UpAndOut),
            ("up and in", UpAndIn),
            ("down and out", DownAndOut),
            ("down and in", DownAndIn),
        ])?;
        Payoff::BarrierOption(option_kind(kind)?, strike.number()?, barrier, level.number()?)
    };
    let sampling = sampling.optional_choice(&[
        ("pseudo random", PseudoRandom),
        ("antithetic", Antithetic),
        ("sobol", Sobol),
    ])?;
    let mut tally = Tally::default();
    let run = MonteCarlo::new(payoff);
    Job::new(settings)?.in_pieces(|piece, _| {
        Ok(model.monte_carlo(r, &piece.with_sampling(sampling), &run, &mut [], &mut tally)?)
    })?;
    let estimate = tally.estimate()?;
    Output::table(&[
        [Text("price"), Number(estimate.value)],
        [Text("standard error"), Number(estimate.standard_error)],
        [Text("paths"), Number(estimate.paths as f64)],
    ])
}
