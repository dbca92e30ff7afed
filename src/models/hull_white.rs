//! Hull-White: dr = (ϑ(t) − κr)dt + σ dW, with ϑ fitted to a curve.
//!
//! The rate is r = x + α(t), where dx = −κx dt + σ dW starts at 0 and α(t) = f(t) + ½σ²B(t)² for the
//! curve's forward f. So ϑ, which holds the slope of f, enters no price. With V the variance of x(t),
//! P(t, t + τ) = P(0, t + τ)/P(0, t)·exp(−B(τ)(r − f(t)) − ½B(τ)²V).

use super::bonds::{BondPricing, ClosedForm, Curves, Line};
use super::gaussian::{self, CurvePoint, GaussianTerms};
use super::laws::{Distribution, Gaussian, Mean, Transition, TransitionLaw};
use super::moments::{LinearDrift, Moments};
use super::{GaussianModel, RateDomain, Spot, accessors, check_parameters};
use crate::math::decay::{Decay, decay_factor, decay_integral};
use crate::math::simd::Lanes;
use crate::math::square;
use crate::{Curve, Result, check};

/// The Hull-White model on a curve, which is Ho-Lee at κ = 0.
///
/// [`today`](Self::today) prices instruments. The methods that take a short rate `r` read it as the rate at
/// the model's date, which is 0 unless [`at_time`](Self::at_time) has moved it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HullWhite<'a> {
    kappa: f64,
    sigma: f64,
    time: f64,
    curve: Curve<'a>,
}

impl<'a> HullWhite<'a> {
    /// A model with finite κ and σ ≥ 0.
    pub fn new(kappa: f64, sigma: f64, curve: Curve<'a>) -> Result<Self> {
        Ok(Self { kappa, sigma: check_parameters(kappa, 0.0, sigma)?, time: 0.0, curve })
    }

    accessors! {
        /// The speed of mean reversion κ.
        kappa,
        /// The volatility σ.
        sigma,
        /// The model's date, in years after the curve's.
        time,
    }

    /// The curve that the model reprices.
    pub const fn curve(&self) -> Curve<'a> {
        self.curve
    }

    /// The same model, `t` years after the curve's date.
    pub fn at_time(&self, t: f64) -> Result<Self> {
        Ok(Self { time: check::time(t)?, ..*self })
    }

    /// The model on the curve's date, at the short rate that reprices the curve.
    pub fn today(&self) -> Result<Spot<Self>> {
        Self { time: 0.0, ..*self }.at_rate(self.curve.forward(0.0)?)
    }

    /// ϑ(t). Where the curve's forward jumps, ϑ also has a point mass, which this leaves out.
    pub fn theta(&self, t: f64) -> Result<f64> {
        let t = check::time(t)?;
        let pull = self.kappa * self.curve.unchecked_forward(t);
        check::result(self.curve.forward_slope(t) + pull + self.unchecked_variance(0.0, t))
    }

    /// α(t), the mean of r(t) seen from the curve's date.
    pub(crate) fn alpha(&self, t: f64) -> f64 {
        self.curve.unchecked_forward(t) + self.convexity(t)
    }

    /// α(t) − f(t)
    pub(crate) fn convexity(&self, t: f64) -> f64 {
        0.5 * square(self.sigma * decay_integral(self.kappa, t))
    }
}

impl RateDomain for HullWhite<'_> {}

#[derive(Clone, Copy)]
struct HullWhiteCurves<'a> {
    model: HullWhite<'a>,
    forward: f64,
    variance: f64,
}

impl HullWhiteCurves<'_> {
    #[inline(always)]
    fn line<L: Lanes>(&self, tau: L, is_forward: bool) -> Line<L> {
        let HullWhite { kappa, time, curve, .. } = self.model;
        let mut level = tau;
        for lane in level.lanes_mut() {
            *lane = if is_forward {
                curve.unchecked_forward(time + *lane)
            } else {
                curve.mean_forward(time, *lane)
            };
        }
        let decay = Decay::new(tau * kappa);
        let (slope, weight) = if is_forward { (decay.kept, 1.0) } else { (decay.mean_kept, 0.5) };
        level = level + tau * decay.mean_kept * (weight * self.variance) * slope;
        Line { level, slope, anchor: L::splat(self.forward) }
    }
}

impl Curves for HullWhiteCurves<'_> {
    #[inline(always)]
    fn yield_line<L: Lanes>(&self, tau: L) -> Line<L> {
        self.line(tau, false)
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, tau: L) -> Line<L> {
        self.line(tau, true)
    }
}

impl ClosedForm for HullWhite<'_> {
    fn curves(&self) -> impl Curves {
        let forward = self.curve.unchecked_forward(self.time);
        HullWhiteCurves { model: *self, forward, variance: self.unchecked_variance(0.0, self.time) }
    }
}

impl LinearDrift for HullWhite<'_> {
    fn speed(&self) -> f64 {
        self.kappa
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        if tau == 0.0 {
            return r;
        }
        self.alpha(self.time + tau) + (r - self.alpha(self.time)) * decay_factor(self.kappa, tau)
    }

    fn unchecked_variance(&self, _: f64, tau: f64) -> f64 {
        self.gaussian_variance(tau)
    }
}

impl TransitionLaw for HullWhite<'_> {
    fn transition_law(&self, r: f64, tau: f64) -> impl Distribution {
        Gaussian::after(Mean::at(self.unchecked_mean(r, tau)), self.kappa, self.sigma, tau)
    }
}

impl gaussian::Gaussian for HullWhite<'_> {
    fn gaussian_terms(&self, _: f64) -> GaussianTerms {
        GaussianTerms { inflow: 0.0, kappa: self.kappa, sigma: self.sigma }
    }

    fn curve_point(&self, r: f64, tau: f64) -> CurvePoint {
        CurvePoint::of(self, r, tau)
    }
}

impl GaussianModel for HullWhite<'_> {
    fn volatility(&self) -> f64 {
        self.sigma
    }
}

impl BondPricing for HullWhite<'_> {}
impl Moments for HullWhite<'_> {}
impl Transition for HullWhite<'_> {}
