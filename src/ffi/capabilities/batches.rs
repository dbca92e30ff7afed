use super::Model;
use crate::error::Result;
use crate::ffi::memory::batch_output;
use crate::pricing::bonds::BondPricing;
use crate::stored::Double;

/// `sr_model_zcb` for `n` maturities, with the same bits.
pub unsafe fn zcb_batch(model: Model, r: f64, taus: &[Double], out: *mut f64) -> Result<()> {
    model.zcb_batch(r, taus, unsafe { batch_output(out, &model, taus)? })
}

/// `sr_model_zcb` for `n` short rates, with the same bits.
pub unsafe fn zcb_batch_rates(model: Model, rates: &[Double], tau: f64, out: *mut f64) -> Result<()> {
    model.zcb_batch_rates(rates, tau, unsafe { batch_output(out, &model, rates)? })
}

/// `sr_model_yield` for `n` maturities, with the same bits.
pub unsafe fn yield_batch(model: Model, r: f64, taus: &[Double], out: *mut f64) -> Result<()> {
    model.zero_yield_batch(r, taus, unsafe { batch_output(out, &model, taus)? })
}

/// `sr_model_yield` for `n` short rates, with the same bits.
pub unsafe fn yield_batch_rates(model: Model, rates: &[Double], tau: f64, out: *mut f64) -> Result<()> {
    model.zero_yield_batch_rates(rates, tau, unsafe { batch_output(out, &model, rates)? })
}

/// `sr_model_forward` for `n` maturities, with the same bits.
pub unsafe fn forward_batch(model: Model, r: f64, taus: &[Double], out: *mut f64) -> Result<()> {
    model.forward_batch(r, taus, unsafe { batch_output(out, &model, taus)? })
}

/// `sr_model_forward` for `n` short rates, with the same bits.
pub unsafe fn forward_batch_rates(model: Model, rates: &[Double], tau: f64, out: *mut f64) -> Result<()> {
    model.forward_batch_rates(rates, tau, unsafe { batch_output(out, &model, rates)? })
}
