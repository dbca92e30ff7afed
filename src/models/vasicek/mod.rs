//! Vasicek: dr = κ(θ − r)dt + σ dW.

mod bonds;
mod calibration;
mod curves;
mod estimation;
mod regression;
mod single;

pub use single::VasicekF32;

use super::parameters::{accessors, check_parameters};
use crate::check;
use crate::engines::pde::Pde;
use crate::engines::pde::stationary::StationaryDensity;
use crate::engines::simulation::Simulate;
use crate::error::{Error, Result};
use crate::math::{sqrt, square};
use crate::pricing::bonds::BondPricing;
use crate::process::mean::{Mean, reverting_mean};
use crate::process::normal_law::Normal;
use crate::process::ornstein_uhlenbeck::OrnsteinUhlenbeck;
use crate::process::stepwise::{GaussianRates, Volatility};
use crate::traits::domain::RateDomain;
use crate::traits::dynamics::{Dynamics, IntegralRule, ZeroRate};
use crate::traits::law::{Distribution, Law, Transition};
use crate::traits::moments::{LinearDrift, MeanReverting, Moments};
use crate::traits::one_factor::{Gaussian, GaussianTerms, LocalTerms, OneFactor};
use crate::traits::steps::{Bookmark, Scheme};
use crate::traits::tile::FactorValues;

/// The Vasicek model, dr = κ(θ − r)dt + σ dW. It takes any finite κ, θ and r.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vasicek {
    kappa: f64,
    theta: f64,
    sigma: f64,
}

impl Vasicek {
    /// A model with finite parameters and σ ≥ 0.
    pub fn new(kappa: f64, theta: f64, sigma: f64) -> Result<Self> {
        Ok(Self { kappa, theta, sigma: check_parameters(kappa, theta, sigma)? })
    }

    accessors! {
        /// The speed of mean reversion κ.
        kappa,
        /// The long-run level θ.
        theta,
        /// The volatility σ.
        sigma,
    }

    /// The pricing model for these real-world parameters and a market price of risk λ: θ* = θ − λσ/κ.
    pub fn to_risk_neutral(&self, risk_price: f64) -> Result<Self> {
        if check::finite(risk_price, Error::BadRiskPrice)? == 0.0 || self.sigma == 0.0 {
            return Ok(*self);
        }
        check::require(self.kappa != 0.0, Error::NoMeanLevel)?;
        Ok(Self { theta: check::result(self.theta - risk_price * self.sigma / self.kappa)?, ..*self })
    }

    /// The inverse of [`to_risk_neutral`](Self::to_risk_neutral).
    pub fn to_real_world(&self, risk_price: f64) -> Result<Self> {
        self.to_risk_neutral(-risk_price)
    }
}

impl RateDomain for Vasicek {}

impl OneFactor for Vasicek {
    fn local(&self, _: f64, r: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(self.kappa * (self.theta - r), self.sigma))
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        Some(self)
    }
}

impl GaussianRates for Vasicek {
    fn volatility(&self) -> Volatility<'_> {
        Volatility::constant(self.kappa, self.sigma)
    }
}

impl OrnsteinUhlenbeck for Vasicek {
    #[inline]
    fn terms(&self) -> GaussianTerms {
        GaussianTerms { inflow: self.kappa * self.theta, kappa: self.kappa, sigma: self.sigma }
    }
}

impl LinearDrift for Vasicek {
    fn speed(&self) -> f64 {
        self.kappa
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        reverting_mean(self.kappa, self.theta, r, tau).value()
    }

    fn unchecked_variance(&self, _: f64, tau: f64) -> f64 {
        self.terms().variance_after(tau)
    }
}

impl Transition for Vasicek {
    fn transition(&self, r: f64, tau: f64) -> Result<impl Distribution> {
        let r = self.check_rate(r)?;
        let tau = check::time(tau)?;
        let mean = reverting_mean(self.kappa, self.theta, r, tau);
        Normal { mean, spread: self.terms().spread_after(tau) }.checked()
    }
}

impl MeanReverting for Vasicek {
    fn long_yield(&self) -> Result<f64> {
        check::require(self.kappa > 0.0, Error::NoLongYield)?;
        check::result(self.theta - 0.5 * square(self.sigma / self.kappa))
    }

    fn stationary(&self) -> Result<impl Distribution> {
        self.check_stationary()?;
        Normal { mean: Mean::at(self.theta), spread: self.sigma / sqrt(2.0 * self.kappa) }.checked()
    }

    fn stationary_mean(&self) -> Result<f64> {
        self.check_stationary()?;
        Ok(self.theta)
    }

    fn stationary_variance(&self) -> Result<f64> {
        self.check_stationary()?;
        check::result(self.sigma / self.kappa * self.sigma * 0.5)
    }
}

impl Dynamics for Vasicek {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[1.0, self.kappa, self.theta, self.sigma]);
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

impl Simulate for Vasicek {
    type State = f64;
}

impl BondPricing for Vasicek {}
impl Moments for Vasicek {}
impl Pde for Vasicek {}
impl StationaryDensity for Vasicek {}
