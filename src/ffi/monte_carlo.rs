//! Monte Carlo prices.

use super::callbacks::{read_affine, read_diffusion, sr_affine, sr_diffusion};
use super::memory::{
    Answer, Argument, Borrows, Mirror, Span, answer, choice, flag, input, output, read, scratch, status,
};
use super::models::{sr_cir, sr_ckls, sr_dothan, sr_hull_white, sr_merton, sr_vasicek, today};
use super::riccati::{sr_bdfs, sr_bdfs_state};
use super::simulation::{read_paths, sr_path_inputs, sr_simulation};
use super::sr_status;
use super::terms::option_kind;
use crate::stored::{Double, Placed};
use crate::{Barrier, Error, Estimate, MonteCarlo, Payoff, Result, Simulate, Tally, check};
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

impl Argument for sr_monte_carlo {
    type Checked<'a> = Self;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        check::require(self.reserved == 0, Error::Reserved)?;
        check::require(self.payoff != SR_CUSTOM || self.path_value.is_some(), Error::NullCallback)
            .map(|()| self)
    }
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

unsafe fn tally_out<'a>(tally: *mut sr_tally, others: &[Span]) -> Result<&'a mut Placed<Tally>> {
    unsafe { output(tally, 1, others) }?.first_mut().ok_or(Error::NullOutput)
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

impl Answer for sr_estimate {
    const ON_FAILURE: Self = Self { value: f64::NAN, standard_error: f64::NAN, paths: 0 };
}

unsafe fn price<M: Simulate + Borrows>(
    (model, start): (M, M::State),
    (simulation, inputs): (*const sr_simulation, *const sr_path_inputs),
    run: *const sr_monte_carlo,
    (workspace, len): (*mut f64, usize),
    tally: *mut sr_tally,
) -> Result<()> {
    let ((simulation, spans), run) = unsafe { (read_paths(simulation, inputs)?, read(run)?) };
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
    let workspace = unsafe { scratch(workspace, len, &model, &spans)? };
    let ([a, b], [c, d]) = (model.spans(), spans);
    let own = unsafe { tally_out(tally, &[a, b, c, d, Span::of(workspace)])? };
    let mut add = |settings: &MonteCarlo, tally: &mut Tally| {
        model.monte_carlo(start, &simulation, settings, workspace, tally)
    };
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
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_simulation_workspace_len(
    simulation: *const sr_simulation,
    out: *mut usize,
) -> sr_status {
    unsafe { answer(out, || read(simulation)?.workspace_len()) }
}

/// Adds `part` to `total`. Any split of a run, merged in any order, gives the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_tally_merge_into(part: *const sr_tally, total: *mut sr_tally) -> sr_status {
    unsafe {
        status(|| {
            let part = tally_in(part)?;
            tally_out(total, &[Span::of(core::slice::from_ref(part))])?
                .change(|total| part.read(|part| total.merge(part)))
        })
    }
}

/// The estimate from the paths so far.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_tally_estimate(tally: *const sr_tally, out: *mut sr_estimate) -> sr_status {
    unsafe {
        answer(out, || {
            tally_in(tally)?
                .read(Tally::estimate)
                .map(|Estimate { value, standard_error, paths }| sr_estimate { value, standard_error, paths })
        })
    }
}

/// Vasicek: adds the priced paths to `tally`, resuming after any that it already holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_monte_carlo(
    model: *const sr_vasicek,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    run: *const sr_monte_carlo,
    workspace: *mut f64,
    workspace_len: usize,
    tally: *mut sr_tally,
) -> sr_status {
    unsafe {
        status(|| price((read(model)?, r), (simulation, inputs), run, (workspace, workspace_len), tally))
    }
}

/// CIR: adds the priced paths to `tally`, resuming after any that it already holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_monte_carlo(
    model: *const sr_cir,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    run: *const sr_monte_carlo,
    workspace: *mut f64,
    workspace_len: usize,
    tally: *mut sr_tally,
) -> sr_status {
    unsafe {
        status(|| price((read(model)?, r), (simulation, inputs), run, (workspace, workspace_len), tally))
    }
}

/// Merton: adds the priced paths to `tally`, resuming after any that it already holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_monte_carlo(
    model: *const sr_merton,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    run: *const sr_monte_carlo,
    workspace: *mut f64,
    workspace_len: usize,
    tally: *mut sr_tally,
) -> sr_status {
    unsafe {
        status(|| price((read(model)?, r), (simulation, inputs), run, (workspace, workspace_len), tally))
    }
}

/// Hull-White: adds the priced paths to `tally`, resuming after any that it already holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_monte_carlo(
    model: *const sr_hull_white,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    run: *const sr_monte_carlo,
    workspace: *mut f64,
    workspace_len: usize,
    tally: *mut sr_tally,
) -> sr_status {
    unsafe { status(|| price(today(model)?, (simulation, inputs), run, (workspace, workspace_len), tally)) }
}

/// Affine: adds the priced paths to `tally`, resuming after any that it already holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_affine_monte_carlo(
    model: *const sr_affine,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    run: *const sr_monte_carlo,
    workspace: *mut f64,
    workspace_len: usize,
    tally: *mut sr_tally,
) -> sr_status {
    unsafe {
        status(|| {
            price(
                (read_affine(model)?.model()?, r),
                (simulation, inputs),
                run,
                (workspace, workspace_len),
                tally,
            )
        })
    }
}

/// CKLS: adds the priced paths to `tally`, resuming after any that it already holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_ckls_monte_carlo(
    model: *const sr_ckls,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    run: *const sr_monte_carlo,
    workspace: *mut f64,
    workspace_len: usize,
    tally: *mut sr_tally,
) -> sr_status {
    unsafe {
        status(|| price((read(model)?, r), (simulation, inputs), run, (workspace, workspace_len), tally))
    }
}

/// Dothan: adds the priced paths to `tally`, resuming after any that it already holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_monte_carlo(
    model: *const sr_dothan,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    run: *const sr_monte_carlo,
    workspace: *mut f64,
    workspace_len: usize,
    tally: *mut sr_tally,
) -> sr_status {
    unsafe {
        status(|| price((read(model)?, r), (simulation, inputs), run, (workspace, workspace_len), tally))
    }
}

/// BDFS: adds the priced paths to `tally`, resuming after any that it already holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdfs_monte_carlo(
    model: *const sr_bdfs,
    state: *const sr_bdfs_state,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    run: *const sr_monte_carlo,
    workspace: *mut f64,
    workspace_len: usize,
    tally: *mut sr_tally,
) -> sr_status {
    unsafe {
        status(|| {
            price((read(model)?, read(state)?), (simulation, inputs), run, (workspace, workspace_len), tally)
        })
    }
}

/// Your own model: adds the priced paths to `tally`, resuming after any that it already holds.
/// Unlike the PDE, it does not apply the callback's `risk_price`: give it the risk-neutral drift, which is
/// `drift - risk_price * diffusion`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_diffusion_monte_carlo(
    model: *const sr_diffusion,
    r: f64,
    simulation: *const sr_simulation,
    inputs: *const sr_path_inputs,
    run: *const sr_monte_carlo,
    workspace: *mut f64,
    workspace_len: usize,
    tally: *mut sr_tally,
) -> sr_status {
    unsafe {
        status(|| {
            price((read_diffusion(model)?, r), (simulation, inputs), run, (workspace, workspace_len), tally)
        })
    }
}
