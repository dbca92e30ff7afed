use super::{Model, State};
use crate::engines::single::SimulateF32;
use crate::engines::single::settings::SimulationF32;
use crate::error::Result;
use crate::ffi::memory::{Output, output};
use crate::ffi::single_simulation::sr_stepper_f32;

/// MODEL: writes path after path, each `steps / record_every + 1` short rates from the start.
pub unsafe fn simulate(
    model: Model,
    state: State,
    simulation: &SimulationF32,
    out: Output<f32>,
) -> Result<()> {
    model.simulate(state, simulation, unsafe { output(out, &[])? })
}

/// MODEL: starts a path without an end, for `sr_stepper_next_f32`.
/// It has the bits of that `path` of `sr_model_simulate`, where `dt` is `horizon / steps` as a float.
pub fn stepper(model: Model, state: State, dt: f32, seed: u64, path: u64) -> Result<sr_stepper_f32> {
    model.stepper(state, dt, seed, path).map(Into::into)
}
