//! Writes an economy's scenarios. The rates take their steps as in any scenarios, and the indices follow.

use super::description::{ColumnKind, Economy, MAX_COLUMNS};
use super::drivers::Drivers;
use super::mixing::{self, Mixer, Mixing};
use super::normals::{IndexNormals, MOST_ROWS};
use super::price_index::PriceIndex;
use super::steps::{IndexState, IndexSteps, Levels, RateRows};
use crate::certain::{certain, impossible};
use crate::check;
use crate::engines::simulation::deflator::{Deflator, DeflatorLogs};
use crate::engines::simulation::given_normals::{GivenNormals, Layout};
use crate::engines::simulation::records::Recorder;
use crate::engines::simulation::scenarios::under_measure;
use crate::engines::simulation::settings::{Sampling, Simulation, doubles};
use crate::engines::simulation::shared_terms::SharedTerms;
use crate::engines::simulation::walker::{
    Job, RecordedRow, Row, SINGLE_TILE, Sink, WIDE_TILE, recorded_rows,
};
use crate::error::{Error, Result};
use crate::math::rows::take;
use crate::math::simd::Level;
use crate::math::simd::block::{Aligned, MAX_WIDTH};
use crate::process::shocks::Shocks;
use crate::stored::{Double, Stored};
use crate::traits::dynamics::Measure;
use crate::traits::tile::{FactorValues, Planes, Tile};
use core::ops::Range;

/// The doubles of the indices' normals that are held at once: four steps of the widest block, with every column.
const OWN_NORMALS: usize = 4 * MAX_COLUMNS * MAX_WIDTH;
/// No less than a tile's planes.
const RATE_NORMALS: usize = if cfg!(simd) { WIDE_TILE / 2 } else { SINGLE_TILE };

/// The parts of the workspace, in doubles.
struct Lengths {
    shared_terms: usize,
    mixing: usize,
    certain_parts: usize,
}

impl Lengths {
    fn new(simulation: &Simulation, economy: &Economy) -> Result<Self> {
        let times =
            |count: u64, each: usize| doubles(count.checked_mul(each as u64).ok_or(Error::SizeOverflow)?);
        let records = simulation.path_len()? as u64;
        let columns = economy.columns().count();
        Ok(Self {
            shared_terms: times(records, SharedTerms::record_len(economy.tenors.len()))?,
            mixing: times(simulation.grid.steps.get().into(), mixing::step_len(columns))?,
            certain_parts: times(records, columns)?,
        })
    }
}

impl Economy<'_> {
    /// The doubles of workspace that its scenarios need, however many paths there are.
    pub fn workspace_len(&self, simulation: &Simulation) -> Result<usize> {
        let Lengths { shared_terms, mixing, certain_parts } = Lengths::new(simulation, self)?;
        doubles(shared_terms as u64 + mixing as u64 + certain_parts as u64)
    }
}

pub fn write(
    level: Level,
    model: &impl Shocks,
    start: FactorValues,
    (simulation, economy): (&Simulation, &Economy),
    workspace: &mut [Double],
    out: &mut [Double],
) -> Result<()> {
    under_measure(model, economy.risk_price, &mut |measure| {
        let drivers = Drivers::new(model.shocks(), economy)?;
        write_under(level, &Mixer { model, drivers: &drivers, measure, simulation }, start, workspace, out)
    })
}

