//! Cox-Ingersoll-Ross: dr = κ(θ − r)dt + σ√r dW.

mod bonds;
mod calibration;
mod curves;
mod estimation;
mod loading;
mod options;
mod real_world;
mod single;
mod step_law;
mod steps;

pub use estimation::CirMethod;
pub use single::CirF32;

use super::parameters::{accessors, check_drift_at_zero, check_parameters};
use crate::check;
use crate::engines::pde::Pde;
use crate::engines::pde::cells::Cell;
use crate::engines::pde::density::look_up;
use crate::engines::pde::stationary::StationaryDensity;
use crate::engines::pde::trades::ByPde;
use crate::engines::trades::TradeModel;
use crate::error::{Error, Result};
use crate::math::decay::{decay_factor, decay_integral};
use crate::math::{sqrt, square};
use crate::pricing::bonds::BondPricing;
use crate::process::chi_squared::{ChiSquared, square_root_variance};
use crate::process::mean::{Mean, reverting_mean};
use crate::stored::Double;
use crate::traits::bonds::{ClosedForm, Quote};
use crate::traits::domain::RateDomain;
use crate::traits::law::{Distribution, Law, Transition};
use crate::traits::moments::{LinearDrift, MeanReverting, Moments};
use crate::traits::one_factor::{LocalTerms, OneFactor};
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
    fn shape(&self) -> f64 {
        let drift = 2.0 * self.kappa * self.theta;
        let noise = square(self.sigma);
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
    fn law(&self, mean: Mean, remembered: f64, span: f64) -> ChiSquared {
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

impl OneFactor for Cir {
    fn local(&self, _: f64, r: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(self.kappa * (self.theta - r), self.sigma * sqrt(r)))
    }

    fn log_bond(&self, r: f64, tau: f64) -> Option<f64> {
        Some(-tau * self.line(Quote::Yield, tau).at(r))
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
        square_root_variance(self.kappa, self.theta, self.sigma, r, tau)
    }
}

impl Transition for Cir {
    fn transition(&self, r: f64, tau: f64) -> Result<impl Distribution> {
        let r = self.check_rate(r)?;
        let tau = check::time(tau)?;
        let mean = reverting_mean(self.kappa, self.theta, r, tau);
        self.law(mean, r * decay_factor(self.kappa, tau), decay_integral(self.kappa, tau)).checked()
    }
}

impl MeanReverting for Cir {
    fn long_yield(&self) -> Result<f64> {
        check::require(self.kappa > 0.0 || self.sigma > 0.0, Error::NoLongYield)?;
        let CirCurves { h, p, level } = self.constants();
        check::result(if h < 0.0 { level.abs() * (1.0 - p) / p } else { level.abs() })
    }

    fn stationary(&self) -> Result<impl Distribution> {
        self.check_stationary()?;
        self.law(Mean::at(self.theta), 0.0, 1.0 / self.kappa).checked()
    }

    fn stationary_mean(&self) -> Result<f64> {
        self.check_stationary()?;
        Ok(self.theta)
    }

    fn stationary_variance(&self) -> Result<f64> {
        self.check_stationary()?;
        check::result(self.sigma / self.kappa * (self.sigma * self.theta) * 0.5)
    }
}

impl Pde for Cir {
    fn fokker_planck(&self, r: f64, tau: f64, workspace: &mut [Double], out: &mut [Cell]) -> Result<()> {
        look_up(self, r, tau, workspace, out)
    }
}

impl BondPricing for Cir {}
impl Moments for Cir {}
impl StationaryDensity for Cir {}

impl TradeModel for Cir {
    type Engine = ByPde;
}
