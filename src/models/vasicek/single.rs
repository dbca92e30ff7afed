//! Vasicek in single precision.

use super::curves::VasicekCurves;
use crate::engines::single::SimulateF32;
use crate::error::Result;
use crate::math::simd::Lanes;
use crate::models::parameters::{accessors, check_parameters};
use crate::pricing::bonds::BondPricing;
use crate::process::euler::{SingleEuler, SingleTerms};
use crate::process::mean::reverting_mean;
use crate::process::ornstein_uhlenbeck::variance_after;
use crate::traits::bonds::{ClosedForm, Line};
use crate::traits::domain::RateDomain;
use crate::traits::moments::{LinearDrift, Moments};

/// [`Vasicek`](crate::Vasicek) in single precision: bonds, moments and Euler paths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VasicekF32 {
    kappa: f32,
    theta: f32,
    sigma: f32,
}

impl VasicekF32 {
    /// A model with finite parameters and σ ≥ 0.
    #[inline]
    pub fn new(kappa: f32, theta: f32, sigma: f32) -> Result<Self> {
        let sigma = check_parameters(kappa, theta, sigma)?;
        Ok(Self { kappa, theta, sigma })
    }

    accessors! {
        in f32:
        /// The speed of mean reversion κ.
        kappa,
        /// The long-run level θ.
        theta,
        /// The volatility σ.
        sigma,
    }
}

impl RateDomain<f32> for VasicekF32 {}

impl ClosedForm<f32> for VasicekF32 {
    type Constants = VasicekCurves<f32>;

    #[inline(always)]
    fn constants(&self) -> Self::Constants {
        VasicekCurves::new(self.kappa, self.theta, self.sigma)
    }

    #[inline(always)]
    fn yield_line<L: Lanes<f32>>(&self, curves: &Self::Constants, tau: L) -> Line<L> {
        curves.yield_line(tau)
    }

    #[inline(always)]
    fn forward_line<L: Lanes<f32>>(&self, curves: &Self::Constants, tau: L) -> Line<L> {
        curves.forward_line(tau)
    }
}

impl LinearDrift<f32> for VasicekF32 {
    fn speed(&self) -> f32 {
        self.kappa
    }

    fn unchecked_mean(&self, r: f32, tau: f32) -> f32 {
        reverting_mean(self.kappa, self.theta, r, tau).value()
    }

    fn unchecked_variance(&self, _: f32, tau: f32) -> f32 {
        variance_after(self.kappa, self.sigma, tau)
    }
}

impl SingleEuler for VasicekF32 {
    #[inline]
    fn terms(&self) -> SingleTerms {
        SingleTerms { kappa: self.kappa, theta: self.theta, sigma: self.sigma, is_square_root: false }
    }
}

impl BondPricing<f32> for VasicekF32 {}
impl Moments<f32> for VasicekF32 {}
impl SimulateF32 for VasicekF32 {}
