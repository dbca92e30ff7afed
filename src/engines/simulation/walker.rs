//! The one kernel: a block of paths, one to a lane, drawn and advanced a tile of steps at a time.

use super::{Sampling, Scheme, Simulation};
use crate::math::simd::block::{Aligned, MAX_WIDTH, Shape};
use crate::math::simd::{Level, copy};
use crate::random::normal::Normals;
use crate::stored::{Double, value_at};
use crate::{Error, Result, check};
use core::ops::Range;

/// How many normals a scheme takes in a step.
#[derive(Clone, Copy)]
pub struct Draws {
    pub for_rate: usize,
    /// With the one that only the integral of the rate needs.
    pub in_all: usize,
}

/// Consecutive steps of a block. Each plane has a row for each step and a column for each path.
pub struct Tile<'a> {
    pub shape: Shape,
    pub first_path: u64,
    /// The columns that were asked for; the rest are padding.
    pub paths: usize,
    pub first_step: u32,
    /// A plane of normals for each factor. A step overwrites the first with the rates that it reaches.
    pub planes: [&'a mut [f64]; 3],
    /// A row for each factor.
    pub state: [&'a mut [f64]; 3],
}

impl Tile<'_> {
    pub fn steps(&self) -> Range<u32> {
        self.first_step..self.first_step + (self.planes[0].len() / self.shape.width()) as u32
    }

    /// Calls `visit` with each run of steps that can share their coefficients, and its time and step length.
    #[inline]
    pub fn each_run(
        &mut self,
        simulation: &Simulation,
        by_step: bool,
        visit: &mut dyn FnMut(&mut Tile, f64, f64) -> Result<()>,
    ) -> Result<()> {
        let (steps, width) = (self.steps(), self.shape.width());
        let rows = if by_step || !simulation.times.is_empty() { 1 } else { steps.len().max(1) };
        let mut row = 0;
        while row < steps.len() {
            let first_step = steps.start + row as u32;
            let [a, b, c] = &mut self.planes;
            let part = |plane| <[f64]>::get_mut(plane, row * width..(row + rows) * width).unwrap_or_default();
            let [x, y, z] = &mut self.state;
            let mut run = Tile { first_step, planes: [part(a), part(b), part(c)], state: [x, y, z], ..*self };
            visit(&mut run, simulation.time(first_step), simulation.step_length(first_step))?;
            row += rows;
        }
        Ok(())
    }
}

/// The least that a model needs to make paths. Firmware links all of it, and none of `Dynamics`.
pub trait Stepper {
    /// The checked state, for the short rate and any other factors.
    fn start(&self, factors: [f64; 3]) -> Result<[f64; 3]>;
    /// Refuses a scheme that the model lacks, or a step that it cannot take.
    fn draws(&self, simulation: &Simulation) -> Result<Draws>;
    /// Takes the tile's steps, which are all `dt` long and begin at `t`.
    fn advance(&self, scheme: Scheme, t: f64, dt: f64, tile: &mut Tile) -> Result<()>;

    /// Whether each step needs its own call.
    fn steps_singly(&self) -> bool {
        false
    }

    fn is_shifted(&self) -> bool {
        false
    }

    /// What to add to the state for the short rate.
    fn rate_shift(&self, _t: f64) -> f64 {
        0.0
    }
}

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
    pub start: [f64; 3],
    pub draws: Draws,
    /// How many planes get normals, and how many there are.
    pub factors: usize,
    pub planes: usize,
}

impl<'a> Job<'a> {
    pub fn new(stepper: &'a dyn Stepper, start: [f64; 3], simulation: &'a Simulation<'a>) -> Result<Self> {
        let (start, draws) = (stepper.start(start)?, stepper.draws(simulation)?);
        if let Some(normals) = simulation.normals {
            let needed =
                simulation.paths.checked_mul(u64::from(simulation.steps.get()) * draws.in_all as u64);
            check::require(
                needed == Some(normals.values.len() as u64) && simulation.sampling == Sampling::PseudoRandom,
                Error::BadNormals,
            )?;
        }
        Ok(Self { stepper, simulation, start, draws, factors: draws.for_rate, planes: draws.for_rate })
    }

    pub fn advance(&self, tile: &mut Tile) -> Result<()> {
        let scheme = self.simulation.scheme;
        tile.each_run(self.simulation, self.stepper.steps_singly(), &mut |run, t, dt| {
            self.stepper.advance(scheme, t, dt, run)
        })
    }

    /// Sends these paths to the sink, in order.
    pub fn run(&self, level: Level, mut paths: Range<u64>, sink: &mut dyn Sink) -> Result<()> {
        while !paths.is_empty() {
            if Shape::new(level, paths.end - paths.start).width() == 1 {
                self.blocks::<1, SINGLE_TILE>(level, &mut paths, sink)?;
            } else {
                self.blocks::<MAX_WIDTH, { 64 * MAX_WIDTH }>(level, &mut paths, sink)?;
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
            while walker.next_step < self.simulation.steps.get() {
                sink.take(self, &mut walker.draw(self, u32::MAX)?)?;
            }
            walker.check_finite()?;
            sink.end()?;
            paths.start += count as u64;
        }
        Ok(())
    }
}

const SINGLE_TILE: usize = if cfg!(compact) { 18 } else { 128 };

/// A block on its way. `W` is its greatest width and `LEN` the doubles in a tile.
pub struct Walker<const W: usize, const LEN: usize> {
    tile: Aligned<[f64; LEN]>,
    state: Aligned<[[f64; W]; 3]>,
    normals: [Option<Normals<W>>; 3],
    shape: Shape,
    first: u64,
    paths: usize,
    next_step: u32,
}

impl<const W: usize, const LEN: usize> Walker<W, LEN> {
    #[inline(always)]
    pub fn new(shape: Shape, first: u64, paths: usize) -> Self {
        let (tile, state) = (Aligned([0.0; LEN]), Aligned([[0.0; W]; 3]));
        Self { tile, state, normals: [const { None }; 3], shape, first, paths, next_step: 0 }
    }

