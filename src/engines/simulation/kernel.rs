//! The simulation kernel: blocks of paths, one path to a lane, advanced a tile of steps at a time.

use super::Simulation;
use crate::math::simd::{Kernel, Lanes};
use crate::random::normal::{MAX_FILL, Normals};
use crate::{Error, Result, check};

pub trait Stepper: Copy {
    fn advance<L: Lanes>(&self, state: L, normal: L) -> L;
    fn rate<L: Lanes>(&self, state: L) -> L;
}

/// Vectors advanced together, to hide the latency of a step.
const WIDE: usize = 4;
const TILE_STEPS: usize = if cfg!(simd) { MAX_FILL / WIDE } else { 4 };

pub struct Paths<'a, S> {
    pub stepper: S,
    pub r: f64,
    pub simulation: &'a Simulation,
    pub out: &'a mut [f64],
}

impl<S: Stepper> Kernel for Paths<'_, S> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Result<()> {
        let path_len = self.simulation.path_len()?;
        let mut out = check::output(self.out, self.simulation.output_len()?)?;
        let (mut first, mut left) = (self.simulation.first_path, self.simulation.paths as usize);
        let mut finite = true;
        while left > 0 {
            let block =
                Block { stepper: self.stepper, r: self.r, simulation: self.simulation, first, path_len };
            let (done, block_finite) = if L::WIDTH > 1 && left > (WIDE - 1) * L::WIDTH {
                block.run::<L, WIDE>(left, out)
            } else if L::WIDTH > 1 && left > L::WIDTH / 4 {
                block.run::<L, 1>(left, out)
            } else {
                block.run::<f64, 1>(left, out)
            };
            out = out.get_mut(done * path_len..).unwrap_or_default();
            (first, left, finite) = (first + done as u64, left - done, finite & block_finite);
        }
        check::require(finite, Error::Overflow)
    }
}

struct Block<'a, S> {
    stepper: S,
    r: f64,
    simulation: &'a Simulation,
    first: u64,
    path_len: usize,
}

impl<S: Stepper> Block<'_, S> {
    /// Returns how many paths it wrote, and whether they stayed finite.
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(&self, left: usize, out: &mut [f64]) -> (usize, bool) {
        let paths = left.min(N * L::WIDTH);
        let every = self.simulation.record_every.get() as usize;
        let mut normals = Normals::<L, N>::new(self.simulation.seed, self.first);
        let mut state = [L::splat(self.r); N];
        let mut tile = [state; TILE_STEPS];
        self.record(L::flatten(&state), paths, 0, out);
        let (mut steps_left, mut next_row, mut column) = (self.simulation.steps.get() as usize, every - 1, 1);
        while steps_left > 0 {
            let rows = &mut tile[..steps_left.min(TILE_STEPS)];
            normals.fill(rows);
            for row in rows.iter_mut() {
                for (state, cell) in state.iter_mut().zip(row) {
                    *state = self.stepper.advance(*state, *cell);
                    *cell = self.stepper.rate(*state);
                }
            }
            while let Some(row) = rows.get(next_row) {
                self.record(L::flatten(row), paths, column, out);
                (next_row, column) = (next_row + every, column + 1);
            }
            next_row -= rows.len();
            steps_left -= rows.len();
        }
        (paths, L::flatten(&state).iter().take(paths).all(|state| state.is_finite()))
    }

    #[inline(always)]
    fn record(&self, rates: &[f64], paths: usize, column: usize, out: &mut [f64]) {
        for (path, rate) in rates.iter().take(paths).enumerate() {
            if let Some(slot) = out.get_mut(path * self.path_len + column) {
                *slot = *rate;
            }
        }
    }
}
