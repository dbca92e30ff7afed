//! Distributions of the future short rate.

use super::memory::{answer, read};
use super::models::{read_at, sr_cir, sr_dothan, sr_hull_white, sr_merton, sr_vasicek};
use super::sr_status;
use crate::{Distribution, Transition};

/// Vasicek: the density at `x`, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_pdf(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.pdf(x)) }
}

/// Vasicek: the log-density at `x`, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_log_pdf(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.log_pdf(x)) }
}

/// Vasicek: P(rate <= `x`), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_cdf(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.cdf(x)) }
}

/// Vasicek: P(rate > `x`), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_upper_tail(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.upper_tail(x)) }
}

/// Vasicek: the `p`-quantile, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_quantile(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    p: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.quantile(p)) }
}

/// Vasicek: P(rate < 0), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_negative_probability(
    model: *const sr_vasicek,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.negative_probability()) }
}

/// CIR: the density at `x`, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_pdf(
    model: *const sr_cir,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.pdf(x)) }
}

/// CIR: the log-density at `x`, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_log_pdf(
    model: *const sr_cir,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.log_pdf(x)) }
}

/// CIR: P(rate <= `x`), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_cdf(
    model: *const sr_cir,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.cdf(x)) }
}

/// CIR: P(rate > `x`), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_upper_tail(
    model: *const sr_cir,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.upper_tail(x)) }
}

/// CIR: the `p`-quantile, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_cir_quantile(
    model: *const sr_cir,
    r: f64,
    tau: f64,
    p: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.quantile(p)) }
}

/// Merton: the density at `x`, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_pdf(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.pdf(x)) }
}

/// Merton: the log-density at `x`, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_log_pdf(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.log_pdf(x)) }
}

/// Merton: P(rate <= `x`), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_cdf(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.cdf(x)) }
}

/// Merton: P(rate > `x`), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_upper_tail(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.upper_tail(x)) }
}

/// Merton: the `p`-quantile, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_quantile(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    p: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.quantile(p)) }
}

/// Merton: P(rate < 0), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_merton_negative_probability(
    model: *const sr_merton,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.negative_probability()) }
}

/// Hull-White: the density at `x`, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_pdf(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.transition(r, tau)?.pdf(x)) }
}

/// Hull-White: the log-density at `x`, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_log_pdf(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.transition(r, tau)?.log_pdf(x)) }
}

/// Hull-White: P(rate <= `x`), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_cdf(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.transition(r, tau)?.cdf(x)) }
}

/// Hull-White: P(rate > `x`), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_upper_tail(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.transition(r, tau)?.upper_tail(x)) }
}

/// Hull-White: the `p`-quantile, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_quantile(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    p: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.transition(r, tau)?.quantile(p)) }
}

/// Hull-White: P(rate < 0), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_hull_white_negative_probability(
    model: *const sr_hull_white,
    t: f64,
    r: f64,
    tau: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read_at(model, t)?.transition(r, tau)?.negative_probability()) }
}

/// Dothan: the density at `x`, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_pdf(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.pdf(x)) }
}

/// Dothan: the log-density at `x`, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_log_pdf(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.log_pdf(x)) }
}

/// Dothan: P(rate <= `x`), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_cdf(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.cdf(x)) }
}

/// Dothan: P(rate > `x`), `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_upper_tail(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    x: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.upper_tail(x)) }
}

/// Dothan: the `p`-quantile, `tau` years after the short rate was `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_dothan_quantile(
    model: *const sr_dothan,
    r: f64,
    tau: f64,
    p: f64,
    out: *mut f64,
) -> sr_status {
    unsafe { answer(out, || read(model)?.transition(r, tau)?.quantile(p)) }
}
