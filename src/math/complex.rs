//! Complex numbers, for transforms.

use super::{exp, hypot, ln, ln_1p};
use core::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy)]
pub struct Complex {
    pub re: f64,
    pub im: f64,
}

impl Complex {
    pub const fn real(re: f64) -> Self {
        Self { re, im: 0.0 }
    }

    pub fn abs(self) -> f64 {
        hypot(self.re, self.im)
    }

    /// Between the modulus and √2 times it.
    pub fn rough_abs(self) -> f64 {
        self.re.abs() + self.im.abs()
    }

    pub fn squared(self) -> Self {
        self * self
    }

    /// exp(i·angle)
    pub fn turn(angle: f64) -> Self {
        let (im, re) = libm::sincos(angle);
        Self { re, im }
    }

    pub fn exp(self) -> Self {
        let size = exp(self.re);
        if size == 0.0 || self.im == 0.0 {
            return Self::real(size);
        }
        Self::turn(self.im) * size
    }

    pub fn exp_m1(self) -> Self {
        let (half_sine, half_cosine) = libm::sincos(0.5 * self.im);
        let size = exp(self.re);
        Self {
            re: libm::expm1(self.re) - 2.0 * size * half_sine * half_sine,
            im: 2.0 * size * half_sine * half_cosine,
        }
    }

    pub fn ln(self) -> Self {
        Self { re: ln(self.abs()), im: libm::atan2(self.im, self.re) }
    }

    /// ln(1 + z)/z for |z| < 1.
    pub fn ln_1p_ratio(self) -> Self {
        /// Below this the series' third term is lost in rounding.
        const TINY: f64 = 1e-8;

        if self.abs() < TINY {
            return self * -0.5 + 1.0;
        }
        let Self { re, im } = self;
        Self { re: 0.5 * ln_1p(re * (2.0 + re) + im * im), im: libm::atan2(im, 1.0 + re) } / self
    }
}

impl Add for Complex {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl Add<f64> for Complex {
    type Output = Self;

    fn add(self, other: f64) -> Self {
        Self { re: self.re + other, im: self.im }
    }
}

impl Sub for Complex {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl Mul for Complex {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self { re: self.re * other.re - self.im * other.im, im: self.re * other.im + self.im * other.re }
    }
}

impl Mul<f64> for Complex {
    type Output = Self;

    fn mul(self, other: f64) -> Self {
        Self { re: self.re * other, im: self.im * other }
    }
}

impl Div for Complex {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let inverse = 1.0 / other.abs();
        self * Self { re: other.re * inverse, im: -other.im * inverse } * inverse
    }
}
