//! The lognormal law.

use crate::error::Result;
use crate::math::special::{LN_SQRT_TAU, Tails, normal};
use crate::math::{exp, ln, square};
use crate::traits::law::{Distribution, Law};

#[derive(Clone, Copy)]
pub struct Lognormal {
    pub mean: f64,
    /// The standard deviation of the log.
    pub spread: f64,
}

impl Lognormal {
    fn score(&self, x: f64) -> f64 {
        let ratio = x / self.mean;
        (if ratio.is_normal() { ln(ratio) } else { ln(x) - ln(self.mean) }) / self.spread + 0.5 * self.spread
    }
}

impl Law for Lognormal {
    fn mean(&self) -> f64 {
        self.mean
    }

    fn is_certain(&self) -> bool {
        self.spread == 0.0 || self.mean == 0.0
    }

    fn is_finite(&self) -> bool {
        self.mean.is_finite() && self.spread.is_finite()
    }

    fn log_density(&self, x: f64) -> f64 {
        if x <= 0.0 {
            f64::NEG_INFINITY
        } else {
            -0.5 * square(self.score(x)) - ln(x) - ln(self.spread) - LN_SQRT_TAU
        }
    }

    fn tails(&self, x: f64) -> Tails {
        if x <= 0.0 { Tails::certain(true) } else { normal::tails(self.score(x)) }
    }

    fn inverse(&self, p: f64) -> Result<f64> {
        Ok(self.mean * exp(self.spread * (normal::quantile(p) - 0.5 * self.spread)))
    }
}

impl Distribution for Lognormal {}
