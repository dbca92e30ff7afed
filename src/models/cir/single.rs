//! CIR in single precision.

use super::curves::CirCurves;
use crate::engines::single::SimulateF32;
use crate::error::Result;
use crate::math::simd::Lanes;
use crate::models::parameters::{accessors, check_drift_at_zero, check_parameters};
use crate::pricing::bonds::BondPricing;
use crate::process::chi_squared::square_root_variance;
use crate::process::euler::{SingleEuler, SingleTerms};
use crate::process::mean::reverting_mean;
use crate::traits::bonds::{ClosedForm, Line};
use crate::traits::domain::RateDomain;
use crate::traits::moments::{LinearDrift, Moments};

/// [`Cir`](crate::Cir) in single precision: bonds, moments and Euler paths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CirF32 {
    kappa: f32,
    theta: f32,
    sigma: f32,
}

impl CirF32 {
    /// A model with finite parameters, σ ≥ 0 and κθ ≥ 0.
    #[inline]
    pub fn new(kappa: f32, theta: f32, sigma: f32) -> Result<Self> {
        let sigma = check_parameters(kappa, theta, sigma)?;
        check_drift_at_zero(kappa, theta)?;
        Ok(Self { kappa, theta, sigma })
    }

    accessors! {
        in f32:
        /// The speed of mean reversion κ.
        kappa,
        /// The long-run level θ.
        theta,
        /// The volatility coefficient σ.
        sigma,
    }
}

impl RateDomain<f32> for CirF32 {
    #[inline]
    fn non_negative(&self) -> bool {
        true
    }
}

impl ClosedForm<f32> for CirF32 {
    type Constants = CirCurves<f32>;

    #[inline(always)]
    fn constants(&self) -> Self::Constants {
        CirCurves::new(self.kappa, self.theta, self.sigma)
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

impl LinearDrift<f32> for CirF32 {
    fn speed(&self) -> f32 {
        self.kappa
    }

    fn unchecked_mean(&self, r: f32, tau: f32) -> f32 {
        reverting_mean(self.kappa, self.theta, r, tau).value()
    }

    fn unchecked_variance(&self, r: f32, tau: f32) -> f32 {
        square_root_variance(self.kappa, self.theta, self.sigma, r, tau)
    }
}

impl SingleEuler for CirF32 {
    #[inline]
    fn terms(&self) -> SingleTerms {
        SingleTerms { kappa: self.kappa, theta: self.theta, sigma: self.sigma, is_square_root: true }
    }
}

impl BondPricing<f32> for CirF32 {}
impl Moments<f32> for CirF32 {}
impl SimulateF32 for CirF32 {}
