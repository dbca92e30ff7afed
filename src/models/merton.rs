//! Merton: dr = μ dt + σ dW.
//!
//! B = τ and ln A = −μτ²/2 + σ²τ³/6.

use super::bonds::{BondPricing, ClosedForm, Curves, Line};
use super::gaussian::{self, CurvePoint, GaussianTerms};
use super::laws::{Distribution, Gaussian, Mean, Transition, TransitionLaw};
use super::moments::{LinearDrift, Moments};
use super::{GaussianModel, RateDomain, accessors};
use crate::math::simd::Lanes;
use crate::{Error, Result, check};

/// Merton's model, dr = μ dt + σ dW. (Some texts give this name to [`Dothan`](crate::Dothan).)
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Merton {
    mu: f64,
    sigma: f64,
}

impl Merton {
    /// A model with finite parameters and σ ≥ 0.
    pub fn new(mu: f64, sigma: f64) -> Result<Self> {
        Ok(Self {
            mu: check::finite(mu, Error::BadDrift)?,
            sigma: check::non_negative(sigma, Error::BadSigma)?,
        })
    }

    accessors! {
        /// The drift μ.
        mu,
        /// The volatility σ.
        sigma,
    }
}

impl RateDomain for Merton {}

impl Curves for Merton {
    #[inline(always)]
    fn yield_line<L: Lanes>(&self, tau: L) -> Line<L> {
        let spread = tau * self.sigma;
        Line::new(tau * (0.5 * self.mu) - spread * spread * (1.0 / 6.0), L::splat(1.0))
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, tau: L) -> Line<L> {
        let spread = tau * self.sigma;
        Line::new(tau * self.mu - spread * spread * 0.5, L::splat(1.0))
    }
}

impl ClosedForm for Merton {
    fn curves(&self) -> impl Curves {
        *self
    }
}

impl LinearDrift for Merton {
    fn speed(&self) -> f64 {
        0.0
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        r + self.mu * tau
    }

    fn unchecked_variance(&self, _: f64, tau: f64) -> f64 {
        self.sigma * tau * self.sigma
    }
}

impl TransitionLaw for Merton {
    fn transition_law(&self, r: f64, tau: f64) -> impl Distribution {
        Gaussian::after(Mean { anchor: r, offset: self.mu * tau }, 0.0, self.sigma, tau)
    }
}

impl gaussian::Gaussian for Merton {
    fn gaussian_terms(&self, _: f64) -> GaussianTerms {
        GaussianTerms { inflow: self.mu, kappa: 0.0, sigma: self.sigma }
    }

    fn curve_point(&self, r: f64, tau: f64) -> CurvePoint {
        CurvePoint::of(self, r, tau)
    }
}

impl GaussianModel for Merton {
    fn volatility(&self) -> f64 {
        self.sigma
    }
}

impl BondPricing for Merton {}
impl Moments for Merton {}
impl Transition for Merton {}
