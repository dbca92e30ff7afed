//! The normal law.

use super::mean::Mean;
use crate::error::Result;
use crate::math::simd::Lanes;
use crate::math::special::{LN_SQRT_TAU, Tails, normal};
use crate::math::{ln, square};
use crate::traits::law::{Distribution, Law, PricingLaw};

#[derive(Clone, Copy)]
pub struct Normal {
    pub mean: Mean,
    pub spread: f64,
}

impl Normal {
    fn score(&self, x: f64) -> f64 {
        self.mean.deviation(x) / self.spread
    }
}

impl Law for Normal {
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

impl PricingLaw for Normal {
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

impl Distribution for Normal {}
