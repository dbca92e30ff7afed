use super::{Model, sr_model};
use crate::error::Result;
use crate::ffi::memory::{answer, read};
use crate::ffi::sr_status;

type Change<'a> = &'a dyn Fn(Model) -> Result<Model>;

/// A failure in place must not cost the caller the model.
unsafe fn convert(model: *const sr_model, out: *mut sr_model, by: Change) -> sr_status {
    match unsafe { read(model) }.and_then(by) {
        Err(error) if core::ptr::eq(model, out) => error.code(),
        result => unsafe { answer(out, || result.map(Into::into)) },
    }
}

/// MODEL: the pricing model for real-world parameters and a market price of risk. `out` may be `model`.
pub unsafe fn to_risk_neutral(model: *const sr_model, risk_price: f64, out: *mut sr_model) -> sr_status {
    unsafe { convert(model, out, &|model| model.to_risk_neutral(risk_price)) }
}

/// The inverse of `sr_model_to_risk_neutral`.
pub unsafe fn to_real_world(model: *const sr_model, risk_price: f64, out: *mut sr_model) -> sr_status {
    unsafe { convert(model, out, &|model| model.to_real_world(risk_price)) }
}
