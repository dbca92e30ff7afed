//! Vasicek: dr = κ(θ − r)dt + σ dW.
//!
//! B = (1 − e^(−κτ))/κ and ln A = −θ(τ − B) + ½σ²∫B².

use super::bonds::{BondPricing, ClosedForm, Curves, Line};
use super::gaussian::{self, CurvePoint, GaussianTerms};
use super::laws::{Distribution, Gaussian, Mean, Transition, TransitionLaw};
use super::moments::{LinearDrift, MeanReverting, Moments, Stationary, reverting_mean};
use super::{GaussianModel, RateDomain, accessors, check_parameters};
use crate::math::decay::Decay;
use crate::math::simd::Lanes;
use crate::math::{sqrt, square};
use crate::{Error, Result, check};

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

#[derive(Clone, Copy)]
struct VasicekCurves {
    model: Vasicek,
    /// Read only where κτ is not near 0.
    sigma_over_kappa: f64,
}

impl VasicekCurves {
    /// θ·lost + r·kept − convexity. A negative κ makes both weights huge, so then it pivots on θ.
    #[inline(always)]
    fn blend<L: Lanes>(&self, lost: L, kept: L, convexity: L) -> Line<L> {
        let theta = L::splat(self.model.theta);
        if self.model.kappa >= 0.0 {
            return Line::new(theta * lost - convexity, kept);
        }
        let growing = L::splat(2.0).less(kept);
        let level = L::select(growing, theta, theta * lost) - convexity;
        Line { level, slope: kept, anchor: L::select(growing, theta, L::splat(0.0)) }
    }
}

impl Curves for VasicekCurves {
    #[inline(always)]
    fn yield_line<L: Lanes>(&self, tau: L) -> Line<L> {
        let decay = Decay::new(tau * self.model.kappa);
        let scale = L::select(decay.near_zero, tau * self.model.sigma, L::splat(self.sigma_over_kappa));
        self.blend(decay.mean_lost, decay.mean_kept, scale * decay.mean_lost_squared * scale * 0.5)
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, tau: L) -> Line<L> {
        let decay = Decay::new(tau * self.model.kappa);
        let near = tau * decay.mean_kept * self.model.sigma;
        let sigma_b = L::select(decay.near_zero, near, decay.lost * self.sigma_over_kappa);
        self.blend(decay.lost, decay.kept, sigma_b * sigma_b * 0.5)
    }
}

impl ClosedForm for Vasicek {
    #[inline(always)]
    fn curves(&self) -> impl Curves {
        VasicekCurves { model: *self, sigma_over_kappa: self.sigma / self.kappa }
    }
}

impl MeanReverting for Vasicek {
    fn long_yield(&self) -> Result<f64> {
        check::require(self.kappa > 0.0, Error::NoLongYield)?;
        check::result(self.theta - 0.5 * square(self.sigma / self.kappa))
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
        self.gaussian_variance(tau)
    }
}

impl gaussian::Gaussian for Vasicek {
    fn gaussian_terms(&self, _: f64) -> GaussianTerms {
        GaussianTerms { inflow: self.kappa * self.theta, kappa: self.kappa, sigma: self.sigma }
    }

    fn curve_point(&self, r: f64, tau: f64) -> CurvePoint {
        CurvePoint::of(self, r, tau)
    }
}

impl GaussianModel for Vasicek {
    fn volatility(&self) -> f64 {
        self.sigma
    }
}

impl TransitionLaw for Vasicek {
    fn transition_law(&self, r: f64, tau: f64) -> impl Distribution {
        Gaussian::after(reverting_mean(self.kappa, self.theta, r, tau), self.kappa, self.sigma, tau)
    }
}

impl Stationary for Vasicek {
    fn stationary_law(&self) -> impl Distribution {
        Gaussian { mean: Mean::at(self.theta), spread: self.sigma / sqrt(2.0 * self.kappa) }
    }

    fn level(&self) -> f64 {
        self.theta
    }

    fn unchecked_stationary_variance(&self) -> f64 {
        self.sigma / self.kappa * self.sigma * 0.5
    }
}

impl Moments for Vasicek {}
impl BondPricing for Vasicek {}
impl Transition for Vasicek {}
