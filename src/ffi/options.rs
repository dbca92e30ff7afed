//! European options in closed form.

use super::memory::{answer, read};
use super::models::{sr_cir, sr_hull_white, sr_merton, sr_vasicek};
use super::sr_status;
use super::terms::{cash_flows, option_kind, schedule};
use crate::{BondPricing, OptionPricing};

/// Vasicek: an option on a zero-coupon bond, per unit face value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_zcb_option(
    model: *const sr_vasicek,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    maturity: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || read(model)?.at_rate(r)?.zcb_option(option_kind(kind)?, strike, expiry, maturity))
    }
}

/// Vasicek: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_bond_option(
    model: *const sr_vasicek,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?.at_rate(r)?.bond_option(
                option_kind(kind)?,
                strike,
                expiry,
                cash_flows(times, amounts, n)?,
            )
        })
    }
}

/// Vasicek: a cap or floor, per unit notional. `times` is the start, then each period's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_cap(
    model: *const sr_vasicek,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.cap(option_kind(kind)?, strike, schedule(times, n)?)) }
}

/// Vasicek: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_swaption(
    model: *const sr_vasicek,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || read(model)?.at_rate(r)?.swaption(option_kind(kind)?, strike, schedule(times, n)?))
    }
}

/// Vasicek: an option on the short rate at `expiry`, paid then.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_rate_option(
    model: *const sr_vasicek,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.rate_option(option_kind(kind)?, strike, expiry)) }
}

/// CIR: an option on a zero-coupon bond, per unit face value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_zcb_option(
    model: *const sr_cir,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    maturity: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || read(model)?.at_rate(r)?.zcb_option(option_kind(kind)?, strike, expiry, maturity))
    }
}

/// CIR: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_bond_option(
    model: *const sr_cir,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?.at_rate(r)?.bond_option(
                option_kind(kind)?,
                strike,
                expiry,
                cash_flows(times, amounts, n)?,
            )
        })
    }
}

/// CIR: a cap or floor, per unit notional. `times` is the start, then each period's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_cap(
    model: *const sr_cir,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.cap(option_kind(kind)?, strike, schedule(times, n)?)) }
}

/// CIR: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_swaption(
    model: *const sr_cir,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || read(model)?.at_rate(r)?.swaption(option_kind(kind)?, strike, schedule(times, n)?))
    }
}

/// CIR: an option on the short rate at `expiry`, paid then.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_rate_option(
    model: *const sr_cir,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.rate_option(option_kind(kind)?, strike, expiry)) }
}

/// Merton: an option on a zero-coupon bond, per unit face value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_zcb_option(
    model: *const sr_merton,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    maturity: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || read(model)?.at_rate(r)?.zcb_option(option_kind(kind)?, strike, expiry, maturity))
    }
}

/// Merton: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_bond_option(
    model: *const sr_merton,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?.at_rate(r)?.bond_option(
                option_kind(kind)?,
                strike,
                expiry,
                cash_flows(times, amounts, n)?,
            )
        })
    }
}

/// Merton: a cap or floor, per unit notional. `times` is the start, then each period's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_cap(
    model: *const sr_merton,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.cap(option_kind(kind)?, strike, schedule(times, n)?)) }
}

/// Merton: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_swaption(
    model: *const sr_merton,
    r: f64,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || read(model)?.at_rate(r)?.swaption(option_kind(kind)?, strike, schedule(times, n)?))
    }
}

/// Merton: an option on the short rate at `expiry`, paid then.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_rate_option(
    model: *const sr_merton,
    r: f64,
    kind: u32,
    strike: f64,
    expiry: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.at_rate(r)?.rate_option(option_kind(kind)?, strike, expiry)) }
}

/// Hull-White: an option on a zero-coupon bond, per unit face value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_zcb_option(
    model: *const sr_hull_white,
    kind: u32,
    strike: f64,
    expiry: f64,
    maturity: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.today()?.zcb_option(option_kind(kind)?, strike, expiry, maturity)) }
}

/// Hull-White: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_bond_option(
    model: *const sr_hull_white,
    kind: u32,
    strike: f64,
    expiry: f64,
    times: *const f64,
    amounts: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(model)?.today()?.bond_option(
                option_kind(kind)?,
                strike,
                expiry,
                cash_flows(times, amounts, n)?,
            )
        })
    }
}

/// Hull-White: a cap or floor, per unit notional. `times` is the start, then each period's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_cap(
    model: *const sr_hull_white,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.today()?.cap(option_kind(kind)?, strike, schedule(times, n)?)) }
}

/// Hull-White: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_swaption(
    model: *const sr_hull_white,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.today()?.swaption(option_kind(kind)?, strike, schedule(times, n)?)) }
}

/// Hull-White: an option on the short rate at `expiry`, paid then.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_rate_option(
    model: *const sr_hull_white,
    kind: u32,
    strike: f64,
    expiry: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.today()?.rate_option(option_kind(kind)?, strike, expiry)) }
}
