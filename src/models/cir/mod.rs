//! Cox-Ingersoll-Ross: dr = κ(θ − r)dt + σ√r dW.

pub mod curves;

use super::bonds::{BondPricing, ClosedForm, Curves};
use super::laws::{ChiSquared, Distribution, Mean, Transition, TransitionLaw};
use super::moments::{LinearDrift, MeanReverting, Moments, Stationary, reverting_mean};
use super::{RateDomain, accessors, check_drift_at_zero, check_parameters};
use crate::math::decay::{decay, decay_factor, decay_integral};
use crate::math::square;
use crate::{Error, Result, check};
use curves::CirCurves;

/// The Cox-Ingersoll-Ross model, dr = κ(θ − r)dt + σ√r dW, for r ≥ 0. The Feller condition need not hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cir {
    kappa: f64,
    theta: f64,
    sigma: f64,
}

impl Cir {
    /// A model with finite parameters, σ ≥ 0 and κθ ≥ 0.
    pub fn new(kappa: f64, theta: f64, sigma: f64) -> Result<Self> {
        let sigma = check_parameters(kappa, theta, sigma)?;
        check_drift_at_zero(kappa, theta)?;
        Ok(Self { kappa, theta, sigma })
    }

    accessors! {
        /// The speed of mean reversion κ.
        kappa,
        /// The long-run level θ.
        theta,
        /// The volatility coefficient σ.
        sigma,
    }

    /// Whether 2κθ ≥ σ², so that a positive rate never reaches zero.
    pub fn feller(&self) -> bool {
        self.sigma == 0.0 || self.shape() >= 1.0
    }

    /// 2κθ/σ², half the degrees of freedom.
    pub(crate) fn shape(&self) -> f64 {
        let (drift, noise) = (2.0 * self.kappa * self.theta, square(self.sigma));
        if noise.is_normal() && drift.is_normal() {
            drift / noise
        } else if self.kappa == 0.0 || self.theta == 0.0 {
            0.0
        } else {
            2.0 * (self.kappa / self.sigma) * (self.theta / self.sigma)
        }
    }

    /// The law with this mean, of which `remembered` is owed to today's rate, and the scale σ²·`span`/2.
    #[inline]
    pub(crate) fn law(&self, mean: Mean, remembered: f64, span: f64) -> ChiSquared {
        let scale = 0.5 * self.sigma * span * self.sigma;
        ChiSquared { shape: self.shape(), shift: remembered / scale, scale, mean }
    }

    /// The pricing model for these real-world parameters and a market price of risk π√r/σ:
    /// κ* = κ + π and θ* = κθ/κ*.
    pub fn to_risk_neutral(&self, risk_price: f64) -> Result<Self> {
        if check::finite(risk_price, Error::BadRiskPrice)? == 0.0 {
            return Ok(*self);
        }
        let kappa = check::result(self.kappa + risk_price)?;
        if self.kappa == 0.0 || self.theta == 0.0 {
            return Ok(Self { kappa, theta: 0.0, ..*self });
        }
        check::require(kappa != 0.0, Error::NoMeanLevel)?;
        Ok(Self { kappa, theta: check::result(self.theta * (self.kappa / kappa))?, ..*self })
    }

    /// The inverse of [`to_risk_neutral`](Self::to_risk_neutral).
    pub fn to_real_world(&self, risk_price: f64) -> Result<Self> {
        self.to_risk_neutral(-risk_price)
    }
}

impl RateDomain for Cir {
    #[inline]
    fn non_negative(&self) -> bool {
        true
    }
}

impl ClosedForm for Cir {
    #[inline(always)]
    fn curves(&self) -> impl Curves {
        CirCurves::new(self)
    }
}

impl MeanReverting for Cir {
    fn long_yield(&self) -> Result<f64> {
        check::require(self.kappa > 0.0 || self.sigma > 0.0, Error::NoLongYield)?;
        let CirCurves { h, p, level } = CirCurves::new(self);
        check::result(if h < 0.0 { level.abs() * (1.0 - p) / p } else { level.abs() })
    }
}

impl LinearDrift for Cir {
    fn speed(&self) -> f64 {
        self.kappa
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        reverting_mean(self.kappa, self.theta, r, tau).value()
    }

    fn unchecked_variance(&self, r: f64, tau: f64) -> f64 {
        let rate = r * decay_factor(self.kappa, tau) + 0.5 * self.theta * decay(self.kappa * tau).lost;
        self.sigma * decay_integral(self.kappa, tau) * (self.sigma * rate)
    }
}

impl TransitionLaw for Cir {
    fn transition_law(&self, r: f64, tau: f64) -> impl Distribution {
        let mean = reverting_mean(self.kappa, self.theta, r, tau);
        self.law(mean, r * decay_factor(self.kappa, tau), decay_integral(self.kappa, tau))
    }
}

impl Stationary for Cir {
    fn stationary_law(&self) -> impl Distribution {
        self.law(Mean::at(self.theta), 0.0, 1.0 / self.kappa)
    }

    fn level(&self) -> f64 {
        self.theta
    }

    fn unchecked_stationary_variance(&self) -> f64 {
        self.sigma / self.kappa * (self.sigma * self.theta) * 0.5
    }
}

impl Moments for Cir {}
impl BondPricing for Cir {}
impl Transition for Cir {}
