//! Merton: dr = μ dt + σ dW.
//!
//! B = τ and ln A = −μτ²/2 + σ²τ³/6.

use super::parameters::accessors;
use crate::check;
use crate::engines::pde::Pde;
use crate::engines::simulation::Simulate;
use crate::error::{Error, Result};
use crate::math::simd::Lanes;
use crate::pricing::bonds::BondPricing;
use crate::process::mean::Mean;
use crate::process::normal_law::Normal;
use crate::process::ornstein_uhlenbeck::OrnsteinUhlenbeck;
use crate::process::stepwise::{GaussianRates, Volatility};
use crate::traits::bonds::{BondGradient, ClosedForm, Gradient, Line};
use crate::traits::domain::RateDomain;
use crate::traits::dynamics::{Dynamics, IntegralRule, ZeroRate};
use crate::traits::law::{Distribution, Law, Transition};
use crate::traits::moments::{LinearDrift, Moments};
use crate::traits::one_factor::{Gaussian, GaussianTerms, LocalTerms, OneFactor};
use crate::traits::steps::{Bookmark, Scheme};
use crate::traits::tile::FactorValues;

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

impl OneFactor for Merton {
    fn local(&self, _: f64, _: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(self.mu, self.sigma))
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        Some(self)
    }
}

impl GaussianRates for Merton {
    fn volatility(&self) -> Volatility<'_> {
        Volatility::constant(0.0, self.sigma)
    }
}

impl OrnsteinUhlenbeck for Merton {
    const HAS_KAPPA: bool = false;

    #[inline]
    fn terms(&self) -> GaussianTerms {
        GaussianTerms { inflow: self.mu, kappa: 0.0, sigma: self.sigma }
    }
}

impl ClosedForm for Merton {
    type Constants = ();

    fn constants(&self) {}

    #[inline(always)]
    fn yield_line<L: Lanes>(&self, (): &(), tau: L) -> Line<L> {
        let spread = tau * self.sigma;
        Line::new(tau * (0.5 * self.mu) - spread * spread * (1.0 / 6.0), L::splat(1.0))
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, (): &(), tau: L) -> Line<L> {
        let spread = tau * self.sigma;
        Line::new(tau * self.mu - spread * spread * 0.5, L::splat(1.0))
    }
}

impl BondGradient for Merton {
    fn log_price_gradient(&self, _: f64, tau: f64) -> Gradient {
        Gradient { kappa: 0.0, theta: -0.5 * tau * tau, sigma: self.sigma * tau * tau * tau / 3.0 }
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

impl Transition for Merton {
    fn transition(&self, r: f64, tau: f64) -> Result<impl Distribution> {
        let r = self.check_rate(r)?;
        let tau = check::time(tau)?;
        let mean = Mean { anchor: r, offset: self.mu * tau };
        Normal { mean, spread: self.terms().spread_after(tau) }.checked()
    }
}

impl Dynamics for Merton {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[3.0, self.mu, self.sigma]);
    }

    fn bond(&self, [r, ..]: FactorValues, tau: f64) -> Result<f64> {
        self.zcb(r, tau)
    }

    fn zero_rate(&self, _: f64, tenor: f64, _: &mut Bookmark) -> Result<ZeroRate> {
        Ok(ZeroRate::of(self, tenor))
    }

    fn integral_rule(&self, scheme: Scheme, _: f64, dt: f64) -> IntegralRule {
        self.terms().integral_rule(scheme, dt)
    }
}

impl Simulate for Merton {
    type State = f64;
}

impl BondPricing for Merton {}
impl Moments for Merton {}
impl Pde for Merton {}
