use super::{Model, State, sr_model};
use crate::error::Result;
use crate::ffi::memory::{Output, read};
use crate::ffi::single_simulation::{sr_simulation_f32, sr_stepper_f32, start_stepper, write_paths};
use crate::process::euler::SingleEuler;

/// MODEL: writes path after path, each `steps / record_every + 1` short rates from the start.
pub unsafe fn simulate(
    model: Model,
    state: State,
    simulation: *const sr_simulation_f32,
    out: Output<f32>,
) -> Result<()> {
    unsafe { write_paths(&model.terms(), state, simulation, out) }
}

/// MODEL: starts a path without an end, for `sr_stepper_next_f32`.
/// It has the bits of that `path` of `sr_model_simulate`, where `dt` is `horizon / steps` as a float.
pub unsafe fn stepper(
    model: *const sr_model,
    state: State,
    dt: f32,
    seed: u64,
    path: u64,
    out: *mut sr_stepper_f32,
) -> Result<()> {
    unsafe { start_stepper(&read(model).map(|model| model.terms()), state, dt, seed, path, out) }
}
