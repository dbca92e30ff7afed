//! The ranges of what both extrapolations take.

use crate::check;
use crate::error::{Error, Result};
use crate::math::ln_1p;

pub const LEAST_ALPHA: f64 = 1e-6;
pub const GREATEST_ALPHA: f64 = 100.0;

/// ω, the continuous form of an annually compounded UFR. The range refuses one that is given in percent.
pub fn omega(ufr: f64) -> Result<f64> {
    check::require((-0.5..=0.5).contains(&ufr), Error::BadUfr).map(|()| ln_1p(ufr))
}

pub fn alpha(alpha: f64) -> Result<f64> {
    check::require((LEAST_ALPHA..=GREATEST_ALPHA).contains(&alpha), Error::BadAlpha).map(|()| alpha)
}

/// The range refuses one that is given in basis points.
pub fn adjustment(spread: f64) -> Result<f64> {
    check::require(spread.abs() <= 0.5, Error::BadAdjustment).map(|()| spread)
}
