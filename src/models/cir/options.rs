//! CIR's options, and their derivatives.

use super::Cir;
use super::loading::loading;
use crate::math::simd::Lanes;
use crate::math::square;
use crate::process::chi_squared::ChiSquared;
use crate::process::mean::Mean;
use crate::traits::bonds::{ClosedForm, Quote};
use crate::traits::options::{ClosedOptions, ExerciseBoundary, Sensitivities};

/// Beyond this size the two shape derivatives cancel, and their difference is better taken from its limit.
const LARGE: f64 = 1e7;

impl ClosedOptions for Cir {
    type Law = ChiSquared;

    #[inline]
    fn forward_law(&self, r: f64, expiry: f64) -> ChiSquared {
        let line = self.line(Quote::Forward, expiry);
        self.law(Mean::at(line.at(r)), line.slope * r, self.loading(expiry))
    }

    #[inline]
    fn centred_law(&self, r: f64, _: f64, b: f64) -> ChiSquared {
        // dB/dτ, from the Riccati equation.
        let remembered = r * (1.0 - self.kappa * b - 0.5 * square(self.sigma * b)).at_least(0.0);
        self.law(Mean::at(self.kappa * b * self.theta + remembered), remembered, b)
    }

    #[inline]
    fn loading(&self, tau: f64) -> f64 {
        tau * self.line(Quote::Yield, tau).slope
    }

    /// At the critical rate the two forward measures have proportional densities, which lets the large
    /// terms of the two χ² derivatives cancel on paper.
    fn boundary_terms(&self, r: f64, boundary: &ExerciseBoundary<ChiSquared>) -> Sensitivities {
        let ExerciseBoundary { law, deviation, expiry, maturity, bond, strike, .. } = *boundary;
        let point = law.at_deviation(deviation);
        if point.value <= 0.0 || point.value == f64::INFINITY {
            return Sensitivities::ZERO;
        }
        let Self { kappa, theta, sigma } = *self;
        let curves = self.constants();
        let early = loading(self, &curves, expiry);
        let late = loading(self, &curves, maturity - expiry);
        let beta = late.b * law.scale;
        let damping = 1.0 / (1.0 + beta);
        let [f0, f1, f2] = [0.0, 1.0, 2.0].map(|by| strike * point.raised(by).density());
        let by_shape = if law.shape + law.shift > LARGE {
            beta * (f0 / 6.0 + f1 / 3.0)
        } else {
            bond * point.tilted(beta).shape_derivative() - strike * point.shape_derivative()
        };
        // For one parameter, from what it does to the law's shape, to ln(scale), to dB/dτ at expiry and to B.
        let total = |shape: f64, log_scale: f64, growth: f64, b: f64| {
            let shift = r * growth / law.scale - law.shift * log_scale;
            let tilt = (b * law.scale + beta * log_scale) * damping;
            by_shape * shape + f1 * damping * (shift * beta + law.shift * tilt) + f0 * point.value * tilt
        };
        let pull = kappa + sigma * sigma * early.b;
        let shift_by_rate = early.growth / law.scale;
        let spread = late.b * early.growth * damping;
        Sensitivities {
            price: 0.0,
            delta: f1 * spread,
            gamma: spread * (shift_by_rate * (f2 - f1 * beta * damping) - 2.0 * early.b * f1),
            kappa: total(
                2.0 * theta / sigma / sigma,
                early.by_kappa / early.b,
                -early.b - pull * early.by_kappa,
                late.by_kappa,
            ),
            theta: total(2.0 * kappa / sigma / sigma, 0.0, 0.0, 0.0),
            sigma: total(
                -2.0 * law.shape / sigma,
                2.0 / sigma + early.by_sigma / early.b,
                -sigma * square(early.b) - pull * early.by_sigma,
                late.by_sigma,
            ),
        }
    }
}
