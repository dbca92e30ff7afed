//! Analytic sensitivities.

use super::memory::{answer, figures, read};
use super::models::{sr_cir, sr_hull_white, sr_merton, sr_vasicek};
use super::sr_status;
use super::terms::{cash_flows, option_kind};
use crate::{BondPricing, OptionPricing, Sensitivities};

/// A price and its derivatives; 0 for a parameter that the model lacks.
/// Hull-White keeps its curve fixed when `kappa` or `sigma` moves, and `theta(t)` when the short rate does.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_sensitivities {
    pub price: f64,
    /// Once and twice by the short rate.
    pub delta: f64,
    pub gamma: f64,
    /// By each parameter. `theta` is not time decay; for Merton it is by `mu`.
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
}

figures!(sr_sensitivities = Sensitivities { price, delta, gamma, kappa, theta, sigma });

/// Vasicek: a zero-coupon bond's price and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_zcb_sensitivities(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.zcb_sensitivities(tau).map(Into::into)) }
}

/// Vasicek: the present value of cash flows and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_bond_sensitivities(
    model: *const sr_vasicek,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?.at_rate(r)?.bond_sensitivities(cash_flows(times, amounts, n)?).map(Into::into)
        })
    }
}

/// Vasicek: an option on a zero-coupon bond and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_zcb_option_sensitivities(
    model: *const sr_vasicek,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    maturity: f64,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?
                .at_rate(r)?
                .zcb_option_sensitivities(option_kind(kind)?, strike, expiry, maturity)
                .map(Into::into)
        })
    }
}

/// CIR: a zero-coupon bond's price and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_zcb_sensitivities(
    model: *const sr_cir,
    r: f64,
    tau: f64,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.zcb_sensitivities(tau).map(Into::into)) }
}

/// CIR: the present value of cash flows and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_bond_sensitivities(
    model: *const sr_cir,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?.at_rate(r)?.bond_sensitivities(cash_flows(times, amounts, n)?).map(Into::into)
        })
    }
}

/// CIR: an option on a zero-coupon bond and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_zcb_option_sensitivities(
    model: *const sr_cir,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    maturity: f64,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?
                .at_rate(r)?
                .zcb_option_sensitivities(option_kind(kind)?, strike, expiry, maturity)
                .map(Into::into)
        })
    }
}

/// Merton: a zero-coupon bond's price and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_zcb_sensitivities(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.zcb_sensitivities(tau).map(Into::into)) }
}

/// Merton: the present value of cash flows and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_bond_sensitivities(
    model: *const sr_merton,
    r: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?.at_rate(r)?.bond_sensitivities(cash_flows(times, amounts, n)?).map(Into::into)
        })
    }
}

/// Merton: an option on a zero-coupon bond and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_zcb_option_sensitivities(
    model: *const sr_merton,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    maturity: f64,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?
                .at_rate(r)?
                .zcb_option_sensitivities(option_kind(kind)?, strike, expiry, maturity)
                .map(Into::into)
        })
    }
}

/// Hull-White: a zero-coupon bond's price and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_zcb_sensitivities(
    model: *const sr_hull_white,
    tau: f64,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe { answer(out, || read(model)?.today()?.zcb_sensitivities(tau).map(Into::into)) }
}

/// Hull-White: the present value of cash flows and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_bond_sensitivities(
    model: *const sr_hull_white,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?.today()?.bond_sensitivities(cash_flows(times, amounts, n)?).map(Into::into)
        })
    }
}

/// Hull-White: an option on a zero-coupon bond and its derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_zcb_option_sensitivities(
    model: *const sr_hull_white,
    kind: u32,
    strike: f64,
    expiry: f64,
    maturity: f64,
    out: *mut sr_sensitivities,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?
                .today()?
                .zcb_option_sensitivities(option_kind(kind)?, strike, expiry, maturity)
                .map(Into::into)
        })
    }
}
