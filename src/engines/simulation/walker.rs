//! The one kernel: a block of paths, one to a lane, drawn and advanced a tile of steps at a time.

use super::given_normals::Layout;
use super::settings::{Sampling, Simulation};
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::simd::block::{Aligned, MAX_WIDTH, Shape};
use crate::math::simd::{Level, copy};
use crate::random::normal::Normals;
use crate::traits::steps::Stepper;
use crate::traits::tile::{FactorValues, MAX_FACTORS, Planes, Tile};
use core::ops::Range;

/// What is done with the paths.
pub trait Sink {
    fn begin(&mut self, first: u64, paths: usize) -> Result<()>;
    /// Gets the normals, must call [`Job::advance`], and then has the rates.
    fn take(&mut self, job: &Job, tile: &mut Tile) -> Result<()>;

    fn end(&mut self) -> Result<()> {
        Ok(())
    }
}

#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub stepper: &'a dyn Stepper,
    pub simulation: &'a Simulation<'a>,
    pub start: FactorValues,
    pub factors: usize,
    /// The normals that a step takes, with the one that only the integral of the rate needs.
    pub normals_per_step: usize,
    /// How many planes get normals, and how many there are.
    pub streams: usize,
    pub planes: usize,
}

impl<'a> Job<'a> {
    /// For the factors alone.
    pub fn new(
        stepper: &'a dyn Stepper,
        start: FactorValues,
        simulation: &'a Simulation<'a>,
    ) -> Result<Self> {
        let start = stepper.start(start)?;
        stepper.check_steps(simulation.scheme, &simulation.grid)?;
        let factors = stepper.factors();
        let normals_per_step = factors + usize::from(stepper.draws_integral(simulation.scheme));
        if let Some(normals) = simulation.normals {
            let per_path = u64::from(simulation.grid.steps.get()) * normals_per_step as u64;
            let are_enough = simulation.paths.checked_mul(per_path) == Some(normals.values.len() as u64);
            check::require(are_enough && simulation.sampling == Sampling::PseudoRandom, Error::BadNormals)?;
        }
        Ok(Self { stepper, simulation, start, factors, normals_per_step, streams: factors, planes: factors })
    }

    pub fn advance(&self, tile: &mut Tile) -> Result<()> {
        let scheme = self.simulation.scheme;
        self.each_run(tile, &mut |run, t, dt| self.stepper.advance(scheme, t, dt, run))
    }

    #[inline]
    pub fn each_run(
        &self,
        tile: &mut Tile,
        visit: &mut dyn FnMut(&mut Tile, f64, f64) -> Result<()>,
    ) -> Result<()> {
        let grid = &self.simulation.grid;
        tile.each_run(grid, |steps| self.stepper.steps_alike(grid, steps), visit)
    }

    /// Sends these paths to the sink, in order.
    pub fn run(&self, level: Level, mut paths: Range<u64>, sink: &mut dyn Sink) -> Result<()> {
        while !paths.is_empty() {
            if Shape::new(level, paths.end - paths.start).width() == 1 {
                self.blocks::<1, SINGLE_TILE>(level, &mut paths, sink)?;
            } else {
                self.blocks::<MAX_WIDTH, WIDE_TILE>(level, &mut paths, sink)?;
            }
        }
        Ok(())
    }

    /// Takes blocks from `paths` while they suit `W`. Out of line, so that a single path does not get a wide
    /// block's stack.
    #[inline(never)]
    fn blocks<const W: usize, const LEN: usize>(
        &self,
        level: Level,
        paths: &mut Range<u64>,
        sink: &mut dyn Sink,
    ) -> Result<()> {
        let mut walker = Walker::<W, LEN>::new(Shape::SINGLE, 0, 0);
        while !paths.is_empty() {
            let shape = Shape::new(level, paths.end - paths.start);
            if W > 1 && shape.width() == 1 {
                break;
            }
            let count = (paths.end - paths.start).min(shape.width() as u64) as usize;
            walker.restart(shape, paths.start, count);
            sink.begin(paths.start, count)?;
            while walker.next_step < self.simulation.grid.steps.get() {
                sink.take(self, &mut walker.draw(self, u32::MAX))?;
            }
            walker.check_finite()?;
            sink.end()?;
            paths.start += count as u64;
        }
        Ok(())
    }
}

/// The doubles in a tile. Firmware's is what its budget of stack leaves room for, and a wide one takes half of the
/// smallest first-level cache.
pub const SINGLE_TILE: usize = if cfg!(compact) { 18 } else { 128 };
pub const WIDE_TILE: usize = 64 * MAX_WIDTH;
/// The most normals that a step may take.
pub const MAX_STREAMS: usize = 3;

/// A block on its way. `W` is its greatest width and `LEN` the doubles in a tile.
pub struct Walker<const W: usize, const LEN: usize> {
    tile: Aligned<[f64; LEN]>,
    state: Aligned<[[f64; W]; MAX_FACTORS]>,
    normals: [Option<Normals<W>>; MAX_STREAMS],
    shape: Shape,
    first: u64,
    paths: usize,
    next_step: u32,
}

