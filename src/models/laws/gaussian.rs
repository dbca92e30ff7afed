//! The normal law of Vasicek, Merton and Hull-White.

use super::{Distribution, Law, Mean, PricingLaw};
use crate::Result;
use crate::math::decay::decay_integral;
use crate::math::simd::Lanes;
use crate::math::special::{LN_SQRT_TAU, Tails, normal};
use crate::math::{ln, sqrt, square};

#[derive(Clone, Copy)]
pub struct Gaussian {
    pub mean: Mean,
    pub spread: f64,
}

impl Gaussian {
    /// Of an Ornstein-Uhlenbeck process after `tau`.
    #[inline]
    pub fn after(mean: Mean, kappa: f64, sigma: f64, tau: f64) -> Self {
        Self { mean, spread: if sigma == 0.0 { 0.0 } else { sigma * sqrt(decay_integral(2.0 * kappa, tau)) } }
    }

    fn score(&self, x: f64) -> f64 {
        self.mean.deviation(x) / self.spread
    }
}

impl Law for Gaussian {
    fn mean(&self) -> f64 {
        self.mean.value()
    }

    fn is_certain(&self) -> bool {
        self.spread < f64::MIN_POSITIVE
    }

    fn is_finite(&self) -> bool {
        self.mean().is_finite() && self.spread.is_finite()
    }

    fn log_density(&self, x: f64) -> f64 {
        -0.5 * square(self.score(x)) - ln(self.spread) - LN_SQRT_TAU
    }

    fn tails(&self, x: f64) -> Tails {
        normal::tails(self.score(x))
    }

    fn inverse(&self, p: f64) -> Result<f64> {
        Ok(self.mean.anchor + (self.mean.offset + self.spread * normal::quantile(p)))
    }
}

impl PricingLaw for Gaussian {
    fn time_value(&self, x: f64) -> f64 {
        self.spread * normal::excess(self.score(x))
    }

    #[inline]
    fn convexity(&self, b: f64) -> f64 {
        0.5 * square(b * self.spread)
    }

    #[inline]
    fn tilted_tails(&self, deviation: f64, b: f64) -> Tails {
        normal::tails(deviation / self.spread + b * self.spread)
    }

    #[inline(always)]
    fn tilted_and_plain_tails<L: Lanes>(&self, deviation: f64, b: f64) -> [Tails; 2] {
        let score = deviation * (1.0 / self.spread);
        normal::tails_of_pair::<L>([score + b * self.spread, score])
    }
}

impl Distribution for Gaussian {}
