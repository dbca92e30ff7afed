//! One path in single precision, a step at a time.

use super::walk::Walk;
use crate::check;
use crate::error::{Error, Result};
use crate::process::euler::{EulerStep, Linear, SingleStep, SquareRoot};
use crate::random::single::{initial_words, next_words, normals_of_words};

// Marks that zeroed or stray memory is unlikely to hold.
const LINEAR: u32 = 0x5352_4C31;
const SQUARE_ROOT: u32 = 0x5352_5131;

/// All the state of one path, in 48 bytes. It comes from [`SimulateF32::stepper`](crate::SimulateF32::stepper), and a
/// copy goes on as the original would.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct StepperF32 {
    stream: [u32; 4],
    walk: Walk<f32>,
    step: Linear<f32>,
    kind: u32,
    reserved: [u32; 2],
}

impl StepperF32 {
    pub(super) fn new(step: SingleStep, r: f32, seed: u64, path: u64) -> Self {
        Self {
            stream: initial_words(seed, path),
            walk: Walk::starting_at(r),
            step: step.linear,
            kind: if step.is_square_root { SQUARE_ROOT } else { LINEAR },
            reserved: [0; 2],
        }
    }

    /// Takes a step, and gives the rate after it. A step that fails changes nothing.
    #[inline]
    pub fn step(&mut self) -> Result<f32> {
        let mut stream = self.stream;
        check::require(stream[0] | stream[1] | stream[2] | stream[3] != 0, Error::BadStepper)?;
        let normal = normals_of_words(next_words(&mut stream));
        let rate = match self.kind {
            LINEAR => self.advance(self.step, normal)?,
            SQUARE_ROOT => self.advance(SquareRoot(self.step), normal)?,
            _ => return Err(Error::BadStepper),
        };
        self.stream = stream;
        Ok(rate)
    }

    #[inline(always)]
    fn advance<S: EulerStep<f32>>(&mut self, step: S, normal: f32) -> Result<f32> {
        let walk = self.walk.next(&step, normal);
        // The carry is finite only if the state is too.
        check::result(walk.carry)?;
        self.walk = walk;
        Ok(S::rate_of(walk.state))
    }
}
