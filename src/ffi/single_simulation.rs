//! Simulation in single precision.

use super::memory::{Argument, Output, choice, in_place, output, read};
use super::simulation::{SAMPLINGS, SCHEMES};
use crate::check;
use crate::engines::single::paths;
use crate::engines::single::settings::SimulationF32;
use crate::engines::single::stepper::StepperF32;
use crate::error::{Error, Result};
use crate::math::simd::Level;
use crate::process::euler::SingleTerms;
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

/// All the state of one path. A `_stepper_f32` function fills it, or after a failure marks it as not
/// started. It holds no pointer, and a copy goes on as the original would. Like an array, it must be aligned.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_stepper_f32 {
    pub opaque: [u32; 12],
}

const _: () = assert!(size_of::<sr_stepper_f32>() == size_of::<StepperF32>());

/// Any bits are a value of each of a stepper's fields.
#[inline(always)]
unsafe fn stepper_at<'a>(pointer: *mut sr_stepper_f32, if_null: Error) -> Result<&'a mut StepperF32> {
    let pointer = pointer.cast::<StepperF32>();
    check::require(pointer.is_aligned(), Error::Misaligned)?;
    unsafe { pointer.as_mut() }.ok_or(if_null)
}

// The models share these two, to save flash.

#[inline(never)]
pub unsafe fn write_paths(
    terms: &SingleTerms,
    r: f32,
    simulation: *const sr_simulation_f32,
    out: Output<f32>,
) -> Result<()> {
    let simulation = unsafe { read(simulation) };
    paths::write(Level::best(), terms, r, in_place(&simulation)?, unsafe { output(out, &[])? })
}

#[inline(never)]
pub unsafe fn start_stepper(
    terms: &Result<SingleTerms>,
    r: f32,
    dt: f32,
    seed: u64,
    path: u64,
    out: *mut sr_stepper_f32,
) -> Result<()> {
    let stepper = unsafe { stepper_at(out, Error::NullOutput)? };
    stepper.stop();
    *stepper = StepperF32::new(in_place(terms)?, r, dt, seed, path)?;
    Ok(())
}

/// The number of floats that a `_simulate_f32` function writes.
pub unsafe fn sr_simulation_output_len_f32(simulation: *const sr_simulation_f32) -> Result<usize> {
    in_place(&unsafe { read(simulation) })?.output_len()
}

/// Takes a step, and gives the rate after it. It has no loop and no slow case, so it suits an interrupt.
/// A step that fails leaves `stepper` as it was.
pub unsafe fn sr_stepper_next_f32(stepper: *mut sr_stepper_f32) -> Result<f32> {
    unsafe { stepper_at(stepper, Error::NullInput)? }.step()
}
