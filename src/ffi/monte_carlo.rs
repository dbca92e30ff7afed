//! Monte Carlo prices.

use super::memory::{
    Mirror, Output, Span, choice, copy, flag, input, nan_on_failure, output_beside, scratch,
};
use super::simulation::Paths;
use super::terms::option_kind;
use crate::check;
use crate::engines::simulation::monte_carlo::MonteCarlo;
use crate::engines::simulation::settings::Simulation;
use crate::engines::simulation::tally::{Estimate, Tally};
use crate::error::{Error, Result};
use crate::stored::{Double, Placed};
use crate::trade::{Barrier, Payoff};
use core::ffi::c_void;

/// Type of payoff: 1 at the horizon.
pub const SR_BOND: u32 = 0;
/// Type of payoff: an option on the short rate at the horizon.
pub const SR_RATE_OPTION: u32 = 1;
/// Type of payoff: an option on the mean of the recorded rates after the start, paid at the horizon.
pub const SR_ASIAN_OPTION: u32 = 2;
/// Type of payoff: `SR_RATE_OPTION` with a barrier, watched at the recorded times and the start. Touching counts.
pub const SR_UP_AND_OUT: u32 = 3;
pub const SR_UP_AND_IN: u32 = 4;
pub const SR_DOWN_AND_OUT: u32 = 5;
pub const SR_DOWN_AND_IN: u32 = 6;
/// Type of payoff: whatever `path_value` returns. Only this needs a workspace.
pub const SR_CUSTOM: u32 = 7;

/// The present value of a path, from its `n` short rates and deflators at the recorded times and the start.
pub type sr_path_callback = Option<
    unsafe extern "C" fn(context: *mut c_void, rates: *const f64, deflators: *const f64, n: usize) -> f64,
>;

/// Called about every million steps with the paths in the tally. Return 0 to go on, or 1 for `SR_CANCELLED`.
/// It may read the tally, or copy it as a checkpoint.
pub type sr_progress_callback = Option<unsafe extern "C" fn(context: *mut c_void, paths: u64) -> u32>;

/// A payoff, and how to run it. Zeros price a bond.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_monte_carlo {
    /// One of the types of payoff.
    pub payoff: u32,
    /// `SR_CALL` or `SR_PUT`.
    pub kind: u32,
    pub strike: f64,
    pub barrier: f64,
    /// 1 uses the bond that matures at the horizon as a control. Not for CKLS, Dothan or your own model.
    pub control_variate: u32,
    /// Must be 0.
    pub reserved: u32,
    pub path_value: sr_path_callback,
    pub path_context: *mut c_void,
    /// May be null.
    pub progress: sr_progress_callback,
    pub progress_context: *mut c_void,
}

/// Exact sums over some paths of a run. Zero it before its first use; the `_monte_carlo` functions add to it.
/// It is plain data, which you may copy, send or store, but not change.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_tally {
    pub format: u32,
    pub sampling: u32,
    /// How many paths it holds.
    pub paths: u64,
    /// Its lowest path, and one past its highest. After a merge there may be gaps.
    pub first_path: u64,
    pub end_path: u64,
    pub sums: [u64; 449],
}

const _: () = assert!(size_of::<sr_tally>() == size_of::<Tally>());

/// Both are the same integers, and every use of a `Tally` checks it. It is too large to copy on a small stack.
impl Mirror for sr_tally {
    type Rust = Placed<Tally>;
}

unsafe fn tally_in<'a>(tally: *const sr_tally) -> Result<&'a Placed<Tally>> {
    unsafe { input(tally, 1) }?.first().ok_or(Error::NullInput)
}

unsafe fn tally_out<'a>(
    tally: *mut sr_tally,
    model: &[Span],
    others: &[Span],
) -> Result<&'a mut Placed<Tally>> {
    unsafe { output_beside(Output { pointer: tally, len: 1 }, model, others) }?
        .first_mut()
        .ok_or(Error::NullOutput)
}

/// A Monte Carlo result.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_estimate {
    pub value: f64,
    /// From paths, from antithetic pairs, or from the 32 Sobol scrambles. It leaves out the scheme's bias, and
    /// is too small if the value comes from paths so rare that few were drawn.
    pub standard_error: f64,
    pub paths: u64,
}

