//! Dothan: dr = a·r dt + σ·r dW, so the rate is lognormal.

use super::diffusion::{LocalTerms, OneFactor};
use super::laws::{Distribution, Lognormal, Transition, TransitionLaw};
use super::moments::{LinearDrift, Moments};
use super::{RateDomain, accessors};
use crate::math::decay::{decay, decay_factor};
use crate::math::sqrt;
use crate::{Error, Result, check};

/// The Dothan model, dr = a·r dt + σ·r dW, for r ≥ 0. Some texts call it Merton's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dothan {
    a: f64,
    sigma: f64,
}

impl Dothan {
    /// A model with finite parameters and σ ≥ 0.
    pub fn new(a: f64, sigma: f64) -> Result<Self> {
        Ok(Self {
            a: check::finite(a, Error::BadDrift)?,
            sigma: check::non_negative(sigma, Error::BadSigma)?,
        })
    }

    accessors! {
        /// The growth rate a.
        a,
        /// The proportional volatility σ.
        sigma,
    }
}

impl RateDomain for Dothan {
    fn non_negative(&self) -> bool {
        true
    }
}

impl OneFactor for Dothan {
    fn local(&self, _: f64, r: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(self.a * r, self.sigma * r))
    }
}

impl LinearDrift for Dothan {
    fn speed(&self) -> f64 {
        -self.a
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        r * decay_factor(-self.a, tau)
    }

    fn unchecked_variance(&self, r: f64, tau: f64) -> f64 {
        let mean = self.unchecked_mean(r, tau);
        mean * decay(-self.sigma * tau * self.sigma).lost.abs() * mean
    }
}

impl TransitionLaw for Dothan {
    fn transition_law(&self, r: f64, tau: f64) -> impl Distribution {
        Lognormal { mean: self.unchecked_mean(r, tau), spread: self.sigma * sqrt(tau) }
    }
}

impl Moments for Dothan {}
impl Transition for Dothan {}
