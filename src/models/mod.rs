//! The models, and the traits for what they share.

mod affine;
mod batch;
mod bdfs;
pub mod bonds;
pub mod cir;
mod ckls;
pub mod diffusion;
mod dothan;
pub mod gaussian;
mod hull_white;
pub mod laws;
mod merton;
pub mod moments;
mod spot;
mod vasicek;

pub use affine::{Affine, AffineTerms};
pub use bdfs::{Bdfs, BdfsParameters, BdfsState};
pub use bonds::{BondPricing, Coefficients};
pub use cir::Cir;
pub use ckls::Ckls;
pub use diffusion::{Diffusion, LocalTerms};
pub use dothan::Dothan;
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
    #[inline]
    fn non_negative(&self) -> bool {
        false
    }

    #[inline]
    fn check_rate(&self, r: f64) -> Result<f64> {
        check::finite(r, Error::BadRate)?;
        if self.non_negative() { check::non_negative(r, Error::NegativeRate) } else { Ok(r) }
    }
}

/// Below this maturity, dividing by it would lose digits, and the yield is the short rate.
const SHORTEST_YIELD: f64 = 1e-200;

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
