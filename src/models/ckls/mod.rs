//! Chan-Karolyi-Longstaff-Sanders: dr = κ(θ − r)dt + σ r^γ dW.

mod estimation;

pub use estimation::{CklsMethod, GammaTests};

use super::parameters::{accessors, check_drift_at_zero, check_parameters};
use crate::check;
use crate::engines::pde::stationary::StationaryDensity;
use crate::engines::pde::trades::ByPde;
use crate::engines::pde::{Pde, PdeOptions, bonds};
use crate::engines::simulation::Simulate;
use crate::engines::trades::TradeModel;
use crate::error::{Error, Result};
use crate::math::decay::{decay_factor, decay_integral};
use crate::math::log::power;
use crate::math::{Extremes, square};
use crate::pricing::spot::Spot;
use crate::process::chi_squared::square_root_variance;
use crate::process::euler::{Elastic, Linear, check_euler};
use crate::process::mean::reverting_mean;
use crate::process::passage::Passage;
use crate::process::step::Step;
use crate::stored::Double;
use crate::traits::domain::RateDomain;
use crate::traits::dynamics::Dynamics;
use crate::traits::moments::{LinearDrift, Moments};
use crate::traits::one_factor::{CurvePoint, Gaussian, GaussianTerms, LocalTerms, OneFactor};
use crate::traits::steps::{Scheme, Stepper, start_from_rate};
use crate::traits::tile::{FactorValues, Tile};
use crate::traits::time_grid::TimeGrid;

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

    /// The price of a zero-coupon bond that pays 1, by the PDE.
    pub fn zcb(&self, r: f64, tau: f64, options: &PdeOptions, workspace: &mut [Double]) -> Result<f64> {
        bonds::zcb(self, r, tau, options, workspace)
    }

    /// The continuously compounded yield, by the PDE.
    pub fn zero_yield(
        &self,
        r: f64,
        tau: f64,
        options: &PdeOptions,
        workspace: &mut [Double],
    ) -> Result<f64> {
        bonds::zero_yield(self, r, tau, options, workspace)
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

    /// The model at today's short rate, which prices trades.
    pub fn at_rate(self, r: f64) -> Result<Spot<Self>> {
        Spot::new(self, r)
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

    fn curve_point(&self, r: f64, tau: f64) -> CurvePoint {
        Passage::until(self, tau).curve_point(r)
    }
}

impl LinearDrift for Ckls {
    fn speed(&self) -> f64 {
        self.kappa
    }

    fn has_mean_formula(&self) -> bool {
        self.gamma <= 1.0
    }

    fn has_variance_formula(&self) -> bool {
        [0.0, 0.5, 1.0].contains(&self.gamma)
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        reverting_mean(self.kappa, self.theta, r, tau).value()
    }

    fn unchecked_variance(&self, r: f64, tau: f64) -> f64 {
        match self.gamma {
            0.0 => self.gaussian_terms(0.0).variance_after(tau),
            0.5 => square_root_variance(self.kappa, self.theta, self.sigma, r, tau),
            _ => self.proportional_variance(r, tau),
        }
    }
}

impl Stepper for Ckls {
    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        start_from_rate(self, given)
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        check_euler(scheme, grid, self.kappa)
    }

    fn advance(&self, _: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let Self { kappa, theta, sigma, gamma } = *self;
        let linear = Linear::euler(kappa * theta, kappa, sigma, dt);
        if gamma == 0.0 { linear.apply(tile) } else { Elastic { linear, gamma }.apply(tile) }
    }
}

impl Dynamics for Ckls {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[6.0, self.kappa, self.theta, self.sigma, self.gamma]);
    }
}

impl Simulate for Ckls {
    type State = f64;
}

impl Moments for Ckls {}
impl Pde for Ckls {}
impl StationaryDensity for Ckls {}

impl TradeModel for Ckls {
    type Engine = ByPde;
}
