//! Zero-coupon bonds in closed form.

use super::memory::{answer, batch, figures, read};
use super::models::{read_at, sr_cir, sr_hull_white, sr_merton, sr_vasicek};
use super::sr_status;
use crate::{BondPricing, Coefficients, MeanReverting};

/// A bond price is `exp(log_a - b * r)`. The logarithm stays in range long after A has underflowed.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_coefficients {
    pub log_a: f64,
    pub b: f64,
}

figures!(sr_coefficients = Coefficients { log_a, b });

/// Vasicek: the coefficients of the bond price `exp(log_a - b * r)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_coefficients(
    model: *const sr_vasicek,
    tau: f64,
    out: *mut sr_coefficients,
) -> sr_status {
    unsafe { answer(out, || read(model)?.coefficients(tau).map(Into::into)) }
}

/// Vasicek: the price of a zero-coupon bond that pays 1 in `tau` years.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_zcb(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.zcb(r, tau)) }
}

/// Vasicek: the continuously compounded yield, which is `r` at `tau` = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_yield(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.zero_yield(r, tau)) }
}

/// Vasicek: the instantaneous forward rate `tau` years ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_forward(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.forward(r, tau)) }
}

/// Vasicek: the limit of the yield as the maturity grows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_long_yield(model: *const sr_vasicek, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.long_yield()) }
}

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

/// CIR: the coefficients of the bond price `exp(log_a - b * r)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_coefficients(
    model: *const sr_cir,
    tau: f64,
    out: *mut sr_coefficients,
) -> sr_status {
    unsafe { answer(out, || read(model)?.coefficients(tau).map(Into::into)) }
}

/// CIR: the price of a zero-coupon bond that pays 1 in `tau` years.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_zcb(model: *const sr_cir, r: f64, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.zcb(r, tau)) }
}

/// CIR: the continuously compounded yield, which is `r` at `tau` = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_yield(model: *const sr_cir, r: f64, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.zero_yield(r, tau)) }
}

/// CIR: the instantaneous forward rate `tau` years ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_forward(model: *const sr_cir, r: f64, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.forward(r, tau)) }
}

/// CIR: the limit of the yield as the maturity grows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_long_yield(model: *const sr_cir, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(model)?.long_yield()) }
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

/// Merton: the coefficients of the bond price `exp(log_a - b * r)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_coefficients(
    model: *const sr_merton,
    tau: f64,
    out: *mut sr_coefficients,
) -> sr_status {
    unsafe { answer(out, || read(model)?.coefficients(tau).map(Into::into)) }
}

/// Merton: the price of a zero-coupon bond that pays 1 in `tau` years.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_zcb(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.zcb(r, tau)) }
}

/// Merton: the continuously compounded yield, which is `r` at `tau` = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_yield(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.zero_yield(r, tau)) }
}

/// Merton: the instantaneous forward rate `tau` years ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_forward(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.forward(r, tau)) }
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

/// Hull-White: the coefficients of the bond price `exp(log_a - b * r)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_coefficients(
    model: *const sr_hull_white,
    t: f64,
    tau: f64,
    out: *mut sr_coefficients,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.coefficients(tau).map(Into::into)) }
}

/// Hull-White: the price of a zero-coupon bond that pays 1 in `tau` years.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_zcb(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.zcb(r, tau)) }
}

/// Hull-White: the continuously compounded yield, which is `r` at `tau` = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_yield(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.zero_yield(r, tau)) }
}

/// Hull-White: the instantaneous forward rate `tau` years ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_forward(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.forward(r, tau)) }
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
