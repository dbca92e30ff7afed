//! The Ornstein-Uhlenbeck process with constant terms: its law, its steps and its options.

use super::euler::{Linear, check_euler};
use super::mean::Mean;
use super::normal_law::Normal;
use super::step::Step;
use crate::error::Result;
use crate::math::decay::{decay, decay_integral, decay_integral_slope, decay_square_integral};
use crate::math::real::Real;
use crate::math::special::normal;
use crate::math::{sqrt, square};
use crate::traits::bonds::{BondGradient, ClosedForm, Quote};
use crate::traits::dynamics::IntegralRule;
use crate::traits::one_factor::{CurvePoint, Gaussian, GaussianTerms, OneFactor};
use crate::traits::options::{ClosedOptions, ExerciseBoundary, Sensitivities};
use crate::traits::steps::{Scheme, Stepper, start_from_rate};
use crate::traits::tile::{FactorValues, Tile};
use crate::traits::time_grid::TimeGrid;

/// Below this length the integral's variance over a step, dt³/12, would underflow.
const SHORTEST_EXACT_STEP: f64 = 1e-100;

/// A model whose short rate is such a process plus [`OneFactor::shift`]. That alone gives it [`Gaussian`],
/// [`Stepper`] and [`ClosedOptions`].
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
        }
    }
}

impl<M: OrnsteinUhlenbeck> Gaussian for M {
    fn gaussian_terms(&self, _: f64) -> GaussianTerms {
        self.terms()
    }

    fn curve_point(&self, r: f64, tau: f64) -> CurvePoint {
        CurvePoint {
            log_price: -tau * self.line(Quote::Yield, tau).at(r),
            forward: self.line(Quote::Forward, tau).at(r),
        }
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
        let GaussianTerms { inflow, kappa, sigma } = self.terms();
        let step = if scheme == Scheme::Exact { Linear::exact } else { Linear::euler };
        step(inflow, kappa, sigma, dt).apply(tile)
    }

    fn draws_integral(&self, scheme: Scheme) -> bool {
        scheme == Scheme::Exact
    }

    fn is_shifted(&self) -> bool {
        M::IS_SHIFTED
    }

    fn rate_shift(&self, t: f64) -> f64 {
        self.shift(t)
    }
}

impl<M: OrnsteinUhlenbeck> ClosedOptions for M {
    type Law = Normal;

    #[inline]
    fn forward_law(&self, r: f64, expiry: f64) -> Normal {
        let forward = self.line(Quote::Forward, expiry).at(r);
        Normal { mean: Mean::at(forward), spread: self.terms().spread_after(expiry) }
    }

    #[inline]
    fn centred_law(&self, _: f64, b: f64) -> Normal {
        let GaussianTerms { kappa, sigma, .. } = self.terms();
        let spread = sigma * sqrt(b * (1.0 - 0.5 * kappa * b));
        Normal { mean: Mean::at(0.0), spread: if sigma == 0.0 { 0.0 } else { spread } }
    }

    #[inline]
    fn loading(&self, tau: f64) -> f64 {
        decay_integral(self.terms().kappa, tau)
    }

    /// Black's vega and gamma, for the bond volatility B(maturity − expiry)·spread.
    fn boundary_terms(&self, _: f64, boundary: &ExerciseBoundary<Normal>) -> Sensitivities {
        let GaussianTerms { kappa, sigma, .. } = self.terms();
        let ExerciseBoundary {
            law: Normal { spread, .. }, deviation, expiry, maturity, loading, strike, ..
        } = *boundary;
        let height = strike * normal::density(deviation / spread);
        let log_spread_by_kappa =
            decay_integral_slope(2.0 * kappa, expiry) / decay_integral(2.0 * kappa, expiry);
        let loading_by_kappa = decay_integral_slope(kappa, maturity - expiry) + loading * log_spread_by_kappa;
        Sensitivities {
            gamma: height * loading * square(decay(kappa * expiry).kept) / spread,
            kappa: if M::HAS_KAPPA { height * spread * loading_by_kappa } else { 0.0 },
            sigma: height * loading * (spread / sigma),
            ..Sensitivities::ZERO
        }
    }
}
