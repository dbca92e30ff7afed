//! Simulation in single precision.

use super::memory::{Answer, Argument, choice};
use super::simulation::{SAMPLINGS, SCHEMES};
use crate::check;
use crate::engines::single::settings::SimulationF32;
use crate::engines::single::stepper::StepperF32;
use crate::error::{Error, Result};
use crate::traits::steps::Scheme;

/// `sr_simulation` in single precision. A seed's draws are not those that it has in double precision.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_simulation_f32 {
    pub seed: u64,
    pub first_path: u64,
    pub paths: u64,
    pub horizon: f32,
    pub steps: u32,
    /// `SR_EULER`.
    pub scheme: u32,
    /// `SR_PSEUDO_RANDOM` or `SR_ANTITHETIC`.
    pub sampling: u32,
    /// Divides `steps`; 0 means 1.
    pub record_every: u32,
    /// Must be 0.
    pub reserved: u32,
}

impl Argument for sr_simulation_f32 {
    type Checked<'a> = SimulationF32;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        check::require(self.reserved == 0, Error::Reserved)?;
        let scheme = choice(self.scheme, &SCHEMES, Error::BadScheme)?;
        check::require(scheme == Scheme::Euler, Error::SchemeNeedsDoubles)?;
        SimulationF32::new(self.horizon, self.steps)?
            .with_seed(self.seed)
            .with_sampling(choice(self.sampling, &SAMPLINGS, Error::BadSampling)?)?
            .with_paths(self.first_path, self.paths)?
            .with_record_every(self.record_every)
    }
}

/// All the state of one path. A `_stepper_f32` function fills it, or zeroes it after a failure. It holds no
/// pointer, and a copy goes on as the original would.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_stepper_f32 {
    pub opaque: [u32; 12],
}

impl Answer for sr_stepper_f32 {
    const ON_FAILURE: Self = Self { opaque: [0; 12] };
}

impl From<StepperF32> for sr_stepper_f32 {
    fn from(stepper: StepperF32) -> Self {
        // SAFETY: a stepper is twelve numbers of four bytes, so it has no padding.
        unsafe { core::mem::transmute(stepper) }
    }
}

/// The number of floats that a `_simulate_f32` function writes.
pub fn sr_simulation_output_len_f32(simulation: &SimulationF32) -> Result<usize> {
    simulation.output_len()
}

/// Takes a step, and gives the rate after it. It has no loop and no slow case, so it suits an interrupt.
/// A step that fails leaves `stepper` as it was. Unlike other structs, that must be aligned.
pub unsafe fn sr_stepper_next_f32(stepper: *mut sr_stepper_f32) -> Result<f32> {
    let stepper = stepper.cast::<StepperF32>();
    check::require(!stepper.is_null(), Error::NullInput)?;
    check::require(stepper.is_aligned(), Error::Misaligned)?;
    // SAFETY: it has the size of the C struct, and any bits are a value of each of its fields.
    unsafe { &mut *stepper }.step()
}
