//! The Black-Derman-Toy lattice.

use super::memory::{
    Argument, Borrows, Output, Span, choice, input, mirror, nan_on_failure, output, scratch,
};
use super::terms::{BermudanSwaption, BondOption, CallableBond, option_kind};
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::models::{Bdt, BdtRow, VolatilityKind};
use crate::stored::Double;
use crate::trade::Schedule;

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

nan_on_failure!(sr_bdt { dt });

impl Borrows for Bdt<'_> {
    fn spans(&self) -> impl AsRef<[Span]> {
        [Span::of(self.rows()), Span::NONE]
    }
}

/// The doubles of workspace that fitting or pricing needs, for 1 to 10000 steps.
pub fn sr_bdt_workspace_len(steps: usize) -> Result<usize> {
    Bdt::workspace_len(steps)
}

/// Fits `rows_len` steps of `dt` to a curve and to `n` volatilities, which are interpolated linearly and
/// extended flat. The lattice points to `rows`, which must outlive it.
pub unsafe fn sr_bdt_fit(
    curve: Curve,
    kind: u32,
    times: *const f64,
    volatilities: *const f64,
    n: usize,
    dt: f64,
    workspace: Output<f64>,
    rows: Output<sr_bdt_row>,
) -> Result<sr_bdt> {
    let (times, volatilities) = unsafe { (input(times, n)?, input(volatilities, n)?) };
    let [pillars, rates] = curve.spans();
    let fitted = unsafe { output(rows, &[pillars, rates, Span::of(times), Span::of(volatilities)])? };
    let others = [Span::of(times), Span::of(volatilities), Span::of(fitted)];
    let workspace = unsafe { scratch(workspace, &curve, &others)? };
    let kind = choice(kind, &[VolatilityKind::Yield, VolatilityKind::ShortRate], Error::BadVolatilityKind)?;
    Bdt::fit(&curve, kind, times, volatilities, dt, workspace, fitted)?;
    Ok(sr_bdt { dt, rows: rows.pointer, steps: rows.len })
}

/// BDT: the price of a zero-coupon bond that pays 1 in `tau` years.
pub unsafe fn sr_bdt_zcb(model: Bdt, tau: f64, workspace: Output<f64>) -> Result<f64> {
    model.zcb(tau, unsafe { scratch(workspace, &model, &[])? })
}

/// BDT: a bond that the issuer may call and the holder may put. Either list may be empty.
pub unsafe fn sr_bdt_bond(model: Bdt, bond: CallableBond, workspace: Output<f64>) -> Result<f64> {
    model.price(&bond.contract, unsafe { scratch(workspace, &model, &bond.spans)? })
}

/// BDT: a European, Bermudan or American option on a bond.
pub unsafe fn sr_bdt_bond_option(model: Bdt, option: BondOption, workspace: Output<f64>) -> Result<f64> {
    model.price(&option.contract, unsafe { scratch(workspace, &model, &option.spans)? })
}

/// BDT: a Bermudan swaption. Each exercise time starts a period; none means all that do.
pub unsafe fn sr_bdt_swaption(model: Bdt, option: BermudanSwaption, workspace: Output<f64>) -> Result<f64> {
    model.price(&option.contract, unsafe { scratch(workspace, &model, &option.spans)? })
}

/// BDT: a cap or floor, per unit notional. `times` is the start, then each period's end.
pub unsafe fn sr_bdt_cap(
    model: Bdt,
    kind: u32,
    strike: f64,
    times: &[Double],
    workspace: Output<f64>,
) -> Result<f64> {
    let workspace = unsafe { scratch(workspace, &model, &[Span::of(times)])? };
    model.cap(option_kind(kind)?, strike, Schedule::new(times)?, workspace)
}
