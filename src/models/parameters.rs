//! Checks and accessors for the parameters that several models have.

use crate::check;
use crate::error::{Error, Result};

/// The rules for κ, θ and σ that all models with a drift κ(θ − r) share. Returns σ without a sign.
#[inline]
pub fn check_parameters(kappa: f64, theta: f64, sigma: f64) -> Result<f64> {
    check::finite(kappa, Error::BadKappa)?;
    check::finite(theta, Error::BadTheta)?;
    check::non_negative(sigma, Error::BadSigma)
}

/// Compares signs, as the product κθ can underflow to zero.
#[inline]
pub fn check_drift_at_zero(kappa: f64, theta: f64) -> Result<()> {
    check::require(kappa == 0.0 || theta == 0.0 || (kappa < 0.0) == (theta < 0.0), Error::NegativeDrift)
}

/// Writes a read accessor for each parameter.
macro_rules! accessors {
    ($($(#[$doc:meta])* $name:ident),* $(,)?) => {$(
        $(#[$doc])*
        pub const fn $name(&self) -> f64 {
            self.$name
        }
    )*};
}
pub(crate) use accessors;
