// Estimation of a model of positive rates, by its struct's `estimator`.

use super::sr_model;
use crate::ffi::fit::{ShiftedRates, estimate};
use crate::ffi::fit_records::{sr_fit, sr_fit_options, sr_flagged_fit};
use crate::ffi::memory::answer_with;
use crate::ffi::sr_status;

/// Estimates MODEL for the rates plus `shift`, which must all be positive. Otherwise as `sr_vasicek_fit`.
pub unsafe fn fit(rates: ShiftedRates, method: u32, out: *mut sr_fit) -> sr_status {
    let (flagged, outcome) = unsafe { estimate(sr_model::estimator, rates, method, core::ptr::null()) };
    unsafe { answer_with(out, flagged.fit, outcome.and(flagged.check_flags(false))) }
}

/// `sr_model_fit` with options and flags, as for `sr_vasicek_fit_with`.
pub unsafe fn fit_with(
    rates: ShiftedRates,
    method: u32,
    options: *const sr_fit_options,
    out: *mut sr_flagged_fit,
) -> sr_status {
    let (flagged, outcome) = unsafe { estimate(sr_model::estimator, rates, method, options) };
    unsafe { answer_with(out, flagged, outcome) }
}