    /// Keeps the tile, as clearing it would cost 3% of a block's time.
    #[inline(always)]
    fn restart(&mut self, shape: Shape, first: u64, paths: usize) {
        (self.shape, self.first, self.paths, self.next_step) = (shape, first, paths, 0);
        self.normals.fill_with(|| None);
    }

    /// A tile of the next normals, for at most `most` steps.
    #[inline(always)]
    pub fn draw(&mut self, job: &Job, most: u32) -> Result<Tile<'_>> {
        let (simulation, width) = (job.simulation, self.shape.width());
        // A vector's words are kept beside its normals.
        let room = if W == 1 { LEN } else { LEN / 2 };
        let rows = (room / job.planes.max(1) / width)
            .min(most.min(simulation.steps.get() - self.next_step) as usize);
        let (mut rest, words) = self.tile.0.split_at_mut(room);
        let mut planes: [&mut [f64]; 3] = Default::default();
        for plane in planes.iter_mut().take(job.planes) {
            (*plane, rest) = rest.split_at_mut_checked(rows * width).unwrap_or_default();
        }
        if self.next_step == 0 {
            self.state.0.iter_mut().zip(job.start).for_each(|(row, start)| row.fill(start));
        }
        let drawn = if simulation.normals.is_some() { 0 } else { job.factors as u32 };
        for (factor, (plane, normals)) in (0..drawn).zip(planes.iter_mut().zip(&mut self.normals)) {
            let paired = simulation.sampling == Sampling::Antithetic;
            let new = || Normals::new(self.shape, simulation.seed, factor, self.first, paired);
            normals.get_or_insert_with(new).fill(self.shape, plane, words);
            if paired {
                // A row's width is a power of two.
                let first = self.first as usize;
                plane.iter_mut().enumerate().for_each(|(index, z)| {
                    *z = if (first ^ index & (width - 1)) & 1 == 1 { -*z } else { *z }
                });
            }
        }
        let first_step = self.next_step;
        self.next_step += rows as u32;
        let [x, y, z] = &mut self.state.0;
        let row = |state| <[f64]>::get_mut(state, ..width).unwrap_or_default();
        let mut tile = Tile {
            shape: self.shape,
            first_path: self.first,
            paths: self.paths,
            first_step,
            planes,
            state: [row(x), row(y), row(z)],
        };
        simulation.normals.map_or(Ok(()), |given| (given.copy)(given.values, job, &mut tile))?;
        Ok(tile)
    }

    /// A state never comes back from infinity or NaN, so the last one tells for the whole path.
    pub fn check_finite(&self) -> Result<()> {
        self.state
            .0
            .iter()
            .flat_map(|row| row.iter().take(self.paths))
            .try_for_each(|&x| check::result(x).map(|_| ()))
    }
}

/// The caller's normals. They are read through a pointer to the function, so that firmware which never
/// passes any does not link it.
#[derive(Clone, Copy, Debug)]
pub struct GivenNormals<'a> {
    pub values: &'a [Double],
    copy: fn(&[Double], &Job, &mut Tile) -> Result<()>,
}

impl<'a> GivenNormals<'a> {
    pub fn new(values: &'a [Double]) -> Self {
        Self { values, copy: copy_normals }
    }
}

/// They run path by path, then step by step, then factor by factor.
fn copy_normals(normals: &[Double], job: &Job, tile: &mut Tile) -> Result<()> {
    let (width, steps) = (tile.shape.width(), job.simulation.steps.get() as usize);
    let first_path = (tile.first_path - job.simulation.first_path) as usize;
    for (factor, plane) in tile.planes.iter_mut().enumerate().take(job.factors) {
        for (step, row) in (tile.first_step as usize..).zip(plane.chunks_mut(width)) {
            for (path, slot) in (first_path..).zip(row).take(tile.paths) {
                *slot = value_at(normals, (path * steps + step) * job.draws.in_all + factor)
                    .ok_or(Error::BadNormals)?;
            }
        }
    }
    Ok(())
}

/// The tile's rows that are recorded: each with its number in the path, and its start in a plane.
#[inline]
pub fn recorded_rows(simulation: &Simulation, tile: &Tile) -> impl Iterator<Item = (usize, usize)> + use<> {
    let (steps, width, every) = (tile.steps(), tile.shape.width(), simulation.record_every);
    (steps.start / every..steps.end / every).map(move |earlier| {
        (earlier as usize + 1, ((earlier + 1) * every.get() - 1 - steps.start) as usize * width)
    })
}

/// Part of a plane, in an array of fixed size.
#[inline]
pub fn row_at(plane: &[f64], start: usize, paths: usize) -> [f64; MAX_WIDTH] {
    let mut row = [0.0; MAX_WIDTH];
    copy(plane.get(start..start + paths).unwrap_or_default(), &mut row);
    row
}