nan_on_failure!(sr_estimate { value, standard_error });

/// A model's paths, which it prices with these settings and this workspace, and adds to the tally.
pub type Pricer<'a> = &'a dyn Fn(&MonteCarlo, &mut [Double], &mut Tally) -> Result<()>;

/// All of a `_monte_carlo` function that is the same for every model.
pub unsafe fn add_paths(
    model: &[Span],
    paths: &Paths,
    run: *const sr_monte_carlo,
    workspace: Output<f64>,
    tally: *mut sr_tally,
    pricer: Pricer,
) -> Result<()> {
    let run = unsafe { copy(run, Error::NullInput)? };
    check::require(run.reserved == 0, Error::Reserved)?;
    check::require(run.payoff != SR_CUSTOM || run.path_value.is_some(), Error::NullCallback)?;
    let path_value = |rates: &[Double], deflators: &[Double]| {
        run.path_value.map_or(f64::NAN, |call| unsafe {
            call(run.path_context, rates.as_ptr().cast(), deflators.as_ptr().cast(), rates.len())
        })
    };
    let progress = |paths| run.progress.is_none_or(|call| unsafe { call(run.progress_context, paths) } == 0);
    let (kind, strike) = (option_kind(run.kind)?, run.strike);
    let barrier = |barrier| Payoff::BarrierOption(kind, strike, barrier, run.barrier);
    let payoffs = [
        Payoff::Bond,
        Payoff::RateOption(kind, strike),
        Payoff::AsianOption(kind, strike),
        barrier(Barrier::UpAndOut),
        barrier(Barrier::UpAndIn),
        barrier(Barrier::DownAndOut),
        barrier(Barrier::DownAndIn),
        Payoff::Custom(&path_value),
    ];
    let settings = MonteCarlo::new(choice(run.payoff, &payoffs, Error::BadPayoff)?).with_progress(&progress);
    let settings = if flag(run.control_variate)? { settings.with_control_variate() } else { settings };
    let workspace = unsafe { scratch(workspace, paths, model)? };
    let own = unsafe { tally_out(tally, model, &[paths.times, paths.normals, Span::of(workspace)])? };
    let mut add = |settings: &MonteCarlo, tally: &mut Tally| pricer(settings, workspace, tally);
    if run.progress.is_none() {
        own.change(|tally| add(&settings, tally))
    } else {
        unsafe { add_in_view(tally.cast(), settings, &mut add) }
    }
}

/// A progress callback may read the caller's tally, so no `&mut` to it may live meanwhile: the run adds to a
/// copy, and stores that before each report. Out of line, as only such a run should pay for the copy's stack.
#[inline(never)]
unsafe fn add_in_view(
    tally: *mut Tally,
    settings: MonteCarlo,
    add: &mut dyn FnMut(&MonteCarlo, &mut Tally) -> Result<()>,
) -> Result<()> {
    let mut copy = unsafe { tally.read_unaligned() };
    let store = |copy: &Tally| unsafe { tally.write_unaligned(*copy) };
    let mut settings: MonteCarlo = settings;
    settings.checkpoint = Some(&store);
    let outcome = add(&settings, &mut copy);
    store(&copy);
    outcome
}

/// The doubles of workspace that `SR_CUSTOM` needs, however many paths there are.
pub fn sr_simulation_workspace_len(simulation: &Simulation) -> Result<usize> {
    simulation.workspace_len()
}

/// Adds `part` to `total`. Any split of a run, merged in any order, gives the same bits.
pub unsafe fn sr_tally_merge_into(part: *const sr_tally, total: *mut sr_tally) -> Result<()> {
    let part = unsafe { tally_in(part)? };
    let total = unsafe { tally_out(total, &[], &[Span::of(core::slice::from_ref(part))])? };
    total.change(|total| part.read(|part| total.merge(part)))
}

/// The estimate from the paths so far.
pub unsafe fn sr_tally_estimate(tally: *const sr_tally) -> Result<sr_estimate> {
    let Estimate { value, standard_error, paths } = unsafe { tally_in(tally)? }.read(Tally::estimate)?;
    Ok(sr_estimate { value, standard_error, paths })
}
