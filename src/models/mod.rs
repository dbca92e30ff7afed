//! The models, and the traits for what they share.

mod batch;
pub mod bonds;
pub mod cir;
mod hull_white;
pub mod laws;
mod merton;
pub mod moments;
mod spot;
mod vasicek;

pub use bonds::{BondPricing, Coefficients};
pub use cir::Cir;
pub use hull_white::HullWhite;
pub use laws::{Distribution, Transition};
pub use merton::Merton;
pub use moments::{MeanReverting, Moments};
pub use spot::Spot;
pub use vasicek::Vasicek;

use crate::math::decay::decay_integral;
use crate::{Error, Result, check};

/// The short rates that a model admits.
pub(crate) trait RateDomain {
    const NON_NEGATIVE: bool = false;

    #[inline]
    fn check_rate(r: f64) -> Result<f64> {
        check::finite(r, Error::BadRate)?;
        if Self::NON_NEGATIVE { check::non_negative(r, Error::NegativeRate) } else { Ok(r) }
    }
}

/// A model that is an Ornstein-Uhlenbeck process plus a function of time.
pub(crate) trait GaussianModel: moments::LinearDrift {
    fn volatility(&self) -> f64;

    fn gaussian_variance(&self, tau: f64) -> f64 {
        self.volatility() * decay_integral(2.0 * self.speed(), tau) * self.volatility()
    }
}

/// The rules for κ, θ and σ that all models with a drift κ(θ − r) share. Returns σ without a sign.
#[inline]
fn check_parameters(kappa: f64, theta: f64, sigma: f64) -> Result<f64> {
    check::finite(kappa, Error::BadKappa)?;
    check::finite(theta, Error::BadTheta)?;
    check::non_negative(sigma, Error::BadSigma)
}

/// Compares signs, as the product κθ can underflow to zero.
#[inline]
fn check_drift_at_zero(kappa: f64, theta: f64) -> Result<()> {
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
use accessors;