#[inline(never)]
fn write_under(
    level: Level,
    mixer: &Mixer,
    start: FactorValues,
    mut workspace: &mut [Double],
    out: &mut [Double],
) -> Result<()> {
    let Mixer { model, drivers, measure, simulation } = *mixer;
    let economy = drivers.economy;
    let len = economy.scenarios_len(simulation)?;
    let lengths = Lengths::new(simulation, economy)?;
    let of_seed = Simulation { normals: None, ..*simulation };
    let (mut job, deflator) = Deflator::with_job(model, measure, start, &of_seed)?;
    let columns = economy.columns().count();
    let given = simulation.normals.map(|given| GivenParts::new(given, &job, columns)).transpose()?;
    if given.is_some() {
        job.streams = 0;
    }
    let out = check::output(out, len)?;
    check::require(workspace.len() >= economy.workspace_len(simulation)?, Error::WorkspaceTooShort)?;
    measure.check_reach(start[0], simulation.grid.horizon)?;

    let mixing = Mixing::new(mixer, take(&mut workspace, lengths.mixing)?)?;
    let certain_parts = certain_parts(drivers, simulation, take(&mut workspace, lengths.certain_parts)?)?;
    let terms = SharedTerms::new(model, simulation, economy.tenors).tabulated(workspace)?;
    let mut kinds = [ColumnKind::TotalReturn; MAX_COLUMNS];
    kinds.iter_mut().zip(economy.columns()).for_each(|(kind, column)| *kind = column.kind);
    let has_premia = economy.indices().iter().any(|index| index.extra_drift() != 0.0);
    let mut writer = Writer {
        deflator,
        recorder: Recorder::new(level, start, terms, simulation.path_len()?, columns, out),
        mixing,
        certain_parts,
        kinds: certain(kinds.get(..columns)),
        is_real_world: has_premia || economy.risk_price != 0.0,
        has_own_steps: matches!(measure, Measure::OwnSteps { .. }),
        given: given.map(|given| given.of_rates),
        normals: IndexNormals::new(economy, simulation, given.map(|given| given.of_indices)),
        rate_normals: Aligned([0.0; RATE_NORMALS]),
        own_normals: Aligned([0.0; OWN_NORMALS]),
        state: IndexState::new(0.0),
        first_factor: job.start[0],
        levels: Aligned([[0.0; MAX_WIDTH]; MAX_COLUMNS]),
    };
    job.run(level, simulation.range(), &mut writer)
}

/// The caller's normals. A step has the rates', and then one for each column of the indices.
#[derive(Clone, Copy)]
struct GivenParts<'a> {
    of_rates: (GivenNormals<'a>, Layout),
    of_indices: (GivenNormals<'a>, Layout),
}

impl<'a> GivenParts<'a> {
    fn new(given: GivenNormals<'a>, job: &Job, columns: usize) -> Result<Self> {
        let Simulation { first_path, paths, grid, sampling, .. } = *job.simulation;
        let steps = grid.steps.get();
        let per_step = job.normals_per_step + columns;
        let are_enough =
            paths.checked_mul(u64::from(steps) * per_step as u64) == Some(given.values.len() as u64);
        check::require(are_enough && sampling == Sampling::PseudoRandom, Error::BadNormals)?;
        let layout = |wanted| Layout { first_path, steps, per_step, wanted };
        let of_indices = GivenNormals::new(given.values.get(job.normals_per_step..).unwrap_or(&[]));
        Ok(Self {
            of_rates: (given, layout(job.normals_per_step)),
            of_indices: (of_indices, layout(columns)),
        })
    }
}

/// For each record and column, what is added to the column's state.
fn certain_parts<'a>(
    drivers: &Drivers,
    simulation: &Simulation,
    table: &'a mut [Double],
) -> Result<&'a [Double]> {
    let columns = drivers.economy.columns().count();
    for (place, column) in drivers.economy.columns().enumerate() {
        let prices = PriceIndex::new(drivers, column.index)?;
        for (record, slot) in table.iter_mut().skip(place).step_by(columns.max(1)).enumerate() {
            let t = simulation.record_time(record);
            slot.set(check::result(match &prices {
                Some(prices) if column.kind == ColumnKind::InflationRate => prices.mean_rate(t),
                Some(prices) => prices.mean_log_level(t),
                None => 0.0,
            })?);
        }
    }
    Ok(table)
}

struct Writer<'a> {
    deflator: Deflator<'a>,
    recorder: Recorder<'a>,
    mixing: Mixing<'a>,
    certain_parts: &'a [Double],
    kinds: &'a [ColumnKind],
    is_real_world: bool,
    has_own_steps: bool,
    given: Option<(GivenNormals<'a>, Layout)>,
    normals: IndexNormals<'a>,
    /// The tile's, as they were before the rates' steps.
    rate_normals: Aligned<[f64; RATE_NORMALS]>,
    own_normals: Aligned<[f64; OWN_NORMALS]>,
    state: IndexState,
    first_factor: f64,
    levels: Aligned<[Row; MAX_COLUMNS]>,
}

