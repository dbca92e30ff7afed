//! Bond prices, yields and forwards over many maturities or rates.

use super::memory::{batch, read};
use super::models::{read_at, sr_cir, sr_hull_white, sr_merton, sr_vasicek};
use super::sr_status;
use crate::BondPricing;

/// `sr_vasicek_zcb` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_zcb_batch(
    model: *const sr_vasicek,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), taus, n, out, |model, taus, out| model.zcb_batch(r, taus, out)) }
}

/// `sr_vasicek_zcb` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_zcb_batch_rates(
    model: *const sr_vasicek,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), rates, n, out, |model, rates, out| model.zcb_batch_rates(rates, tau, out)) }
}

/// `sr_vasicek_yield` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_yield_batch(
    model: *const sr_vasicek,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), taus, n, out, |model, taus, out| model.zero_yield_batch(r, taus, out)) }
}

/// `sr_vasicek_yield` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_yield_batch_rates(
    model: *const sr_vasicek,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        batch(read(model), rates, n, out, |model, rates, out| model.zero_yield_batch_rates(rates, tau, out))
    }
}

/// `sr_vasicek_forward` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_forward_batch(
    model: *const sr_vasicek,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), taus, n, out, |model, taus, out| model.forward_batch(r, taus, out)) }
}

/// `sr_vasicek_forward` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_forward_batch_rates(
    model: *const sr_vasicek,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        batch(read(model), rates, n, out, |model, rates, out| model.forward_batch_rates(rates, tau, out))
    }
}

/// `sr_cir_zcb` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_zcb_batch(
    model: *const sr_cir,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), taus, n, out, |model, taus, out| model.zcb_batch(r, taus, out)) }
}

/// `sr_cir_zcb` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_zcb_batch_rates(
    model: *const sr_cir,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), rates, n, out, |model, rates, out| model.zcb_batch_rates(rates, tau, out)) }
}

/// `sr_cir_yield` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_yield_batch(
    model: *const sr_cir,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), taus, n, out, |model, taus, out| model.zero_yield_batch(r, taus, out)) }
}

/// `sr_cir_yield` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_yield_batch_rates(
    model: *const sr_cir,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        batch(read(model), rates, n, out, |model, rates, out| model.zero_yield_batch_rates(rates, tau, out))
    }
}

/// `sr_cir_forward` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_forward_batch(
    model: *const sr_cir,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), taus, n, out, |model, taus, out| model.forward_batch(r, taus, out)) }
}

/// `sr_cir_forward` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_forward_batch_rates(
    model: *const sr_cir,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        batch(read(model), rates, n, out, |model, rates, out| model.forward_batch_rates(rates, tau, out))
    }
}

/// `sr_merton_zcb` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_zcb_batch(
    model: *const sr_merton,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), taus, n, out, |model, taus, out| model.zcb_batch(r, taus, out)) }
}

/// `sr_merton_zcb` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_zcb_batch_rates(
    model: *const sr_merton,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), rates, n, out, |model, rates, out| model.zcb_batch_rates(rates, tau, out)) }
}

/// `sr_merton_yield` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_yield_batch(
    model: *const sr_merton,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), taus, n, out, |model, taus, out| model.zero_yield_batch(r, taus, out)) }
}

/// `sr_merton_yield` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_yield_batch_rates(
    model: *const sr_merton,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        batch(read(model), rates, n, out, |model, rates, out| model.zero_yield_batch_rates(rates, tau, out))
    }
}

/// `sr_merton_forward` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_forward_batch(
    model: *const sr_merton,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read(model), taus, n, out, |model, taus, out| model.forward_batch(r, taus, out)) }
}

/// `sr_merton_forward` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_forward_batch_rates(
    model: *const sr_merton,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        batch(read(model), rates, n, out, |model, rates, out| model.forward_batch_rates(rates, tau, out))
    }
}

/// `sr_hull_white_zcb` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_zcb_batch(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read_at(model, t), taus, n, out, |model, taus, out| model.zcb_batch(r, taus, out)) }
}

/// `sr_hull_white_zcb` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_zcb_batch_rates(
    model: *const sr_hull_white,
    t: f64,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        batch(read_at(model, t), rates, n, out, |model, rates, out| model.zcb_batch_rates(rates, tau, out))
    }
}

/// `sr_hull_white_yield` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_yield_batch(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read_at(model, t), taus, n, out, |model, taus, out| model.zero_yield_batch(r, taus, out)) }
}

/// `sr_hull_white_yield` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_yield_batch_rates(
    model: *const sr_hull_white,
    t: f64,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        batch(read_at(model, t), rates, n, out, |model, rates, out| {
            model.zero_yield_batch_rates(rates, tau, out)
        })
    }
}

/// `sr_hull_white_forward` for `n` maturities, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_forward_batch(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    taus: *const f64,
    n: usize,
    out: *mut f64,
) -> sr_status {
    unsafe { batch(read_at(model, t), taus, n, out, |model, taus, out| model.forward_batch(r, taus, out)) }
}

/// `sr_hull_white_forward` for `n` short rates, with the same bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_forward_batch_rates(
    model: *const sr_hull_white,
    t: f64,
    rates: *const f64,
    n: usize,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        batch(read_at(model, t), rates, n, out, |model, rates, out| {
            model.forward_batch_rates(rates, tau, out)
        })
    }
}
