//! Paths in single precision with no vectors: a stepper for each in turn.

use super::settings::SimulationF32;
use super::stepper::StepperF32;
use crate::certain::{certain, impossible};
use crate::check;
use crate::error::{Error, Result};
use crate::process::euler::SingleStep;
use crate::random::single::initial_words;

/// The unrecorded steps that are taken in one go. Each takes a word of stack.
const SKIPPED_AT_ONCE: usize = 16;

/// `out` holds whole paths, and no more.
#[inline(always)]
pub fn write(
    step: SingleStep,
    r: f32,
    simulation: &SimulationF32,
    path_len: usize,
    mut out: &mut [f32],
) -> Result<()> {
    let mut number = simulation.first_path;
    while let Some((values, rest)) = out.split_at_mut_checked(path_len) {
        let stream = initial_words(simulation.seed, number >> u32::from(simulation.is_antithetic));
        let mut stepper = StepperF32::unchecked(step, r, stream);
        if simulation.is_antithetic & (number % 2 == 1) {
            // This has the bits of negating every normal.
            stepper.terms.shock = -step.linear.shock;
        }
        record(&mut stepper, simulation.record_every.get() as usize, values);
        check::require(!stepper.has_overflowed(), Error::Overflow)?;
        out = rest;
        number += 1;
    }
    Ok(())
}

#[inline(always)]
fn record(stepper: &mut StepperF32, every: usize, values: &mut [f32]) {
    let Some((last, earlier)) = values.split_last_mut() else { return impossible() };
    if every == 1 {
        *last = stepper.fill(earlier);
        return;
    }
    let mut rate = stepper.walk.state;
    // Zeros here would link a `memset`.
    let mut skipped = [rate; SKIPPED_AT_ONCE];
    for value in earlier {
        *value = rate;
        let mut steps_left = every;
        while steps_left > 0 {
            let steps = steps_left.min(SKIPPED_AT_ONCE);
            rate = stepper.fill(certain(skipped.get_mut(..steps)));
            steps_left -= steps;
        }
    }
    *last = rate;
}
