//! Paths in single precision at every SIMD level against one lane.

use crate::engines::simulation::settings::Sampling;
use crate::engines::single::paths::write;
use crate::engines::single::settings::SimulationF32;
use crate::math::simd::Level;
use crate::process::euler::SingleTerms;
use std::{vec, vec::Vec};

#[test]
fn every_level_gives_the_bits_of_one_lane() {
    // The last is long enough to reach two thirds of the quantile's octaves.
    for (paths, steps, every) in [(1, 6, 3), (7, 6, 1), (37, 30, 3), (19, 70, 35), (200, 6000, 3)] {
        for (is_square_root, sampling) in
            [(false, Sampling::Antithetic), (true, Sampling::PseudoRandom), (true, Sampling::Antithetic)]
        {
            let terms = SingleTerms { kappa: 0.3, theta: 0.04, sigma: 0.3, is_square_root };
            let simulation =
                SimulationF32::new(0.1 * steps as f32, steps).unwrap().with_paths(5, paths).unwrap();
            let simulation = simulation.with_record_every(every).unwrap().with_sampling(sampling).unwrap();
            let bits = |level| {
                let mut out = vec![0.0; simulation.output_len().unwrap()];
                write(level, &terms, 0.02, &simulation, &mut out).unwrap();
                out.into_iter().map(f32::to_bits).collect::<Vec<_>>()
            };
            for level in Level::available() {
                assert!(bits(level) == bits(Level::Portable), "{level:?}, {paths} paths");
            }
        }
    }
}