impl<const W: usize, const LEN: usize> Walker<W, LEN> {
    #[inline(always)]
    pub fn new(shape: Shape, first: u64, paths: usize) -> Self {
        Self {
            tile: Aligned([0.0; LEN]),
            state: Aligned([[0.0; W]; MAX_FACTORS]),
            normals: [const { None }; MAX_STREAMS],
            shape,
            first,
            paths,
            next_step: 0,
        }
    }

    /// Keeps the tile, as clearing it would cost 3% of a block's time.
    #[inline(always)]
    fn restart(&mut self, shape: Shape, first: u64, paths: usize) {
        self.shape = shape;
        self.first = first;
        self.paths = paths;
        self.next_step = 0;
        self.normals.fill_with(|| None);
    }

    /// A tile of the next normals, for at most `most` steps.
    #[inline(always)]
    pub fn draw(&mut self, job: &Job, most: u32) -> Tile<'_> {
        let simulation = job.simulation;
        let width = self.shape.width();
        // A vector's words are kept beside its normals.
        let room = if W == 1 { LEN } else { LEN / 2 };
        let steps_left = simulation.grid.steps.get() - self.next_step;
        let rows = (room / job.planes.max(1) / width).min(most.min(steps_left) as usize);
        let (cells, words) = self.tile.0.split_at_mut(room);
        let cells = certain(cells.get_mut(..job.planes * rows * width));
        if self.next_step == 0 {
            self.state.0.iter_mut().zip(job.start).for_each(|(row, start)| row.fill(start));
        }
        let steps = self.next_step..self.next_step + rows as u32;
        self.next_step = steps.end;
        let [first, second, third] = &mut self.state.0;
        let row = |state| certain(<[f64]>::get_mut(state, ..width));
        let mut tile = Tile {
            shape: self.shape,
            first_path: self.first,
            paths: self.paths,
            steps,
            planes: Planes::new(cells, job.factors, rows * width),
            state: [row(first), row(second), row(third)],
        };
        if let Some(given) = simulation.normals {
            let layout = Layout {
                first_path: simulation.first_path,
                steps: simulation.grid.steps.get(),
                per_step: job.normals_per_step,
                wanted: job.streams,
            };
            given.fill(layout, &mut tile);
            return tile;
        }
        let paired = simulation.sampling == Sampling::Antithetic;
        for (stream, (plane, normals)) in
            (0..job.streams as u32).zip(tile.planes.each().zip(&mut self.normals))
        {
            let new = || Normals::new(self.shape, simulation.seed, stream, self.first, paired);
            normals.get_or_insert_with(new).fill(self.shape, plane, words);
            if paired {
                mirror_odd_paths(plane, self.first, width);
            }
        }
        tile
    }

    /// A state never comes back from infinity or NaN, so the last one tells for the whole path.
    pub fn check_finite(&self) -> Result<()> {
        let is_finite = |all: bool, value: &f64| all & check::result(*value).is_ok();
        let all_finite =
            self.state.0.iter().fold(true, |all, row| row.iter().take(self.paths).fold(all, is_finite));
        check::require(all_finite, Error::Overflow)
    }
}

#[inline(always)]
pub fn mirror_odd_paths(plane: &mut [f64], first_path: u64, width: usize) {
    for (index, normal) in plane.iter_mut().enumerate() {
        // A row's width is a power of two.
        let column = index & (width - 1);
        let is_odd = (first_path as usize ^ column) & 1 == 1;
        *normal = if is_odd { -*normal } else { *normal };
    }
}

/// A row of a tile that is recorded.
#[derive(Clone, Copy)]
pub struct RecordedRow {
    /// Its number in the path, whose start is 0.
    pub record: usize,
    /// Where it begins in a plane.
    pub start: usize,
}

#[inline]
pub fn recorded_rows(simulation: &Simulation, tile: &Tile) -> impl Iterator<Item = RecordedRow> + use<> {
    let Range { start: first_step, end } = tile.steps;
    let width = tile.shape.width();
    let every = simulation.record_every;
    (first_step / every..end / every).map(move |earlier| {
        let step = (earlier + 1) * every.get() - 1;
        RecordedRow { record: earlier as usize + 1, start: (step - first_step) as usize * width }
    })
}

/// A value for each path of a block.
pub type Row = [f64; MAX_WIDTH];

/// Part of a plane, in an array of fixed size.
#[inline]
pub fn row_at(plane: &[f64], start: usize, paths: usize) -> Row {
    let values = certain(plane.get(start..start + paths));
    if let Some(whole) = values.first_chunk() {
        return *whole;
    }
    let mut row = [0.0; MAX_WIDTH];
    copy(values, &mut row);
    row
}

/// The short rates in the row that begins at `start` in a plane, where the model has this shift.
#[inline]
pub fn rates_at(job: &Job, tile: &mut Tile, start: usize, shift: f64) -> Row {
    let mut rates = row_at(tile.planes.rates(), start, tile.paths);
    if job.stepper.is_shifted() {
        rates.iter_mut().for_each(|state| *state += shift);
    }
    rates
}
