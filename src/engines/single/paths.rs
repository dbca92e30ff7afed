//! Paths in single precision, written to a buffer a vector of them at a time.

use super::one_lane;
use super::settings::SimulationF32;
use super::walk::Walk;
use crate::certain::{certain, impossible};
use crate::check;
use crate::error::{Error, Result};
use crate::float::Float;
use crate::math::simd::{Kernel, Lanes, Level};
use crate::process::euler::{EulerStep, SingleStep, SingleTerms, SquareRoot};
use crate::random::single::{initial_words, next_words, normals_of_words};

#[cfg_attr(not(compact), inline(never))]
pub fn write(
    level: Level,
    terms: &SingleTerms,
    r: f32,
    simulation: &SimulationF32,
    out: &mut [f32],
) -> Result<()> {
    let (r, step) = terms.start(r, simulation.dt())?;
    let out = check::output(out, simulation.output_len()?)?;
    let path_len = simulation.path_len()?;
    level.run_singles(Paths { step, r, simulation, path_len, out })
}

struct Paths<'a> {
    step: SingleStep,
    r: f32,
    simulation: &'a SimulationF32,
    path_len: usize,
    out: &'a mut [f32],
}

impl Kernel<f32> for Paths<'_> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes<f32>>(self) -> Result<()> {
        let Self { step, r, simulation, path_len, mut out } = self;
        if L::WIDTH == 1 || simulation.paths == 1 {
            return one_lane::write(step, r, simulation, path_len, out);
        }
        let mut first_path = simulation.first_path;
        let mut paths_left = simulation.paths;
        while paths_left > 0 {
            let paths = paths_left.min(L::WIDTH as u64);
            let (values, rest) = certain(out.split_at_mut_checked(paths as usize * path_len));
            let block = Block::<L>::new(simulation, first_path, paths as usize, path_len);
            if step.is_square_root {
                block.write(SquareRoot(step.linear), r, values)?;
            } else {
                block.write(step.linear, r, values)?;
            }
            out = rest;
            first_path += paths;
            paths_left -= paths;
        }
        Ok(())
    }
}

/// Consecutive paths, one to a lane.
struct Block<L: Lanes<f32>> {
    streams: [L::Words; 4],
    /// The sign bit, in the lanes whose normals are negated.
    flips: L::Words,
    paths: usize,
    path_len: usize,
    record_every: u32,
}

impl<L: Lanes<f32>> Block<L> {
    #[inline(always)]
    fn new(simulation: &SimulationF32, first_path: u64, paths: usize, path_len: usize) -> Self {
        let pairing = u64::from(simulation.is_antithetic);
        let [mut a, mut b, mut c, mut d, mut flips] = [L::splat(0.0); 5];
        for lane in 0..L::WIDTH {
            // Idle lanes repeat the last path, so that they cannot overflow where it does not.
            let path = first_path + lane.min(paths - 1) as u64;
            let words = initial_words(simulation.seed, path >> pairing);
            set_word(&mut a, lane, words[0]);
            set_word(&mut b, lane, words[1]);
            set_word(&mut c, lane, words[2]);
            set_word(&mut d, lane, words[3]);
            set_word(&mut flips, lane, ((path & pairing) * f32::SIGN_BIT) as u32);
        }
        Self {
            streams: [a.to_words(), b.to_words(), c.to_words(), d.to_words()],
            flips: flips.to_words(),
            paths,
            path_len,
            record_every: simulation.record_every.get(),
        }
    }

    #[inline(always)]
    fn write<S: EulerStep<f32>>(self, step: S, r: f32, values: &mut [f32]) -> Result<()> {
        let mut streams = self.streams;
        let mut walk = Walk::<L>::starting_at(r);
        self.record(0, walk.state, values);
        for record in 1..self.path_len {
            for _ in 0..self.record_every {
                let normals = normals_of_words::<L>(next_words(&mut streams));
                walk = walk.next::<S>(step.terms(), L::from_words(normals.to_words() ^ self.flips));
            }
            self.record(record, S::rate_of(walk.state), values);
        }
        // Once it has overflowed, a path stays NaN.
        check::require(L::all(walk.carry.finite()), Error::Overflow)
    }

    #[inline(always)]
    fn record(&self, record: usize, rates: L, values: &mut [f32]) {
        for (lane, &rate) in rates.lanes().iter().enumerate() {
            match values.get_mut(lane * self.path_len + record) {
                Some(value) => *value = rate,
                None if lane >= self.paths => break,
                None => impossible(),
            }
        }
    }
}

#[inline(always)]
fn set_word<L: Lanes<f32>>(vector: &mut L, lane: usize, word: u32) {
    match vector.lanes_mut().get_mut(lane) {
        Some(place) => *place = f32::from_bits(word),
        None => impossible(),
    }
}
