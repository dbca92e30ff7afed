//! European options in closed form. They need the law of the short rate at expiry, under that date's forward
//! measure.

use super::bonds::{BondGradient, ClosedForm};
use super::law::PricingLaw;
use crate::check;
use crate::error::{Error, Result};

pub(crate) trait ClosedOptions: ClosedForm + BondGradient {
    type Law: PricingLaw;

    /// Its mean, from its origin, is the instantaneous forward rate.
    fn forward_law(&self, r: f64, expiry: f64) -> Self::Law;

    /// The short rate at which that law's variable is 0.
    fn law_origin(&self, _expiry: f64) -> f64 {
        0.0
    }

    /// The forward law, given b = B(expiry), for options on bonds: a Gaussian law's mean is left at 0, as only
    /// deviations from it matter.
    fn centred_law(&self, r: f64, expiry: f64, b: f64) -> Self::Law;

    /// B for a bond with `tau` to run, on any date.
    fn loading(&self, tau: f64) -> f64;

    /// Why an option whose last payment is at `maturity` is not a finite number.
    #[inline(always)]
    fn option_failure(&self, _r: f64, _maturity: f64) -> Error {
        Error::Overflow
    }

    /// What an option's derivatives gain from the change in its chances of exercise.
    fn boundary_terms(&self, r: f64, boundary: &ExerciseBoundary<Self::Law>) -> Sensitivities;
}

/// Where an option on a zero-coupon bond is at the money at expiry.
#[derive(Clone, Copy)]
pub(crate) struct ExerciseBoundary<L> {
    pub law: L,
    /// The critical rate less the forward rate.
    pub deviation: f64,
    pub expiry: f64,
    pub maturity: f64,
    /// B from expiry to maturity.
    pub loading: f64,
    /// Present values of the bond and of the strike.
    pub bond: f64,
    pub strike: f64,
}

/// A price and its derivatives. One for a parameter that the model lacks is 0.
///
/// Hull-White keeps its curve fixed when κ or σ moves, and ϑ(t) fixed when the short rate moves. Where σ is
/// stepwise, all its pieces move by the same amount. CIR++ keeps its curve and x₀, and its shift when the rate moves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sensitivities {
    /// The price.
    pub price: f64,
    /// By the short rate.
    pub delta: f64,
    /// Twice by the short rate.
    pub gamma: f64,
    /// By κ.
    pub kappa: f64,
    /// By θ, or by Merton's μ. This is not time decay.
    pub theta: f64,
    /// By σ.
    pub sigma: f64,
}

impl Sensitivities {
    pub(crate) const ZERO: Self =
        Self { price: 0.0, delta: 0.0, gamma: 0.0, kappa: 0.0, theta: 0.0, sigma: 0.0 };

    pub(crate) fn plus(self, weight: f64, other: Self) -> Self {
        Self {
            price: self.price + weight * other.price,
            delta: self.delta + weight * other.delta,
            gamma: self.gamma + weight * other.gamma,
            kappa: self.kappa + weight * other.kappa,
            theta: self.theta + weight * other.theta,
            sigma: self.sigma + weight * other.sigma,
        }
    }

    pub(crate) fn checked(self) -> Result<Self> {
        let Self { price, delta, gamma, kappa, theta, sigma } = self;
        check::all_finite(&[price, delta, gamma, kappa, theta, sigma], Error::Overflow).map(|()| self)
    }
}
