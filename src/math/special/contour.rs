//! Noncentral χ² tails for large parameters, by inverting the Laplace transform.
//!
//! The lower tail is ∮ exp(φ(z))/(z − 1) dz/2πi with φ = value·(z − 1) + shift·(1/z − 1) − shape·ln z. On
//! the circle through the saddle, φ falls by radius·(1 − cos t) + i·shape·(t − sin t): a bell of known width,
//! on which the midpoint rule converges geometrically. So a fixed 16 nodes serve parameters of any size.

use super::Tails;
use super::saddle::Saddle;
use crate::math::polynomial::polynomial;
use crate::math::real::Real;
use crate::math::{exp, sqrt};
use core::f64::consts::{PI, TAU};

/// They reach 9.6 widths of the bell, where it has fallen to about e⁻⁴⁶.
const NODES: u32 = 16;
/// In widths of the bell. The rule's error on a bell is exp(−2π²/STEP²), or about e⁻⁵⁵.
const STEP: f64 = 0.6;

/// The series of (t − sin t)/t³ in t², complete to rounding for |t| ≤ 1.
const SINE_TAIL: [[f64; 2]; 4] = {
    let mut pairs = [[0.0; 2]; 4];
    let mut n = 0;
    let mut term = -1.0;
    while n < 8 {
        term /= -(((2 * n + 2) * (2 * n + 3)) as f64);
        pairs[n / 2][n % 2] = term;
        n += 1;
    }
    pairs
};

struct Complex {
    real: f64,
    imaginary: f64,
}

impl Complex {
    fn times(self, other: Self) -> Self {
        Self {
            real: self.real * other.real - self.imaginary * other.imaginary,
            imaginary: self.real * other.imaginary + self.imaginary * other.real,
        }
    }
}

/// The integral with the factor `weight(t)` in its integrand.
fn integral(shape: f64, radius: f64, saddle: &Saddle, weight: impl Fn(f64) -> Complex) -> f64 {
    if saddle.log_height < f64::EXP_UNDERFLOWS {
        return 0.0;
    }
    let step = STEP / sqrt(radius);
    let node = |k| {
        let t = (f64::from(k) + 0.5) * step;
        let lag = t * t * polynomial(t * t, &SINE_TAIL);
        let sine = t - t * lag;
        let versine = sine * sine / (1.0 + sqrt(1.0 - sine * sine));
        let (phase_sine, phase_cosine) = libm::sincos(shape * lag * t);
        // Of z/(z − 1).
        let numerator = Complex { real: saddle.distance + saddle.w * versine, imaginary: -saddle.w * sine };
        let denominator = saddle.distance * saddle.distance + 2.0 * saddle.w * versine;
        let weighted = numerator.times(weight(t));
        let turned = weighted.real * phase_cosine + weighted.imaginary * phase_sine;
        exp(-radius * versine) * turned * (step / denominator)
    };
    let smallest_first = (0..NODES).rev().map(node);
    exp(saddle.log_height) * smallest_first.sum::<f64>() / PI
}

pub fn tails(shape: f64, radius: f64, saddle: &Saddle) -> Tails {
    let sum = integral(shape, radius, saddle, |_| Complex { real: 1.0, imaginary: 0.0 });
    // Near the mean the pole at z = 1 lies close to the circle. The rule's error from it is known exactly.
    let widths = saddle.log_w.abs() * sqrt(radius);
    let reach = TAU / STEP;
    let pole = if widths < reach { 1.0 / (1.0 + exp(reach * widths)) } else { 0.0 };
    if saddle.distance > 0.0 { Tails::from_lower(pole + sum) } else { Tails::from_upper(pole - sum) }
}

/// The extra factor −ln z removes the pole.
pub fn shape_derivative(shape: f64, radius: f64, saddle: &Saddle) -> f64 {
    integral(shape, radius, saddle, |t| Complex { real: saddle.log_w, imaginary: -t })
}
