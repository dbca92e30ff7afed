//! The part of the rate's law that has at least one jump, from its transform.
//!
//! The contour leaves the real axis at the integrand's saddle point, so far tails keep their digits. It leans to the
//! side on which exp(−z·level) decays, so the integral converges without help from σ.

use super::arrivals::Arrivals;
use super::jumps::Jumps;
use crate::math::complex::Complex;
use crate::math::marching::{Integral, March};
use crate::math::{Extremes, exp, ln, square};
use core::f64::consts::PI;

/// Well under 1, at which a normal transform would stop decaying.
const LEAN: f64 = 0.4;
const TOLERANCE: f64 = 1e-11;
const PANELS: u32 = 600;
/// The saddle is sought between these logs of multiples of 1/scale.
const SADDLE_RANGE: (f64, f64) = (-12.0, 36.0);
const SADDLE_SECTIONS: u32 = 40;
/// (√5 − 1)/2
const GOLDEN: f64 = 0.618_033_988_749_894_9;
/// A tail whose bound has a smaller log underflows.
const LOG_OF_NOTHING: f64 = -800.0;
/// The rest of the contour is dropped once it is this share of the integral.
const NEGLIGIBLE: f64 = 1e-16;

/// Each is the integral of the one before, from the level outwards.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Density,
    Tail,
    Excess,
}

pub struct Inversion {
    pub arrivals: Arrivals,
    /// The law is weighted by exp(tilt·rate).
    pub tilt: f64,
    /// G(tilt), the expected number of jumps.
    pub count: f64,
    /// Of the normal part.
    pub spread: f64,
    /// Roughly the standard deviation, given a jump.
    pub scale: f64,
    /// Measured from the mean of the normal part.
    pub level: f64,
    /// 1 for what lies above the level, and −1 for what lies below.
    pub side: f64,
}

impl Inversion {
    /// NaN if the integral does not reach its tolerance.
    pub fn log_of(&self, wanted: Wanted) -> f64 {
        if self.is_beyond_support() {
            return f64::NEG_INFINITY;
        }
        let saddle = self.saddle(wanted);
        let count = self.arrivals.real_transform(self.tilt + saddle);
        let peak = self.log_height(saddle, wanted) - self.count;
        if wanted != Wanted::Density && peak + ln(saddle.abs()) < LOG_OF_NOTHING {
            return f64::NEG_INFINITY;
        }
        peak + ln(self.along_contour(saddle, count, wanted) / PI)
    }

    fn is_beyond_support(&self) -> bool {
        let jumps = self.arrivals.jumps;
        self.spread == 0.0
            && self.level * self.side >= 0.0
            && matches!(jumps, Jumps::Exponential { .. })
            && jumps.branches().all(|branch| branch.mean * self.side < 0.0)
    }

    /// The log of the integrand on the real axis, but for a constant. It is convex on each side of 0.
    fn log_height(&self, z: f64, wanted: Wanted) -> f64 {
        let jumps = ln_exp_m1(self.arrivals.real_transform(self.tilt + z));
        0.5 * square(z * self.spread) - z * self.level + jumps - f64::from(wanted as u8) * ln(z.abs())
    }

    /// Any point gives the same integral, so this need not be exact.
    fn saddle(&self, wanted: Wanted) -> f64 {
        let point = |log: f64| self.side * exp(log) / self.scale;
        let height = |log: f64| self.log_height(point(log), wanted);
        let (mut low, mut high) = SADDLE_RANGE;
        let mut left = high - GOLDEN * (high - low);
        let mut right = low + GOLDEN * (high - low);
        let mut at_left = height(left);
        let mut at_right = height(right);
        for _ in 0..SADDLE_SECTIONS {
            // Beyond the transform's domain a height is NaN, which sends the search back.
            if at_right < at_left && at_right.is_finite() {
                low = left;
                (left, at_left) = (right, at_right);
                right = low + GOLDEN * (high - low);
                at_right = height(right);
            } else {
                high = right;
                (right, at_right) = (left, at_left);
                left = high - GOLDEN * (high - low);
                at_left = height(left);
            }
        }
        point(low)
    }

    fn direction(&self, saddle: f64) -> Complex {
        let mut lean = LEAN;
        if let Jumps::Normal { mean, deviation } = self.arrivals.jumps {
            // The transform of a jump of nearly fixed size grows fast off the vertical.
            let tilted_score = (mean / deviation).abs() + ((self.tilt + saddle) * deviation).abs();
            lean /= tilted_score.larger(1.0);
        }
        Complex { re: if self.level < 0.0 { -lean } else { lean }, im: 1.0 }
    }

    /// The integral over the upper half of the contour, in units of the integrand at the saddle, where G is `count`.
    fn along_contour(&self, saddle: f64, count: f64, wanted: Wanted) -> f64 {
        let direction = self.direction(saddle);
        let log_unit = ln_exp_m1(count);
        let normal_slope = saddle * square(self.spread) - self.level;
        // The integrand, and a bound on its modulus.
        let at = |t: f64| {
            let offset = direction * t;
            let z = offset + saddle;
            let scaled = offset * self.spread;
            let normal = offset * normal_slope + scaled * scaled * 0.5 + -log_unit;
            let jumps = self.arrivals.transform(z + self.tilt, count.smaller(1.0));
            let mut value = if jumps.size < 1.0 {
                normal.exp() * jumps.value.exp_m1()
            } else {
                (normal + jumps.value).exp() - normal.exp()
            };
            let mut size = exp(normal.re + ln_exp_m1(jumps.size));
            for _ in 0..wanted as u8 {
                value = value * saddle / z;
                size *= saddle.abs() / z.abs();
            }
            Integral { value: value * direction, size }
        };
        // The first panel must see the peak.
        let mut end = saddle.abs().larger(1.0 / self.scale);
        for _ in 0..SADDLE_SECTIONS {
            if at(end).value.abs() >= 0.1 {
                break;
            }
            end *= 0.5;
        }
        let rounding = 16.0 * f64::EPSILON * (count + (saddle * self.level).abs());
        let mut march =
            March { tolerance: TOLERANCE + rounding, floor: 0.0, width: end, panels_left: PANELS };
        let mut start = 0.0;
        let mut total = 0.0;
        for _ in 0..PANELS {
            let part = march.over(start, end, &|t| at(t).value);
            total += part.value.im;
            march.floor += part.size;
            if total.is_nan() || at(end).size * end <= NEGLIGIBLE * march.floor {
                return if total > 0.0 { total } else { f64::NAN };
            }
            start = end;
            end *= 2.0;
        }
        f64::NAN
    }
}

/// ln(eˣ − 1)
fn ln_exp_m1(x: f64) -> f64 {
    x + ln(-libm::expm1(-x))
}
