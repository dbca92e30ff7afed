//! The derivatives of B.
//!
//! Perturbing the Riccati equation gives ∂B/∂σ = −σG and ∂B/∂κ = −(B² + κG)/2, where
//! G = 2(sinh hτ − hτ)/h³·dB/dτ.

use super::Cir;
use super::curves::CirCurves;
use crate::math::decay::decay;
use crate::math::polynomial::polynomial;
use crate::math::real::Real;
use crate::math::square;

/// B, dB/dτ, and B by κ and by σ.
pub struct Loading {
    pub b: f64,
    pub growth: f64,
    pub by_kappa: f64,
    pub by_sigma: f64,
}

pub fn loading(model: &Cir, curves: &CirCurves, tau: f64) -> Loading {
    let h = curves.h.abs();
    let x = h * tau;
    let decay = decay(x);
    let inverse = curves.inverse_denominator(&decay);
    let growth = decay.kept * inverse * inverse;
    let (b, g) = if decay.near_zero {
        let odd_tail = polynomial(x, f64::WIDE_EXP_TAIL) + polynomial(-x, f64::WIDE_EXP_TAIL);
        (tau * decay.mean_kept * inverse, tau * tau * tau * odd_tail * growth)
    } else {
        (decay.lost * inverse / h, (1.0 - decay.kept * (decay.kept + 2.0 * x)) * square(inverse / h) / h)
    };
    Loading { b, growth, by_kappa: -0.5 * (b * b + model.kappa() * g), by_sigma: -model.sigma() * g }
}
