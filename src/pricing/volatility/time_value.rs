//! An option's value above its intrinsic value, which is the same for a call and a put.
//!
//! It is the price of the side that is out of the money. Far out, that is a difference of two normal tails,
//! both below the range of a double. Their common exponential is kept apart, so no digit is lost.

use crate::math::coefficients::NORMAL_TAIL;
use crate::math::polynomial::polynomial;
use crate::math::special::normal;
use crate::math::{exp, ln, ln_1p, square};

/// The normal density at 0, 1/√(2π).
pub const PEAK: f64 = 0.398_942_280_401_432_7;
/// From this score up, tails are scaled. Below it they are near 1, and the scaling would overflow.
pub const LEAST_SCALED: f64 = -1.0;
/// From this score up, the terms of `ASYMPTOTIC` are complete to rounding.
const FAR: f64 = 20.0;
/// From this spread Black's time value is its limit, even for a strike e¹⁵⁰⁰ times the forward.
const SATURATING_SPREAD: f64 = 1e3;
/// Below this width, times 1 + |z|, a difference of two tails loses more than quadrature does: about 1e-13.
const NARROW: f64 = 2e-3;
/// z²·(1 − z·tail(z)/density(z)) in powers of 1/z².
const ASYMPTOTIC: [[f64; 2]; 5] = [
    [1.0, -3.0],
    [15.0, -105.0],
    [945.0, -10_395.0],
    [135_135.0, -2_027_025.0],
    [34_459_425.0, -654_729_075.0],
];

/// A time value of `factor`·exp(`exponent`).
#[derive(Clone, Copy)]
pub struct TimeValue {
    pub exponent: f64,
    pub factor: f64,
    /// The first and second derivatives by the log of the volatility, scaled as `factor` is. 0 where they are not
    /// needed.
    pub slope: f64,
    pub bend: f64,
}

impl TimeValue {
    pub const ZERO: Self = Self { exponent: f64::MIN, factor: 0.0, slope: 0.0, bend: 0.0 };

    pub fn of(value: f64) -> Self {
        Self { exponent: 0.0, factor: value, slope: 0.0, bend: 0.0 }
    }

    /// An unscaled value, times exp(−`score`²/2).
    pub fn at_score(self, score: f64) -> Self {
        let exponent = -0.5 * square(score);
        if exponent == f64::NEG_INFINITY { Self::ZERO } else { Self { exponent, ..self } }
    }

    /// By Bachelier's formula, for a forward `gap` from the strike and a standard deviation `spread`.
    pub fn normal(gap: f64, spread: f64) -> Self {
        if spread == 0.0 {
            return Self::ZERO;
        }
        let score = gap / spread;
        let slope = spread * PEAK;
        let bend = slope * (1.0 + square(score));
        Self { exponent: 0.0, factor: spread * scaled_excess(score), slope, bend }.at_score(score)
    }

    /// By Black's formula, where the forward and the strike are `low` and `low + gap` in either order.
    pub fn black(low: f64, gap: f64, spread: f64) -> Self {
        if spread == 0.0 || low <= 0.0 {
            return Self::ZERO;
        }
        if spread > SATURATING_SPREAD && gap.is_finite() {
            return Self::of(low);
        }
        let middle = log_distance(low, gap) / spread;
        let near = middle - 0.5 * spread;
        let far = middle + 0.5 * spread;
        let slope = low * spread * PEAK;
        let bend = slope * (1.0 + near * far);
        if near >= LEAST_SCALED {
            return Self { exponent: 0.0, factor: low * scaled_tail_drop(near, spread), slope, bend }
                .at_score(near);
        }
        let scale = exp(-0.5 * square(near));
        let share = normal::cdf(-near) - scale * scaled_tail(far);
        Self { exponent: 0.0, factor: low * share, slope: slope * scale, bend: bend * scale }
    }

    pub fn times(self, weight: f64) -> Self {
        Self { factor: weight * self.factor, slope: weight * self.slope, bend: weight * self.bend, ..self }
    }

    /// The two, with the larger of their exponents.
    #[inline]
    pub fn aligned(self, other: Self) -> [Self; 2] {
        if self.exponent < other.exponent {
            [self.rescaled(other.exponent), other]
        } else {
            [self, other.rescaled(self.exponent)]
        }
    }

    fn rescaled(self, exponent: f64) -> Self {
        let scaled = if self.factor == 0.0 { Self::ZERO } else { self.times(exp(self.exponent - exponent)) };
        Self { exponent, ..scaled }
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        let [first, second] = self.aligned(other);
        first.plus_aligned(second)
    }

    /// For two that have one exponent.
    pub fn plus_aligned(self, other: Self) -> Self {
        Self {
            factor: self.factor + other.factor,
            slope: self.slope + other.slope,
            bend: self.bend + other.bend,
            ..self
        }
    }

    /// The power of the volatility by which it moves, or 0 if there is no value.
    pub fn elasticity(self) -> f64 {
        if self.factor == 0.0 { 0.0 } else { self.slope / self.factor }
    }

    pub fn is_positive(self) -> bool {
        self.factor > 0.0
    }

    pub fn value(self) -> f64 {
        self.factor * exp(self.exponent)
    }

    /// ln(`self`/`other`), for a positive `other`.
    pub fn log_ratio(self, other: Self) -> f64 {
        let ratio = self.factor / other.factor;
        let log = if ratio.is_normal() { ln(ratio) } else { ln(self.factor) - ln(other.factor) };
        (self.exponent - other.exponent) + log
    }
}

/// ln((`low` + `gap`)/`low`), also where that ratio is near 1 or overflows.
pub fn log_distance(low: f64, gap: f64) -> f64 {
    let ratio = gap / low;
    if ratio.is_finite() { ln_1p(ratio) } else { ln(gap) - ln(low) }
}

/// P(Z > z)·exp(z²/2).
fn scaled_tail(z: f64) -> f64 {
    if z >= FAR {
        (PEAK - far_excess(z)) / z
    } else if z >= 0.0 {
        polynomial((z - 4.0) / (z + 4.0), &NORMAL_TAIL) / (z + 4.0)
    } else {
        exp(0.5 * square(z)) - polynomial((z + 4.0) / (z - 4.0), &NORMAL_TAIL) / (4.0 - z)
    }
}

/// E[(Z − z)⁺]·exp(z²/2), which is minus the derivative of [`scaled_tail`].
fn scaled_excess(z: f64) -> f64 {
    if z >= FAR { far_excess(z) } else { PEAK - z * scaled_tail(z) }
}

fn far_excess(z: f64) -> f64 {
    let inverse_square = 1.0 / square(z);
    PEAK * inverse_square * polynomial(inverse_square, &ASYMPTOTIC)
}

/// Whether the tails from `z` and from `z + width` can be taken from each other.
pub fn is_wide(z: f64, width: f64) -> bool {
    width > NARROW * (1.0 + z.abs())
}

/// How far [`scaled_tail`] falls from `z` to `z + width`.
pub fn scaled_tail_drop(z: f64, width: f64) -> f64 {
    /// The nodes of two-point Gauss quadrature on [0, 1].
    const NODES: [f64; 2] = [0.211_324_865_405_187_13, 0.788_675_134_594_812_9];
    if is_wide(z, width) {
        return scaled_tail(z) - scaled_tail(z + width);
    }
    0.5 * width * (scaled_excess(z + NODES[0] * width) + scaled_excess(z + NODES[1] * width))
}
