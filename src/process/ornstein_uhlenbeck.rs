//! The Ornstein-Uhlenbeck process with constant terms: its law, its steps and its options.

use super::euler::{Linear, check_euler};
use super::normal_rate::{NormalRate, SpreadSlopes};
use super::step::Step;
use crate::error::Result;
use crate::math::decay::{decay_integral, decay_integral_slope, decay_square_integral};
use crate::math::real::Real;
use crate::math::sqrt;
use crate::traits::bonds::{BondGradient, ClosedForm};
use crate::traits::dynamics::IntegralRule;
use crate::traits::one_factor::{CurvePoint, Gaussian, GaussianTerms, OneFactor};
use crate::traits::steps::{Bookmark, Scheme, Stepper, start_from_rate};
use crate::traits::tile::{FactorValues, Tile};
use crate::traits::time_grid::TimeGrid;

/// Below this length the integral's variance over a step, dt³/12, would underflow.
const SHORTEST_EXACT_STEP: f64 = 1e-100;

/// A model whose short rate is such a process plus [`OneFactor::shift`]. That alone gives it [`Gaussian`],
/// [`Stepper`] and [`NormalRate`].
pub(crate) trait OrnsteinUhlenbeck: OneFactor + ClosedForm + BondGradient {
    /// Whether κ is a parameter, rather than always 0.
    const HAS_KAPPA: bool = true;
    const IS_SHIFTED: bool = false;

    fn terms(&self) -> GaussianTerms;
}

#[inline]
pub fn variance_after<R: Real>(kappa: R, sigma: R, tau: R) -> R {
    sigma * decay_integral(R::TWO * kappa, tau) * sigma
}

impl GaussianTerms {
    #[inline]
    pub fn variance_after(self, tau: f64) -> f64 {
        variance_after(self.kappa, self.sigma, tau)
    }

    #[inline]
    pub fn spread_after(self, tau: f64) -> f64 {
        if self.sigma == 0.0 { 0.0 } else { self.sigma * sqrt(decay_integral(2.0 * self.kappa, tau)) }
    }

    #[inline]
    pub fn step(self, scheme: Scheme, dt: f64) -> Linear {
        let step = if scheme == Scheme::Exact { Linear::exact } else { Linear::euler };
        step(self.inflow, self.kappa, self.sigma, dt)
    }

    /// An exact step's integral comes from the Ornstein-Uhlenbeck bridge, which is the same for κ and −κ.
    pub fn integral_rule(self, scheme: Scheme, dt: f64) -> IntegralRule {
        if scheme != Scheme::Exact || dt <= SHORTEST_EXACT_STEP {
            return IntegralRule::trapezoid(dt);
        }
        let Self { inflow, kappa, sigma } = self;
        let span = decay_integral(kappa.abs(), dt);
        let variance = decay_integral(2.0 * kappa.abs(), dt);
        let weight = 0.5 * span * (span / variance);
        let leftover = (decay_square_integral(kappa.abs(), dt) - weight * weight * variance).abs();
        IntegralRule {
            weight,
            constant: inflow * kappa * leftover,
            residual: sigma * sqrt(leftover),
            rate_share: span / sqrt(variance),
            integral_share: kappa * sqrt(leftover),
            lopsided: None,
        }
    }
}

impl<M: OrnsteinUhlenbeck> Gaussian for M {
    fn gaussian_terms(&self, _: f64) -> GaussianTerms {
        self.terms()
    }

    fn curve_point(&self, r: f64, tau: f64) -> CurvePoint {
        self.point_on_curve(r, tau)
    }
}

impl<M: OrnsteinUhlenbeck> Stepper for M {
    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        start_from_rate(self, given)
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        if scheme == Scheme::Exact { Ok(()) } else { check_euler(scheme, grid, self.terms().kappa) }
    }

    fn advance(&self, scheme: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        self.terms().step(scheme, dt).apply(tile)
    }

    fn draws_integral(&self, scheme: Scheme) -> bool {
        scheme == Scheme::Exact
    }

    fn is_shifted(&self) -> bool {
        M::IS_SHIFTED
    }

    fn rate_shift(&self, t: f64, _: &mut Bookmark) -> f64 {
        self.shift(t)
    }
}

impl<M: OrnsteinUhlenbeck> NormalRate for M {
    const KAPPA_IS_FREE: bool = M::HAS_KAPPA;

    #[inline]
    fn reversion(&self) -> f64 {
        self.terms().kappa
    }

    #[inline]
    fn spread(&self, expiry: f64) -> f64 {
        self.terms().spread_after(expiry)
    }

    #[inline]
    fn spread_given_loading(&self, _: f64, b: f64) -> f64 {
        let GaussianTerms { kappa, sigma, .. } = self.terms();
        let spread = sigma * sqrt(b * (1.0 - 0.5 * kappa * b));
        if sigma == 0.0 { 0.0 } else { spread }
    }

    fn spread_slopes(&self, expiry: f64, spread: f64) -> SpreadSlopes {
        let GaussianTerms { kappa, sigma, .. } = self.terms();
        SpreadSlopes {
            log_by_kappa: decay_integral_slope(2.0 * kappa, expiry) / decay_integral(2.0 * kappa, expiry),
            by_sigma: spread / sigma,
        }
    }
}
