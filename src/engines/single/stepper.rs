//! One path in single precision, a step at a time.

use super::walk::Walk;
use crate::check;
use crate::error::{Error, Result};
use crate::process::euler::{EulerStep, Linear, SingleStep, SingleTerms, SquareRoot};
use crate::random::single::{initial_words, next_words, sizes_of_words, with_sign_flipped};

// Marks that zeroed or stray memory is unlikely to hold.
const LINEAR: u32 = 0x5352_4C31;
const SQUARE_ROOT: u32 = LINEAR + 1;

/// All the state of one path, in 48 bytes. It comes from [`SimulateF32::stepper`](crate::SimulateF32::stepper), and a
/// copy goes on as the original would.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct StepperF32 {
    pub(super) stream: [u32; 4],
    pub(super) walk: Walk<f32>,
    pub(super) terms: Linear<f32>,
    kind: u32,
    reserved: [u32; 2],
}

impl StepperF32 {
    #[inline(always)]
    pub(crate) fn new(terms: &SingleTerms, r: f32, dt: f32, seed: u64, path: u64) -> Result<Self> {
        let (r, step) = terms.start(r, check::positive(dt, Error::BadDt)?)?;
        Ok(Self::unchecked(step, r, initial_words(seed, path)))
    }

    #[inline(always)]
    pub(super) fn unchecked(step: SingleStep, r: f32, stream: [u32; 4]) -> Self {
        let kind = if step.is_square_root { SQUARE_ROOT } else { LINEAR };
        Self { stream, walk: Walk::starting_at(r), terms: step.linear, kind, reserved: [0; 2] }
    }

    /// Makes every later step fail.
    #[cfg(feature = "ffi")]
    pub(crate) fn stop(&mut self) {
        self.kind = 0;
    }

    /// Takes a step, and gives the rate after it. A step that fails changes nothing.
    #[inline]
    pub fn step(&mut self) -> Result<f32> {
        let Self { stream, walk, kind, .. } = *self;
        let has_stream = stream[0] | stream[1] | stream[2] | stream[3] != 0;
        check::require(has_stream && (LINEAR..=SQUARE_ROOT).contains(&kind), Error::BadStepper)?;
        let rate = self.fill(&mut [0.0]);
        if self.has_overflowed() {
            self.stream = stream;
            self.walk = walk;
            return Err(Error::Overflow);
        }
        Ok(rate)
    }

    /// The carry is finite only if the state is too, and once it is not, it stays so.
    #[inline(always)]
    pub(super) fn has_overflowed(&self) -> bool {
        check::result(self.walk.carry).is_err()
    }

    /// Takes a step for each of `rates`, and writes the rate before it. Returns the rate after the last.
    #[inline(always)]
    pub(super) fn fill(&mut self, rates: &mut [f32]) -> f32 {
        if self.kind == LINEAR { self.fill_linear(rates) } else { self.fill_square_root(rates) }
    }

    // These have the bits of `Walk::next`. Each gives the normal's sign to the factor that a Cortex-M already holds in
    // an integer register.

    #[cfg_attr(compact, inline(never))]
    #[cfg_attr(not(compact), inline(always))]
    fn fill_linear(&mut self, rates: &mut [f32]) -> f32 {
        let shock = self.terms.shock;
        self.fill_by::<Linear<f32>>(rates, |size, word, _| size * with_sign_flipped(shock, word))
    }

    #[cfg_attr(compact, inline(never))]
    #[cfg_attr(not(compact), inline(always))]
    fn fill_square_root(&mut self, rates: &mut [f32]) -> f32 {
        let shock = self.terms.shock;
        self.fill_by::<SquareRoot<f32>>(rates, |size, word, r| {
            size * shock * with_sign_flipped(SquareRoot::noise(1.0, r), word)
        })
    }

    /// `noise` takes a normal's size, the word that has its sign, and the rate.
    #[inline(always)]
    fn fill_by<S: EulerStep<f32>>(&mut self, rates: &mut [f32], noise: impl Fn(f32, u32, f32) -> f32) -> f32 {
        let Self { mut stream, mut walk, terms, .. } = *self;
        // With an iterator a Cortex-M's loop has one more copy in it.
        #[allow(clippy::needless_range_loop)]
        for index in 0..rates.len() {
            let r = S::rate_of(walk.state);
            rates[index] = r;
            let word = next_words(&mut stream);
            walk = walk.moved(&terms, r, noise(sizes_of_words(word), word, r));
        }
        self.stream = stream;
        self.walk = walk;
        S::rate_of(walk.state)
    }
}
