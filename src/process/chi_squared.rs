//! The scaled noncentral χ² law of a square-root process.

use super::mean::Mean;
use crate::error::Result;
use crate::math::decay::{decay, decay_factor, decay_integral};
use crate::math::log::log_tail;
use crate::math::real::Real;
use crate::math::roots::increasing_root;
use crate::math::simd::Lanes;
use crate::math::special::noncentral::Noncentral;
use crate::math::special::{Tails, normal};
use crate::math::{Extremes, exp, ln, ln_1p, sqrt};
use crate::traits::law::{Distribution, Law, PricingLaw};

/// Above this shape and shift together, the spread is below 1e-140 of the mean.
const LARGEST_SIZE: f64 = 1e280;
/// The quantile's search starts from a lognormal's, but no wider than this: a very skewed law would start it
/// absurdly far out.
const WIDEST_START: f64 = 0.3;
/// The miss in the log of a tail from which one more Newton step reaches rounding.
const QUANTILE_TOLERANCE: f64 = 1e-9;
/// A step shorter than this share of the point is added to it, which keeps the last digits.
const SHORT_STEP: f64 = 1e-8;

/// `scale` times a [`Noncentral`] variate.
#[derive(Clone, Copy)]
pub struct ChiSquared {
    pub shape: f64,
    pub shift: f64,
    pub scale: f64,
    pub mean: Mean,
}

impl ChiSquared {
    fn point(&self, x: f64, deviation: f64) -> Noncentral {
        Noncentral {
            shape: self.shape,
            shift: self.shift,
            value: x / self.scale,
            gap: -deviation / self.scale,
        }
    }

    fn at(&self, x: f64) -> Noncentral {
        self.point(x, self.mean.deviation(x))
    }

    #[inline]
    pub fn at_deviation(&self, deviation: f64) -> Noncentral {
        self.point(self.mean() + deviation, deviation)
    }
}

impl Law for ChiSquared {
    fn mean(&self) -> f64 {
        self.mean.value()
    }

    fn is_certain(&self) -> bool {
        self.scale == 0.0 || !(f64::MIN_POSITIVE..LARGEST_SIZE).contains(&(self.shape + self.shift))
    }

    fn is_finite(&self) -> bool {
        self.mean().is_finite() && self.scale.is_finite()
    }

    fn log_density(&self, x: f64) -> f64 {
        if x < 0.0 { f64::NEG_INFINITY } else { self.at(x).log_density() - ln(self.scale) }
    }

    fn tails(&self, x: f64) -> Tails {
        if x < 0.0 { Tails::certain(true) } else { self.at(x).tails() }
    }

    /// Newton's method on the log of the nearer tail, which is close to linear far out.
    fn inverse(&self, p: f64) -> Result<f64> {
        if self.tails(0f64.next_up()).lower >= p {
            return Ok(0.0);
        }
        let relative_spread = sqrt(self.shape + 2.0 * self.shift) / (self.shape + self.shift);
        let start = self.mean() * exp(normal::quantile(p) * relative_spread.smaller(WIDEST_START));
        increasing_root((0.0, f64::INFINITY), start, QUANTILE_TOLERANCE, &mut |x| {
            let Tails { lower, upper } = self.tails(x);
            let density = self.at(x).density() / self.scale;
            let (value, tail) = if p < 0.5 { (ln(lower / p), lower) } else { (ln((1.0 - p) / upper), upper) };
            let step = -value * tail / density;
            // Beside an atom the tail is flat, and a small miss is still a long way off.
            let miss = value.abs().larger((step / x).abs()).copysign(value);
            let steps_in_logs = step < -SHORT_STEP * x || p < 0.5 && step > SHORT_STEP * x;
            (miss, if steps_in_logs { x * exp(step / x) } else { x + step })
        })
    }
}

impl PricingLaw for ChiSquared {
    /// Uses Q(shape + 1) = Q(shape) + density(shape + 1), so that no large terms cancel.
    fn time_value(&self, x: f64) -> f64 {
        if x <= 0.0 {
            return 0.0;
        }
        let point = self.at(x);
        let Tails { lower, upper } = point.tails();
        let spread = (self.shape + self.shift) * point.raised(1.0).density()
            + self.shift * point.raised(2.0).density();
        self.scale * spread - self.mean.deviation(x).abs() * if point.gap > 0.0 { lower } else { upper }
    }

    #[inline]
    fn convexity(&self, b: f64) -> f64 {
        let beta = b * self.scale;
        self.shape * beta * log_excess(beta) + self.shift * beta * (beta / (1.0 + beta))
    }

    #[inline]
    fn tilted_tails(&self, deviation: f64, b: f64) -> Tails {
        self.at_deviation(deviation).tilted(b * self.scale).tails()
    }

    #[inline(always)]
    fn tilted_and_plain_tails<L: Lanes>(&self, deviation: f64, b: f64) -> [Tails; 2] {
        let point = self.at_deviation(deviation);
        Noncentral::tails_of_pair([point.tilted(b * self.scale), point])
    }
}

impl Distribution for ChiSquared {}

/// 1 − ln(1 + β)/β
#[inline]
pub fn log_excess(beta: f64) -> f64 {
    if beta <= 1.0 { beta * log_tail(-beta) } else { 1.0 - ln_1p(beta) / beta }
}

/// The variance of dr = κ(θ − r)dt + σ√r dW after `tau`.
#[inline]
pub fn square_root_variance<R: Real>(kappa: R, theta: R, sigma: R, r: R, tau: R) -> R {
    let rate = r * decay_factor(kappa, tau) + R::HALF * theta * decay(kappa * tau).lost;
    sigma * decay_integral(kappa, tau) * (sigma * rate)
}
