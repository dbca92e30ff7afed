use super::{Model, Real};
use crate::error::Result;
use crate::ffi::memory::{Batch, batch_output};
use crate::pricing::bonds::BondPricing;

/// `sr_model_zcb` for `n` maturities, with the same bits.
pub unsafe fn zcb_batch(model: Model, r: Real, taus: Batch<Real>, out: *mut Real) -> Result<()> {
    model.zcb_batch(r, taus, unsafe { batch_output(out, &model, taus)? })
}

/// `sr_model_zcb` for `n` short rates, with the same bits.
pub unsafe fn zcb_batch_rates(model: Model, rates: Batch<Real>, tau: Real, out: *mut Real) -> Result<()> {
    model.zcb_batch_rates(rates, tau, unsafe { batch_output(out, &model, rates)? })
}

/// `sr_model_yield` for `n` maturities, with the same bits.
pub unsafe fn yield_batch(model: Model, r: Real, taus: Batch<Real>, out: *mut Real) -> Result<()> {
    model.zero_yield_batch(r, taus, unsafe { batch_output(out, &model, taus)? })
}

/// `sr_model_yield` for `n` short rates, with the same bits.
pub unsafe fn yield_batch_rates(model: Model, rates: Batch<Real>, tau: Real, out: *mut Real) -> Result<()> {
    model.zero_yield_batch_rates(rates, tau, unsafe { batch_output(out, &model, rates)? })
}

/// `sr_model_forward` for `n` maturities, with the same bits.
pub unsafe fn forward_batch(model: Model, r: Real, taus: Batch<Real>, out: *mut Real) -> Result<()> {
    model.forward_batch(r, taus, unsafe { batch_output(out, &model, taus)? })
}

/// `sr_model_forward` for `n` short rates, with the same bits.
pub unsafe fn forward_batch_rates(model: Model, rates: Batch<Real>, tau: Real, out: *mut Real) -> Result<()> {
    model.forward_batch_rates(rates, tau, unsafe { batch_output(out, &model, rates)? })
}
