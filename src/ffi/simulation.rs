//! Simulation.

use super::memory::{Argument, answer, output, read, status};
use super::models::{sr_cir, sr_vasicek};
use super::sr_status;
use crate::{Error, Result, Sampling, Scheme, Simulate, Simulation};

/// Scheme: Euler-Maruyama. CIR is fully truncated, and reports max(r, 0).
pub const SR_EULER: u32 = 0;

/// Sampling: an independent stream for each path.
pub const SR_PSEUDO_RANDOM: u32 = 0;

/// Paths `first_path` to `first_path + paths - 1` of a seed, in `steps` equal steps to `horizon`.
/// A path does not depend on the range that it was asked for in.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_simulation {
    pub seed: u64,
    pub first_path: u64,
    pub paths: u64,
    pub horizon: f64,
    pub steps: u32,
    pub scheme: u32,
    pub sampling: u32,
    /// Divides `steps`; 0 means 1.
    pub record_every: u32,
}

impl Argument for sr_simulation {
    type Checked<'a> = Simulation;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let scheme = match self.scheme {
            SR_EULER => Scheme::Euler,
            _ => return Err(Error::BadScheme),
        };
        let sampling = match self.sampling {
            SR_PSEUDO_RANDOM => Sampling::PseudoRandom,
            _ => return Err(Error::BadSampling),
        };
        Simulation::new(self.horizon, self.steps)?
            .with_seed(self.seed)
            .with_scheme(scheme)
            .with_sampling(sampling)
            .with_paths(self.first_path, self.paths)?
            .with_record_every(self.record_every)
    }
}

/// The number of doubles that a `_simulate` function writes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_simulation_output_len(
    simulation: *const sr_simulation,
    out: *mut usize,
) -> sr_status {
    unsafe { answer(out, || read(simulation)?.output_len()) }
}

/// Vasicek: writes path after path, each `steps / record_every + 1` values starting with `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_simulate(
    model: *const sr_vasicek,
    r: f64,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| read(model)?.simulate(r, &read(simulation)?, output(out, out_len, &[])?)) }
}

/// CIR: writes path after path, each `steps / record_every + 1` values starting with `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_simulate(
    model: *const sr_cir,
    r: f64,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| read(model)?.simulate(r, &read(simulation)?, output(out, out_len, &[])?)) }
}
