//! Simulation.

use super::callbacks::{read_affine, read_diffusion, sr_affine, sr_diffusion};
use super::memory::{Argument, Borrows, Span, answer, choice, input, output, read, status};
use super::models::{sr_cir, sr_ckls, sr_dothan, sr_hull_white, sr_merton, sr_vasicek, today};
use super::riccati::{sr_bdfs, sr_bdfs_state};
use super::sr_status;
use crate::{Error, Result, Sampling, Scheme, Simulate, Simulation};

/// Scheme: Euler-Maruyama, for every model. Where rates have a floor it is fully truncated.
pub const SR_EULER: u32 = 0;
/// Scheme: the exact transition of Vasicek, Merton and Hull-White (jointly with the integral), CIR and Dothan.
pub const SR_EXACT: u32 = 1;
/// Scheme: Andersen's quadratic-exponential, for CIR.
pub const SR_QUADRATIC_EXPONENTIAL: u32 = 2;

/// Sampling: an independent stream for each path.
pub const SR_PSEUDO_RANDOM: u32 = 0;
/// Sampling: path `2k + 1` has the normals of path `2k`, negated.
pub const SR_ANTITHETIC: u32 = 1;
/// Sampling: 32 scrambles of Sobol points on a Brownian bridge; 32 times a power of two paths is best.
/// Detail finer than 128 dimensions is pseudo-random. For `_scenarios` and `_monte_carlo` only.
pub const SR_SOBOL: u32 = 2;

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
    type Checked<'a> = Simulation<'a>;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let scheme = choice(
            self.scheme,
            &[Scheme::Euler, Scheme::Exact, Scheme::QuadraticExponential],
            Error::BadScheme,
        )?;
        let sampling = choice(
            self.sampling,
            &[Sampling::PseudoRandom, Sampling::Antithetic, Sampling::Sobol],
            Error::BadSampling,
        )?;
        Simulation::new(self.horizon, self.steps)?
            .with_seed(self.seed)
            .with_scheme(scheme)
            .with_sampling(sampling)
            .with_paths(self.first_path, self.paths)?
            .with_record_every(self.record_every)
    }
}

/// What a simulation takes from the caller's arrays. Either may be empty, and the pointer to this null.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_path_inputs {
    /// The end of each step, in place of equal steps: `steps` increasing times, the last being `horizon`.
    pub times: *const f64,
    pub times_len: usize,
    /// Standard normals in place of the seed's: path by path, then step by step. A step takes two under an
    /// exact Gaussian scheme (the rate's, then its integral's), three under BDFS, and otherwise one.
    pub normals: *const f64,
    pub normals_len: usize,
}

/// A simulation, and the caller's arrays that it reads.
pub unsafe fn read_paths<'a>(
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
) -> Result<(Simulation<'a>, [Span; 2])> {
    let mut simulation = unsafe { read(simulation)? };
    if inputs.is_null() {
        return Ok((simulation, [Span::NONE; 2]));
    }
    let sr_path_inputs { times, times_len, normals, normals_len } = unsafe { inputs.read_unaligned() };
    let (times, normals) = unsafe { (input(times, times_len)?, input(normals, normals_len)?) };
    if !times.is_empty() {
        simulation = simulation.with_times(times)?;
    }
    if !normals.is_empty() {
        simulation = simulation.with_normals(normals)?;
    }
    Ok((simulation, [Span::of(times), Span::of(normals)]))
}

unsafe fn simulate<M: Simulate + Borrows>(
    (model, start): (M, M::State),
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> Result<()> {
    unsafe { model.simulate(start, &read(simulation)?, output(out, out_len, &model.spans())?) }
}

/// The number of doubles that a `_simulate` function writes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_simulation_output_len(
    simulation: *const sr_simulation,
    out: *mut usize,
) -> sr_status {
    unsafe { answer(out, || read(simulation)?.output_len()) }
}

/// Vasicek: writes path after path, each `steps / record_every + 1` short rates from the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_simulate(
    model: *const sr_vasicek,
    r: f64,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| simulate((read(model)?, r), simulation, out, out_len)) }
}

/// CIR: writes path after path, each `steps / record_every + 1` short rates from the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_simulate(
    model: *const sr_cir,
    r: f64,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| simulate((read(model)?, r), simulation, out, out_len)) }
}

/// Merton: writes path after path, each `steps / record_every + 1` short rates from the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_simulate(
    model: *const sr_merton,
    r: f64,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| simulate((read(model)?, r), simulation, out, out_len)) }
}

/// Hull-White: writes path after path, each `steps / record_every + 1` short rates from the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_simulate(
    model: *const sr_hull_white,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| simulate(today(model)?, simulation, out, out_len)) }
}

/// Affine: writes path after path, each `steps / record_every + 1` short rates from the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_simulate(
    model: *const sr_affine,
    r: f64,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| simulate((read_affine(model)?.model()?, r), simulation, out, out_len)) }
}

/// CKLS: writes path after path, each `steps / record_every + 1` short rates from the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_simulate(
    model: *const sr_ckls,
    r: f64,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| simulate((read(model)?, r), simulation, out, out_len)) }
}

/// Dothan: writes path after path, each `steps / record_every + 1` short rates from the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_simulate(
    model: *const sr_dothan,
    r: f64,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| simulate((read(model)?, r), simulation, out, out_len)) }
}

/// BDFS: writes path after path, each `steps / record_every + 1` short rates from the start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdfs_simulate(
    model: *const sr_bdfs,
    state: *const sr_bdfs_state,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| simulate((read(model)?, read(state)?), simulation, out, out_len)) }
}

/// Your own model: writes path after path, each `steps / record_every + 1` short rates from the start.
/// Paths follow the callback's `drift` as it is: its `risk_price` is not applied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_diffusion_simulate(
    model: *const sr_diffusion,
    r: f64,
    simulation: *const sr_simulation,
    out: *mut f64,
    out_len: usize,
) -> sr_status {
    unsafe { status(|| simulate((read_diffusion(model)?, r), simulation, out, out_len)) }
}
