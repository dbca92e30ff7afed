//! A model that no engine has heard of, with two factors and zero rates that depend on both.

use crate::engines::simulation::scenarios;
use crate::engines::simulation::settings::Simulation;
use crate::error::Result;
use crate::math::simd::Level;
use crate::random::stream::mix;
use crate::traits::bonds::Line;
use crate::traits::dynamics::{Dynamics, ZeroRate};
use crate::traits::steps::{Bookmark, Scheme, Stepper};
use crate::traits::tile::{FactorValues, Tile};
use crate::traits::time_grid::TimeGrid;
use std::vec;

/// The second factor is the sum of its normals so far, and the rate is that of its own.
struct TwoWalks;

impl Stepper for TwoWalks {
    fn factors(&self) -> usize {
        2
    }

    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        Ok(given)
    }

    fn check_steps(&self, _: Scheme, _: &TimeGrid) -> Result<()> {
        Ok(())
    }

    fn advance(&self, _: Scheme, _: f64, _: f64, tile: &mut Tile) -> Result<()> {
        for (plane, state) in tile.planes.each().zip(&mut tile.state).take(2) {
            for (cell, value) in plane.iter_mut().zip((0..state.len()).cycle()) {
                state[value] += *cell;
                *cell = state[value];
            }
        }
        Ok(())
    }
}

impl Dynamics for TwoWalks {
    fn identity(&self, _: &mut dyn FnMut(&[f64])) {}

    fn zero_rate(&self, t: f64, tenor: f64, _: &mut Bookmark) -> Result<ZeroRate> {
        Ok(ZeroRate { line: Line::new(t, 2.0), other_slopes: [tenor, 0.0] })
    }
}

#[test]
fn zero_rates_follow_every_factor() -> Result<()> {
    let (paths, steps) = (37, 40);
    // Small multiples of a power of two, so that every sum is exact.
    let normals: vec::Vec<f64> =
        (0..paths * steps * 2).map(|i| (mix(i as u64) % 9) as f64 / 1024.0).collect();
    let simulation =
        Simulation::new(10.0, steps as u32)?.with_paths(0, paths as u64)?.with_normals(&normals)?;
    for level in Level::available() {
        let mut out = vec![0.0; simulation.scenarios_len(1)?];
        scenarios::write(level, &TwoWalks, [0.5, 3.0, 0.0], &simulation, &[4.0], 0.0, &mut out)?;
        for (path, normals) in out.chunks(3 * (steps + 1)).zip(normals.chunks(2 * steps)) {
            for (step, record) in path.chunks(3).enumerate() {
                let walked = |factor: usize| normals.iter().skip(factor).step_by(2).take(step).sum::<f64>();
                let (r, other) = (0.5 + walked(0), 3.0 + walked(1));
                assert_eq!(record[0], r);
                assert!(
                    (record[2] - (0.25 * step as f64 + 2.0 * r + 4.0 * other)).abs() < 1e-14,
                    "{level:?}"
                );
            }
        }
    }
    Ok(())
}