impl Writer<'_> {
    /// Takes some of the tile's steps, whose own normals are the rows from `first_row` of planes of `plane_len`.
    fn step(&mut self, job: &Job, tile: &mut Tile, steps: Range<u32>, first_row: usize, plane_len: usize) {
        let width = tile.shape.width();
        let rate_plane_len = tile.steps.len() * width;
        let skipped = (steps.start - tile.steps.start) as usize * width;
        let rates = certain(tile.planes.rates().get_mut(skipped..));
        tile.shape.run(IndexSteps {
            mixing: self.mixing,
            kinds: self.kinds,
            steps,
            state: &mut self.state,
            rate_streams: job.normals_per_step,
            rate_normals: certain(self.rate_normals.0.get_mut(skipped..)),
            rate_plane_len,
            own_normals: certain(self.own_normals.0.get_mut(first_row * width..)),
            own_plane_len: plane_len,
            is_real_world: self.is_real_world,
            rates: self.has_own_steps.then_some(RateRows { rates, grid: &job.simulation.grid }),
        });
    }

    fn record(&mut self, job: &Job, tile: &mut Tile, row: RecordedRow) -> Result<()> {
        let shift = self.recorder.shift(row.record);
        let shape = tile.shape;
        shape.run(Levels {
            kinds: self.kinds,
            state: &mut self.state,
            certain_parts: certain(self.certain_parts.get(row.record * self.kinds.len()..)),
            deflator_logs: DeflatorLogs::new(tile, row.start, shift.integral),
            shift_under_own_steps: self.has_own_steps.then_some(shift.integral),
            is_real_world: self.is_real_world,
            deflators: self.recorder.deflators(),
            levels: &mut self.levels.0,
        });
        let levels = certain(self.levels.0.get(..self.kinds.len()));
        self.recorder.record(job, tile, row, shift, levels)
    }
}

impl Sink for Writer<'_> {
    fn begin(&mut self, _: u64, paths: usize) -> Result<()> {
        self.state = IndexState::new(self.first_factor);
        for ((row, kind), today) in self.levels.0.iter_mut().zip(self.kinds).zip(self.certain_parts) {
            row.fill(if *kind == ColumnKind::InflationRate { today.get() } else { 1.0 });
        }
        self.recorder.begin(paths, certain(self.levels.0.get(..self.kinds.len())))
    }

    fn take(&mut self, job: &Job, tile: &mut Tile) -> Result<()> {
        if let Some((given, layout)) = self.given {
            given.fill(layout, tile);
        }
        self.deflator.apply_bridges(job, tile);
        let mut copies = &mut self.rate_normals.0[..];
        for plane in tile.planes.each().take(job.normals_per_step) {
            if let Some(copy) = copies.split_off_mut(..plane.len()).or_else(impossible) {
                copy.copy_from_slice(plane);
            }
        }
        self.deflator.take_steps(job, tile)?;

        let width = tile.shape.width();
        let most_rows = (OWN_NORMALS / (width * self.kinds.len().max(1)).max(1)).min(MOST_ROWS) as u32;
        let mut recorded = recorded_rows(job.simulation, tile).peekable();
        let mut next = tile.steps.start;
        while next < tile.steps.end {
            let drawn = next..next + most_rows.min(tile.steps.end - next);
            let plane_len = drawn.len() * width;
            let cells = certain(self.own_normals.0.get_mut(..plane_len * self.kinds.len()));
            let planes = Planes::new(cells, 1, plane_len);
            self.normals.fill(&mut Tile { steps: drawn.clone(), planes, state: Default::default(), ..*tile });
            while next < drawn.end {
                let steps_to = |row: &RecordedRow| row.record as u32 * job.simulation.record_every.get();
                let row = recorded.next_if(|row| steps_to(row) <= drawn.end);
                let end = row.as_ref().map_or(drawn.end, steps_to);
                self.step(job, tile, next..end, (next - drawn.start) as usize, plane_len);
                row.map_or(Ok(()), |row| self.record(job, tile, row))?;
                next = end;
            }
        }
        Ok(())
    }
}
