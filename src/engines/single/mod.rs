//! Euler paths in single precision: into a buffer, or a step at a time.

mod one_lane;
pub mod paths;
pub mod settings;
pub mod stepper;
mod walk;

use crate::error::{Error, Result};
use crate::math::simd::Level;
use crate::process::euler::SingleEuler;
use settings::SimulationF32;
use stepper::StepperF32;

/// Simulation of the short rate in single precision. The draws are not those of the same seed in double precision.
pub trait SimulateF32: SingleEuler {
    /// Writes path after path, each [`path_len`](SimulationF32::path_len) values beginning with `r`.
    #[inline]
    fn simulate(&self, r: f32, simulation: &SimulationF32, out: &mut [f32]) -> Result<()> {
        paths::write(Level::best(), &self.terms(), r, simulation, out)
    }

    /// The simulation's first path, in a vector of capacity `N`.
    fn path<const N: usize>(&self, r: f32, simulation: &SimulationF32) -> Result<heapless::Vec<f32, N>> {
        let mut path = heapless::Vec::new();
        path.resize(simulation.path_len()?, 0.0).map_err(|_| Error::OutputTooShort)?;
        self.simulate(r, &simulation.with_paths(simulation.first_path, 1)?, &mut path)?;
        Ok(path)
    }

    /// A path without an end, from `r` in steps of `dt`. It has the bits of that path of [`simulate`](Self::simulate),
    /// where `dt` is the horizon divided by the steps.
    #[inline]
    fn stepper(&self, r: f32, dt: f32, seed: u64, path: u64) -> Result<StepperF32> {
        StepperF32::new(&self.terms(), r, dt, seed, path)
    }
}
