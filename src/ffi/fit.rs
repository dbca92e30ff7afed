//! Estimation.

use super::memory::{answer, input};
use super::models::sr_vasicek;
use super::sr_status;
use crate::Vasicek;

/// Estimates Vasicek by regression on the lagged rate, from `n` rates `dt` years apart, oldest first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_vasicek_fit_ols(
    rates: *const f64,
    n: usize,
    dt: f64,
    out: *mut sr_vasicek,
) -> sr_status {
    unsafe { answer(out, || Vasicek::fit_ols(input(rates, n)?, dt).map(Into::into)) }
}
