//! The noncentral χ² distribution, with everything halved: a gamma variate whose shape is raised by a
//! Poisson variate. Every function takes bounded time, whatever the size of the parameters.

use super::bessel::{UNIFORM_FROM, power_series, uniform_correction};
use super::gamma::ln_factorial;
use super::{LN_SQRT_TAU, Tails, contour, poisson_series};
use crate::math::decay::decay;
use crate::math::log::log_tail;
use crate::math::{exp, hypot, ln, sqrt};

/// From this radius the contour integral is both accurate and cheaper than the series.
const CONTOUR_FROM: f64 = 100.0;

/// A distribution and a value of it.
#[derive(Clone, Copy, Debug)]
pub struct Noncentral {
    /// Half the degrees of freedom. At 0 there is an atom at zero.
    pub shape: f64,
    /// Half the noncentrality.
    pub shift: f64,
    /// Half the χ² value.
    pub value: f64,
    /// `shape + shift − value`, which the caller can compute without cancellation.
    pub gap: f64,
}

/// The saddle point z = 1/w of the inverse Laplace transform.
pub(super) struct Saddle {
    pub w: f64,
    /// 1 − w
    pub distance: f64,
    pub log_w: f64,
    /// The exponent there: Chernoff's bound on the log of the nearer tail.
    pub log_height: f64,
}

impl Noncentral {
    /// The same point with the shape raised by `by`.
    pub fn raised(self, by: f64) -> Self {
        Self { shape: self.shape + by, gap: self.gap + by, ..self }
    }

    /// The same event under the law weighted by exp(−`beta`·value).
    pub fn tilted(self, beta: f64) -> Self {
        let shift = self.shift / (1.0 + beta);
        let value = self.value * (1.0 + beta);
        let gap =
            if beta < 0.5 { self.gap - beta * (self.value + shift) } else { self.shape + shift - value };
        Self { shift, value, gap, ..self }
    }

    fn radius(&self) -> f64 {
        hypot(self.shape, 2.0 * sqrt(self.shift) * sqrt(self.value))
    }

    #[inline]
    fn is_small(&self, radius: f64) -> bool {
        self.shape * self.shape + 4.0 * (self.shift * self.value) < radius * radius
    }

    fn saddle(&self, radius: f64) -> Saddle {
        let half_sum = 0.5 * self.shape + 0.5 * radius;
        let w = self.value / half_sum;
        let distance = self.gap / (half_sum + self.shift);
        let (log_w, log_excess) = if (-1.0..=0.5).contains(&distance) {
            let excess = -distance * distance * log_tail(distance);
            (excess - distance, excess)
        } else {
            let log_w = ln(self.value) - ln(half_sum);
            (log_w, log_w + distance)
        };
        Saddle { w, distance, log_w, log_height: self.shape * log_excess - self.shift * distance * distance }
    }

    /// ln of e^(−shift − value)·value^shape/Γ(1 + shape), which leads every series.
    pub(super) fn log_leading_term(&self, ln_factorial: f64) -> f64 {
        self.shape * ln(self.value) - ln_factorial - self.shift - self.value
    }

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
            return self.log_leading_term(ln_factorial(self.shape)) - ln(self.value)
                + ln(power_series(self.shape, self.shift * self.value));
        }
        let radius = bessel.radius();
        bessel.saddle(radius).log_height - LN_SQRT_TAU
            + ln(uniform_correction(bessel.shape, radius) / sqrt(radius))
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
        contour::tails(self.shape, radius, &self.saddle(radius))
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
        let saddle = self.saddle(radius);
        if saddle.log_height < -45.0 && self.value > 1e-300 {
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
