// Bonds whose logarithm is a line in the short rate.

use super::Model;
use crate::error::Result;
use crate::ffi::results::sr_coefficients;
use crate::pricing::bonds::BondPricing;

/// MODEL: the coefficients of the bond price `exp(log_a - b * r)`.
pub fn coefficients(model: Model, tau: f64) -> Result<sr_coefficients> {
    model.coefficients(tau).map(Into::into)
}
