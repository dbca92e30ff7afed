//! Black-Karasinski with a shift: d ln(r + shift) = (ϑ(t) − κ ln(r + shift))dt + σ dW, with ϑ fitted to a curve.

mod calibration;
mod paths;

use crate::check;
use crate::curve::Curve;
use crate::engines::pde::trades::fitted::ByFittedPde;
use crate::engines::trades::TradeModel;
use crate::error::{Error, Result};
use crate::pricing::spot::Spot;
use crate::process::fitted_lognormal::{FittedLognormal, LognormalRates};
use crate::traits::domain::RateDomain;

pub use paths::BlackKarasinskiPaths;

/// Rates are found as differences from the floor, so a greater shift would cost digits. The model is Hull-White's to
/// four of them by then.
const GREATEST_SHIFT: f64 = 1000.0;

/// The Black-Karasinski model on a curve, in which the log of r + shift reverts to a mean that fits the curve.
///
/// It has no closed forms. [`today`](Self::today) prices trades by the PDE, and [`paths`](Self::paths) simulates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BlackKarasinski<'a> {
    rates: FittedLognormal<'a>,
}

impl<'a> BlackKarasinski<'a> {
    /// A model with a finite κ, σ ≥ 0, and a shift of at most 1000 either way. Rates stay above −`shift`, so the curve's
    /// forwards must be above that as far as a trade or a path goes.
    pub fn new(kappa: f64, sigma: f64, shift: f64, curve: Curve<'a>) -> Result<Self> {
        let kappa = check::finite(kappa, Error::BadKappa)?;
        let sigma = check::non_negative(sigma, Error::BadSigma)?;
        check::require(shift.abs() <= GREATEST_SHIFT, Error::BadLognormalShift)?;
        Ok(Self { rates: FittedLognormal { kappa, sigma, shift, curve } })
    }

    /// The speed of mean reversion κ.
    pub const fn kappa(&self) -> f64 {
        self.rates.kappa
    }

    /// The proportional volatility σ of r + shift.
    pub const fn sigma(&self) -> f64 {
        self.rates.sigma
    }

    /// What is added to the rate to make it lognormal.
    pub const fn shift(&self) -> f64 {
        self.rates.shift
    }

    /// The curve that the model reprices.
    pub const fn curve(&self) -> Curve<'a> {
        self.rates.curve
    }

    /// The model at the short rate that reprices the curve, which prices trades.
    pub fn today(&self) -> Result<Spot<Self>> {
        Spot::new(*self, self.curve().forward(0.0)?)
    }
}

impl RateDomain for BlackKarasinski<'_> {}

impl LognormalRates for BlackKarasinski<'_> {
    fn process(&self) -> FittedLognormal<'_> {
        self.rates
    }
}

impl TradeModel for BlackKarasinski<'_> {
    type Engine = ByFittedPde;
}
