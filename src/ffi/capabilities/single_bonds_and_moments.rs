use super::sr_model;
use crate::ffi::single_closed_forms::{Job, batch, moment, quote_bond};
use crate::ffi::sr_status;
use crate::traits::bonds::Quote;
use crate::traits::moments::Moment;

/// MODEL: the price of a zero-coupon bond that pays 1 in `tau` years.
pub unsafe fn zcb(model: *const sr_model, r: f32, tau: f32, out: *mut f32) -> sr_status {
    unsafe { quote_bond(model, r, tau, out, Quote::Price) }
}

/// MODEL: the continuously compounded yield, which is `r` at `tau` = 0.
pub unsafe fn r#yield(model: *const sr_model, r: f32, tau: f32, out: *mut f32) -> sr_status {
    unsafe { quote_bond(model, r, tau, out, Quote::Yield) }
}

/// MODEL: the instantaneous forward rate `tau` years ahead.
pub unsafe fn forward(model: *const sr_model, r: f32, tau: f32, out: *mut f32) -> sr_status {
    unsafe { quote_bond(model, r, tau, out, Quote::Forward) }
}

/// `sr_model_zcb` for `n` maturities, with the same bits.
pub unsafe fn zcb_batch(
    model: *const sr_model,
    r: f32,
    taus: *const f32,
    n: usize,
    out: *mut f32,
) -> sr_status {
    unsafe { batch(model, r, taus, n, out, Job::over_maturities(Quote::Price)) }
}

/// `sr_model_zcb` for `n` short rates, with the same bits.
pub unsafe fn zcb_batch_rates(
    model: *const sr_model,
    rates: *const f32,
    n: usize,
    tau: f32,
    out: *mut f32,
) -> sr_status {
    unsafe { batch(model, tau, rates, n, out, Job::over_rates(Quote::Price)) }
}

/// `sr_model_yield` for `n` maturities, with the same bits.
pub unsafe fn yield_batch(
    model: *const sr_model,
    r: f32,
    taus: *const f32,
    n: usize,
    out: *mut f32,
) -> sr_status {
    unsafe { batch(model, r, taus, n, out, Job::over_maturities(Quote::Yield)) }
}

/// `sr_model_yield` for `n` short rates, with the same bits.
pub unsafe fn yield_batch_rates(
    model: *const sr_model,
    rates: *const f32,
    n: usize,
    tau: f32,
    out: *mut f32,
) -> sr_status {
    unsafe { batch(model, tau, rates, n, out, Job::over_rates(Quote::Yield)) }
}

/// `sr_model_forward` for `n` maturities, with the same bits.
pub unsafe fn forward_batch(
    model: *const sr_model,
    r: f32,
    taus: *const f32,
    n: usize,
    out: *mut f32,
) -> sr_status {
    unsafe { batch(model, r, taus, n, out, Job::over_maturities(Quote::Forward)) }
}

/// `sr_model_forward` for `n` short rates, with the same bits.
pub unsafe fn forward_batch_rates(
    model: *const sr_model,
    rates: *const f32,
    n: usize,
    tau: f32,
    out: *mut f32,
) -> sr_status {
    unsafe { batch(model, tau, rates, n, out, Job::over_rates(Quote::Forward)) }
}

/// MODEL: the mean of the short rate `tau` years after it was `r`.
pub unsafe fn mean(model: *const sr_model, r: f32, tau: f32, out: *mut f32) -> sr_status {
    unsafe { moment(model, r, tau, out, Moment::Mean) }
}

/// MODEL: the variance of the short rate `tau` years after it was `r`.
pub unsafe fn variance(model: *const sr_model, r: f32, tau: f32, out: *mut f32) -> sr_status {
    unsafe { moment(model, r, tau, out, Moment::Variance) }
}
