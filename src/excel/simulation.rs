//! Paths and Monte Carlo prices, made a few paths at a time so that they can be stopped.

use super::heap::Buffer;
use super::input::Input;
use super::oper::NUM_ERROR;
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
use crate::models::{BlackKarasinski, BlackKarasinskiPaths};
use crate::pricing::spot::Spot;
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

/// An economy's steps in a year. Rates that are not Gaussian need this many.
const MONTHS: u64 = 12;
/// The default grid of a PDE.
const DEFAULT_NODES: u32 = 0;

const SCHEMES: &[(&str, Scheme)] = &[
    ("euler", Scheme::Euler),
    ("exact", Scheme::Exact),
    ("qe", Scheme::QuadraticExponential),
    ("smooth", Scheme::SmoothExact),
];
const SAMPLINGS: &[(&str, Sampling)] = &[
    ("pseudo random", Sampling::PseudoRandom),
    ("antithetic", Sampling::Antithetic),
    ("sobol", Sampling::Sobol),
];

pub struct Job {
    simulation: Simulation<'static>,
    paths: u64,
    path_work: u64,
    /// Whether each piece must hold whole antithetic pairs.
    keeps_pairs: bool,
}

impl Job {
    fn of_steps(horizon: f64, steps: u64, paths: Input, seed: Input) -> Result<Self> {
        let paths = paths.count(MAX_SIMULATED_STEPS)?;
        if paths == 0 || steps.saturating_mul(paths) > MAX_SIMULATED_STEPS {
            return Err(Failure::too_large(
                "paths must be at least 1, and steps times paths at most 1,000,000,000",
            ));
        }
        let seed = if seed.is_omitted() { 0 } else { seed.count(LARGEST_SEED)? };
        let simulation = Simulation::new(horizon, steps as u32)?.with_seed(seed);
        Ok(Self { simulation, paths, path_work: steps, keeps_pairs: false })
    }

    fn new([horizon, steps, paths, seed, scheme]: [Input; 5]) -> Result<Self> {
        let job = Self::of_steps(horizon.number()?, steps.count(MAX_SIMULATED_STEPS)?, paths, seed)?;
        Ok(Self { simulation: job.simulation.with_scheme(scheme.optional_choice(SCHEMES)?), ..job })
    }

    /// An economy's, with a record of `record_len` values for each year.
    pub fn yearly(
        [years, paths, seed, steps_per_year, scheme, sampling]: [Input; 6],
        record_len: usize,
    ) -> Result<Self> {
        let at_least_one = |argument: Input| match argument.count(MAX_SIMULATED_STEPS)? {
            0 => Err(argument.refuse(NUM_ERROR, "must be at least 1")),
            count => Ok(count),
        };
        let years = at_least_one(years)?;
        let steps_per_year = if steps_per_year.is_omitted() { MONTHS } else { at_least_one(steps_per_year)? };
        let job = Self::of_steps(years as f64, years * steps_per_year, paths, seed)?;
        let scheme = if scheme.is_omitted() { Scheme::Exact } else { scheme.choice(SCHEMES)? };
        let simulation =
            job.simulation.with_scheme(scheme).with_sampling(sampling.optional_choice(SAMPLINGS)?);
        Ok(Self {
            simulation: simulation.with_record_every(steps_per_year as u32)?,
            path_work: job.path_work * record_len as u64,
            keeps_pairs: true,
            ..job
        })
    }

    pub fn paths(&self) -> u64 {
        self.paths
    }

    /// About a slice of work: whole SIMD blocks if one fits, and at least a path.
    fn paths_in_a_piece(&self) -> u64 {
        let fitting = certain(SLICE.checked_div(self.path_work)).max(1);
        let block = MAX_WIDTH as u64;
        let paths = if fitting < block { fitting } else { fitting - fitting % block };
        (paths + if self.keeps_pairs { paths % 2 } else { 0 }).min(self.paths)
    }

    pub fn largest_piece(&self) -> Result<Simulation<'static>> {
        Ok(self.simulation.with_paths(0, self.paths_in_a_piece())?)
    }

    pub fn poll_if_long(&self) -> Result<()> {
        watch::poll_before(self.path_work.saturating_mul(self.paths))
    }

    /// Gives `run` each piece and the number of its first path. The bits do not depend on the split.
    pub fn in_pieces(&self, mut run: impl FnMut(&Simulation, u64) -> Result<()>) -> Result<()> {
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
        let (rows, columns) = (self.simulation.path_len()?, self.paths as usize);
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

/// Lends Black-Karasinski's paths and their start. Fitting the drift takes a PDE, which counts as long work.
pub fn on_fitted_drift(
    spot: &Spot<BlackKarasinski>,
    horizon: Input,
    run: &dyn Fn((BlackKarasinskiPaths, f64)) -> Result<Output>,
) -> Result<Output> {
    let horizon = horizon.number()?;
    watch::poll()?;
    let mut workspace = Buffer::filled(spot.model().paths_workspace_len(horizon, DEFAULT_NODES)?, 0.0)?;
    run((spot.model().paths(horizon, DEFAULT_NODES, &mut workspace)?, spot.rate()))
}

pub fn simulate<M: Simulate>((model, start): (M, M::State), settings: [Input; 5]) -> Result<Output> {
    Job::new(settings)?.table(1, 0, &|piece, rates| model.simulate(start, piece, rates))
}

/// One quantity of the risk-neutral scenarios: the short rate, the deflator, or the zero rate of a tenor.
pub fn scenarios<M: Simulate>(
    (model, start): (M, M::State),
    settings: [Input; 5],
    quantity: Input,
) -> Result<Output> {
    let tenor = quantity.number().ok();
    let field = match tenor {
        Some(_) => ZERO_RATE,
        None => quantity.optional_choice(&[("short rate", SHORT_RATE), ("deflator", DEFLATOR)])?,
    };
    if field == SHORT_RATE {
        return simulate((model, start), settings);
    }
    let tenors = tenor.as_slice();
    let write = |piece: &Simulation, records: &mut [f64]| model.scenarios(start, piece, tenors, 0.0, records);
    Job::new(settings)?.table(ZERO_RATE + tenors.len(), field, &write)
}

pub fn monte_carlo<M: Simulate>(
    (model, start): (M, M::State),
    [payoff, kind, strike, level]: [Input; 4],
    settings: [Input; 5],
    sampling: Input,
) -> Result<Output> {
    use Barrier::*;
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
    let sampling = sampling.optional_choice(SAMPLINGS)?;
    let mut tally = Tally::default();
    let run = MonteCarlo::new(payoff);
    Job::new(settings)?.in_pieces(|piece, _| {
        Ok(model.monte_carlo(start, &piece.with_sampling(sampling), &run, &mut [], &mut tally)?)
    })?;
    let estimate = tally.estimate()?;
    Output::table(&[
        [Text("price"), Number(estimate.value)],
        [Text("standard error"), Number(estimate.standard_error)],
        [Text("paths"), Number(estimate.paths as f64)],
    ])
}
