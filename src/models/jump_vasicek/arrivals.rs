//! The jumps of a period, as integrals over their age at its end.

use super::jumps::{Branch, Jumps};
use crate::math::complex::Complex;
use crate::math::decay::decay_integral;
use crate::math::marching::{Integral, March};
use crate::math::{Extremes, exp};

const AGE_TOLERANCE: f64 = 1e-12;
/// Enough to close in on a pole at the end of the period, down to rounding.
const AGE_PANELS: u32 = 160;

#[derive(Clone, Copy)]
pub struct Arrivals {
    pub jumps: Jumps,
    pub intensity: f64,
    pub kappa: f64,
    pub horizon: f64,
    /// Under the horizon's forward measure, which weights a jump J by exp(−J·B(age)).
    pub is_discounted: bool,
}

impl Arrivals {
    pub fn expected(&self) -> f64 {
        self.intensity * self.horizon
    }

    fn average(&self, floor: f64, of_age: &dyn Fn(f64) -> Complex) -> Integral {
        // The first panel must see the decay, however long the period.
        let width = 2.0 / (self.kappa * self.horizon).abs().larger(2.0);
        let mut march = March { tolerance: AGE_TOLERANCE, floor, width, panels_left: AGE_PANELS };
        march.over(0.0, 1.0, &|share| of_age(share * self.horizon))
    }

    /// The mean over ages. `floor` is a size beside which the function's rounding is nothing.
    pub fn real_average(&self, floor: f64, of_age: &dyn Fn(f64) -> f64) -> f64 {
        self.average(floor, &|age| Complex::real(of_age(age))).value.re
    }

    /// What multiplies a jump of this age in the exponent, where `z` multiplies the rate at the horizon.
    pub fn exponent(&self, z: Complex, age: f64) -> Complex {
        let discount = if self.is_discounted { decay_integral(self.kappa, age) } else { 0.0 };
        z * exp(-self.kappa * age) + -discount
    }

    /// Whether [`transform`](Self::transform) is finite at a real `z`. The exponent is monotone in the age.
    pub fn has_transform(&self, z: f64) -> bool {
        let oldest = self.exponent(Complex::real(z), self.horizon).re;
        self.jumps.has_transform(z) && self.jumps.has_transform(oldest)
    }

    /// G(z) = λ∫E[exp(J·exponent)], and a bound on its modulus that does not oscillate. The jumps' part of the rate
    /// has the cumulant function G(z) − G(0). Errors that are tiny beside `floor` do not matter.
    pub fn transform(&self, z: Complex, floor: f64) -> Integral {
        if let Jumps::Normal { mean, deviation } = self.jumps {
            let Integral { value, size } = self.average(floor / self.expected(), &|age| {
                let a = self.exponent(z, age);
                let scaled = a * deviation;
                (a * mean + scaled * scaled * 0.5).exp()
            });
            return Integral { value: value * self.expected(), size: size * self.expected() };
        }
        self.jumps.branches().fold(Integral::ZERO, |sum, Branch { chance, mean }| {
            let value = self.exponential_integral(z, mean) * (chance * self.intensity);
            sum.plus(Integral { value, size: value.abs() })
        })
    }

    /// NaN where it is infinite.
    pub fn real_transform(&self, z: f64) -> f64 {
        if self.has_transform(z) { self.transform(Complex::real(z), 0.0).value.re } else { f64::NAN }
    }

    /// G′(z)
    pub fn transform_slope(&self, z: f64) -> f64 {
        let of_age = |age: f64| {
            exp(-self.kappa * age) * self.jumps.tilted_mean(self.exponent(Complex::real(z), age).re)
        };
        self.expected() * self.real_average(self.jump_size(), &of_age)
    }

    pub fn jump_size(&self) -> f64 {
        crate::math::sqrt(self.jumps.mean_square())
    }

    /// The integral of 1/(1 − mean·exponent) over ages.
    fn exponential_integral(&self, z: Complex, mean: f64) -> Complex {
        let speed = if self.is_discounted { self.kappa + mean } else { self.kappa };
        let youngest = z * -mean + 1.0;
        let at_no_speed = Complex::real(decay_integral(-self.kappa, self.horizon)) / youngest;
        let growth = at_no_speed * speed;
        if growth.abs() < 0.5 {
            return at_no_speed * growth.ln_1p_ratio();
        }
        let oldest = self.exponent(z, self.horizon) * -mean + 1.0;
        ((oldest / youngest).ln() + self.kappa * self.horizon) * (1.0 / speed)
    }
}
