//! The Black-Derman-Toy lattice.

use super::curve::sr_curve;
use super::memory::{Answer, Argument, Borrows, Span, answer, choice, input, mirror, output, read, scratch};
use super::sr_status;
use super::terms::{Borrowed, bond, bond_option, option_kind, sr_exercise, swaption};
use crate::{Bdt, BdtRow, Error, Result, Schedule, VolatilityKind};

/// Kind of volatility: of zero-coupon yields, by maturity. It is proportional: 0.2 is 20% of the yield.
pub const SR_YIELD_VOLATILITIES: u32 = 0;
/// Kind of volatility: of the short rate, by the time at which it is set.
pub const SR_SHORT_RATE_VOLATILITIES: u32 = 1;

/// Step `i` has the `i + 1` rates `lowest`, `lowest * ratio`, ..., each simple interest for one step.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_bdt_row {
    pub lowest: f64,
    pub ratio: f64,
}

mirror!(sr_bdt_row = BdtRow { lowest, ratio });

/// A Black-Derman-Toy lattice in the caller's rows. Every date of an instrument must be a multiple of `dt`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_bdt {
    pub dt: f64,
    pub rows: *const sr_bdt_row,
    pub steps: usize,
}

impl Argument for sr_bdt {
    type Checked<'a> = Bdt<'a>;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        Bdt::new(self.dt, unsafe { input(self.rows, self.steps)? })
    }
}

impl Answer for sr_bdt {
    const ON_FAILURE: Self = Self { dt: f64::NAN, rows: core::ptr::null(), steps: 0 };
}

impl Borrows for Bdt<'_> {
    fn spans(&self) -> [Span; 2] {
        [Span::of(self.rows()), Span::NONE]
    }
}

pub fn volatility_kind(kind: u32) -> Result<VolatilityKind> {
    choice(kind, &[VolatilityKind::Yield, VolatilityKind::ShortRate], Error::BadVolatilityKind)
}

unsafe fn price(model: Bdt, (contract, spans): Borrowed, workspace: *mut f64, len: usize) -> Result<f64> {
    model.price(&contract, unsafe { scratch(workspace, len, &model, &spans)? })
}

/// The doubles of workspace that fitting or pricing needs, for 1 to 10000 steps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdt_workspace_len(steps: usize, out: *mut usize) -> sr_status {
    unsafe { answer(out, || Bdt::workspace_len(steps)) }
}

/// Fits `rows_len` steps of `dt` to a curve and to `n` volatilities, which are interpolated linearly and
/// extended flat. The lattice points to `rows`, which must outlive it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdt_fit(
    curve: *const sr_curve,
    kind: u32,
    times: *const f64,
    volatilities: *const f64,
    n: usize,
    dt: f64,
    workspace: *mut f64,
    workspace_len: usize,
    rows: *mut sr_bdt_row,
    rows_len: usize,
    out: *mut sr_bdt,
) -> sr_status {
    unsafe {
        answer(out, || {
            let (curve, times, volatilities) = (read(curve)?, input(times, n)?, input(volatilities, n)?);
            let ([a, b], [c, d]) = (curve.spans(), [Span::of(times), Span::of(volatilities)]);
            let fitted = output(rows, rows_len, &[a, b, c, d])?;
            let workspace = scratch(workspace, workspace_len, &curve, &[c, d, Span::of(fitted)])?;
            Bdt::fit(&curve, volatility_kind(kind)?, times, volatilities, dt, workspace, fitted)?;
            Ok(sr_bdt { dt, rows, steps: rows_len })
        })
    }
}

/// BDT: the price of a zero-coupon bond that pays 1 in `tau` years.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdt_zcb(
    model: *const sr_bdt,
    tau: f64,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            let model = read(model)?;
            model.zcb(tau, scratch(workspace, workspace_len, &model, &[])?)
        })
    }
}

/// BDT: a bond that the issuer may call and the holder may put. Either list may be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdt_bond(
    model: *const sr_bdt,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    calls: *const sr_exercise,
    calls_len: usize,
    puts: *const sr_exercise,
    puts_len: usize,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                read(model)?,
                bond(times, amounts, n, (calls, calls_len), (puts, puts_len))?,
                workspace,
                workspace_len,
            )
        })
    }
}

/// BDT: a European, Bermudan or American option on a bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdt_bond_option(
    model: *const sr_bdt,
    kind: u32,
    exercises: *const sr_exercise,
    exercises_len: usize,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                read(model)?,
                bond_option(kind, (exercises, exercises_len), times, amounts, n)?,
                workspace,
                workspace_len,
            )
        })
    }
}

/// BDT: a Bermudan swaption. Each exercise time starts a period; none means all that do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdt_swaption(
    model: *const sr_bdt,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    exercise_times: *const f64,
    exercise_times_len: usize,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            price(
                read(model)?,
                swaption(kind, strike, (times, n), (exercise_times, exercise_times_len))?,
                workspace,
                workspace_len,
            )
        })
    }
}

/// BDT: a cap or floor, per unit notional. `times` is the start, then each period's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_bdt_cap(
    model: *const sr_bdt,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    workspace: *mut f64,
    workspace_len: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            let (model, times) = (read(model)?, input(times, n)?);
            let workspace = scratch(workspace, workspace_len, &model, &[Span::of(times)])?;
            model.cap(option_kind(kind)?, strike, Schedule::new(times)?, workspace)
        })
    }
}
