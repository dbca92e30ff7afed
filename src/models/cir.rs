//! Cox-Ingersoll-Ross: dr = κ(θ − r)dt + σ√r dW.
//!
//! Let h = ±√(κ² + 2σ²) with the sign of κ, p = (h − κ)/2h, x = hτ and y = p(1 − e⁻ˣ). Then
//! B = (1 − e⁻ˣ)/(h(1 − y)) and ln A = −τ·2κθ/(h + κ)·(1 + ln(1 − y)/(px)). Unlike the textbook form,
//! this has no power 2κθ/σ² and no e^(+hτ), and 0 ≤ p ≤ ½.

use super::bonds::{BondPricing, ClosedForm, Curves, Line};
use super::moments::{LinearDrift, MeanReverting, Moments, Stationary, reverting_mean};
use super::{RateDomain, accessors, check_drift_at_zero, check_parameters};
use crate::math::decay::{Decay, decay, decay_factor, decay_integral};
use crate::math::log::log_tail;
use crate::math::simd::Lanes;
use crate::math::{hypot, ln, square};
use crate::{Error, Result, check};
use core::f64::consts::SQRT_2;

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
        let (drift, noise) = (2.0 * self.kappa * self.theta, square(self.sigma));
        if noise.is_normal() || self.sigma == 0.0 {
            return drift >= noise;
        }
        2.0 * (self.kappa / self.sigma) * (self.theta / self.sigma) >= 1.0
    }

    /// The pricing model for these real-world parameters and a market price of risk π√r/σ:
    /// κ* = κ + π and θ* = κθ/κ*.
    pub fn to_risk_neutral(&self, pi: f64) -> Result<Self> {
        if check::finite(pi, Error::BadRiskPrice)? == 0.0 {
            return Ok(*self);
        }
        let kappa = check::result(self.kappa + pi)?;
        if self.kappa == 0.0 || self.theta == 0.0 {
            return Ok(Self { kappa, theta: 0.0, ..*self });
        }
        check::require(kappa != 0.0, Error::NoMeanLevel)?;
        Ok(Self { kappa, theta: check::result(self.theta * (self.kappa / kappa))?, ..*self })
    }

    /// The inverse of [`to_risk_neutral`](Self::to_risk_neutral).
    pub fn to_real_world(&self, pi: f64) -> Result<Self> {
        self.to_risk_neutral(-pi)
    }
}

impl RateDomain for Cir {
    const NON_NEGATIVE: bool = true;
}

#[derive(Clone, Copy)]
struct CirCurves {
    h: f64,
    p: f64,
    /// 2κθ/(h + κ), the long yield when κ ≥ 0.
    level: f64,
}

impl CirCurves {
    #[inline(always)]
    fn new(&Cir { kappa, theta, sigma }: &Cir) -> Self {
        let size = hypot(kappa, SQRT_2 * sigma);
        if size == 0.0 {
            return Self { h: 0.0, p: 0.0, level: 0.0 };
        }
        let half_sum = 0.5 * size + 0.5 * kappa.abs();
        let p = 0.5 * (sigma / size) * (sigma / half_sum);
        Self { h: if kappa < 0.0 { -size } else { size }, p, level: theta * (kappa.abs() / half_sum) }
    }

    /// For y ≥ −1.
    #[inline(always)]
    fn moderate_yield<L: Lanes>(&self, decay: Decay<L>) -> Line<L> {
        let y = decay.lost * self.p;
        let level = (decay.mean_lost - y * decay.mean_kept * log_tail(y)) * self.level;
        Line::new(level, decay.mean_kept / y.complement())
    }

    /// With κ < 0, e⁻ˣ overflows while the yield is still finite, so this form uses eˣ.
    #[inline(never)]
    fn explosive_yield(&self, tau: f64) -> Line<f64> {
        let x = self.h * tau;
        let (growth, mirror) = (decay(x), decay(-x));
        let y = self.p * growth.lost;
        if y >= -1.0 {
            return self.moderate_yield(growth);
        }
        let denominator = self.p + (1.0 - self.p) * mirror.kept;
        let log = if y.is_finite() { ln(1.0 - y) } else { ln(denominator) - x };
        Line::new(self.level * (1.0 + log / (self.p * x)), mirror.mean_kept / denominator)
    }
}

impl Curves for CirCurves {
    #[inline(always)]
    fn yield_line<L: Lanes>(&self, tau: L) -> Line<L> {
        if self.h >= 0.0 {
            return self.moderate_yield(Decay::new(tau * self.h));
        }
        let (mut levels, mut slopes) = (tau, tau);
        for (level, slope) in levels.lanes_mut().iter_mut().zip(slopes.lanes_mut()) {
            Line { level: *level, slope: *slope, .. } = self.explosive_yield(*level);
        }
        Line::new(levels, slopes)
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, tau: L) -> Line<L> {
        let decay = Decay::new(tau * self.h.abs());
        let (near, far) = if self.h < 0.0 { (1.0 - self.p, self.p) } else { (self.p, 1.0 - self.p) };
        let inverse = L::splat(1.0)
            / L::select(decay.near_zero, (decay.lost * near).complement(), decay.kept * near + far);
        Line::new(decay.lost * inverse * (self.level.abs() * (1.0 - self.p)), decay.kept * inverse * inverse)
    }
}

impl ClosedForm for Cir {
    #[inline(always)]
    fn curves(&self) -> impl Curves {
        CirCurves::new(self)
    }
}

impl BondPricing for Cir {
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
        reverting_mean(self.kappa, self.theta, r, tau)
    }

    fn unchecked_variance(&self, r: f64, tau: f64) -> f64 {
        let rate = r * decay_factor(self.kappa, tau) + 0.5 * self.theta * decay(self.kappa * tau).lost;
        self.sigma * decay_integral(self.kappa, tau) * (self.sigma * rate)
    }
}

impl Stationary for Cir {
    fn level(&self) -> f64 {
        self.theta
    }

    fn unchecked_stationary_variance(&self) -> f64 {
        self.sigma / self.kappa * (self.sigma * self.theta) * 0.5
    }
}

impl Moments for Cir {}
impl MeanReverting for Cir {}
