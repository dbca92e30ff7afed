//! Chan-Karolyi-Longstaff-Sanders: dr = κ(θ − r)dt + σ r^γ dW.

use super::diffusion::{LocalTerms, OneFactor};
use super::gaussian::{Gaussian, GaussianTerms};
use super::moments::{LinearDrift, Moments, reverting_mean};
use super::{RateDomain, accessors, check_drift_at_zero, check_parameters};
use crate::math::decay::{decay_factor, decay_integral};
use crate::math::log::power;
use crate::math::{Extremes, square};
use crate::{Cir, Error, Result, Vasicek, check};

/// The CKLS model, dr = κ(θ − r)dt + σ r^γ dW. It is Vasicek at γ = 0 and CIR at γ = ½.
///
/// The mean has a closed form for γ ≤ 1. Above 1 the diffusion term is a strict local martingale, and the
/// true mean lies below the textbook formula. The variance has one for γ = 0, ½ and 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ckls {
    kappa: f64,
    theta: f64,
    sigma: f64,
    gamma: f64,
}

impl Ckls {
    /// A model with finite parameters, σ ≥ 0 and γ ≥ 0. If γ > 0 then κθ ≥ 0, and rates are at least 0.
    pub fn new(kappa: f64, theta: f64, sigma: f64, gamma: f64) -> Result<Self> {
        let sigma = check_parameters(kappa, theta, sigma)?;
        let gamma = check::non_negative(gamma, Error::BadGamma)?;
        if gamma > 0.0 {
            check_drift_at_zero(kappa, theta)?;
        }
        Ok(Self { kappa, theta, sigma, gamma })
    }

    accessors! {
        /// The speed of mean reversion κ.
        kappa,
        /// The level θ.
        theta,
        /// The volatility coefficient σ.
        sigma,
        /// The elasticity γ.
        gamma,
    }

    /// σ²∫e^(−(2κ − σ²)(τ − s))·mean(s)² ds, for γ = 1.
    fn proportional_variance(&self, r: f64, tau: f64) -> f64 {
        let Self { kappa, theta, sigma, .. } = *self;
        let fading = 2.0 * kappa - sigma * sigma;
        let overlap =
            |rate: f64| decay_factor(rate.smaller(fading), tau) * decay_integral((rate - fading).abs(), tau);
        let sum = square(theta) * overlap(0.0)
            + 2.0 * theta * (r - theta) * overlap(kappa)
            + square(r - theta) * overlap(2.0 * kappa);
        (sigma * sum * sigma).abs()
    }
}

impl RateDomain for Ckls {
    fn non_negative(&self) -> bool {
        self.gamma > 0.0
    }
}

impl OneFactor for Ckls {
    fn local(&self, _: f64, r: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(self.kappa * (self.theta - r), self.sigma * power(r, self.gamma)))
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        if self.gamma == 0.0 { Some(self) } else { None }
    }
}

/// At γ = 0.
impl Gaussian for Ckls {
    fn gaussian_terms(&self, _: f64) -> GaussianTerms {
        GaussianTerms { inflow: self.kappa * self.theta, kappa: self.kappa, sigma: self.sigma }
    }
}

impl LinearDrift for Ckls {
    fn speed(&self) -> f64 {
        self.kappa
    }

    fn check_closed_form(&self, order: u32) -> Result<()> {
        let known = if order == 1 { self.gamma <= 1.0 } else { [0.0, 0.5, 1.0].contains(&self.gamma) };
        check::require(known, Error::NoClosedForm)
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        reverting_mean(self.kappa, self.theta, r, tau).value()
    }

    fn unchecked_variance(&self, r: f64, tau: f64) -> f64 {
        let Self { kappa, theta, sigma, gamma } = *self;
        match gamma {
            0.0 => {
                Vasicek::new(kappa, theta, sigma).map_or(f64::NAN, |model| model.unchecked_variance(r, tau))
            }
            0.5 => Cir::new(kappa, theta, sigma).map_or(f64::NAN, |model| model.unchecked_variance(r, tau)),
            _ => self.proportional_variance(r, tau),
        }
    }
}

impl Moments for Ckls {}
