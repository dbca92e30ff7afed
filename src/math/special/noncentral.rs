//! The noncentral χ² distribution, with everything halved: a gamma variate whose shape is raised by a
//! Poisson variate. Every function takes bounded time, whatever the size of the parameters.

pub use super::point::Noncentral;

use super::bessel::{UNIFORM_FROM, power_series, uniform_correction};
use super::gamma::ln_factorial;
use super::saddle::Saddle;
use super::{LN_SQRT_TAU, Tails, contour, poisson_series};
use crate::math::decay::decay;
use crate::math::{exp, ln, sqrt};

/// From this radius the contour integral is both accurate and cheaper than the series.
const CONTOUR_FROM: f64 = 100.0;
/// A tail below e⁻⁴⁵, or 3e-20, has a derivative that is 0 to absolute accuracy.
const LOG_NEGLIGIBLE_TAIL: f64 = -45.0;
/// That shortcut is not taken for a value this near underflow.
const TINY_VALUE: f64 = 1e-300;

impl Noncentral {
    /// Of the continuous part.
    pub fn log_density(&self) -> f64 {
        if self.value <= 0.0 || self.value == f64::INFINITY {
            return match self.shape {
                _ if self.value != 0.0 => f64::NEG_INFINITY,
                0.0 => ln(self.shift) - self.shift,
                1.0 => -self.shift,
                shape => f64::INFINITY * (1.0 - shape),
            };
        }
        let bessel = self.raised(-1.0);
        if bessel.is_small(UNIFORM_FROM) {
            let leading = self.log_leading_term(ln_factorial(self.shape));
            let series = power_series(self.shape, self.shift * self.value);
            return leading - ln(self.value) + ln(series);
        }
        let radius = bessel.radius();
        let saddle = Saddle::new(&bessel, radius);
        let correction = uniform_correction(bessel.shape, radius);
        saddle.log_height - LN_SQRT_TAU + ln(correction / sqrt(radius))
    }

    pub fn density(&self) -> f64 {
        exp(self.log_density())
    }

    pub fn tails(&self) -> Tails {
        if self.value == 0.0 && self.shape == 0.0 {
            return Tails { lower: exp(-self.shift), upper: decay(self.shift).lost };
        }
        if self.value <= 0.0 || self.value == f64::INFINITY {
            return Tails::certain(self.value <= 0.0);
        }
        if self.is_small(CONTOUR_FROM) {
            return poisson_series::tails([*self])[0];
        }
        let radius = self.radius();
        contour::tails(self.shape, radius, &Saddle::new(self, radius))
    }

    /// For two points of the same shape, which share the work of the series.
    pub fn tails_of_pair(points: [Self; 2]) -> [Tails; 2] {
        if points.iter().all(|point| point.value > 0.0 && point.is_small(CONTOUR_FROM)) {
            return poisson_series::tails(points);
        }
        points.map(|point| point.tails())
    }

    /// The derivative of the lower tail with respect to the shape, to absolute accuracy. Needs value > 0.
    pub fn shape_derivative(&self) -> f64 {
        let radius = self.radius();
        let saddle = Saddle::new(self, radius);
        if saddle.log_height < LOG_NEGLIGIBLE_TAIL && self.value > TINY_VALUE {
            0.0
        } else if radius < CONTOUR_FROM {
            poisson_series::shape_derivative(self)
        } else {
            contour::shape_derivative(self.shape, radius, &saddle)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chi_squared(freedom: f64, noncentrality: f64, x: f64) -> Noncentral {
        let (shape, shift, value) = (freedom / 2.0, noncentrality / 2.0, x / 2.0);
        Noncentral { shape, shift, value, gap: shape + shift - value }
    }

    #[test]
    fn reproduces_mpmath_where_other_libraries_failed() {
        for (point, pdf, cdf) in [
            (chi_squared(100.0, 900.0, 1000.0), 0.006469318325358244, 0.5063589811559767),
            (chi_squared(6700.0, 5300.0, 12000.0), 0.00214467427097807, 0.5018678730943408),
            (chi_squared(2.0, 1000.0, 1500.0), 6.133927013843184e-14, 0.9999999999993428),
        ] {
            assert!((point.density() / 2.0 / pdf - 1.0).abs() < 2e-14);
            assert!((point.tails().lower - cdf).abs() < 2e-15);
        }
    }

    /// Where noncentrality and value are both z, the density is e⁻ᶻ·I_ν(z).
    #[test]
    fn reproduces_the_scaled_bessel_function() {
        assert!(
            (chi_squared(24.0, 5539.947191, 5539.947191).density() / 0.00530180603357156 - 1.0).abs() < 1e-14
        );
    }
}
