//! Derivatives of CIR bond and option prices.
//!
//! Perturbing the Riccati equation gives ∂B/∂σ = −σG and ∂B/∂κ = −(B² + κG)/2, where
//! G = 2(sinh hτ − hτ)/h³·dB/dτ.

use super::sensitivities::{Differentiable, Sensitivities};
use super::zero_option::ZeroOption;
use crate::Cir;
use crate::math::coefficients::WIDE_EXP_TAIL;
use crate::math::decay::decay;
use crate::math::polynomial::polynomial;
use crate::math::quadrature::gauss_legendre;
use crate::math::{Extremes, ln, square};
use crate::models::cir::curves::CirCurves;
use crate::models::laws::ChiSquared;

/// B, dB/dτ, and B by κ and by σ.
struct Loading {
    b: f64,
    growth: f64,
    by_kappa: f64,
    by_sigma: f64,
}

fn loading(model: &Cir, curves: &CirCurves, tau: f64) -> Loading {
    let (h, x) = (curves.h.abs(), curves.h.abs() * tau);
    let decay = decay(x);
    let inverse = curves.inverse_denominator(&decay);
    let growth = decay.kept * inverse * inverse;
    let (b, g) = if decay.near_zero {
        let odd_tail = polynomial(x, &WIDE_EXP_TAIL) + polynomial(-x, &WIDE_EXP_TAIL);
        (tau * decay.mean_kept * inverse, tau * tau * tau * odd_tail * growth)
    } else {
        (decay.lost * inverse / h, (1.0 - decay.kept * (decay.kept + 2.0 * x)) * square(inverse / h) / h)
    };
    Loading { b, growth, by_kappa: -0.5 * (b * b + model.kappa() * g), by_sigma: -model.sigma() * g }
}

/// Beyond this size the two shape derivatives cancel, and their difference is better taken from its limit.
const LARGE: f64 = 1e7;

impl Differentiable for Cir {
    /// ln A = −κθ∫B. The closed forms of its derivatives cancel as σ → 0, so the exact derivatives of B are
    /// integrated instead, on panels narrow enough to reach rounding, up to where B has levelled off.
    fn log_price_gradient(&self, r: f64, tau: f64) -> [f64; 3] {
        let curves = CirCurves::new(self);
        let h = curves.h.abs();
        let level_from =
            tau.smaller(if curves.h < 0.0 { (45.0 - ln(curves.p)).smaller(750.0) } else { 45.0 } / h);
        let panels = (h * level_from / 3.0).smaller(250.0) as u32 + 1;
        let edge = |panel: u32| level_from * f64::from(panel) / f64::from(panels);
        let nodes = (0..panels).flat_map(|panel| gauss_legendre(edge(panel), edge(panel + 1)));
        let (mut integral, mut by_kappa, mut by_sigma) = (0.0, 0.0, 0.0);
        for (s, weight) in nodes.chain([(tau, tau - level_from)]) {
            let at = loading(self, &curves, s);
            (integral, by_kappa, by_sigma) =
                (integral + weight * at.b, by_kappa + weight * at.by_kappa, by_sigma + weight * at.by_sigma);
        }
        let (end, drift) = (loading(self, &curves, tau), self.kappa() * self.theta());
        [
            -self.theta() * integral - drift * by_kappa - r * end.by_kappa,
            -self.kappa() * integral,
            -drift * by_sigma - r * end.by_sigma,
        ]
    }

    /// At the critical rate the two forward measures have proportional densities, which lets the large
    /// terms of the two χ² derivatives cancel on paper.
    fn boundary_terms(
        &self,
        r: f64,
        option: &ZeroOption<ChiSquared>,
        boundary: f64,
        expiry: f64,
        maturity: f64,
    ) -> Sensitivities {
        let (law, point) = (option.law, option.law.at_deviation(boundary));
        if point.value <= 0.0 || point.value == f64::INFINITY {
            return Sensitivities::ZERO;
        }
        let (kappa, sigma, curves) = (self.kappa(), self.sigma(), CirCurves::new(self));
        let (early, late) = (loading(self, &curves, expiry), loading(self, &curves, maturity - expiry));
        let beta = late.b * law.scale;
        let damping = 1.0 / (1.0 + beta);
        let [f0, f1, f2] = [0.0, 1.0, 2.0].map(|by| option.strike * point.raised(by).density());
        let by_shape = if law.shape + law.shift > LARGE {
            beta * (f0 / 6.0 + f1 / 3.0)
        } else {
            option.bond * point.tilted(beta).shape_derivative() - option.strike * point.shape_derivative()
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
                2.0 * self.theta() / sigma / sigma,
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
