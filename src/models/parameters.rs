//! Checks and accessors for the parameters that several models have.

use crate::check;
use crate::error::{Error, Result};
use crate::float::Float;
use crate::math::cold_path;

/// The rules for κ, θ and σ that all models with a drift κ(θ − r) share. Returns σ without a sign.
#[inline]
pub fn check_parameters<R: Float>(kappa: R, theta: R, sigma: R) -> Result<R> {
    check::finite(kappa, Error::BadKappa)?;
    check::finite(theta, Error::BadTheta)?;
    check::non_negative(sigma, Error::BadSigma)
}

/// Compares signs, as the product κθ can underflow to zero.
#[inline]
pub fn check_drift_at_zero<R: Float>(kappa: R, theta: R) -> Result<()> {
    let have_one_sign = (kappa.bits() ^ theta.bits()) & R::SIGN_BIT == 0;
    if have_one_sign {
        return Ok(());
    }
    cold_path();
    let is_zero = |x: R| x.bits() & !R::SIGN_BIT == 0;
    check::require(is_zero(kappa) || is_zero(theta), Error::NegativeDrift)
}

/// Writes a read accessor for each parameter.
macro_rules! accessors {
    (in $float:ident: $($(#[$doc:meta])* $name:ident),* $(,)?) => {$(
        $(#[$doc])*
        pub const fn $name(&self) -> $float {
            self.$name
        }
    )*};
    ($($parameters:tt)*) => {
        accessors!(in f64: $($parameters)*);
    };
}
pub(crate) use accessors;
