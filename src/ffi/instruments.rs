//! Instruments that need only discounting.

use super::curve::sr_curve;
use super::memory::{answer, figures, read};
use super::models::{sr_cir, sr_hull_white, sr_merton, sr_vasicek};
use super::sr_status;
use super::terms::{cash_flows, schedule};
use crate::{BondPricing, BondRisk, Discounting};

/// A bond's price, and -P'/P and P''/P for two moves of rates.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_bond_risk {
    pub price: f64,
    /// For a parallel shift of continuously compounded zero rates.
    pub duration: f64,
    pub convexity: f64,
    /// For a move of the model's short rate. On a bare curve, the same as above.
    pub rate_duration: f64,
    pub rate_convexity: f64,
}

figures!(sr_bond_risk = BondRisk { price, duration, convexity, rate_duration, rate_convexity });

/// Curve: the present value of `n` cash flows, in any order and of either sign.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_bond(
    curve: *const sr_curve,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(curve)?.bond(cash_flows(times, amounts, n)?)) }
}

/// Curve: the present value of cash flows, with duration and convexity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_bond_risk(
    curve: *const sr_curve,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut sr_bond_risk,
) -> sr_status {
    unsafe { answer(out, || read(curve)?.bond_risk(cash_flows(times, amounts, n)?).map(Into::into)) }
}

/// Curve: the value of paying the simple rate `strike` from `start` to `end` against floating.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_fra(
    curve: *const sr_curve,
    strike: f64,
    start: f64,
    end: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(curve)?.fra(strike, start, end)) }
}

/// Curve: the value of paying `strike` against floating. `times` is the start, then each period's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_swap(
    curve: *const sr_curve,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(curve)?.swap(strike, schedule(times, n)?)) }
}

/// Curve: the fixed rate at which that swap is worth 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_par_rate(
    curve: *const sr_curve,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(curve)?.par_rate(schedule(times, n)?)) }
}

/// Vasicek: the present value of `n` cash flows, in any order and of either sign.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_bond(
    model: *const sr_vasicek,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.bond(cash_flows(times, amounts, n)?)) }
}

/// Vasicek: the present value of cash flows, with duration and convexity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_bond_risk(
    model: *const sr_vasicek,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut sr_bond_risk,
) -> sr_status {
    unsafe {
        answer(out, || read(model)?.at_rate(r)?.bond_risk(cash_flows(times, amounts, n)?).map(Into::into))
    }
}

/// Vasicek: the value of paying the simple rate `strike` from `start` to `end` against floating.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_fra(
    model: *const sr_vasicek,
    r: f64,
    strike: f64,
    start: f64,
    end: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.fra(strike, start, end)) }
}

/// Vasicek: the value of paying `strike` against floating. `times` is the start, then each period's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_swap(
    model: *const sr_vasicek,
    r: f64,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.swap(strike, schedule(times, n)?)) }
}

/// Vasicek: the fixed rate at which that swap is worth 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_par_rate(
    model: *const sr_vasicek,
    r: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.par_rate(schedule(times, n)?)) }
}

/// CIR: the present value of `n` cash flows, in any order and of either sign.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_bond(
    model: *const sr_cir,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.bond(cash_flows(times, amounts, n)?)) }
}

/// CIR: the present value of cash flows, with duration and convexity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_bond_risk(
    model: *const sr_cir,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut sr_bond_risk,
) -> sr_status {
    unsafe {
        answer(out, || read(model)?.at_rate(r)?.bond_risk(cash_flows(times, amounts, n)?).map(Into::into))
    }
}

/// CIR: the value of paying the simple rate `strike` from `start` to `end` against floating.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_fra(
    model: *const sr_cir,
    r: f64,
    strike: f64,
    start: f64,
    end: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.fra(strike, start, end)) }
}

/// CIR: the value of paying `strike` against floating. `times` is the start, then each period's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_swap(
    model: *const sr_cir,
    r: f64,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.swap(strike, schedule(times, n)?)) }
}

/// CIR: the fixed rate at which that swap is worth 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_par_rate(
    model: *const sr_cir,
    r: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.par_rate(schedule(times, n)?)) }
}

/// Merton: the present value of `n` cash flows, in any order and of either sign.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_bond(
    model: *const sr_merton,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.bond(cash_flows(times, amounts, n)?)) }
}

/// Merton: the present value of cash flows, with duration and convexity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_bond_risk(
    model: *const sr_merton,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut sr_bond_risk,
) -> sr_status {
    unsafe {
        answer(out, || read(model)?.at_rate(r)?.bond_risk(cash_flows(times, amounts, n)?).map(Into::into))
    }
}

/// Merton: the value of paying the simple rate `strike` from `start` to `end` against floating.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_fra(
    model: *const sr_merton,
    r: f64,
    strike: f64,
    start: f64,
    end: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.fra(strike, start, end)) }
}

/// Merton: the value of paying `strike` against floating. `times` is the start, then each period's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_swap(
    model: *const sr_merton,
    r: f64,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.swap(strike, schedule(times, n)?)) }
}

/// Merton: the fixed rate at which that swap is worth 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_par_rate(
    model: *const sr_merton,
    r: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.par_rate(schedule(times, n)?)) }
}

/// Hull-White: the present value of `n` cash flows, in any order and of either sign.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_bond(
    model: *const sr_hull_white,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.today()?.bond(cash_flows(times, amounts, n)?)) }
}

/// Hull-White: the present value of cash flows, with duration and convexity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_bond_risk(
    model: *const sr_hull_white,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut sr_bond_risk,
) -> sr_status {
    unsafe { answer(out, || read(model)?.today()?.bond_risk(cash_flows(times, amounts, n)?).map(Into::into)) }
}

/// Hull-White: the value of paying the simple rate `strike` from `start` to `end` against floating.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_fra(
    model: *const sr_hull_white,
    strike: f64,
    start: f64,
    end: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.today()?.fra(strike, start, end)) }
}

/// Hull-White: the value of paying `strike` against floating. `times` is the start, then each period's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_swap(
    model: *const sr_hull_white,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.today()?.swap(strike, schedule(times, n)?)) }
}

/// Hull-White: the fixed rate at which that swap is worth 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_par_rate(
    model: *const sr_hull_white,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.today()?.par_rate(schedule(times, n)?)) }
}
