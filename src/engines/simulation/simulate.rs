//! Paths into a buffer, into a fixed-size vector, or one value at a time.

use super::Simulation;
use super::kernel::{Paths, Stepper};
use crate::math::simd::Level;
use crate::models::RateDomain;
use crate::random::normal::normal_from_word;
use crate::random::stream::stream;
use crate::{Error, Result, check};
use rand_core::Rng;

pub(crate) trait Dynamics: RateDomain {
    fn stepper(&self, simulation: &Simulation) -> Result<impl Stepper>;
}

/// Simulation of the short rate from `r`. All three forms give the same bits.
pub trait Simulate: Dynamics {
    /// Writes path after path, each [`path_len`](Simulation::path_len) values starting with `r`.
    fn simulate(&self, r: f64, simulation: &Simulation, out: &mut [f64]) -> Result<()> {
        let r = self.check_rate(r)?;
        Level::best().run(Paths { stepper: self.stepper(simulation)?, r, simulation, out })
    }

    /// The simulation's first path, in a vector of capacity `N`.
    fn path<const N: usize>(&self, r: f64, simulation: &Simulation) -> Result<heapless::Vec<f64, N>> {
        let mut path = heapless::Vec::new();
        path.resize(simulation.path_len()?, 0.0).map_err(|_| Error::OutputTooShort)?;
        self.simulate(r, &simulation.with_paths(simulation.first_path, 1)?, &mut path)?;
        Ok(path)
    }

    /// The simulation's first path, one recorded value at a time, starting with `r`.
    fn steps(&self, r: f64, simulation: &Simulation) -> Result<impl Iterator<Item = Result<f64>>> {
        let (mut state, stepper) = (self.check_rate(r)?, self.stepper(simulation)?);
        let mut stream = stream(simulation.seed, simulation.first_path);
        let every = simulation.record_every;
        Ok((0..=simulation.steps.get() / every).map(move |record| {
            for _ in 0..if record == 0 { 0 } else { every.get() } {
                state = stepper.advance(state, normal_from_word(stream.next_u64()));
            }
            check::result(state).map(|state| stepper.rate(state))
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Cir, Vasicek};
    use std::{println, vec, vec::Vec};

    fn bits(level: Level, model: &impl Simulate, simulation: &Simulation) -> Vec<u64> {
        let mut out = vec![0.0; simulation.output_len().unwrap()];
        let stepper = model.stepper(simulation).unwrap();
        level.run(Paths { stepper, r: 0.03, simulation, out: &mut out }).unwrap();
        out.iter().map(|rate| rate.to_bits()).collect()
    }

    #[test]
    fn every_level_gives_the_portable_bits() {
        let (vasicek, cir) = (Vasicek::new(0.3, 0.05, 0.02).unwrap(), Cir::new(0.1, 0.1, 0.5).unwrap());
        for level in Level::available() {
            println!("checking {level:?}");
            for paths in (0..70).chain([1001]) {
                for (steps, every) in [(1, 1), (32, 1), (33, 3), (100, 50), (252, 1)] {
                    let grid = Simulation::new(5.0, steps).unwrap().with_record_every(every).unwrap();
                    let simulation = grid.with_seed(paths).with_paths(u64::MAX - paths, paths).unwrap();
                    assert_eq!(
                        bits(level, &vasicek, &simulation),
                        bits(Level::Portable, &vasicek, &simulation)
                    );
                    assert_eq!(bits(level, &cir, &simulation), bits(Level::Portable, &cir, &simulation));
                }
            }
        }
    }
}
